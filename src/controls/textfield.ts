import type { Description } from '../core/description.js';
import { ARROWS, type FocusCause, type Gesture, type KeyInput } from '../core/input.js';
import type { Painter } from '../core/painter.js';
import type { ControlKind } from '../core/tree-member.js';
import { isNumber } from '../support/checks.js';
import { type EditState, replaceText, singleLine } from '../text/editing.js';

import { LineEditor } from './line-editor.js';
import { CvsTextControl } from './text-control.js';

/** What a text field adds to its action info. */
export interface TextFieldInfo {
  /** The text, after validation. */
  value: string;
  /** The validator's verdict. */
  valid: boolean;
}

/** Judges a field's text. It returns whether the text is valid and, if it likes, text to replace it with. */
export type Validator = (
  text: string,
) => readonly [valid: unknown, replacement?: string | number | null] | undefined;

const WARNING_MARK_ROOM = 14;

/** The numbered fields of one GUI, between which the arrow keys move. */
class FieldLinks extends Map<number, CvsTextField> {
  /** The first usable field in steps from an index. An unused index ends the search. */
  next(index: number, step: number): CvsTextField | undefined {
    let field: CvsTextField | undefined;
    do field = this.get((index += step));
    while (field && !field.node.usable);
    return field;
  }
}

/**
 * One line of editable text. It fires when the user leaves it by Enter, Tab, an arrow key or a press
 * elsewhere on the canvas.
 *
 * @example
 * ```js
 * gui.textfield('name', 10, 10, 160, 28)
 *   .validation((text) => [text.trim().length > 1, text.trim()])
 *   .setAction((info) => console.log(info.value, info.valid));
 * ```
 */
export class CvsTextField extends CvsTextControl<TextFieldInfo> {
  static override readonly kind: ControlKind = { type: 'TextField', size: [80, 16] };

  readonly #editor = new LineEditor(this.node);
  readonly #links = this.node.scene.shared(FieldLinks);
  #validator?: Validator;
  #validating = false;
  #valid = true;
  #index = 0;
  #verticalStep = 0;
  /** Whether the user has typed since the field got the keyboard or last fired. */
  #typing = false;
  #lastWriteFrame = -Infinity;
  #writtenEveryFrame = false;

  /** The validator's latest verdict; true if there is no validator. */
  get isValid(): boolean {
    return this.#valid;
  }

  /** Whether the text is valid and not empty. */
  get hasValidText(): boolean {
    return this.#valid && this.text() !== '';
  }

  override get isActive(): boolean {
    return this.isFocused;
  }

  /** The text. */
  text(): string;
  /** Sets and validates the text. Text that is set every frame waits while someone is typing. */
  text(text: string | number): this;
  text(text?: string | number): string | this {
    if (text === undefined) return this.#editor.state.text;
    if (typeof text !== 'boolean' && !this.checks.text('text', text)) return this;
    const { frameCount } = this.node.scene;
    if (frameCount !== this.#lastWriteFrame)
      this.#writtenEveryFrame = frameCount === this.#lastWriteFrame + 1;
    this.#lastWriteFrame = frameCount;
    if (!this.#typing || !this.#writtenEveryFrame) this.runValidator(String(text));
    return this;
  }

  /** Sets the function that judges the text. It runs when text is set from code and when the user leaves. */
  validation(validator: Validator): this {
    if (this.checks.callback('validation', validator)) this.#validator = validator;
    return this;
  }

  /** Treats the text as valid until it is next validated. */
  setTextValid(): this {
    this.#valid = true;
    return this.invalidateBuffer();
  }

  /**
   * Lets the arrow keys move between fields. Left at the start of the text and Right at its end go to
   * `index` − 1 and + 1; Up and Down go `verticalStep` back and on.
   */
  index(index: number, verticalStep = 0): this {
    const holder = this.#links.get(index);
    if (!Number.isSafeInteger(index) || index < 1 || !Number.isSafeInteger(verticalStep)) {
      this.checks.reject('index', [index, verticalStep], 'needs whole numbers, the first of them 1 or more.');
    } else if (holder && holder !== this) {
      this.checks.reject('index', [index], `is taken by ${holder.checks.subject}.`);
    } else {
      this.noIndex();
      this.#links.set((this.#index = index), this);
      this.#verticalStep = verticalStep;
    }
    return this;
  }

  /** Leaves arrow-key navigation. */
  noIndex(): this {
    this.#links.delete(this.#index);
    this.#index = this.#verticalStep = 0;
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

  /** @internal */
  contentSize(): [number, number] {
    return this.#editor.contentSize();
  }

  /** Judges a text and makes it the field's. A validator that throws leaves the verdict as it was. @internal */
  runValidator(text = this.text()): void {
    const validator = this.#validator;
    text = singleLine(text);
    // A validator that sets the field's text must not set itself off again.
    if (validator && !this.#validating) {
      this.#validating = true;
      this.node.scene.dispatch(() => {
        const result: unknown = validator.call(this, text);
        const [valid, replacement] = Array.isArray(result) ? (result as unknown[]) : [true];
        if (!!valid !== this.#valid) this.invalidateBuffer();
        this.#valid = !!valid;
        if (isNumber(replacement) || (replacement && typeof replacement === 'string'))
          text = singleLine(String(replacement));
      });
      this.#validating = false;
    }
    this.#editor.state = replaceText(this.#editor.state, text);
  }

  /** @internal */
  protected override partAt(): number {
    return 0;
  }

  /** @internal */
  protected override cursorFor(): string {
    return 'text';
  }

  /** @internal */
  protected override onPress(gesture: Gesture): void {
    this.#editor.press(gesture);
    if (gesture.kind !== 'touch') this.node.scene.focus.request(this.node, 'pointer');
  }

  /** @internal */
  protected override onDrag(gesture: Gesture): void {
    if (gesture.dragged || this.#valid) this.#editor.drag(gesture);
  }

  /** @internal */
  protected override onRelease({ kind, cancelled }: Gesture): void {
    // Phones raise their keyboard only for a focus that comes as the finger lifts.
    if (kind === 'touch' && !cancelled) this.node.scene.focus.request(this.node, 'pointer');
  }

  /** @internal */
  protected override onFocus(cause: FocusCause): void {
    const end = this.text().length;
    if (!this.#valid || cause === 'keyboard') this.#editor.select(0, end);
    else if (cause === 'code') this.#editor.select(end);
    this.#editor.restartCaret();
  }

  /** @internal */
  protected override onBlur(): void {
    this.#typing = false;
    this.#editor.restartCaret();
    this.runValidator();
  }

  /** @internal */
  protected override onPressElsewhere(event?: Event): void {
    this.#leave(event);
  }

  /** @internal */
  protected override onEdit(state: EditState): void {
    if (state.text !== this.text()) {
      this.#typing = true;
      this.node.scene.tooltips.dismiss();
    }
    this.#editor.state = state;
  }

  /** @internal */
  protected override onKeyDown({ key, shift, shortcut, event }: KeyInput): boolean {
    if (key === 'Enter' || (key === 'Tab' && !shortcut)) {
      this.#leave(event);
      // The browser moves on from where the field was, unless the handler chose a control itself.
      return key === 'Enter' || !!this.node.scene.focus.node;
    }
    const arrow = ARROWS[key];
    const { text, anchor, head } = this.#editor.state;
    if (!arrow || shift || shortcut || anchor !== head) return false;
    if (arrow.x && (!this.#index || head !== (arrow.x > 0 ? text.length : 0))) return false;
    const step = arrow.x || arrow.y * this.#verticalStep;
    if (step) this.#leave(event, this.#links.next(this.#index, step), arrow.x > 0);
    else {
      this.#typing = false;
      this.runValidator();
      this.#report(event);
    }
    return true;
  }

  /** @internal */
  protected override onRemove(): void {
    this.noIndex();
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { bounds, colors } = painter;
    const editing = this.isFocused;
    const inverted = !editing && !this.#valid;
    painter.box(bounds, this.node.style.corners, {
      fill: inverted ? colors.ink : editing ? colors.wellActive : colors.well,
      edge: editing ? colors.accentStrong : this.over ? colors.ink : colors.edge,
      edgeWidth: editing ? 2 : 1,
    });
    this.#editor.reserved = inverted ? WARNING_MARK_ROOM : 0;
    if (inverted) {
      const [x, y] = [bounds.w - 12, bounds.h / 2];
      painter.circle(x, y, 6, { fill: colors.onAccent });
      painter.line([x, y - 3, x, y + 0.4], colors.ink, 1.6);
      painter.circle(x, y + 3, 0.95, { fill: colors.ink });
    }
    this.#editor.paint(painter, inverted ? colors.onAccent : colors.ink);
  }

  /** @internal */
  protected override describe(): Description {
    return {
      role: 'textbox',
      focus: 'tab',
      entry: this.#editor.entry,
      attributes: { 'aria-invalid': !this.#valid },
    };
  }

  #leave(event?: Event, next?: CvsTextField, atStart = false): void {
    // Going straight to the next field keeps a phone's keyboard up.
    if (!next) this.blur();
    else if (next.focus().isValid && atStart) next.#editor.select(0);
    this.#report(event);
  }

  #report(event?: Event): void {
    this.fire({ value: this.text(), valid: this.#valid }, event);
  }
}
