import type { Description } from '../core/description.js';
import type { FocusCause, Gesture } from '../core/input.js';
import type { Painter } from '../core/painter.js';
import { LineEditor } from './line-editor.js';
import { CvsTextControl } from './text-control.js';

/** The kinds of on-screen keyboard that a field can ask for. */
export type InputMode = 'text' | 'numeric' | 'decimal' | 'tel' | 'email' | 'url' | 'search' | 'none';

const INPUT_MODES: readonly InputMode[] = [
  'text',
  'numeric',
  'decimal',
  'tel',
  'email',
  'url',
  'search',
  'none',
];

/** A box that is typed into, through a native input. */
export abstract class CvsEntryControl<Fields extends object> extends CvsTextControl<Fields> {
  /** @internal */
  readonly editor: LineEditor = new LineEditor(this.node, () => this.reservedWidth);
  #inputMode: InputMode = 'text';

  override get isActive(): boolean {
    return this.isFocused || super.isActive;
  }

  /** The hint that shows while it is empty. */
  placeholder(): string;
  /** Sets a hint to show while it is empty. */
  placeholder(hint: string): this;
  placeholder(hint?: string): string | this {
    if (hint === undefined) return this.editor.placeholder;
    if (this.checks.text('placeholder', hint)) this.editor.placeholder = String(hint).replace(/\s+/g, ' ');
    return this.invalidateBuffer();
  }

  /** Whether it is read-only. */
  readOnly(): boolean;
  /** Lets the user select and copy the text, but not change it. */
  readOnly(flag: boolean): this;
  readOnly(flag?: boolean): boolean | this {
    if (flag === undefined) return this.editor.readOnly;
    if (this.checks.flag('readOnly', flag)) this.editor.readOnly = !!flag;
    return this.invalidateBuffer();
  }

  /** The on-screen keyboard that it asks for. */
  inputMode(): InputMode;
  /** Asks phones and tablets for a kind of keyboard. It does not limit what can be typed. */
  inputMode(mode: InputMode): this;
  inputMode(mode?: InputMode): InputMode | this {
    if (mode === undefined) return this.#inputMode;
    this.#inputMode = this.checks.choice('inputMode', mode, INPUT_MODES) ?? this.#inputMode;
    return this.invalidateBuffer();
  }

  /** @internal */
  override contentSize(): [number, number] {
    return this.editor.contentSize();
  }

  /** The width at the right that a mark takes from the text. @internal */
  protected get reservedWidth(): number {
    return 0;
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
    this.editor.press(gesture);
    if (gesture.kind !== 'touch') this.node.scene.focus.request(this.node, 'pointer');
  }

  /** @internal */
  protected override onDrag(gesture: Gesture): void {
    // A wobble must not undo the selecting of invalid text.
    if (gesture.dragged) this.editor.drag(gesture);
  }

  /** @internal */
  protected override onRelease({ kind, cancelled }: Gesture): void {
    // Phones raise their keyboard only for a focus that comes as the finger lifts.
    if (kind === 'touch' && !cancelled) this.node.scene.focus.request(this.node, 'pointer');
  }

  /** @internal */
  protected override onFocus(cause: FocusCause): void {
    const end = this.editor.state.text.length;
    if (cause === 'keyboard') this.editor.select(0, end);
    else if (cause === 'code') this.editor.select(end);
    this.editor.restartCaret();
  }

  /** @internal */
  protected override onBlur(): void {
    const { text, anchor, head } = this.editor.state;
    this.editor.state = { text, anchor, head };
  }

  /** @internal */
  protected paintWell(painter: Painter, fill?: string): void {
    const { colors } = painter;
    const editing = this.isFocused;
    painter.box(painter.bounds, this.node.style.corners, {
      fill: fill ?? (this.readOnly() ? colors.surface : editing ? colors.wellActive : colors.well),
      edge: editing ? colors.accentStrong : this.over ? colors.ink : colors.edge,
      edgeWidth: editing ? 2 : 1,
    });
  }

  /** @internal */
  protected describeEntry(role: string, attributes: Description['attributes']): Description {
    const { placeholder, readOnly, entry } = this.editor;
    const shared = {
      placeholder: placeholder || undefined,
      readonly: readOnly || undefined,
      inputmode: this.#inputMode,
    };
    return { role, focus: 'tab', entry, attributes: { ...shared, ...attributes } };
  }
}
