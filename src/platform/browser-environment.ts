import type { Environment } from '../core/environment.js';
import { warn } from '../support/warnings.js';
import { Measurer } from '../text/measurer.js';
import { channelsOf, cssColorOf } from './colors.js';
import { familyOf } from './fonts.js';
import { createContext } from './new-context.js';
import { pictureOf } from './pictures.js';
import { SystemWishes } from './system-wishes.js';

let shared: Environment | undefined;
let knownFaces = 0;
let arePadsForbidden = false;

function gamepad(index: number): Gamepad | undefined {
  try {
    // A hidden page is told of no changes, so a button would stay down.
    const pad = !arePadsForbidden && !document.hidden && navigator.getGamepads?.()[index];
    return pad && pad.connected !== false ? pad : undefined;
  } catch {
    arePadsForbidden = true;
    warn('This frame may not read gamepads. Add allow="gamepad" to its <iframe>.');
    return undefined;
  }
}

/** The page's services. It is made on first use, so that importing the library needs no browser. */
export function browserEnvironment(): Environment {
  if (shared) return shared;
  const measurer = new Measurer(createContext(1, 1));
  knownFaces = document.fonts.size;
  return (shared = {
    measurer,
    wishes: new SystemWishes(),
    apple: /^(Mac|iP)/.test(navigator.platform),
    now: () => performance.now(),
    after(milliseconds, callback) {
      const timer = setTimeout(callback, milliseconds);
      return () => clearTimeout(timer);
    },
    gamepad,
    createContext,
    reportError: (error) => reportError(error),
    picture: pictureOf,
    family: (source) => familyOf(source, measurer),
    color: cssColorOf,
    channels: channelsOf,
  });
}

/** Drops measurements if fonts have changed. A face that is added ready-loaded comes with no event. */
export function noticeFonts(event?: Event): void {
  if (event || document.fonts.size !== knownFaces) shared?.measurer.forget();
  knownFaces = document.fonts.size;
}
