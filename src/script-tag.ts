// The entry point for a script tag: the public API, as globals.
import { HELPER_GLOBALS } from './compat/helper-globals.js';
import { publish } from './platform/globals.js';
import { noteFontAddresses } from './platform/p5/font-files.js';
import * as library from './index.js';

publish({ ...library, ...HELPER_GLOBALS });
// Fonts are loaded in preload(), before there is any GUI.
noteFontAddresses();
