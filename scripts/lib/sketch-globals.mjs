// The global names that a sketch may use, for ESLint.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from './run.mjs';

export const readOnly = (names) => Object.fromEntries(names.map((name) => [name, 'readonly']));

/** What the script-tag bundle puts on `window`. */
export const libraryGlobals = readOnly([
  ...['createGUI', 'getGUI', 'GUI', 'GridLayout', 'ColorScheme', 'CANVAS_GUI_VERSION'],
  ...['CvsPin', 'CvsLabel', 'CvsButton', 'CvsJoystick', 'CvsTextField'],
]);

/** Read from p5's own type declarations, so that the list follows the installed version. */
export function p5Globals() {
  const declarations = readFileSync(join(projectRoot, 'node_modules/p5-v2/types/global.d.ts'), 'utf8');
  const matches = declarations.matchAll(/^\s*(?:const|let|var|function) (\w+)[:(<]/gm);
  return readOnly(['p5', ...Array.from(matches, (match) => match[1])]);
}

/** Functions that a sketch declares and only p5 calls. */
export const p5Callbacks = [
  ...['preload', 'setup', 'draw', 'windowResized', 'keyPressed', 'keyReleased', 'keyTyped'],
  ...['mousePressed', 'mouseReleased', 'mouseClicked', 'mouseMoved', 'mouseDragged', 'mouseWheel'],
  ...['doubleClicked', 'touchStarted', 'touchMoved', 'touchEnded'],
];
