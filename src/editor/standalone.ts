import type { ControlKind } from '../core/tree-member.js';
import type { GUI } from '../index.js';
import { CvsEditor } from './editor.js';

/** What a ray cast has found. */
export type TexturePointerType = 'over' | 'out' | 'down' | 'move' | 'up';

const POINTER_TYPES: readonly TexturePointerType[] = ['over', 'out', 'down', 'move', 'up'];
const RAY_POINTER = -1;
const SCREEN_CHECK_INTERVAL = 200;
/** The longest side that every browser's canvas can have. @internal */
export const MAX_SIDE = 8192;

/** An editor with a canvas of its own, for a page or a 3D scene. Make one with {@link createEditor}. */
export class StandaloneEditor extends CvsEditor {
  static override readonly kind: ControlKind = CvsEditor.kind;

  /** The canvas that it paints. As a texture, upload it on each `update`. */
  readonly canvas: HTMLCanvasElement;
  readonly #gui: GUI;
  readonly #observer?: ResizeObserver;
  #screenWatcher?: ReturnType<typeof setInterval>;
  #pressGuard?: AbortController;
  #pressed = false;

  /** @internal */
  constructor(gui: GUI, element?: HTMLElement, followsScreen = false) {
    super(gui, 'Editor', 0, 0);
    this.#gui = gui;
    this.canvas = gui.view.canvas;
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
    const { density } = this.#gui.view.display;
    if (this.node.removed || !this.checks.numbers('setSize', [width, height], 1, MAX_SIDE / density))
      return this;
    const [w, h] = [Math.round(width), Math.round(height)];
    if (w === this.w && h === this.h && this.#gui.scene.frameCount) return this;
    this.#resize(w, h);
    return this;
  }

  /** Feeds it the pointer from a ray cast. `u` runs from 0 at the left to 1, and `v` from 0 at the top: in three.js, give `1 - uv.y`. */
  pointerAt(type: TexturePointerType, u = 0, v = 0): this {
    const known = this.checks.choice('pointerAt', type, POINTER_TYPES);
    if (!known || !this.checks.numbers('pointerAt', [u, v])) return this;
    const { pointers } = this.node.scene;
    const { event } = window;
    const input = {
      id: RAY_POINTER,
      kind: 'mouse',
      x: u * this.w,
      y: v * this.h,
      shift: event instanceof MouseEvent && event.shiftKey,
      event,
    } as const;
    this.#gui.view.followsMouse = false;
    if (known === 'down') {
      this.#pressed = pointers.down(input);
      this.#keepFocusThrough(event);
    } else if (known === 'up') {
      // An `up` with no position ends the drag where it last was.
      if (arguments.length > 1) pointers.up(input);
      else pointers.cancel(RAY_POINTER);
      this.#pressed = false;
    } else if (known === 'out') pointers.hover();
    else if (this.#pressed) pointers.drag(input);
    else pointers.hover(input);
    return this;
  }

  /** Takes it and its canvas off the page. */
  override remove(): this {
    const { parentElement } = this.canvas;
    this.#observer?.disconnect();
    clearInterval(this.#screenWatcher);
    this.#pressGuard?.abort();
    this.#gui.remove();
    (parentElement?.dataset.sketchguiTexture === undefined ? this.canvas : parentElement).remove();
    return this;
  }

  #resize(w: number, h: number): void {
    const { density } = this.#gui.view.display;
    Object.assign(this.canvas, { width: Math.ceil(w * density), height: Math.ceil(h * density) });
    Object.assign(this.canvas.style, { width: `${w}px`, height: `${h}px` });
    this.node.place({ w, h });
    this.#gui.draw();
  }

  /** Keeps it sharp through a zoom, or a move to another screen. */
  #followScreen(): void {
    let known = devicePixelRatio;
    this.#screenWatcher = setInterval(() => {
      if (devicePixelRatio === known) return;
      known = devicePixelRatio;
      this.#gui.view.display.statedDensity = Math.min(known, MAX_SIDE / Math.max(this.w, this.h));
      this.#resize(this.w, this.h);
    }, SCREEN_CHECK_INTERVAL);
  }

  /** The real press is on the 3D canvas, where the browser would take the focus from the editor straight away. */
  #keepFocusThrough(event?: Event): void {
    this.#pressGuard?.abort();
    const guard = (this.#pressGuard = new AbortController());
    const options = { capture: true, signal: guard.signal };
    if (event?.type === 'mousedown') event.preventDefault();
    window.addEventListener('mousedown', (press) => press.preventDefault(), options);
    window.addEventListener('pointerdown', () => guard.abort(), options);
  }
}
