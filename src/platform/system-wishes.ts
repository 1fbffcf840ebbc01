import type { Environment } from '../core/environment.js';
import { channelsOf } from './colors.js';

type ContrastWish = Environment['wishes']['contrast'];

const SYSTEM_COLORS = ['Canvas', 'CanvasText', 'Highlight'];

function readSystemColors(): ContrastWish {
  const probe = document.documentElement.appendChild(document.createElement('div'));
  const entries = SYSTEM_COLORS.map((name) => {
    probe.style.cssText = `display:none;color:${name}!important`;
    return [name, channelsOf(getComputedStyle(probe).color)?.slice(0, 3) ?? [0, 0, 0]];
  });
  probe.remove();
  return Object.fromEntries(entries);
}

/** What the user's system asks for. Each is read afresh, so a change is followed. */
export class SystemWishes {
  readonly #queries = [
    'prefers-reduced-motion: reduce',
    'pointer: coarse',
    'prefers-contrast: more',
    'forced-colors: active',
  ].map((query) => matchMedia(`(${query})`));
  #colors?: ContrastWish;
  #colorsReadAt = -Infinity;

  get reducedMotion(): boolean {
    return this.#queries[0].matches;
  }

  get coarsePointer(): boolean {
    return this.#queries[1].matches;
  }

  /** It is the same object for as long as the colours are the same. */
  get contrast(): ContrastWish {
    const [, , more, forced] = this.#queries;
    if (!forced.matches) {
      this.#colors = undefined;
      return more.matches ? 'more' : undefined;
    }
    // Nothing announces a change from one set of forced colours to another.
    if (!this.#colors || performance.now() - this.#colorsReadAt > 1000) {
      const colors = readSystemColors();
      this.#colorsReadAt = performance.now();
      if (JSON.stringify(colors) !== JSON.stringify(this.#colors)) this.#colors = colors;
    }
    return this.#colors;
  }
}
