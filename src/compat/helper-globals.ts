import { VERSION } from '../support/version.js';
import { CHAR_ENTITIES, replaceEntities } from '../text/entities.js';
import { cssFont, DEFAULT_SLANT, familyNamed, styleParts } from '../text/text-style.js';

const loadedAt = Date.now();

/** The small helpers that canvasGUI puts on the window, and that sketches have come to use. */
export const HELPER_GLOBALS = {
  CANVAS_GUI_VERSION: VERSION,
  CHAR_ENTITIES,
  replaceEntities,
  MILLIS: (): number => Date.now() - loadedAt,
  CLOG: console.log,
  CWARN: console.warn,
  CERROR: console.error,
  CASSERT: console.assert,
  CCLEAR: console.clear,
  cssFont$: (family: string, size: number, style = 'normal', slant = DEFAULT_SLANT): string =>
    cssFont({ family: familyNamed(family), size, slant, ...styleParts(style) }),
};
