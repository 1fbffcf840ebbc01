import {
  type ControlKind,
  type ControlOwner,
  type ControlTools,
  CvsControl,
  type Description,
  forwardHooks,
  type ImageSource,
  type Painter,
  type Picture,
  toolsOf,
} from '../../control-api.js';
import { NO_PART } from '../../support/input.js';
import { clamp } from '../../support/numbers.js';
import { type ButtonTrigger, PRESS_HOOKS, Presses } from './presses.js';

/** Larger pictures are read at this size, which is finer than any finger. */
const MAX_SIDE = 1024;
const SOLID_ALPHA = 128;

/** Says whether a picture is solid at a point, given as shares of its width and height. */
type HitMask = (across: number, down: number) => boolean;

/** Reads a picture's alpha, once. It throws if the picture came from another site. */
function readHitMask(tools: ControlTools, picture: Picture): HitMask {
  const [width, height] = [picture.width, picture.height].map((side) => clamp(Math.round(side), 1, MAX_SIDE));
  const context = tools.createContext(width, height);
  context.drawImage(picture.drawable, 0, 0, width, height);
  const { data } = context.getImageData(0, 0, width, height);
  const solid = new Uint8Array(width * height).map((zero, pixel) => +(data[4 * pixel + 3] >= SOLID_ALPHA));
  const indexOf = (share: number, size: number): number => clamp(Math.floor(share * size), 0, size - 1);
  return (across, down) => solid[indexOf(down, height) * width + indexOf(across, width)] === 1;
}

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
  /** @internal */
  static readonly pressHooks = forwardHooks(this, (button) => button.#presses, PRESS_HOOKS);

  readonly #tools = toolsOf(this);
  readonly #presses = Object.assign(this.#tools.part(Presses), {
    onFire: (event?: Event) => this.fire({}, event),
  });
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

  /** Whether it is being held down, by a pointer, a key or a gamepad. */
  get isPressed(): boolean {
    return this.isActive;
  }

  /** When its action fires. */
  trigger(): ButtonTrigger;
  /** Makes its action fire as it goes down, which suits a game, or as it comes up, as it does at first. */
  trigger(trigger: ButtonTrigger): this;
  trigger(trigger?: ButtonTrigger): ButtonTrigger | this {
    if (trigger === undefined) return this.#presses.trigger;
    this.#presses.setTrigger(trigger);
    return this;
  }

  /** The codes of the keys that press it. */
  keys(): string[];
  /**
   * Lets keys press it without the focus, except while the user types. Name each as `KeyboardEvent.code` does, such
   * as `'Space'` or `'KeyZ'`. `null` stops that.
   */
  keys(...codes: (string | null)[]): this;
  keys(...codes: (string | null)[]): string[] | this {
    if (!codes.length) return this.#presses.codes;
    this.#presses.setKeys(codes);
    return this;
  }

  /** The number of the gamepad button that presses it, if one does. */
  gamepad(): number | undefined;
  /** Lets a button of a standard gamepad press it: 0 is the lower face button, and 9 is Start. `null` stops that. */
  gamepad(index: number | null, pad?: number): this;
  gamepad(index?: number | null, pad = 0): number | undefined | this {
    if (index === undefined) return this.#presses.padButton;
    this.#presses.setPadButton(index, pad);
    return this;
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
  protected override paint(painter: Painter): void {
    const { bounds, colors, corners } = painter;
    const pressed = this.#tools.looksPressed;
    const picture = (this.over && this.#hover) || this.#normal;
    this.#tools.paintBackground(painter, pressed ? colors.facePressed : colors.face);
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
