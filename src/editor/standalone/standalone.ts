import { type ControlKind, type GUI, type TexturePointerType, toolsOf } from '../../index.js';
import { CvsEditor } from '../editor.js';
import type { Host } from './hosts.js';

const SCREEN_CHECK_INTERVAL = 200;
/** The longest side that every browser's canvas can have. @internal */
export const MAX_SIDE = 8192;

/** An editor with a canvas of its own, for a page or a 3D scene. Make one with {@link createEditor}. */
export class StandaloneEditor extends CvsEditor {
  static override readonly kind: ControlKind = CvsEditor.kind;

  /** The canvas that it paints. As a texture, upload it on each `update`. */
  readonly canvas: HTMLCanvasElement;
  readonly #tools = toolsOf(this);
  readonly #gui: GUI;
  readonly #host: Host;
  readonly #observer?: ResizeObserver;
  #screenWatcher?: ReturnType<typeof setInterval>;

  /** @internal */
  constructor(gui: GUI, host: Host, followsScreen: boolean) {
    super(gui, 'Editor', 0, 0);
    this.#gui = gui;
    this.#host = host;
    this.canvas = (host.copy ?? host.canvas) as HTMLCanvasElement;
    this.corners(0).textSize(14);
    if (host.copy) this.addEventListener('update', () => this.#copyPicture());
    if (!host.sizer) return;
    if (followsScreen) this.#followScreen();
    this.#observer = new ResizeObserver(() => this.resize());
    this.#observer.observe(host.sizer);
  }

  /** Bitmap pixels to one CSS pixel. */
  get scaleFactor(): number {
    return this.#gui.density();
  }
  /** Makes it sharper or coarser at the same size, from 0.25 to 8. It then no longer follows the screen's. */
  set scaleFactor(factor: number) {
    if (this.#tools.isRemoved || !this.#tools.checks.number('scaleFactor', factor, 0.25, 8)) return;
    clearInterval(this.#screenWatcher);
    this.#rescale(factor);
  }

  /** Resizes it, in CSS pixels. */
  setSize(width: number, height: number): this {
    const density = this.#gui.density();
    if (
      this.#tools.isRemoved ||
      !this.#tools.checks.numbers('setSize', [width, height], 1, MAX_SIDE / density)
    )
      return this;
    const [w, h] = [Math.round(width), Math.round(height)];
    if (w === this.w && h === this.h && this.#tools.frameCount) return this;
    this.#resize(w, h);
    return this;
  }

  /** Fits it to its element or canvas now. With a width and a height, it does what {@link setSize} does. */
  resize(width?: number, height?: number): this {
    if (width !== undefined) return this.setSize(width, height ?? this.h);
    const [w, h] = this.measureHost();
    return this.setSize(w || this.w, h || this.h);
  }

  /** Feeds it the pointer from a ray cast. `u` runs from 0 at the left to 1, and `v` from 0 at the top: in three.js, give `1 - uv.y`. */
  pointerAt(type: TexturePointerType, u = 0, v = 0): this {
    const { checks } = this.#tools;
    if (arguments.length < 2) this.#gui.pointerAt(type);
    else if (checks.numbers('pointerAt', [u, v])) this.#gui.pointerAt(type, u * this.w, v * this.h);
    return this;
  }

  /** Takes it off the page. A canvas or a text area that it was given is left as it was. */
  override remove(): this {
    if (this.#tools.isRemoved) return this;
    this.#observer?.disconnect();
    clearInterval(this.#screenWatcher);
    this.#gui.remove();
    this.#host.remove();
    return this;
  }

  /** The width and height that its host has room for. A side that the host leaves open is 0. @internal */
  measureHost(): number[] {
    const { sizer, styledSides, canvas, copy = canvas } = this.#host;
    const density = this.#gui.density();
    const style = sizer && getComputedStyle(sizer);
    return (['width', 'height'] as const).map((side, axis) => {
      // The page may have given the canvas a size of its own since.
      if (
        this.#tools.frameCount &&
        styledSides?.includes(side) === false &&
        canvas.style[side] !== `${this[axis ? 'h' : 'w']}px`
      )
        styledSides.push(side);
      if (!style || styledSides?.includes(side) === false) {
        const isResized =
          this.#tools.frameCount && copy[side] !== Math.ceil([this.w, this.h][axis] * density);
        return isResized ? Math.max(1, copy[side] / density) : 0;
      }
      const paddings = axis
        ? [style.paddingTop, style.paddingBottom]
        : [style.paddingLeft, style.paddingRight];
      const outer = axis ? sizer.clientHeight : sizer.clientWidth;
      return Math.max(0, Math.floor(outer - parseFloat(paddings[0]) - parseFloat(paddings[1])) || 0);
    });
  }

  #resize(w: number, h: number): void {
    const { canvas, styledSides } = this.#host;
    const density = this.#gui.density();
    for (const [side, size] of [
      ['width', w],
      ['height', h],
    ] as const) {
      canvas[side] = Math.ceil(size * density);
      if (!styledSides?.includes(side)) canvas.style[side] = `${size}px`;
    }
    this.#tools.place({ w, h });
    this.#gui.draw();
    this.#copyPicture();
  }

  #rescale(factor: number): void {
    const density = Math.min(factor, MAX_SIDE / Math.max(this.w, this.h));
    if (density === this.#gui.density()) return;
    this.#gui.density(density);
    this.#resize(this.w, this.h);
  }

  #copyPicture(): void {
    const { canvas, copy } = this.#host;
    // Setting the size also clears it.
    if (copy)
      Object.assign(copy, { width: canvas.width, height: canvas.height })
        .getContext('2d')
        ?.drawImage(canvas, 0, 0);
  }

  /** Keeps it sharp through a zoom, or a move to another screen. */
  #followScreen(): void {
    let known = devicePixelRatio;
    this.#screenWatcher = setInterval(() => {
      if (devicePixelRatio !== known) this.#rescale((known = devicePixelRatio));
    }, SCREEN_CHECK_INTERVAL);
  }
}
