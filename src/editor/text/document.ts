import { ChangeSet, type ChangeSpec, Text } from '@codemirror/state';
import { clamp } from '../../support/numbers.js';

/** The most characters that an editor holds. */
export const MAX_LENGTH = 20_000_000;
const MAX_UNDO_STEPS = 500;
/** Edits that lie further apart than this have the whole text put together again. */
const LONGEST_SPLICE = 10_000;
/** A pause this long starts a new step of undo. */
const GROUPING_TIME = 1000;

/** A selection. The caret is at `head`; `anchor` is the end that stays put. */
export interface EditorSelection {
  /** Where the selection was started. */
  readonly anchor: number;
  /** Where the caret is. */
  readonly head: number;
}

/** Edits of one kind that follow each other closely are undone together. Changes to an input method's draft always are. */
export type EditKind = 'typing' | 'redrafting' | 'deleting' | 'other';

/** An edit, and where it leaves the selection if that does not simply move with the text. @internal */
export type Edit = [changes: ChangeSpec, selection?: EditorSelection];

/** Replaces a range, and leaves the caret after the new text. @internal */
export function replaceRange(from: number, to: number, insert: string): Edit {
  return [
    { from, to, insert },
    { anchor: from + insert.length, head: from + insert.length },
  ];
}

/** Enough of a text's length, with each CRLF counted once, to tell quickly whether it is over the limit. @internal */
export function heldLength(text: string): number {
  let { length } = text;
  if (length > 2 * MAX_LENGTH) return length;
  for (let at = -1; length > MAX_LENGTH && (at = text.indexOf('\r\n', at + 1)) >= 0;) length--;
  return length;
}

interface Step {
  readonly changes: ChangeSet;
  readonly selection: EditorSelection;
}

/** The text, the selection, and the way back through the edits. It knows nothing of the screen. @internal */
export class EditorDocument {
  text = Text.empty;
  selection: EditorSelection = { anchor: 0, head: 0 };

  readonly #onChange: (changes: ChangeSet, before: Text) => void;
  #undo: Step[] = [];
  #redo: Step[] = [];
  #lastEdit?: { kind: EditKind; time: number };
  #string?: { of: Text; value: string };
  /** An earlier text as a string, and how much of its start and end no edit has touched since. */
  #earlier = { value: '', head: 0, tail: 0 };

  constructor(onChange: (changes: ChangeSet, before: Text) => void) {
    this.#onChange = onChange;
  }

  get from(): number {
    return Math.min(this.selection.anchor, this.selection.head);
  }
  get to(): number {
    return Math.max(this.selection.anchor, this.selection.head);
  }

  toString(): string {
    if (this.#string?.of !== this.text) this.#string = { of: this.text, value: this.#spliced() };
    return this.#string.value;
  }

  /** Moving the caret also ends the group of edits, unless an input method does so within its draft. */
  select(anchor: number, head = anchor, isInDraft = false): void {
    const [from, to] = [anchor, head].map((index) => this.#limit(index));
    if (from === this.selection.anchor && to === this.selection.head) return;
    this.selection = { anchor: from, head: to };
    if (!isInDraft) this.#lastEdit = undefined;
  }

  /** Replaces all the text, and forgets the edits. */
  reset(value: string): void {
    const { anchor, head } = this.selection;
    this.#apply(ChangeSet.of({ from: 0, to: this.text.length, insert: value }, this.text.length), {
      anchor,
      head,
    });
    [this.#undo, this.#redo, this.#lastEdit] = [[], [], undefined];
  }

  /** Returns false, and changes nothing, if the text would be too long. Without a selection, the old one moves with the text. */
  edit(spec: ChangeSpec, selection?: EditorSelection, kind: EditKind = 'other', time = 0): boolean {
    const changes = ChangeSet.of(spec, this.text.length);
    if (changes.newLength > MAX_LENGTH) return false;
    const { anchor, head } = this.selection;
    const step = this.#apply(
      changes,
      selection ?? { anchor: changes.mapPos(anchor, 1), head: changes.mapPos(head, 1) },
    );
    if (changes.empty && kind === 'other') this.#lastEdit = undefined;
    if (changes.empty) return true;
    const last = this.#lastEdit;
    const follows = kind !== 'other' && last?.kind === kind && time - last.time < GROUPING_TIME;
    const earlier = (follows || (kind === 'redrafting' && last)) && this.#undo.pop();
    this.#undo.push(
      earlier ? { changes: step.changes.compose(earlier.changes), selection: earlier.selection } : step,
    );
    if (this.#undo.length > MAX_UNDO_STEPS) this.#undo.shift();
    this.#redo = [];
    this.#lastEdit = { kind: kind === 'redrafting' ? 'typing' : kind, time };
    return true;
  }

  /** Takes one step back or forth through the edits. */
  travel(way: 'undo' | 'redo'): void {
    const [source, target] = way === 'undo' ? [this.#undo, this.#redo] : [this.#redo, this.#undo];
    const step = source.pop();
    if (step) target.push(this.#apply(step.changes, step.selection));
    this.#lastEdit = undefined;
  }

  /** The GUI's own undo asks for the text after every key. Browsers cut and join strings without copying them. */
  #spliced(): string {
    const { text } = this;
    const { value, head, tail } = this.#earlier;
    if (head + tail <= text.length && text.length - head - tail < LONGEST_SPLICE)
      return (
        value.slice(0, head) + text.sliceString(head, text.length - tail) + value.slice(value.length - tail)
      );
    this.#earlier = { value: text.toString(), head: text.length, tail: text.length };
    return this.#earlier.value;
  }

  /** Keeps an index within the text, and out of the middle of a wide character. */
  #limit(wanted: number): number {
    const index = clamp(Math.round(wanted), 0, this.text.length);
    return (
      index - +(index > 0 && /^[\u{10000}-\u{10ffff}]$/u.test(this.text.sliceString(index - 1, index + 1)))
    );
  }

  /** Returns the step that takes it back. */
  #apply(changes: ChangeSet, { anchor, head }: EditorSelection): Step {
    const before = this.text;
    const back = { changes: changes.invert(before), selection: this.selection };
    if (!changes.empty) this.text = changes.apply(before);
    const earlier = this.#earlier;
    changes.iterChangedRanges((from, to) => {
      earlier.head = Math.min(earlier.head, from);
      earlier.tail = Math.min(earlier.tail, before.length - to);
    });
    this.selection = { anchor: this.#limit(anchor), head: this.#limit(head) };
    if (!changes.empty) this.#onChange(changes, before);
    return back;
  }
}
