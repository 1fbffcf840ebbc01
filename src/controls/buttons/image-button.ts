import {
  type ControlKind,
  type ControlOwner,
  CvsControl,
  type Description,
  type ImageSource,
  type Painter,
  type Picture,
  toolsOf,
} from '../../control-api.js';
import { NO_PART } from '../../support/input.js';
import { type HitMask, readHitMask } from './hit-mask.js';

/**
 * A button that is a picture. Only the solid parts of the picture, or of a mask, can be clicked.
 * Give it a {@link label} or a tooltip, as it has no text for screen readers.
 *
 * @example
 * ```js
 * const face = createGraphics(60, 60);
 * face.circle(30, 30, 56);
 * gui.image('smile', 10, 10, face).transparent().label('Smile').setAction(() => console.log('Hello'));
 * ```
 */
export class CvsImage extends CvsControl {
  static override readonly kind: ControlKind = { type: 'Image' };

  readonly #tools = toolsOf(this);
  readonly #normal?: Picture;
  readonly #hover?: Picture;
  readonly #maskPicture?: Picture;
  #mask?: HitMask;
  #wantedSize = [0, 0];

  /** Sketches use `gui.image()` instead. */
  constructor(
    gui: ControlOwner,
    id: string,
    x: number,
    y: number,
    images: ImageSource | readonly ImageSource[],
    mask?: ImageSource,
  ) {
    super(gui, id, x, y);
    const [normal, hover] = [images].flat();
    const take = (image: ImageSource): Picture | undefined =>
      this.#tools.takePicture('image', image, () => this.#loaded());
    this.#normal = take(normal);
    this.#hover = hover && take(hover);
    this.#maskPicture = (mask && take(mask)) || this.#normal;
    this.#loaded();
  }

  /** Whether it is being held down, by a pointer or a key. */
  get isPressed(): boolean {
    return this.isActive;
  }

  /** Stretches the picture and its hit area. One 0 keeps the proportions; two give the natural size. */
  resize(w: number, h: number): this {
    if (this.#tools.checks.numbers('resize', [w, h], 0)) this.#wantedSize = [Math.round(w), Math.round(h)];
    return this.#fit();
  }

  /** @internal */
  protected override partAt(x: number, y: number): number {
    return (this.#mask?.(x / this.w, y / this.h) ?? true) ? 0 : NO_PART;
  }

  /** @internal */
  protected override onClick(event?: Event): void {
    this.fire({}, event);
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { bounds, colors } = painter;
    const { corners } = this.#tools.style;
    const pressed = this.#tools.looksPressed;
    const picture = (this.over && this.#hover) || this.#normal;
    this.#tools.paintBackground(painter, pressed ? colors.facePressed : painter.colors.face);
    painter.clip(bounds, corners);
    const inset = +pressed;
    if (picture) painter.picture(picture, inset, inset, bounds.w - 2 * inset, bounds.h - 2 * inset);
    if (pressed || (this.over && !this.#hover))
      painter.box(bounds, corners, { edge: colors.accentStrong, edgeWidth: 2 });
  }

  /** @internal */
  protected override describe(): Description {
    return { role: 'button', focus: 'tab' };
  }

  #loaded(): void {
    const picture = this.#maskPicture;
    this.#fit();
    try {
      // No one frame of a video can say where it is solid.
      if (picture?.width && picture.height && !picture.moves) this.#mask = readHitMask(this.#tools, picture);
    } catch {
      this.#tools.checks.reject(
        'image',
        [picture?.given],
        'is from another site, so its pixels cannot be read; its whole rectangle is clickable.',
      );
    }
  }

  #fit(): this {
    const { width = 0, height = 0 } = this.#normal ?? {};
    const [w, h] = this.#wantedSize;
    const derive = (other: number, natural: number, otherNatural: number): number =>
      Math.ceil(other && otherNatural ? (other * natural) / otherNatural : natural);
    this.#tools.place({ w: w || derive(h, width, height), h: h || derive(w, height, width) });
    return this;
  }
}
