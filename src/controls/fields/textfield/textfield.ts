import {
  type ActionHandler,
  type ActionInfo,
  type ControlKind,
  type ControlOwner,
  type Description,
  type EditState,
  type FocusCause,
  type HorizontalAlign,
  type KeyInput,
  LineEditor,
  type Painter,
  type Point,
  toolsOf,
} from '../../../control-api.js';
import { ARROWS } from '../../../support/input.js';
import { isTextOrNumber, parseNumber } from '../../../support/numbers.js';
import { WriteRhythm } from '../../../support/write-rhythm.js';
import { MAX_FIELD_LENGTH, replaceText, singleLine } from '../../../text/editing.js';
import { shortened } from '../../../text/shortened.js';
import { isEdit, isFieldText, tooLongMessage } from '../../shared/field-text.js';
import { paintWarningMark } from '../../shared/marks.js';
import { CvsEntryControl } from '../entry-control.js';
import { FieldLink, type IndexOptions } from './field-link.js';
import { FieldVerdict, type Validation, type Validator } from './field-verdict.js';

/** What a text field adds to its action info. */
export interface TextFieldInfo {
  /** The text, after validation. */
  value: string;
  /** The validator's verdict. */
  valid: boolean;
}

const WARNING_MARK_ROOM = 14;
/** In a narrower field, the mark would hide the text. */
const LEAST_WIDTH_FOR_MARK = 56;
const ALIGNMENTS = ['left', 'center', 'right'] as const;

/**
 * One line of editable text. It fires on Enter, and when the user leaves it by Tab, an arrow key or a press
 * elsewhere on the canvas.
 *
 * @example
 * ```js
 * gui.text('name', 10, 10, 160, 28)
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

  readonly #verdict = this.#tools.part(FieldVerdict);
  readonly #link = this.#tools.part(FieldLink);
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
  #onEnter?: (text: string) => void;
  #filter?: (text: string) => string;

  /** Sketches use `gui.text()` instead. */
  constructor(gui: ControlOwner, id: string, x?: number, y?: number, w?: number, h?: number) {
    super(gui, id, x, y, w, h);
    this.#editor.reserved = () => (this.#isMarked && this.w >= LEAST_WIDTH_FOR_MARK ? WARNING_MARK_ROOM : 0);
    this.#verdict.field = this;
    this.#link.field = { getAbsXY: () => this.getAbsXY(), enter: (way) => this.#enter(way) };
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

  /** The text. */
  value(): string;
  /**
   * Sets and validates the text, without firing.
   *
   * @param text The new text.
   */
  value(text: string | number): this;
  value(text?: string | number): string | this {
    return text === undefined ? this.text() : this.text(text);
  }

  /**
   * Rewrites the text as it is typed or pasted. Text from code is left alone.
   *
   * @param filter Gets the whole text, and returns what it should be. `null` stops that.
   */
  filter(filter: ((text: string) => string) | null): this {
    if (filter === null || this.#tools.checks.callback('filter', filter)) this.#filter = filter ?? undefined;
    return this;
  }

  /**
   * Makes it keep the keyboard after Enter, as suits a chat or a quiz.
   *
   * @param handler Gets the text, after the action, if that is valid. `null` stops that.
   */
  onEnter(handler: ((text: string) => void) | null): this {
    if (handler === null || this.#tools.checks.callback('onEnter', handler))
      this.#onEnter = handler ?? undefined;
    return this;
  }

  /** Sets the function that judges the text. It runs when text is set from code and when the user leaves. */
  validation(validator: Validator): this;
  /**
   * The same, for a function that may return just `true` or `false`.
   *
   * @param validator Judges the text.
   */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- A released signature stays as it is.
  validation(validator: Validation): this;
  validation(validator: Validation): this {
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
  /** Limits what the user may enter, counted as a string's `length` is. With 1, a letter replaces the old one. Text from code is not cut. */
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
  index(index: number, verticalStep?: number): this;
  /**
   * The same, with options.
   *
   * @param index Its number, from 1.
   * @param verticalStep How many numbers there are to a row.
   * @param options With `{ skip: true }`, the arrows pass over gaps and stay put at an edge.
   */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- A released signature stays as it is.
  index(index: number, verticalStep: number, options: IndexOptions): this;
  index(index: number, verticalStep = 0, options: IndexOptions = {}): this {
    this.#link.join(index, verticalStep, options);
    return this;
  }

  /** Leaves arrow-key navigation. */
  noIndex(): this {
    this.#link.leave();
    return this;
  }

  /** Changes nothing. */
  textAlign(): this;
  /**
   * Aligns the text, which starts at the left.
   *
   * @param alignH `'left'`, `'center'` or `'right'`.
   */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- A released signature stays as it is.
  textAlign(alignH: HorizontalAlign): this;
  textAlign(alignH?: HorizontalAlign | null): this {
    // As on a caption, a value of the other axis is passed over.
    const isAcross = alignH != null && !['top', 'bottom'].includes(alignH);
    const known = isAcross && this.#tools.checks.choice('textAlign', alignH, ALIGNMENTS);
    if (known) this.#editor.align = ALIGNMENTS.indexOf(known) / 2;
    return this.invalidateBuffer();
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
    if (!this.#verdict.valid && !this.#verdict.isOnlyAdvice) return undefined;
    // An input method's draft cannot be rewritten, but the variable must get only what the filter allows.
    if (this.#editor.state.composing && this.#filter && typeof current === 'string')
      return this.#filtered(this.text());
    if (typeof current === 'number') return parseNumber(this.text());
    // The field shows a line break as a space, which is no reason to change it.
    return typeof current === 'string' && singleLine(current) === this.text() ? current : this.text();
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    if (!isFieldText(value)) return false;
    this.#textBefore = String(value);
    if (this.#verdict.isOnlyAdvice) this.#editor.text = singleLine(this.#textBefore);
    else this.#runValidator(this.#textBefore);
    return true;
  }

  /** @internal */
  protected override reportValue(event?: Event): void {
    this.fire({ value: this.text(), valid: this.#verdict.valid }, event);
  }

  /** @internal */
  protected override onFocus(cause: FocusCause): void {
    if (cause !== 'window') this.#textBefore = this.text();
    if (cause === 'keyboard' || cause === 'pointer') this.#entered = undefined;
    // Text that was refused is selected, to be typed afresh. A row's text is in its variable, so it stays.
    const isRefused = !this.#verdict.valid && !this.#verdict.isOnlyAdvice;
    super.onFocus?.(isRefused && cause !== 'window' ? 'keyboard' : cause);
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
    const typed = event && !state.composing ? this.#afterFilter(state) : state;
    this.#editor.state = state.composing ? state : replaceText(typed, this.#fitted(typed.text));
    if (!isEdit(this.#tools, before, this.text(), event)) return;
    this.#typing = true;
    this.#entered = undefined;
    this.#editor.message = '';
    this.#reportInput(event);
  }

  /** @internal */
  protected override onKeyDown({ key, shift, shortcut, repeat, event }: KeyInput): boolean {
    if (key === 'Enter' && this.#onEnter) {
      if (!repeat) this.#commit(event, this.#onEnter);
      this.#entered = this.text();
      return true;
    }
    if (key === 'Enter' || (key === 'Tab' && !shortcut)) {
      // A user who came by Tab is still here after Enter, and must be able to move on without firing it again.
      if (key === 'Tab' && this.#entered === this.text()) this.#tools.leave();
      else if (key === 'Tab') this.#leave(event);
      else if (!repeat) this.#leaveByEnter(event);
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
    if (!arrow || shift || shortcut || !this.#hasNoUseFor(arrow)) return false;
    if (!this.#link.leads(arrow)) {
      if (arrow.y) this.#commit(event);
      return false;
    }
    const next = this.#link.neighbour(arrow);
    // Going straight to the next field keeps a phone's keyboard up.
    if (next) {
      next.enter(arrow);
      this.reportValue(event);
    } else if (!this.#link.staysAtEdge) this.#leave(event);
    return true;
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
    const isMarked = editor.reserved() > 0;
    editor.paintBox(painter, (!this.#verdict.valid && !this.#typing) || !!editor.message);
    if (isMarked) paintWarningMark(painter, bounds.w - 12, bounds.h / 2);
    else if (this.#isMarked) painter.line([bounds.w - 8, 2, bounds.w - 2, 8], colors.danger, 3);
    // With no room for its bubble, the message takes what the text leaves.
    const room =
      isMarked && editor.isMessageHidden && !editor.align ? editor.room - font.width(`${this.text()}  `) : 0;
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

  get #isMarked(): boolean {
    return !this.isFocused && !this.#verdict.valid;
  }

  /** A filter that throws, or returns no text, lets the text through. */
  #filtered(text: string): string {
    const result: unknown = this.#tools.run(() => this.#filter?.(text));
    if (isTextOrNumber(result))
      return singleLine(String(result)).slice(0, Math.max(this.#maxLength, text.length));
    this.#tools.checks.refuse('filter', 'its function must return the new text');
    return text;
  }

  /** The caret stays after what the filter has made of the text before it. */
  #afterFilter(state: EditState): EditState {
    const text = this.#filter ? this.#filtered(state.text) : state.text;
    if (text === state.text) return state;
    // A letter that is turned down must not wipe out the one that it would have replaced.
    if (!text && this.#maxLength === 1) return { ...this.#editor.state };
    const tail = state.text.slice(state.head);
    const head = text.endsWith(tail)
      ? text.length - tail.length
      : Math.min(text.length, this.#filtered(state.text.slice(0, state.head)).length);
    return { text, anchor: head, head };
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

  /** Whether an arrow would do nothing to the caret or the selection. A read-only field has no caret to move. */
  #hasNoUseFor({ x }: Point): boolean {
    const { state, readOnly } = this.#editor;
    if (readOnly || this.#maxLength === 1 || (!x && this.#link.staysAtEdge)) return true;
    const end = x > 0 !== this.#editor.rtl ? state.text.length : 0;
    return state.anchor === state.head && (!x || state.head === end);
  }

  #enter({ x }: Point): void {
    const editor = this.#editor;
    if (this.focus().isValid && x > 0 && this.#maxLength !== 1)
      editor.select(editor.rtl ? editor.text.length : 0);
    editor.wasFocusedByCode = false;
  }

  /** Ends the typing and fires, but keeps the keyboard. */
  #commit(event?: Event, ifValid?: (text: string) => void): void {
    this.#typing = false;
    this.#runValidator();
    const text = (this.#textBefore = this.text());
    const { valid } = this.#verdict;
    this.reportValue(event);
    if (valid) this.#tools.run(() => ifValid?.(text));
  }

  #leaveByEnter(event?: Event): void {
    const tools = this.#tools;
    tools.leave();
    if (this.#editor.asksAgain(() => this.reportValue(event)) && !tools.guiHasFocus) tools.focus('code');
  }

  #leave(event?: Event): void {
    this.#tools.leave();
    this.reportValue(event);
  }
}
