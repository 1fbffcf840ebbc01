import { type ControlKind, type GUI, type TexturePointerType, toolsOf } from '../index.js';
import { CvsEditor } from './editor.js';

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
  readonly #observer?: ResizeObserver;
  #screenWatcher?: ReturnType<typeof setInterval>;

  /** @internal */
  constructor(gui: GUI, canvas: HTMLCanvasElement, element?: HTMLElement, followsScreen = false) {
    super(gui, 'Editor', 0, 0);
    this.#gui = gui;
    this.canvas = canvas;
    this.corners(0).textSize(14);
    if (!element) return;
    if (followsScreen) this.#followScreen();
    this.#observer = new ResizeObserver(([{ contentRect }]) => {
      // An element with no height of its own takes the canvas's.
      if (contentRect.width >= 1)
        this.setSize(Math.floor(contentRect.width), Math.floor(contentRect.height) || this.h);
    });
    this.#observer.observe(element);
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

  /** Feeds it the pointer from a ray cast. `u` runs from 0 at the left to 1, and `v` from 0 at the top: in three.js, give `1 - uv.y`. */
  pointerAt(type: TexturePointerType, u = 0, v = 0): this {
    const { checks } = this.#tools;
    if (arguments.length < 2) this.#gui.pointerAt(type);
    else if (checks.numbers('pointerAt', [u, v])) this.#gui.pointerAt(type, u * this.w, v * this.h);
    return this;
  }

  /** Takes it and its canvas off the page. */
  override remove(): this {
    const { parentElement } = this.canvas;
    this.#observer?.disconnect();
    clearInterval(this.#screenWatcher);
    this.#gui.remove();
    (parentElement?.dataset.sketchguiTexture === undefined ? this.canvas : parentElement).remove();
    return this;
  }

  #resize(w: number, h: number): void {
    const density = this.#gui.density();
    Object.assign(this.canvas, { width: Math.ceil(w * density), height: Math.ceil(h * density) });
    Object.assign(this.canvas.style, { width: `${w}px`, height: `${h}px` });
    this.#tools.place({ w, h });
    this.#gui.draw();
  }

  /** Keeps it sharp through a zoom, or a move to another screen. */
  #followScreen(): void {
    let known = devicePixelRatio;
    this.#screenWatcher = setInterval(() => {
      if (devicePixelRatio === known) return;
      known = devicePixelRatio;
      this.#gui.density(Math.min(known, MAX_SIDE / Math.max(this.w, this.h)));
      this.#resize(this.w, this.h);
    }, SCREEN_CHECK_INTERVAL);
  }
}
