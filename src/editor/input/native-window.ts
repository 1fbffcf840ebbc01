import type { Text } from '@codemirror/state';
import { clamp } from '../../support/numbers.js';
import { draftMarks, type EditState } from '../../text/editing.js';
import type { EditorDocument, EditorSelection } from '../text/document.js';

/** How much text the native input holds on each side of the caret. More would slow every key down. */
const REACH = 1000;
/** The caret may come this near the edge before the window moves. */
const MARGIN = 200;

/** What the user did in the native input, in the document's own positions. */
export interface NativeEdit {
  readonly change?: { from: number; to: number; insert: string };
  readonly selection: EditorSelection;
}

/** The stretch of a document that its native input holds. */
export class NativeWindow {
  #from = 0;
  #state: EditState = { text: '', anchor: 0, head: 0 };
  #basis?: { text: Text; selection: EditorSelection };

  /** What to underline of an input method's draft, and how thickly. */
  get draftMarks(): [from: number, to: number, h: number][] {
    return draftMarks(this.#state).map(([from, to, h]) => [this.#from + from, this.#from + to, h]);
  }

  /** What the input must hold. It is the object that the input reported for as long as that is still right. */
  stateFor({ text, selection }: EditorDocument): EditState {
    if (this.#basis?.text === text && this.#basis.selection === selection) return this.#state;
    this.#basis = { text, selection };
    const state = this.#state;
    const { head } = selection;
    let [from, to] = [this.#from, this.#from + state.text.length];
    const roomy =
      (!from || head > from + MARGIN) && (to === text.length || head < to - MARGIN) && to - from < 4 * REACH;
    const kept = (roomy || state.composing) && to <= text.length && text.sliceString(from, to) === state.text;
    if (!kept) {
      // Whole lines read better in a screen reader, unless they are very long.
      const [first, last] = [Math.max(0, head - REACH), Math.min(text.length, head + REACH)];
      from = Math.max(text.lineAt(first).from, first - MARGIN);
      to = Math.min(text.lineAt(last).to, last + MARGIN);
    }
    const [localAnchor, localHead] = [selection.anchor, head].map((index) => clamp(index, from, to) - from);
    this.#from = from;
    if (kept && localAnchor === state.anchor && localHead === state.head) return state;
    return (this.#state = {
      text: kept ? state.text : text.sliceString(from, to),
      anchor: localAnchor,
      head: localHead,
    });
  }

  /** Works out an edit from the input's new state. A selection that runs out of the window counts whole. */
  read(next: EditState, { selection, from: selectionStart, to: selectionEnd }: EditorDocument): NativeEdit {
    const previous = this.#state;
    const offset = this.#from;
    this.#state = next;
    this.#basis = undefined;
    if (next.text === previous.text) {
      const keepsAnchor = next.anchor === previous.anchor && next.anchor !== next.head;
      return {
        selection: {
          anchor: keepsAnchor ? selection.anchor : offset + next.anchor,
          head: offset + next.head,
        },
      };
    }
    // The selections say which of several equal letters came or went.
    const [old, now] = [previous.text, next.text];
    const [start, end] = [Math.min(previous.anchor, previous.head), Math.max(previous.anchor, previous.head)];
    let tail = 0;
    const longestTail = Math.min(old.length - end, now.length - Math.max(next.anchor, next.head));
    while (tail < longestTail && old[old.length - 1 - tail] === now[now.length - 1 - tail]) tail++;
    let lead = 0;
    const longestLead = Math.min(start, old.length - tail, now.length - tail);
    while (lead < longestLead && old[lead] === now[lead]) lead++;

    const from = Math.min(offset + lead, selectionStart);
    const to = Math.max(offset + old.length - tail, selectionEnd);
    const shift = from - lead;
    // The window goes where its text now is: refilling the input would break off a composition.
    this.#from = shift;
    return {
      change: { from, to, insert: now.slice(lead, now.length - tail) },
      selection: { anchor: shift + next.anchor, head: shift + next.head },
    };
  }
}
