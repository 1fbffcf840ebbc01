import type { FocusCause, KeyInput } from '../core/input.js';
import { type EditState, replaceText } from '../text/editing.js';
import { CvsEntryControl } from './entry-control.js';

/** No number or colour needs more. */
const MAX_LENGTH = 200;

/** A field whose text stands for a value. Text that makes no sense leaves the value as it was. */
export abstract class CvsParsedField<Fields extends object> extends CvsEntryControl<Fields> {
  #typing = false;

  /** @internal */
  protected override get isEditing(): boolean {
    return this.#typing || this.node.pointers > 0;
  }

  /** The value as text. @internal */
  protected abstract formatted(): string;
  /** Takes the value that a text stands for, if it stands for one. Returns whether that was a change. @internal */
  protected abstract parse(text: string): boolean;

  /** Shows the value, unless the user is typing over it. @internal */
  protected showValueText(): this {
    if (!this.#typing) this.editor.state = replaceText(this.editor.state, this.formatted());
    return this.invalidateBuffer();
  }

  /** @internal */
  protected commit(event?: Event): void {
    const changed = this.#typing && this.parse(this.editor.state.text);
    this.#typing = false;
    this.showValueText();
    if (changed) this.reportValue?.(event);
  }

  /** @internal */
  protected override onEdit(state: EditState): void {
    this.#typing ||= state.text !== this.editor.state.text;
    this.editor.state = state.text.length > MAX_LENGTH ? { ...this.editor.state } : state;
  }

  /** @internal */
  protected override onKeyDown({ key, event }: KeyInput, part: number): boolean {
    if (part || (key !== 'Enter' && key !== 'Escape')) return false;
    if (key === 'Escape') this.#typing = false;
    this.commit(event);
    this.blur();
    return true;
  }

  /** A value is more often replaced than amended, so all of it is selected. @internal */
  protected override onFocus(cause: FocusCause): void {
    super.onFocus(cause === 'window' ? cause : 'keyboard');
  }

  /** @internal */
  protected override onBlur(): void {
    super.onBlur();
    this.commit();
  }
}
