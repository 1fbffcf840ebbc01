import type { Display } from './display.js';
import type { Mirror } from './mirror.js';
import { follows } from './page-survey.js';
import { measurePlacement } from './placement.js';

const OVERLAY_STYLE = 'all:initial;position:absolute;left:0;top:0;width:100%;height:100%;pointer-events:none';

/** A box that lies exactly over the canvas, in sketch coordinates. It holds the mirror and any overlay. */
export class Holder {
  readonly #element = document.createElement('div');
  readonly #display: Display;
  readonly #mirror: Mirror;
  readonly #pageObserver = new ResizeObserver(() => this.align());
  readonly #life = new AbortController();
  #overlay?: HTMLCanvasElement;
  #left = 0;
  #top = 0;
  #alignedFor = '';

  constructor(id: string, display: Display, mirror: Mirror) {
    this.#display = display;
    this.#mirror = mirror;
    this.#element.dataset.sketchgui = id;
    this.#element.style.cssText =
      'all:initial;position:absolute;left:0;top:0;pointer-events:none;transform-origin:0 0';
    this.#element.append(mirror.element);
    for (const type of ['scroll', 'resize'])
      window.addEventListener(type, () => this.align(), {
        capture: true,
        passive: true,
        signal: this.#life.signal,
      });
    // Most of what moves a canvas also changes the page's height, which saves waiting for the next look.
    this.#pageObserver.observe(document.documentElement);
  }

  /** Whether the canvas had a box on the page when it was last looked at. */
  get isLaidOut(): boolean {
    return this.#element.isConnected && this.#element.style.display !== 'none';
  }

  /** Takes in the canvas that lies over the sketch's. */
  setOverlay(overlay: HTMLCanvasElement): void {
    if (this.#overlay) return;
    this.#overlay = overlay;
    overlay.style.cssText = OVERLAY_STYLE;
    overlay.setAttribute('aria-hidden', 'true');
    this.#element.prepend(overlay);
  }

  showOverlay(shown: boolean): void {
    const style = this.#overlay?.style;
    const display = shown ? 'block' : 'none';
    if (style && style.display !== display) style.display = display;
  }

  /** Comes after the holder of another GUI on the same canvas, and so lies on top of it. */
  stayAbove(other: Holder): void {
    const [element, below] = [this.#element, other.#element];
    if (element.parentNode === below.parentNode && follows(below, element))
      this.#mirror.keepFocus(() => below.after(element));
  }

  /** Moves over the canvas. Two reads of the layout are all that it costs while nothing moves. */
  align(): void {
    if (!this.#life.signal.aborted) this.#mirror.steer(() => this.#moveOver(this.#display));
  }

  remove(): void {
    this.#life.abort();
    this.#pageObserver.disconnect();
    this.#element.remove();
  }

  /** Stays the canvas's sibling, so that it has the canvas's place in the Tab order and scrolls with it. */
  #attach({ canvas }: Display): void {
    const element = this.#element;
    if (element.parentNode === canvas.parentNode && follows(element, canvas)) return;
    this.#mirror.keepFocus(() => (canvas.parentNode ? canvas.after(element) : element.remove()));
  }

  #moveOver(display: Display): void {
    const element = this.#element;
    const { style } = element;
    this.#attach(display);
    if (this.#signature(display) === this.#alignedFor) return;
    const placement = measurePlacement(display);
    style.display = placement ? 'block' : 'none';
    if (placement) {
      const { toClient, outer, clip } = placement;
      const { position, zIndex } = getComputedStyle(display.canvas);
      const inward = outer.inverse();
      const linear = inward.multiply(toClient);
      style.position = position === 'fixed' ? position : 'absolute';
      style.zIndex = zIndex;
      style.width = `${display.width}px`;
      style.height = `${display.height}px`;
      const matrix = [linear.a, linear.b, linear.c, linear.d].map((entry) => +entry.toFixed(5)).join();
      style.transform = matrix === '1,0,0,1' ? 'none' : `matrix(${matrix},0,0)`;

      // Measuring the error and undoing it works whichever ancestor the holder is positioned from.
      const now = element.getBoundingClientRect();
      const goal = toClient.transformPoint({ x: display.width / 2, y: display.height / 2 });
      const error = inward.transformPoint({
        x: goal.x - now.x - now.width / 2,
        y: goal.y - now.y - now.height / 2,
      });
      if (Math.hypot(error.x, error.y) > 0.02) {
        style.left = `${(this.#left += error.x)}px`;
        style.top = `${(this.#top += error.y)}px`;
      }
      style.clipPath = clip
        ? polygon(toClient.inverse(), clip.x, clip.y, clip.x + clip.w, clip.y + clip.h)
        : 'none';
    }
    this.#alignedFor = this.#signature(display);
  }

  #signature({ canvas, width, height }: Display): string {
    const boxes = [canvas, this.#element].map((element) => element.getBoundingClientRect());
    return `${width} ${height} ${boxes.map((box) => `${box.x} ${box.y} ${box.width} ${box.height}`).join()}`;
  }
}

function polygon(matrix: DOMMatrix, left: number, top: number, right: number, bottom: number): string {
  const corners = [left, right, right, left].map((x, index) =>
    matrix.transformPoint({ x, y: index < 2 ? top : bottom }),
  );
  return `polygon(${corners.map(({ x, y }) => `${x}px ${y}px`).join()})`;
}
