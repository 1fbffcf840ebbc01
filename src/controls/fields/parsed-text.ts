import { type ControlTools, type EditState, type KeyInput, LineEditor } from '../../control-api.js';

/** No number or colour needs more. */
const MAX_LENGTH = 200;

/** The value that a field's text stands for. */
export interface ParsedValue {
  format(): string;
  /** Takes the value that a text stands for, if it stands for one. Returns whether that was a change. */
  parse(text: string): boolean;
  report(event?: Event): void;
}

/** Keeps a field's text and its value in step. Text that makes no sense leaves the value as it was. */
export class ParsedText {
  isTyping = false;
  readonly #tools: ControlTools;
  readonly #editor: LineEditor;
  readonly #value: ParsedValue;

  constructor(tools: ControlTools, value: ParsedValue) {
    this.#tools = tools;
    this.#editor = tools.part(LineEditor);
    this.#value = value;
    // A value is more often replaced than amended.
    this.#editor.selectsAll = true;
  }

  /** Shows the value, unless the user is typing over it. */
  show(): void {
    if (!this.isTyping) this.#editor.text = this.#value.format();
    this.#tools.changed();
  }

  commit(event?: Event): void {
    const changed = this.isTyping && this.#value.parse(this.#editor.text);
    this.isTyping = false;
    this.show();
    if (changed) this.#value.report(event);
  }

  edit(state: EditState): void {
    const editor = this.#editor;
    this.isTyping ||= state.text !== editor.text;
    editor.state = state.text.length > MAX_LENGTH ? { ...editor.state } : state;
  }

  /** Enter commits the text and Escape drops it. Returns whether it was one of these, which end the edit. */
  endsAt({ key, event }: KeyInput): boolean {
    if (key !== 'Enter' && key !== 'Escape') return false;
    if (key === 'Escape') this.isTyping = false;
    this.commit(event);
    return true;
  }
}
