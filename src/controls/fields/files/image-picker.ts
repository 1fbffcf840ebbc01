import {
  type ControlKind,
  type ControlOwner,
  CvsTextControl,
  type Description,
  forwardHooks,
  type ImageSource,
  type Painter,
  type Picture,
  toolsOf,
} from '../../../control-api.js';
import { paintWithin } from '../../shared/ellipsis.js';
import { paintChecks } from '../../shared/marks.js';
import { FileIntake, INBOX_HOOKS } from './file-intake.js';

/** What an image picker adds to its action info. */
export interface PictureInfo {
  /** The picture: a `p5.Image`, or without p5 a canvas. */
  value: ImageSource;
}

const INSET = 4;

/**
 * Shows a small copy of a picture, and takes a new one that is picked, dropped or pasted.
 *
 * @example
 * ```js
 * const photo = gui.imagepicker('photo', 10, 10, 200, 52);
 * // in draw():
 * if (photo.value()) image(photo.value(), 10, 70, 300, 200);
 * ```
 */
export class CvsImagePicker extends CvsTextControl<PictureInfo> {
  static override readonly kind: ControlKind = { type: 'ImagePicker', size: [160, 48] };
  /** @internal */
  static readonly inboxHooks = forwardHooks(this, (picker) => picker.#intake.inbox, INBOX_HOOKS);

  readonly #tools = toolsOf(this);
  readonly #intake: FileIntake = new FileIntake(this.#tools, async (file, event) => {
    const image = await this.#intake.inbox.decode(file);
    if (this.#tools.isRemoved) return;
    this.#names.set(image, file.name.replace(/\s+/g, ' '));
    this.setValue(image);
    this.reportValue(event);
  });
  readonly #names = new WeakMap<object, string>();
  #image?: ImageSource;
  #picture?: Picture;
  /** Counts the pictures that it has held. It stands in for a value that JSON cannot hold. */
  #count = 0;

  /** Sketches use `gui.imagepicker()` instead. */
  constructor(gui: ControlOwner, id: string, x?: number, y?: number, w?: number, h?: number) {
    super(gui, id, x, y, w, h);
    this.#intake.inbox.accept = 'image/*';
  }

  /** The picture, if it has one. */
  value(): ImageSource | undefined;
  /** Sets the picture, without firing. `null` empties it. */
  value(image: ImageSource | null): this;
  value(image?: ImageSource | null): ImageSource | undefined | this {
    if (image === undefined) return this.#image;
    this.setValue(image);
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
  protected override getValue(): number {
    return this.#count;
  }

  /** @internal */
  protected override getValueLike(): unknown {
    return this.#image;
  }

  /** Something that is no picture gets its own warning, and leaves it empty. @internal */
  protected override setValue(value: unknown): boolean {
    const image = (value ?? undefined) as ImageSource | undefined;
    if (image === this.#image) return true;
    this.#picture = image && this.#tools.takePicture('value', image);
    this.#image = this.#picture?.given;
    this.#count++;
    this.#intake.forgetProblem();
    this.invalidateBuffer();
    return true;
  }

  /** @internal */
  protected override reportValue(event?: Event): void {
    if (this.#image) this.fire({ value: this.#image }, event);
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { bounds, colors, context, corners, font } = painter;
    const side = bounds.h - 2 * INSET;
    const frame = { x: INSET, y: INSET, w: side, h: side };
    const left = side + 3 * INSET;
    const [upper, lower] = [-1, 1].map((way) => (bounds.h + way * (font.lineHeight + 2)) / 2);
    const picture = this.#picture;
    this.#intake.paintBox(painter);
    paintWithin(
      painter,
      this.#intake.refused ?? this.#title,
      left,
      upper,
      bounds.w - left - INSET,
      colors.ink,
    );
    this.#intake.paintLine(
      painter,
      left,
      lower,
      picture ? 'Click or drop another' : 'or drop one here',
      colors.textMuted,
    );
    if (!picture?.width || !picture.height) {
      const hills = [0.2, 0.72, 0.42, 0.42, 0.56, 0.6, 0.66, 0.5, 0.8, 0.72].map(
        (share) => INSET + share * side,
      );
      painter.box(frame, 3, { fill: colors.surface });
      return painter.line(hills, colors.edge, 1.5);
    }
    const scale = side / Math.min(picture.width, picture.height);
    const [w, h] = [picture.width * scale, picture.height * scale];
    paintChecks(painter, frame, Math.max(0, corners[0] - 1));
    context.imageSmoothingQuality = 'high';
    painter.picture(picture, INSET + (side - w) / 2, INSET + (side - h) / 2, w, h);
  }

  /** @internal */
  protected override describe(): Description[] {
    return this.#intake.describe(this.#title);
  }

  get #title(): string {
    const picture = this.#picture;
    return picture
      ? (this.#names.get(picture.given) ?? `${picture.width} × ${picture.height}`)
      : 'Choose a picture';
  }
}
