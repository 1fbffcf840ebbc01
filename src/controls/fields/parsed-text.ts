import { type ControlTools, type EditState, type KeyInput, LineEditor } from '../../control-api.js';
import { isEdit } from '../shared/field-text.js';

/** The value that a field's text stands for. */
export interface ParsedValue {
  /** Its exact text. */
  format(): string;
  /** Takes the value that a text stands for. Returns false if there is none. More may follow unless it `isFinished`. */
  parse(text: string, isFinished: boolean): boolean;
  /** Gives a function that brings the present value back. */
  mark(): () => void;
  report(event: Event | undefined, final: boolean): void;
  /** Enter or Escape has ended the typing. Without this, the field just gives up the keyboard. */
  leave?(): void;
}

/** Keeps a field's text and its value in step. Text that makes no sense leaves the value as it was before the typing. */
export class ParsedText {
  /** Whether the value follows each key, and does not wait for the end. */
  followsKeys = false;
  /** No number or colour needs more. */
  maxLength = 200;
  readonly #tools: ControlTools;
  readonly #editor: LineEditor;
  readonly #value: ParsedValue;
  #typing?: { restore: () => void; hasReported?: boolean };

  constructor(tools: ControlTools, value: ParsedValue) {
    this.#tools = tools;
    this.#editor = tools.part(LineEditor);
    this.#value = value;
    // A value is more often replaced than amended.
    this.#editor.selectsAll = true;
  }

  get isTyping(): boolean {
    return !!this.#typing;
  }

  /** Shows the value, unless the user is typing over it. */
  show(): void {
    if (!this.#typing) this.#editor.text = this.#value.format();
    this.#tools.changed();
  }

  /** Ends the typing. The text is taken if it `counts`. Returns whether the sketch is asking for another answer. */
  commit(event?: Event, counts = true): boolean {
    const typing = this.#typing;
    const before = this.#value.format();
    const isTaken = typing && counts && this.#value.parse(this.#editor.text, true);
    if (!isTaken && typing?.hasReported) typing.restore();
    this.#typing = undefined;
    this.show();
    const reports = typing?.hasReported || (isTaken && this.#differsFrom(before));
    return !!reports && this.#editor.asksAgain(() => this.#value.report(event, true));
  }

  /** The field has lost the keyboard, which ends the typing. */
  blur(): void {
    this.#editor.blur();
    this.commit();
  }

  edit(state: EditState, event?: Event): void {
    const editor = this.#editor;
    const before = editor.text;
    editor.state = state.text.length > this.maxLength ? { ...editor.state } : state;
    if (!isEdit(this.#tools, before, editor.text, event)) return;
    const typing = (this.#typing ??= { restore: this.#value.mark() });
    const shown = this.#value.format();
    if (!this.followsKeys || !this.#value.parse(editor.text, false) || !this.#differsFrom(shown)) return;
    typing.hasReported = true;
    this.#value.report(event, false);
  }

  /** Enter commits the text and Escape drops it. Returns whether it was one of these, which end the edit. */
  endsAt({ key, event }: KeyInput): boolean {
    if (key !== 'Enter' && key !== 'Escape') return false;
    // Enter accepts the text on show, though it was not typed.
    if (this.#tools.hasMisfit && !this.#editor.readOnly) this.#typing ??= { restore: this.#value.mark() };
    if (this.commit(event, key === 'Enter') && key === 'Enter' && !this.#value.leave)
      this.#editor.select(0, this.#editor.text.length);
    else if (this.#value.leave) this.#value.leave();
    else this.#tools.leave();
    return true;
  }

  #differsFrom(text: string): boolean {
    return this.#value.format() !== text || this.#tools.hasMisfit;
  }
}
