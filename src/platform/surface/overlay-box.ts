import { grow, NOWHERE, type Rectangle, sameRectangle, toDevice } from '../../support/geometry.js';
import type { AccessibleTree } from '../accessibility/accessible-tree.js';
import type { Display } from './display.js';
import { boxOf, follows } from './page-survey.js';
import { ancestorsOf, measurePlacement, middleOf, type Placement } from './placement.js';

const OVERLAY_STYLE =
  'all:initial;visibility:inherit;position:absolute;left:0;top:0;box-sizing:border-box;width:100%;height:100%;overflow:clip;overflow-clip-margin:content-box;pointer-events:none';
/** With these and the same box as the canvas, the browser fits and crops the overlay as it does the canvas. */
const SHARED_STYLES = [
  'objectFit',
  'objectPosition',
  'imageRendering',
  'borderRadius',
  'clipPath',
  'mask',
  'opacity',
] as const;
/** The overlay is cropped in steps of this many pixels, so that a control that moves seldom changes that. */
const CROP_STEP = 16;

/** A box that lies exactly over the canvas. It holds any overlay, and the accessible elements in sketch coordinates. */
export class OverlayBox {
  readonly #element = document.createElement('div');
  readonly #display: Display;
  readonly #accessibility: AccessibleTree;
  readonly #pageObserver = new ResizeObserver(() => this.align());
  readonly #listening = new AbortController();
  #overlay?: HTMLCanvasElement;
  #left = 0;
  #top = 0;
  #alignedFor = '';
  #alignedBoxes = [NOWHERE, NOWHERE];
  #toBox?: DOMMatrix;
  #painted = NOWHERE;
  #clip = '';

  constructor(id: string, display: Display, accessibility: AccessibleTree) {
    this.#display = display;
    this.#accessibility = accessibility;
    this.#element.dataset.sketchgui = id;
    this.#element.style.cssText =
      'all:initial;visibility:inherit;position:absolute;left:0;top:0;overflow:clip;pointer-events:none;transform-origin:0 0';
    this.#element.append(accessibility.element);
    for (const type of ['scroll', 'resize'])
      // A field's own input scrolls at almost every key, which moves nothing.
      window.addEventListener(type, ({ target }) => accessibility.accessibleAt(target) || this.align(), {
        capture: true,
        passive: true,
        signal: this.#listening.signal,
      });
    // Most of what moves a canvas also changes the page's height, so this notices it sooner than the timer.
    this.#pageObserver.observe(document.documentElement);
  }

  /** Whether the canvas had a box on the page when it was last measured. */
  get isLaidOut(): boolean {
    return this.#element.isConnected && this.#element.style.display !== 'none';
  }

  /** Adds the canvas that lies over the sketch's. */
  setOverlay(overlay: HTMLCanvasElement): void {
    if (this.#overlay) return;
    this.#overlay = overlay;
    overlay.style.cssText = OVERLAY_STYLE;
    overlay.setAttribute('aria-hidden', 'true');
    this.#element.prepend(overlay);
    this.align();
  }

  showOverlay(shown: boolean): void {
    const style = this.#overlay?.style;
    const display = shown ? 'block' : 'none';
    if (!style || style.display === display) return;
    style.display = display;
    this.#crop();
    this.alignIfMoved();
  }

  /** Says which part of the overlay has anything on it. The browser then need not blend the rest in every frame. */
  cropTo(painted: Rectangle): void {
    this.#painted = painted;
    this.#crop();
  }

  /** Comes after the overlay box of another GUI on the same canvas, and so lies on top of it. */
  stayAbove(other: OverlayBox): void {
    const element = this.#element;
    const below = other.#element;
    if (element.parentNode === below.parentNode && follows(below, element))
      this.#accessibility.keepFocus(() => below.after(element));
  }

  /** An overlay on show must not lag behind a canvas that moves. This check is cheap enough for every frame. */
  alignIfMoved(): void {
    if (this.#overlay?.style.display !== 'block') return;
    if (!this.#boxes.every((box, index) => sameRectangle(box, this.#alignedBoxes[index]))) this.align();
  }

  /** Moves over the canvas. While nothing changes, it only reads the page. */
  align(): void {
    if (this.#listening.signal.aborted) return;
    this.#accessibility.withoutFocusEvents(() => this.#moveOver(this.#display));
    this.#alignedBoxes = this.#boxes;
  }

  remove(): void {
    this.#listening.abort();
    this.#pageObserver.disconnect();
    this.#element.remove();
  }

  get #boxes(): Rectangle[] {
    return [this.#display.canvas, this.#element].map(boxOf);
  }

  #crop(): void {
    const style = this.#overlay?.style;
    if (style?.display !== 'block' || !this.#toBox) return;
    const { a, d, e, f } = this.#toBox;
    // The margin is for pixels that are smoothed when CSS stretches the canvas.
    const { x, y, w, h } = toDevice(grow(this.#painted, 2), 1 / CROP_STEP);
    const [top, bottom] = [y, y + h].map((steps) => steps * CROP_STEP * d + f);
    const [left, right] = [x, x + w].map((steps) => steps * CROP_STEP * a + e);
    const clip = `rect(${[top, right, bottom, left].join('px,')}px)`;
    if (clip !== this.#clip) style.setProperty('clip', (this.#clip = clip));
  }

  /** Stays the canvas's sibling, so that it has the canvas's place in the Tab order and scrolls with it. */
  #attach({ canvas }: Display): void {
    const element = this.#element;
    if (element.parentNode === canvas.parentNode && follows(element, canvas)) return;
    this.#accessibility.keepFocus(() => (canvas.parentNode ? canvas.after(element) : element.remove()));
  }

  #moveOver(display: Display): void {
    const element = this.#element;
    const { style } = element;
    const { canvas } = display;
    this.#attach(display);
    if (element.slot !== canvas.slot) element.slot = canvas.slot;
    const placement = measurePlacement(display);
    if (this.#signature(display, placement) === this.#alignedFor) return;
    style.display = placement ? 'block' : 'none';
    if (placement) {
      const { toBox, boxToClient, outer, size, insets, clip } = placement;
      const canvasStyle = getComputedStyle(canvas);
      const { position, zIndex, visibility } = canvasStyle;
      const ancestors = ancestorsOf(canvas);
      const inward = outer.inverse();
      const { a, b, c, d } = inward.multiply(boxToClient);
      style.position = position === 'fixed' ? position : 'absolute';
      style.zIndex = zIndex;
      // With 'inherit', it hides at the same moment as an ancestor. It also stays visible while p5 1 hides its canvas
      // during setup(), where focus() must still work.
      const inherits = canvas.dataset.hidden || visibility === getComputedStyle(ancestors[0]).visibility;
      style.visibility = inherits ? 'inherit' : visibility;
      [style.width, style.height] = size.map((side) => `${side}px`);
      style.transform = cssTransform([a, b, c, d, 0, 0]);
      Object.assign(this.#accessibility.element.style, {
        inset: '0 auto auto 0',
        width: `${display.width}px`,
        height: `${display.height}px`,
        touchAction: canvasStyle.touchAction,
        transformOrigin: '0 0',
        transform: cssTransform([toBox.a, 0, 0, toBox.d, toBox.e, toBox.f]),
      });
      this.#toBox = toBox;
      this.#crop();
      const overlayStyle = this.#overlay?.style;
      if (overlayStyle) {
        overlayStyle.padding = insets.map((inset) => `${inset}px`).join(' ');
        for (const name of SHARED_STYLES) overlayStyle[name] = canvasStyle[name];
      }

      // Measure how far off the box is, and move it by that. This works whichever ancestor it is positioned from.
      const [goal, now] = [canvas, element].map((box) => middleOf(box.getBoundingClientRect()));
      const error = inward.transformPoint({ x: goal.x - now.x, y: goal.y - now.y });
      if (Math.hypot(error.x, error.y) > 0.02) {
        style.left = `${(this.#left += error.x)}px`;
        style.top = `${(this.#top += error.y)}px`;
      }
      style.clipPath = clip ? polygon(boxToClient.inverse().multiply(outer), clip) : 'none';

      // The window does not hear of scrolling inside a shadow root.
      for (const { parentNode } of ancestors)
        if (parentNode instanceof ShadowRoot)
          parentNode.addEventListener('scroll', this.#onShadowScroll, {
            capture: true,
            signal: this.#listening.signal,
          });
    }
    this.#alignedFor = this.#signature(display, placement);
  }

  readonly #onShadowScroll = (): void => this.align();

  /** Changes whenever the overlay box has anything to follow. */
  #signature({ canvas }: Display, placement?: Placement): string {
    const style = getComputedStyle(canvas);
    return JSON.stringify([
      placement && [
        ...placement.toClient.toFloat64Array(),
        placement.crop,
        placement.size,
        placement.insets,
        placement.clip,
      ],
      this.#element.getBoundingClientRect(),
      [
        style.position,
        style.zIndex,
        style.touchAction,
        style.visibility,
        getComputedStyle(this.#element).visibility,
      ],
      SHARED_STYLES.map((name) => style[name]),
      // A new overlay has yet to be styled.
      this.#overlay?.style.padding,
    ]);
  }
}

function cssTransform(entries: number[]): string {
  const matrix = entries.map((entry) => +entry.toFixed(5)).join();
  return matrix === '1,0,0,1,0,0' ? 'none' : `matrix(${matrix})`;
}

function polygon(matrix: DOMMatrix, { x, y, w, h }: Rectangle): string {
  const corners = [0, w, w, 0].map((across, index) =>
    matrix.transformPoint({ x: x + across, y: index < 2 ? y : y + h }),
  );
  return `polygon(${corners.map((corner) => `${corner.x}px ${corner.y}px`).join()})`;
}
