import type { KeyInput } from '../index.js';

/** What a key asks of an editor. Keys that ask for none of these are left to the native input. */
export type Command =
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
  | 'selectAll'
  | 'undo'
  | 'redo';

const PLAIN: Record<string, Command | undefined> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
  PageUp: 'pageUp',
  PageDown: 'pageDown',
  Home: 'rowStart',
  End: 'rowEnd',
};
const WITH_CONTROL: Record<string, Command | undefined> = {
  Home: 'start',
  End: 'end',
  ArrowUp: 'up',
  ArrowDown: 'down',
};
const WITH_COMMAND: Record<string, Command | undefined> = {
  ArrowUp: 'start',
  ArrowDown: 'end',
  ArrowLeft: 'rowStart',
  ArrowRight: 'rowEnd',
};
const LETTERS: Record<string, Command | undefined> = { a: 'selectAll', z: 'undo', y: 'redo' };

export function commandFor({ key, shift, shortcut, event }: KeyInput, apple: boolean): Command | undefined {
  const { ctrlKey, metaKey, altKey, code = '' } = (event ?? {}) as Partial<KeyboardEvent>;
  if (!shortcut) return PLAIN[key];
  // Windows reports AltGr as Ctrl and Alt together, and Option types characters on a Mac.
  if (altKey) return undefined;
  // On a layout with no Latin letters, shortcuts go by the key's place.
  const letter = /^[a-z]$/i.test(key) ? key.toLowerCase() : code.replace('Key', '').toLowerCase();
  const command = (apple ? metaKey : ctrlKey) ? LETTERS[letter] : undefined;
  return (command === 'undo' && shift ? 'redo' : command) ?? (metaKey ? WITH_COMMAND : WITH_CONTROL)[key];
}
