// The entry point for a script tag: the public API, as globals.
import { HELPER_GLOBALS } from './compat/helper-globals.js';
import { noteFontAddresses } from './platform/font-files.js';
import * as library from './index.js';

// Plain assignment leaves them configurable, so a sketch may declare the same names for itself.
Object.assign(window, library, HELPER_GLOBALS);

// Fonts are loaded in preload(), before there is any GUI.
noteFontAddresses();
