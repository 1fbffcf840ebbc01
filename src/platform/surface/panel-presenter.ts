import {
  isEmpty,
  NOWHERE,
  type Point,
  type Rectangle,
  sameRectangle,
  toDevice,
} from '../../support/geometry.js';
import type { Display } from './display.js';
import { PanelSheet } from './panel-sheet.js';
import { Presenter } from './presenter.js';

/** Far more than any page, in every direction from the corner of the sketch's canvas. */
const EXTENT = { x: -400_000, y: -400_000, w: 800_000, h: 800_000 };

/** What a `PanelPresenter` tells whoever fills its panels. @internal */
export interface PanelPresenterOwner {
  /** Called a few times a second. */
  onWatch(): void;
  onClose(): void;
}

/**
 * Shows panels on a canvas of their own, which is the paint buffer's. It is no larger than what is on show, grows for a
 * pop-up, and never touches the sketch's canvas. @internal
 */
export class PanelPresenter extends Presenter {
  readonly display: Display;
  readonly sheet: PanelSheet;
  readonly layer = 'overlay';
  readonly passThrough = false;
  readonly standsApart = true;
  /** Rises when the page has changed in a way that may move the panels. */
  pageVersion = 0;
  protected readonly isLive = true;

  #owner?: PanelPresenterOwner;
  readonly #darkness = matchMedia('(prefers-color-scheme: dark)');
  /** The device pixels of the scene that the canvas holds. */
  #block: Rectangle = NOWHERE;
  #framedFor = -1;
  /** The sketch's canvas and its size, when the page was last measured. */
  #fitted = '';
  #fittedCanvas?: HTMLCanvasElement;

  /** @param findCanvas The canvas to stand beside, if there is one. */
  constructor(id: string, findCanvas: () => HTMLCanvasElement | undefined) {
    super();
    const { buffer, tree } = this.scene;
    this.sheet = new PanelSheet(id, buffer.context.canvas, this.accessibility, findCanvas, () =>
      this.align(),
    );
    this.display = {
      canvas: buffer.context.canvas,
      is3D: false,
      get width() {
        return tree.bounds.w;
      },
      get height() {
        return tree.bounds.h;
      },
      get density() {
        return devicePixelRatio;
      },
    };
    tree.resize(0, 0, EXTENT);
  }

  get prefersDark(): boolean {
    return this.#darkness.matches;
  }

  start(owner: PanelPresenterOwner): void {
    this.#owner = owner;
    this.open();
  }

  /** Calls back just before the page is next painted. */
  nextFrame(callback: () => void): void {
    requestAnimationFrame(() => this.isOpen && callback());
  }

  /** The panels draw themselves, so a `gui.draw()` out of habit has nothing to do. */
  draw(): void {}

  /** A frame of the sketch has ended. */
  override endFrame(): void {
    super.endFrame();
  }

  /** The panels have been filled between frames. */
  override advance(): void {
    super.advance();
  }

  snapshot(): HTMLCanvasElement {
    this.present(false);
    const { canvas } = this;
    const copy = this.scene.environment.createContext(canvas.width, canvas.height);
    if (canvas.width && canvas.height) copy.drawImage(canvas, 0, 0);
    return copy.canvas;
  }

  /** This runs in every frame, so it reads nothing that needs the page laid out. */
  fit(): void {
    const canvas = this.sketch?.element;
    const state = `${canvas?.width} ${canvas?.height} ${devicePixelRatio}`;
    if (state === this.#fitted && canvas === this.#fittedCanvas) return;
    this.#fitted = state;
    this.#fittedCanvas = canvas;
    this.align();
  }

  toSketch(event: MouseEvent): Point {
    const { x, y, w, h } = this.#block;
    const { density } = this.scene.buffer;
    const point = this.locate(event, { ...this.display, width: w / density, height: h / density });
    return { x: point.x + x / density, y: point.y + y / density };
  }

  beforePaint(): void {
    const { tree, buffer } = this.scene;
    const { shownBox, layoutVersion, ordered } = tree;
    const density = devicePixelRatio;
    const block = isEmpty(shownBox) ? NOWHERE : toDevice(shownBox, density);
    if (layoutVersion === this.#framedFor && density === buffer.density && sameRectangle(block, this.#block))
      return;
    this.#framedFor = layoutVersion;
    buffer.frame((this.#block = block), density);
    const roots = ordered.filter(({ parent, placed }) => !parent && !isEmpty(placed.area));
    this.sheet.showBlock(
      block,
      roots.map(({ placed }) => toDevice(placed.area, density)),
      density,
    );
  }

  align(): void {
    if (!this.isOpen) return;
    const { tree } = this.scene;
    const changed = this.sheet.follow();
    const { anchor, room } = this.sheet.page;
    if (anchor.w !== tree.bounds.w || anchor.h !== tree.bounds.h) tree.resize(anchor.w, anchor.h, EXTENT);
    tree.room = room;
    if (changed) this.pageVersion++;
    if (changed || devicePixelRatio !== this.scene.buffer.density) this.requestFrame();
  }

  protected show(): void {
    // The paint buffer's canvas is the one on show.
  }

  protected override watch(): void {
    super.watch();
    this.#owner?.onWatch();
  }

  protected override close(): void {
    this.#owner?.onClose();
    this.sheet.remove();
    super.close();
  }
}
