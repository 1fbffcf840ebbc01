import { DIALOG_Z, POPUP_Z, RING_Z } from '../../core/tree/stacking.js';
import type { Display } from '../../platform/surface/display.js';
import { Presenter, type PresenterOwner } from '../../platform/surface/presenter.js';
import {
  intersection,
  isEmpty,
  NOWHERE,
  type Point,
  type Rectangle,
  sameRectangle,
  toDevice,
  unionOf,
} from '../../support/geometry.js';
import { sameItems } from '../../support/lists.js';
import { PanelContainer } from './panel-container.js';

/** Far more than any page, in every direction from the corner of the sketch's canvas. */
const EXTENT = { x: -400_000, y: -400_000, w: 800_000, h: 800_000 };

/**
 * Shows panels on a canvas of their own, which is the paint buffer's. It is no larger than what is on show, grows for a
 * pop-up, and never touches the sketch's canvas. @internal
 */
export class PanelPresenter extends Presenter {
  readonly display: Display;
  readonly container: PanelContainer;
  readonly layer = 'overlay';
  readonly passThrough = false;
  readonly standsApart = true;
  /** Counts the changes to the page that may move the panels. */
  pageVersion = 0;
  protected readonly mayRepaint = true;

  readonly #darkModeQuery = matchMedia('(prefers-color-scheme: dark)');
  /** The device pixels of the scene that the canvas holds. */
  #block: Rectangle = NOWHERE;
  #framedFor?: unknown[];
  /** Whether the page has gone unmeasured because a pointer was held. */
  #wasHeld = false;
  /** The sketch's canvas and its size, when the page was last measured. */
  #fittedFor = '';
  #fittedCanvas?: HTMLCanvasElement;

  /** @param findCanvas The canvas to stand beside, if there is one. */
  constructor(id: string, findCanvas: () => HTMLCanvasElement | undefined) {
    super();
    const { buffer, tree } = this.scene;
    this.container = new PanelContainer(id, buffer.context.canvas, this.accessibility, findCanvas, () =>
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
    return this.#darkModeQuery.matches;
  }

  start(owner: PresenterOwner): void {
    this.owner = owner;
    this.open();
  }

  /** The panels draw themselves, so a `gui.draw()` out of habit has nothing to do. */
  draw(): void {}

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
    const state = `${canvas?.width} ${canvas?.height} ${devicePixelRatio} ${this.scene.pointers.isHeld}`;
    if (state === this.#fittedFor && canvas === this.#fittedCanvas) return;
    this.#fittedFor = state;
    this.#fittedCanvas = canvas;
    this.align();
  }

  toSketch(event: MouseEvent): Point {
    if (this.scene.pointers.isHeld) this.container.hold();
    else if (event.type === 'pointerdown') this.container.notePress();
    const { x, y, w, h } = this.#block;
    const { density } = this.scene.buffer;
    const point = this.locate(event, { ...this.display, width: w / density, height: h / density });
    return { x: point.x + x / density, y: point.y + y / density };
  }

  beforePaint(): void {
    const { tree, buffer } = this.scene;
    const { visibleStrip } = this.container;
    const density = devicePixelRatio;
    const { shownBox, layoutVersion, ordered } = tree;
    const state = [
      shownBox.x,
      shownBox.y,
      shownBox.w,
      shownBox.h,
      layoutVersion,
      density,
      visibleStrip?.y,
      visibleStrip?.h,
    ];
    if (sameItems(state, this.#framedFor) && density === buffer.density) return;
    this.#framedFor = state;
    this.accessibility.hitArea.clipTo(visibleStrip && { ...EXTENT, y: visibleStrip.y, h: visibleStrip.h });
    const roots = ordered.filter(({ parent, placed }) => !parent && !isEmpty(placed.area));
    // Pop-ups and bubbles show whole. A panel may stand beside its scrolling box, so it is cut only above and below.
    const parts = roots
      .map(({ z, placed: { area } }) =>
        visibleStrip && (z < POPUP_Z || z === RING_Z)
          ? intersection(area, { ...area, y: visibleStrip.y, h: visibleStrip.h })
          : area,
      )
      .filter((area) => !isEmpty(area));
    const shown = visibleStrip ? unionOf(parts) : shownBox;
    this.#block = isEmpty(shown) ? NOWHERE : toDevice(shown, density);
    buffer.frame(this.#block, density);
    this.container.notePanels(roots.filter(({ z }) => z < DIALOG_Z).map(({ placed }) => placed.area));
    this.container.raiseForPopup(roots.some(({ z }) => z === POPUP_Z));
    this.container.showBlock(
      this.#block,
      parts.map((area) => toDevice(area, density)),
      density,
    );
  }

  align(): void {
    if (!this.isOpen) return;
    const { tree, pointers } = this.scene;
    // If a control moved under a held pointer, it would act as if it had been dragged.
    if (pointers.isHeld) {
      this.#wasHeld = true;
      return this.container.hold();
    }
    const stripBefore = this.container.visibleStrip ?? NOWHERE;
    const changed = this.container.follow() || this.#wasHeld;
    this.#wasHeld = false;
    const { anchor, room } = this.container.page;
    if (anchor.w !== tree.bounds.w || anchor.h !== tree.bounds.h) tree.resize(anchor.w, anchor.h, EXTENT);
    tree.room = room;
    if (changed) this.pageVersion++;
    const stripChanged = !sameRectangle(stripBefore, this.container.visibleStrip ?? NOWHERE);
    if (changed || stripChanged || devicePixelRatio !== this.scene.buffer.density) this.requestFrame();
  }

  protected shiftUp(pixels: number): void {
    for (const { style } of [this.canvas, this.accessibility.element])
      style.setProperty('translate', pixels ? `0 ${-pixels}px` : 'none', 'important');
  }

  protected show(): void {
    // The paint buffer's canvas is the one on show.
  }

  protected override watch(): void {
    // A panel must not move while the mouse is on it.
    if (!this.scene.pointers.busy) this.container.checkContent();
    super.watch();
  }

  protected override close(): void {
    this.container.remove();
    super.close();
  }
}
