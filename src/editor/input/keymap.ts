// The keys, which are CodeMirror's defaults. Those that are not here are left to the native input.
// Ctrl+Enter is left out on purpose: sketches use it to run the code.
import {
  copyLineDown,
  copyLineUp,
  cursorMatchingBracket,
  cursorSyntaxLeft,
  cursorSyntaxRight,
  deleteGroupBackward,
  deleteGroupForward,
  deleteLine,
  indentLess,
  indentMore,
  indentSelection,
  moveLineDown,
  moveLineUp,
  selectLine,
  selectParentSyntax,
  selectSyntaxLeft,
  selectSyntaxRight,
  toggleBlockComment,
} from '@codemirror/commands';
import type { KeyInput } from '../../index.js';
import type { Command } from '../commands/command-runner.js';
import { toggleComments } from '../commands/comments.js';

/** A move of the caret. With Shift, it selects. */
export type Move =
  | 'up'
  | 'down'
  | 'pageUp'
  | 'pageDown'
  | 'rowStart'
  | 'rowEnd'
  | 'start'
  | 'end'
  | 'left'
  | 'right'
  | 'wordLeft'
  | 'wordRight';

/** What the editor does itself. */
export type Request =
  'selectAll' | 'undo' | 'redo' | 'find' | 'findNext' | 'findPrevious' | 'complete' | 'freeTab';

/** What a key asks of an editor. */
export type Binding =
  | { readonly move: Move }
  | { readonly request: Request }
  | { readonly command: Command; readonly usesTree?: boolean; readonly makesLines?: boolean };

const moves = (table: Record<string, Move>): Record<string, Binding> =>
  Object.fromEntries(
    Object.entries(table).flatMap(([name, move]) => [name, `Shift-${name}`].map((each) => [each, { move }])),
  );
const withTree = (command: Command): Binding => ({ command, usesTree: true });

/** Modifiers are named in the order Shift, Ctrl, Mod, Alt. Mod is Command on a Mac, and Ctrl elsewhere. */
const EVERYWHERE: Record<string, Binding | undefined> = {
  ...moves({
    ArrowUp: 'up',
    ArrowDown: 'down',
    ArrowLeft: 'left',
    ArrowRight: 'right',
    PageUp: 'pageUp',
    PageDown: 'pageDown',
    Home: 'rowStart',
    End: 'rowEnd',
    'Mod-Home': 'start',
    'Mod-End': 'end',
  }),
  'Mod-a': { request: 'selectAll' },
  'Mod-z': { request: 'undo' },
  'Shift-Mod-z': { request: 'redo' },
  'Mod-y': { request: 'redo' },
  'Mod-f': { request: 'find' },
  'Mod-g': { request: 'findNext' },
  'Shift-Mod-g': { request: 'findPrevious' },
  F3: { request: 'findNext' },
  'Shift-F3': { request: 'findPrevious' },
  'Alt-ArrowUp': { command: moveLineUp },
  'Alt-ArrowDown': { command: moveLineDown },
  'Shift-Alt-ArrowUp': { command: copyLineUp, makesLines: true },
  'Shift-Alt-ArrowDown': { command: copyLineDown, makesLines: true },
  'Shift-Mod-k': { command: deleteLine },
  'Mod-[': { command: indentLess },
  'Mod-]': { command: indentMore },
  'Mod-Alt-\\': withTree(indentSelection),
  'Shift-Mod-\\': withTree(cursorMatchingBracket),
  'Mod-i': withTree(selectParentSyntax),
  'Mod-/': withTree(toggleComments),
};
const ON_APPLE: typeof EVERYWHERE = {
  ...moves({
    'Mod-ArrowUp': 'start',
    'Mod-ArrowDown': 'end',
    'Mod-ArrowLeft': 'rowStart',
    'Mod-ArrowRight': 'rowEnd',
    'Alt-ArrowLeft': 'wordLeft',
    'Alt-ArrowRight': 'wordRight',
    'Ctrl-ArrowUp': 'pageUp',
    'Ctrl-ArrowDown': 'pageDown',
    'Ctrl-Home': 'start',
    'Ctrl-End': 'end',
  }),
  'Ctrl- ': { request: 'complete' },
  'Ctrl-m': { request: 'freeTab' },
  'Ctrl-l': { command: selectLine },
  'Shift-Ctrl-a': withTree(toggleBlockComment),
  'Alt-Backspace': { command: deleteGroupBackward },
  'Alt-Delete': { command: deleteGroupForward },
};
const ELSEWHERE: typeof EVERYWHERE = {
  ...moves({
    'Mod-ArrowUp': 'up',
    'Mod-ArrowDown': 'down',
    'Mod-ArrowLeft': 'wordLeft',
    'Mod-ArrowRight': 'wordRight',
  }),
  'Mod- ': { request: 'complete' },
  'Mod-h': { request: 'find' },
  'Mod-m': { request: 'freeTab' },
  'Alt-l': { command: selectLine },
  'Shift-Alt-a': withTree(toggleBlockComment),
  'Mod-Backspace': { command: deleteGroupBackward },
  'Mod-Delete': { command: deleteGroupForward },
  'Alt-ArrowLeft': withTree(cursorSyntaxLeft),
  'Alt-ArrowRight': withTree(cursorSyntaxRight),
  'Shift-Alt-ArrowLeft': withTree(selectSyntaxLeft),
  'Shift-Alt-ArrowRight': withTree(selectSyntaxRight),
};
const SIGNS: Record<string, string | undefined> = {
  Slash: '/',
  Backslash: '\\',
  BracketLeft: '[',
  BracketRight: ']',
};

export function bindingFor({ key, shift, event }: KeyInput, apple: boolean): Binding | undefined {
  const keyEvent = (event ?? {}) as Partial<KeyboardEvent>;
  const { ctrlKey, metaKey, altKey, code = '' } = keyEvent;
  const byPlace = SIGNS[code] ?? /^Key(.)$/.exec(code)?.[1].toLowerCase();
  // AltGr types characters, and Windows may report it as Ctrl and Alt together.
  if (keyEvent.getModifierState?.('AltGraph') && key.length === 1) return undefined;
  if ((ctrlKey && altKey && key !== byPlace) || (metaKey && !apple)) return undefined;
  const held = `${apple && ctrlKey ? 'Ctrl-' : ''}${(apple ? metaKey : ctrlKey) ? 'Mod-' : ''}${altKey ? 'Alt-' : ''}`;
  const isSign = /^[^\p{L} ]$/u.test(key);
  const names = [
    `${shift ? 'Shift-' : ''}${held}${key.length === 1 ? key.toLowerCase() : key}`,
    // Some layouts need Shift for a slash.
    shift && isSign && held + key,
    // On a layout with no Latin letters, shortcuts go by the key's place.
    (/[^ -~]/.test(key) || (shift && isSign)) && `${shift ? 'Shift-' : ''}${held}${byPlace}`,
  ];
  const own = apple ? ON_APPLE : ELSEWHERE;
  return names.map((name) => (name ? (own[name] ?? EVERYWHERE[name]) : undefined)).find(Boolean);
}
