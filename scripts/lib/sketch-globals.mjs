// The global names that a sketch may use, for ESLint.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from './run.mjs';

export const readOnly = (names) => Object.fromEntries(names.map((name) => [name, 'readonly']));

const sourceOf = (path) => readFileSync(join(projectRoot, path), 'utf8');

/** The values that the entry points export. Types leave nothing on `window`. */
function exportedNames() {
  const lists = ['index', 'control-api', 'editor']
    .map((entry) => sourceOf(`src/${entry}.ts`))
    .join('\n')
    .matchAll(/^export \{([^}]*)\}/gm);
  const entries = Array.from(lists, (match) => match[1].split(',')).flat();
  return entries.flatMap((entry) => /^(?:\S+ as )?([\w$]+)$/.exec(entry.trim())?.[1] ?? []);
}

function helperNames() {
  const [, members] = /HELPER_GLOBALS = \{$(.*?)^\}/ms.exec(sourceOf('src/compat/helper-globals.ts'));
  return Array.from(members.matchAll(/^ {2}([\w$]+)[,:(]/gm), (match) => match[1]);
}

/** What the script-tag bundle puts on `window`. */
export const libraryGlobals = readOnly(['SketchGUI', ...exportedNames(), ...helperNames()]);

/** Read from p5's own type declarations, so that the list follows the installed version. */
export function p5Globals() {
  const declarations = sourceOf('node_modules/p5-v2/types/global.d.ts');
  const matches = declarations.matchAll(/^\s*(?:const|let|var|function) (\w+)[:(<]/gm);
  return readOnly(['p5', ...Array.from(matches, (match) => match[1])]);
}

/** Functions that a sketch declares and only p5 calls. */
export const p5Callbacks = [
  ...['preload', 'setup', 'draw', 'windowResized', 'keyPressed', 'keyReleased', 'keyTyped'],
  ...['mousePressed', 'mouseReleased', 'mouseClicked', 'mouseMoved', 'mouseDragged', 'mouseWheel'],
  ...['doubleClicked', 'touchStarted', 'touchMoved', 'touchEnded'],
];
