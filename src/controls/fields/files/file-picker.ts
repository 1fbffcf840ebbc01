import {
  type ControlKind,
  type ControlOwner,
  CvsTextControl,
  type Description,
  forwardHooks,
  type Painter,
  toolsOf,
} from '../../../control-api.js';
import { decodeText } from '../../../support/encodings.js';
import { FileIntake, INBOX_HOOKS } from './file-intake.js';

/** A file that the user has picked or dropped. */
export interface PickedFile {
  /** Its name, without any folder. */
  readonly name: string;
  /** Its media type, such as `'text/csv'`, or `''` if the browser cannot tell. */
  readonly type: string;
  /** Its contents. */
  readonly bytes: Uint8Array;
  /** Its contents as text, or `''` if it holds none, as a picture does. */
  readonly text: string;
}

/** What a file picker adds to its action info. */
export interface FileInfo {
  /** The file. */
  value: PickedFile;
}

/**
 * Takes files that are picked, dropped or pasted. It fires once for each.
 *
 * @example
 * ```js
 * gui.filepicker('data', 10, 10, 180, 28).accept('.csv').setAction((info) => console.log(info.value.text));
 * ```
 */
export class CvsFilePicker extends CvsTextControl<FileInfo> {
  static override readonly kind: ControlKind = { type: 'FilePicker', size: [160, 24] };
  /** @internal */
  static readonly inboxHooks = forwardHooks(this, (picker) => picker.#intake.inbox, INBOX_HOOKS);

  readonly #tools = toolsOf(this);
  readonly #intake: FileIntake = new FileIntake(this.#tools, async (file, event) => {
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (this.#tools.isRemoved) return;
    this.setValue(this.#toPicked(file, bytes));
    this.reportValue(event);
  });
  #file?: PickedFile;

  /** Sketches use `gui.filepicker()` instead. */
  constructor(gui: ControlOwner, id: string, x?: number, y?: number, w?: number, h?: number) {
    super(gui, id, x, y, w, h);
    this.#intake.inbox.multiple = true;
  }

  /** The latest file. */
  value(): PickedFile | undefined;
  /**
   * Shows a file as the latest, without firing.
   *
   * @param file One that a picker has given, or `null` for none.
   */
  value(file: PickedFile | null): this;
  value(file?: PickedFile | null): PickedFile | undefined | this {
    if (file === undefined) return this.#file;
    if (!this.setValue(file))
      this.#tools.checks.reject('value', [file], 'needs a file from a picker, or null.');
    return this;
  }

  /** Names the kinds of file that it takes, such as `'.csv,.txt'` or `'audio/*'`. It starts by taking any. */
  accept(kinds: string): this {
    if (this.#tools.checks.text('accept', kinds)) this.#intake.inbox.accept = String(kinds);
    return this;
  }

  /** Sets the size of the largest file that it takes. That starts as 50 MB. */
  maxBytes(bytes: number): this {
    this.#intake.setMaxBytes(bytes);
    return this;
  }

  /** @internal */
  protected override isUnsaved(): boolean {
    return true;
  }

  /** @internal */
  protected override getValueLike(): unknown {
    return this.#file;
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    const file = (value ?? undefined) as PickedFile | undefined;
    if (file !== undefined && typeof file.name !== 'string') return false;
    this.#file = file;
    this.invalidateBuffer();
    return true;
  }

  /** @internal */
  protected override reportValue(event?: Event): void {
    if (this.#file) this.fire({ value: this.#file }, event);
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { bounds, colors } = painter;
    const name = this.#file?.name.replace(/\s+/g, ' ');
    this.#intake.paintBox(painter);
    this.#intake.paintLine(
      painter,
      8,
      bounds.h / 2,
      name ?? 'Choose or drop a file',
      name ? colors.ink : colors.textMuted,
    );
  }

  /** @internal */
  protected override describe(): Description[] {
    return this.#intake.describe(this.#file?.name ?? 'choose a file');
  }

  /** The text is worked out only if it is asked for. */
  #toPicked({ name, type }: File, bytes: Uint8Array): PickedFile {
    const { checks } = this.#tools;
    let text: string | undefined;
    const guess = (): string => {
      if (bytes.includes(0)) return '';
      checks.reject(
        'file',
        [name],
        'is not UTF-8, so its text is read as Windows-1252. Save it as UTF-8, or use its bytes.',
      );
      return new TextDecoder('windows-1252').decode(bytes);
    };
    return {
      name,
      type,
      bytes,
      get text() {
        return (text ??= decodeText(bytes) ?? guess());
      },
    };
  }
}
