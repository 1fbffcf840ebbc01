import { CvsTextControl, forwardHooks, type InputMode, LineEditor, toolsOf } from '../../control-api.js';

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
  static readonly editorHooks = forwardHooks(this, (field) => field.#editor, {
    preferredSize: 'preferredSize',
    onPress: 'press',
    onDrag: 'drag',
    onRelease: 'release',
    onFocus: 'focus',
    onBlur: 'blur',
  });

  readonly #tools = toolsOf(this);
  readonly #editor = this.#tools.part(LineEditor);

  override get isActive(): boolean {
    return this.isFocused || super.isActive;
  }

  /** @internal */
  override blur(): this {
    this.#editor.wasFocusedByCode = false;
    return super.blur();
  }

  /** The hint that shows while it is empty. */
  placeholder(): string;
  /** Sets a hint to show while it is empty. */
  placeholder(hint: string): this;
  placeholder(hint?: string): string | this {
    if (hint === undefined) return this.#editor.placeholder;
    if (this.#tools.checks.text('placeholder', hint))
      this.#editor.placeholder = String(hint).replace(/\s+/g, ' ');
    return this.invalidateBuffer();
  }

  /** Whether it is read-only. */
  readOnly(): boolean;
  /** Lets the user select and copy the text, but not change it. */
  readOnly(flag: boolean): this;
  readOnly(flag?: boolean): boolean | this {
    if (flag === undefined) return this.#editor.readOnly;
    if (this.#tools.checks.flag('readOnly', flag)) this.#editor.readOnly = !!flag;
    return this.invalidateBuffer();
  }

  /** The on-screen keyboard that it asks for. */
  inputMode(): InputMode;
  /** Asks phones and tablets for a kind of keyboard. It does not limit what can be typed. */
  inputMode(mode: InputMode): this;
  inputMode(mode?: InputMode): InputMode | this {
    if (mode === undefined) return this.#editor.inputMode;
    this.#editor.inputMode =
      this.#tools.checks.choice('inputMode', mode, INPUT_MODES) ?? this.#editor.inputMode;
    return this.invalidateBuffer();
  }

  /** @internal */
  protected override partAt(): number {
    return 0;
  }

  /** @internal */
  protected override cursorFor(): string {
    return 'text';
  }
}
