// The names that the gallery's editor offers, read from p5's type declarations and from our own API report.
import { readFileSync } from 'node:fs';
import { libraryGlobals } from '../lib/sketch-globals.mjs';

/** The parameters of a declaration without their types, as in "(x, y, d)". */
function parameterNames(list) {
  let plain = list.replaceAll('=>', '');
  for (let before; before !== plain;)
    [before, plain] = [plain, plain.replace(/\([^()]*\)|<[^<>]*>|\[[^[\]]*\]|\{[^{}]*\}/g, '')];
  return `(${Array.from(plain.matchAll(/([\w.]+\??):/g), (match) => match[1]).join(', ')})`;
}

/** One entry for each name. Of a function's forms, the first that takes anything is shown. */
function entriesIn(declarations, pattern) {
  const details = new Map();
  for (const [, label, list] of declarations.matchAll(pattern))
    if ((details.get(label) ?? '()') === '()')
      details.set(label, list === undefined ? undefined : parameterNames(list));
  return Array.from(details, ([label, detail]) => ({ label, detail })).sort(
    (one, other) => one.label.length - other.label.length,
  );
}

/** `members` are for after a full stop, and `globals` for anywhere else. */
export function sketchCompletions() {
  const report = readFileSync('docs/api-report.txt', 'utf8');
  const p5Types = readFileSync('node_modules/p5-v2/types/global.d.ts', 'utf8');
  const classes = report
    .match(/^declare (?:abstract )?class (?:Cvs|GUI|CoreGUI|Ui|GridLayout|TextLayout|Font)[^]*?^\}/gm)
    .join('\n')
    .replace(/get (\w+)\(\)/g, '$1');
  const declaration = /^(?:declare )?(?:const|let|function) ([a-zA-Z]\w*)(?:\((.*)\))?:/gm;
  return {
    globals: [
      ...entriesIn(p5Types, declaration),
      ...entriesIn(report, declaration).filter(({ label }) => label in libraryGlobals),
      ...Object.keys(libraryGlobals),
    ],
    members: entriesIn(classes, /^ {4}(?:readonly )?(?!constructor)([a-z]\w*)(?:<.*?>)?(?:\((.*)\))?\??:/gm),
  };
}
