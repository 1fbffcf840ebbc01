import {
  type ActionHandler,
  type ActionInfo,
  type ControlKind,
  type ControlOwner,
  type Description,
  type EditState,
  type FocusCause,
  type KeyInput,
  LineEditor,
  type Painter,
  toolsOf,
} from '../../../control-api.js';
import { ARROWS } from '../../../support/input.js';
import { parseNumber } from '../../../support/numbers.js';
import { WriteRhythm } from '../../../support/write-rhythm.js';
import { MAX_FIELD_LENGTH, replaceText, singleLine } from '../../../text/editing.js';
import { shortened } from '../../../text/shortened.js';
import { isEdit, isFieldText, tooLongMessage } from '../../shared/field-text.js';
import { paintWarningMark } from '../../shared/marks.js';
import { CvsEntryControl } from '../entry-control.js';
import { FieldLink } from './field-link.js';
import { FieldVerdict, type Validator } from './field-verdict.js';

/** What a text field adds to its action info. */
export interface TextFieldInfo {
  /** The text, after validation. */
  value: string;
  /** The validator's verdict. */
  valid: boolean;
}

const WARNING_MARK_ROOM = 14;

/**
 * One line of editable text. It fires on Enter, and when the user leaves it by Tab, an arrow key or a press
 * elsewhere on the canvas.
 *
 * @example
 * ```js
 * gui.textfield('name', 10, 10, 160, 28)
 *   .validation((text) => [text.trim().length > 1, text.trim()])
 *   .setAction((info) => console.log(info.value, info.valid));
 * ```
 */
export class CvsTextField extends CvsEntryControl<TextFieldInfo> {
  readonly #tools = toolsOf(this);
  readonly #editor = this.#tools.part(LineEditor);

  static override readonly kind: ControlKind = {
    type: 'TextField',
    size: [80, 16],
    dragsSideways: true,
    // In a row, the text comes back as it is typed.
    row: {
      settings: {
        onInput: ({ source, event }: ActionInfo<CvsTextField>) =>
          source.fire(
            { value: source.text(), valid: source.isValid, final: !source.isFocused } as TextFieldInfo,
            event,
          ),
      },
    },
  };

  readonly #verdict = new FieldVerdict(this.#tools, this);
  readonly #link = new FieldLink<CvsTextField>(this.#tools, this);
  #handlingInput = false;
  /** Whether the user has typed since the field got the keyboard or last fired. */
  #typing = false;
  readonly #writes = new WriteRhythm();
  /** What Escape brings back. */
  #textBefore = '';
  /** The text that Enter left, until the user edits it or comes afresh. */
  #entered?: string;
  #maxLength = MAX_FIELD_LENGTH;
  #trims = false;
  #onInput?: unknown;

  /** Sketches use `gui.textfield()` instead. */
  constructor(gui: ControlOwner, id: string, x?: number, y?: number, w?: number, h?: number) {
    super(gui, id, x, y, w, h);
    this.#editor.reserved = () => (this.isFocused || this.#verdict.valid ? 0 : WARNING_MARK_ROOM);
  }

  /** The validator's latest verdict; true if there is no validator. */
  get isValid(): boolean {
    return this.#verdict.valid;
  }

  /** Whether the text is valid and not empty. */
  get hasValidText(): boolean {
    return this.#verdict.valid && this.text() !== '';
  }

  /** The text. */
  text(): string;
  /** Sets and validates the text, of up to 100,000 characters. Text that is set every frame waits while someone is typing. */
  text(text: string | number): this;
  text(text?: string | number): string | this {
    if (text === undefined) return this.#editor.text;
    if (typeof text !== 'boolean' && !this.#tools.checks.text('text', text)) return this;
    if (!this.#tools.checks.length('text', String(text), MAX_FIELD_LENGTH)) return this;
    const repeated = this.#writes.repeats(this.#tools.frameCount);
    // A selection that the user has just made must be known before the text is replaced.
    if (!this.#handlingInput) this.#editor.catchUp();
    if (!this.#typing || !repeated || this.#handlingInput) this.#runValidator(String(text));
    if (!this.#handlingInput) this.#textBefore = this.#typing ? singleLine(String(text)) : this.text();
    return this;
  }

  /** Sets the function that judges the text. It runs when text is set from code and when the user leaves. */
  validation(validator: Validator): this {
    if (this.#tools.checks.callback('validation', validator)) this.#verdict.validator = validator;
    return this;
  }

  /** Treats the text as valid until it is next validated. */
  setTextValid(): this {
    this.#verdict.set(true);
    return this;
  }

  /** Whether it hides its text. */
  password(): boolean;
  /** Shows a dot for each character, and keeps the text from the clipboard and from presets. */
  password(flag: boolean): this;
  password(flag?: boolean): boolean | this {
    if (flag === undefined) return this.#editor.masked;
    if (this.#tools.checks.flag('password', flag)) this.#editor.masked = !!flag;
    return this.invalidateBuffer();
  }

  /** The most that the user may enter. */
  maxLength(): number;
  /** Limits what the user may enter, counted as a string's `length` is. Text from code is not cut. */
  maxLength(length: number): this;
  maxLength(length?: number): number | this {
    if (length === undefined) return this.#maxLength;
    if (this.#tools.checks.number('maxLength', length, 0, MAX_FIELD_LENGTH))
      this.#maxLength = Math.floor(length);
    return this.invalidateBuffer();
  }

  /** What happens to text that is too wide. */
  overflow(): 'scroll' | 'trim';
  /** Makes text that is too wide scroll, as it does at first, or lose characters from its end until it fits. */
  overflow(mode: 'scroll' | 'trim'): this;
  overflow(mode?: 'scroll' | 'trim'): string | this {
    if (mode === undefined) return this.#trims ? 'trim' : 'scroll';
    this.#trims =
      (this.#tools.checks.choice('overflow', mode, ['scroll', 'trim']) ?? this.overflow()) === 'trim';
    if (this.#fitted(this.text()) !== this.text()) this.#runValidator();
    return this;
  }

  /** Sets a function to call after each edit that the user makes. The text has not been validated yet. */
  onInput(handler: ActionHandler<this, { value: string }>): this {
    if (this.#tools.checks.callback('onInput', handler, 'error')) this.#onInput = handler;
    return this;
  }

  /**
   * Lets the arrow keys move between fields. Left at the start of the text and Right at its end go to
   * `index` − 1 and + 1; Up and Down go `verticalStep` back and on.
   */
  index(index: number, verticalStep = 0): this {
    this.#link.join(index, verticalStep);
    return this;
  }

  /** Leaves arrow-key navigation. */
  noIndex(): this {
    this.#link.leave();
    return this;
  }

  /** Does nothing: a field's text is always at the left. */
  textAlign(): this {
    return this;
  }

  /** Does nothing. To empty a field, use `text('')`. */
  noText(): this {
    return this;
  }

  /** @deprecated Use {@link setTextValid}. */
  clearValid(): this {
    return this.setTextValid();
  }

  /** @deprecated Use `field.text(field.text())`. */
  validate(): this {
    this.#runValidator();
    return this;
  }

  /** Judges a text and makes it the field's. */
  #runValidator(text = this.text()): void {
    const fitted = this.#fitted(singleLine(text));
    const replacement = this.#verdict.judge(fitted);
    this.#editor.text = replacement === undefined ? fitted : this.#fitted(singleLine(replacement));
  }

  /** @internal */
  protected override isUnsaved(): boolean {
    return this.password();
  }

  /** @internal */
  protected override get isEditing(): boolean {
    return this.#typing;
  }

  /** @internal */
  protected override getValue(): string {
    return this.text();
  }

  /** Invalid text is kept from the sketch's variable, and a variable that holds a number still does. @internal */
  protected override getValueLike(current: unknown): unknown {
    if (!this.#verdict.valid) return undefined;
    if (typeof current === 'number') return parseNumber(this.text());
    // The field shows a line break as a space, which is no reason to change it.
    return typeof current === 'string' && singleLine(current) === this.text() ? current : this.text();
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    const usable = isFieldText(value);
    if (usable) this.#runValidator((this.#textBefore = String(value)));
    return usable;
  }

  /** @internal */
  protected override reportValue(event?: Event): void {
    this.fire({ value: this.text(), valid: this.#verdict.valid }, event);
  }

  /** @internal */
  protected override onFocus(cause: FocusCause): void {
    if (cause !== 'window') this.#textBefore = this.text();
    if (cause === 'keyboard' || cause === 'pointer') this.#entered = undefined;
    super.onFocus?.(this.#verdict.valid || cause === 'window' ? cause : 'keyboard');
  }

  /** @internal */
  protected override onBlur(): void {
    this.#typing = false;
    if (!this.#verdict.validator) this.#editor.message = '';
    super.onBlur?.();
    this.#runValidator();
  }

  /** @internal */
  protected override onPressElsewhere(event?: Event): void {
    this.#leave(event);
  }

  /** @internal */
  protected override onNativeInput(state: EditState, event?: Event): void {
    const before = this.text();
    if (!this.#accepts(state.text.length)) {
      this.#editor.state = { ...this.#editor.state };
      return;
    }
    this.#editor.state = state.composing ? state : replaceText(state, this.#fitted(state.text));
    if (!isEdit(this.#tools, before, this.text(), event)) return;
    this.#typing = true;
    this.#entered = undefined;
    this.#editor.message = '';
    this.#reportInput(event);
  }

  /** @internal */
  protected override onKeyDown({ key, shift, shortcut, event }: KeyInput): boolean {
    if (key === 'Enter' || (key === 'Tab' && !shortcut)) {
      // A user who came by Tab is still here after Enter, and must be able to move on without firing it again.
      if (key === 'Tab' && this.#entered === this.text()) this.#tools.leave();
      else this.#leave(event);
      this.#entered = key === 'Enter' ? this.text() : undefined;
      // The browser moves on from where the field was, unless the handler chose a control itself.
      return key === 'Enter' || this.#tools.guiHasFocus;
    }
    if (key === 'Escape') {
      const edited = this.text() !== this.#textBefore;
      this.#editor.text = this.#textBefore;
      this.#tools.leave();
      if (edited) this.#reportInput(event);
      return true;
    }
    const arrow = ARROWS[key];
    const { text, anchor, head } = this.#editor.state;
    if (!arrow || shift || shortcut || anchor !== head) return false;
    if (arrow.x && (!this.#link.index || head !== (arrow.x > 0 !== this.#editor.rtl ? text.length : 0)))
      return false;
    const step = arrow.x || arrow.y * this.#link.verticalStep;
    if (step) this.#leave(event, this.#link.neighbour(step), arrow.x > 0);
    else {
      this.#typing = false;
      this.#runValidator();
      this.#textBefore = this.text();
      this.reportValue(event);
    }
    return step !== 0;
  }

  /** @internal */
  protected override onRemove(): void {
    this.noIndex();
    this.#editor.message = '';
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { bounds, colors, font } = painter;
    const editor = this.#editor;
    const isMarked = !this.isFocused && !this.#verdict.valid;
    editor.paintBox(painter, (!this.#verdict.valid && !this.#typing) || !!editor.message);
    if (isMarked) paintWarningMark(painter, bounds.w - 12, bounds.h / 2);
    // With no room for its bubble, the message takes what the text leaves.
    const room = isMarked && editor.isMessageHidden ? editor.room - font.width(`${this.text()}  `) : 0;
    if (room > 3 * font.size) {
      const message = shortened(editor.message, font, room);
      painter.text(
        message,
        font,
        bounds.w - WARNING_MARK_ROOM - 8 - font.width(message),
        bounds.h / 2,
        colors.danger,
      );
    }
    editor.paint(painter);
  }

  /** @internal */
  protected override describe(): Description[] {
    const message = this.#editor.message;
    const field = this.#editor.describe('textbox', {
      type: this.password() ? 'password' : 'text',
      maxlength: this.#maxLength < MAX_FIELD_LENGTH ? this.#maxLength : undefined,
      'aria-invalid': !this.#verdict.valid,
      ...(message && { 'aria-description': message }),
    });
    const entry = {
      ...field.entry,
      accepts: (length: number) => this.#maxLength < MAX_FIELD_LENGTH || this.#accepts(length),
    };
    const input = { ...field, entry };
    return message ? [input, { role: 'alert', text: message }] : [input];
  }

  #accepts(length: number): boolean {
    if (length <= MAX_FIELD_LENGTH) return true;
    this.#editor.message = tooLongMessage();
    return this.#tools.checks.refuse(
      'editing',
      `the text would have ${length} characters, and the limit is ${MAX_FIELD_LENGTH}`,
    );
  }

  #fitted(text: string): string {
    return this.#trims ? this.#editor.fitting(text) : text;
  }

  #reportInput(event?: Event): void {
    this.#handlingInput = true;
    this.#tools.notify(this.#onInput, { value: this.text() }, event);
    this.#handlingInput = false;
  }

  #leave(event?: Event, next?: CvsTextField, atStart = false): void {
    // Going straight to the next field keeps a phone's keyboard up.
    if (!next) this.#tools.leave();
    else if (next.focus().isValid && atStart) next.#editor.select(next.#editor.rtl ? next.text().length : 0);
    this.reportValue(event);
  }
}
