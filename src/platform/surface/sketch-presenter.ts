import type { Point, Rectangle } from '../../support/geometry.js';
import { sameItems } from '../../support/lists.js';
import { warn } from '../../support/warnings.js';
import { ArtGuard, type GuardedGUI } from '../art/art-guard.js';
import { CanvasSurface } from '../art/canvas-surface.js';
import { unwatched } from '../art/canvas-watch.js';
import { Sketch, type SketchEvent } from '../p5/sketch.js';
import type { Display } from './display.js';
import { OverlayBox } from './overlay-box.js';
import { type LayerKind, Presenter } from './presenter.js';

/** @internal */
export interface SketchPresenterSettings {
  readonly id: string;
  readonly display: Display;
  /** If it is left out, an `ArtGuard` chooses the layer in each frame. */
  readonly layer?: LayerKind;
  readonly passThrough: boolean;
}

const WATCHES_BEFORE_REMINDER = 8;

/** The latest `gui.draw()` on each canvas: the sketch's frame and the browser's, and the overlay box of that GUI. */
const lastDraws = new WeakMap<
  HTMLCanvasElement,
  { frame?: number; time: unknown; overlayBox?: OverlayBox }
>();

/** Shows a scene on the sketch's canvas: painted into it, or on an overlay. @internal */
export class SketchPresenter extends Presenter implements GuardedGUI {
  readonly display: Display;
  readonly passThrough: boolean;
  readonly standsApart = false;
  /** Hears that the sketch has been removed. */
  onSketchRemoved?: () => void;

  readonly #settings: SketchPresenterSettings;
  #overlayBox!: OverlayBox;
  /** Absent while the controls can only be on the overlay. */
  #surface?: CanvasSurface;
  /** Present only if the sketch has chosen no layer. */
  #guard?: ArtGuard;
  /** Whether the controls are shown in the canvas, and not on the overlay. */
  #inCanvas = true;
  #fittedFor: unknown[] = [];
  #drawnThisFrame = false;
  /** Whether it is on show although the sketch has not drawn it, because it has input to take and no frame is coming. */
  #showsItself = false;
  /** The frame that the last `watch` found unfinished. */
  #stalledFrame?: number;
  #watchesUndrawn = 0;
  #onWake?: () => void;
  #shiftAnimation?: Animation;

  constructor(settings: SketchPresenterSettings) {
    super();
    this.#settings = settings;
    this.display = settings.display;
    this.passThrough = settings.passThrough;
    this.sketch = this.display instanceof Sketch ? this.display : undefined;
    this.open();
  }

  get layer(): LayerKind {
    return this.display.is3D ? 'overlay' : (this.#settings.layer ?? (this.#inCanvas ? 'canvas' : 'overlay'));
  }

  get canOverlay(): boolean {
    return this.#overlayBox.isLaidOut;
  }

  get isAsleep(): boolean {
    return !!this.#onWake;
  }

  /** Paints over the frame that the sketch has just drawn. */
  draw(): void {
    this.#wake();
    if (!this.isOpen || this.owner) return;
    this.#drawnThisFrame = true;
    this.display.settle?.();
    this.scene.setFlag('presented', true);
    this.endFrame();
  }

  snapshot(): HTMLCanvasElement {
    const { scene, canvas } = this;
    const awaitsDraw = !this.mayRepaint;
    this.display.settle?.();
    this.fit();
    // The next frame will find this damage repainted, so the overlay must be cropped for it now.
    if (awaitsDraw && scene.render().length) this.#overlayBox.cropTo(scene.tree.shownBox);
    if (!awaitsDraw) this.present(false);
    const copy = scene.environment.createContext(canvas.width, canvas.height);
    const { canvas: controls } = scene.buffer.context;
    if (canvas.width && canvas.height) {
      unwatched(() => copy.drawImage(canvas, 0, 0));
      if (controls.width && (awaitsDraw || !this.#inCanvas)) copy.drawImage(controls, 0, 0);
    }
    return copy.canvas;
  }

  override remove(): void {
    this.#onWake = undefined;
    this.scene.remove();
    // A sketch that has stopped looping would never paint over the controls.
    if (this.mayRepaint) this.present(false);
    super.remove();
  }

  /** Leaves the page until it is drawn again, so that it can be collected if it never is. */
  sleep(onWake: () => void): void {
    if (!this.isOpen) return;
    this.#onWake = onWake;
    // Nobody could answer its dialogs, so they are closed.
    while (this.scene.scopes.dialog) this.scene.scopes.dialog.node?.remove();
    this.#showsItself = false;
    this.scene.setFlag('presented', false);
    this.close();
  }

  fit(): void {
    const { canvas, width, height, density, isSettled = true } = this.display;
    const state = [canvas, canvas.width, canvas.height, width, height, density, isSettled];
    if (!this.isOpen || sameItems(state, this.#fittedFor)) return;
    this.#fittedFor = state;
    const { scene, sketch } = this;
    const { layer } = this.#settings;
    scene.buffer.resize(canvas.width, canvas.height, density);
    scene.tree.resize(width, height);
    const mayUseCanvas = isSettled && layer !== 'overlay' && !this.display.is3D;
    if (!mayUseCanvas || canvas !== this.#surface?.target.canvas) this.#leaveCanvas();
    if (mayUseCanvas) {
      this.#surface = CanvasSurface.on(canvas, scene);
      if (!layer) this.#guard = ArtGuard.join(this, this.#surface, sketch);
    } else if (isSettled || layer === 'overlay') {
      this.#inCanvas = false;
      this.#overlayBox.setOverlay(scene.buffer.context.canvas);
    }
    this.align();
  }

  toSketch(event: MouseEvent): Point {
    this.fit();
    return this.locate(event, this.display);
  }

  onTakenOut(wiped: boolean): void {
    this.#inCanvas = false;
    // Without p5 we hear of no frames. So a wipe with no gui.draw() after it means that the controls are to go.
    if (this.sketch || !wiped) queueMicrotask(() => this.isOpen && this.mayRepaint && this.#showOverlay());
  }

  protected get mayRepaint(): boolean {
    if (this.#showsItself) return true;
    return (
      (this.drawOrder > 0 || !!this.owner) &&
      this.scene.presented &&
      !(this.sketch?.isInFrame && !this.#drawnThisFrame)
    );
  }

  protected override open(): void {
    this.#overlayBox = new OverlayBox(this.#settings.id, this.display, this.accessibility);
    this.#fittedFor = [];
    this.sketch?.listeners.add(this.#onSketchEvent);
    super.open();
  }

  protected override close(): void {
    this.#leaveCanvas();
    this.sketch?.listeners.delete(this.#onSketchEvent);
    this.#overlayBox.remove();
    const last = lastDraws.get(this.canvas);
    if (last?.overlayBox === this.#overlayBox) last.overlayBox = undefined;
    super.close();
  }

  protected show(freshFrame: boolean, damage: readonly Rectangle[]): void {
    const { scene, canvas } = this;
    const surface = canvas.width && canvas.height ? this.#surface : undefined;
    if (scene.frameCount === 1) this.align();
    else this.#overlayBox.alignIfMoved();
    if (damage.length) this.#overlayBox.cropTo(scene.tree.shownBox);
    if (freshFrame) {
      const sameFrame = this.#noteDraw();
      this.#inCanvas = !!this.#surface && (!surface || (this.#guard?.requestCanvas(this) ?? true));
      if (this.#inCanvas) surface?.paintOver(scene, sameFrame || !!this.#guard?.hasSeveralGUIs);
    } else if (this.#inCanvas && damage.length) surface?.repaintAreas(scene, damage);
    this.#showOverlay();
  }

  protected align(): void {
    this.#overlayBox.align();
  }

  /** It uses an animation, because that moves the canvas without changing the canvas's own styles. */
  protected shiftUp(pixels: number): void {
    const translate = `0 ${-pixels}px`;
    this.#shiftAnimation?.cancel();
    this.#shiftAnimation = pixels
      ? this.canvas.animate({ translate: [translate, translate] }, { fill: 'forwards', composite: 'add' })
      : undefined;
    this.align();
  }

  protected override watch(): void {
    const { scene } = this;
    const waitsForDraw =
      !this.owner && !lastDraws.has(this.canvas) && scene.controls.size && scene.visible && !this.inSetup;
    // On a slow machine, a sketch's first frame may be long in coming.
    const couldHaveDrawn = !this.sketch?.hasDraw || !this.sketch.isLooping || this.sketch.frame > 0;
    if (waitsForDraw && couldHaveDrawn && ++this.#watchesUndrawn === WATCHES_BEFORE_REMINDER) {
      // Timers can run long before the browser's first frame. A loop that is waiting for it will draw before this runs.
      requestAnimationFrame(() => {
        if (this.isOpen && !lastDraws.has(this.canvas))
          warn('The controls have not been drawn yet. To see them, call gui.draw() at the end of draw().');
      });
    }
    this.#noticeStall();
    super.watch();
  }

  protected override showDialog(): void {
    const { sketch } = this;
    const expectsFrame = sketch?.isSetUp && sketch.hasDraw && sketch.isLooping && !sketch.isInFrame;
    if (!expectsFrame) this.#showItself();
  }

  /** A frame never ends if `draw()` throws. */
  #noticeStall(): void {
    const { sketch, scene } = this;
    const before = this.#stalledFrame;
    this.#stalledFrame = sketch?.isInFrame && !this.mayRepaint ? sketch.frame : undefined;
    if (before === undefined || before !== this.#stalledFrame) return;
    if (scene.presented && !sketch?.isDrawing) this.#showItself();
  }

  #showItself(): void {
    this.#showsItself = true;
    this.display.settle?.();
    this.scene.setFlag('presented', true);
    this.align();
    this.present(true);
  }

  /** Returns whether another GUI was drawn in this same frame, and if so puts this one's overlay on top of it. */
  #noteDraw(): boolean {
    const last = lastDraws.get(this.canvas);
    const now = {
      frame: this.sketch?.frame,
      time: document.timeline.currentTime,
      overlayBox: this.#overlayBox,
    };
    lastDraws.set(this.canvas, now);
    // An async draw() may span several of the browser's frames. A gui.draw() in an event handler starts a new picture.
    const sameFrame =
      !!last && last.frame === now.frame && (last.time === now.time || (!!this.sketch && !window.event));
    if (sameFrame && last.overlayBox && !this.#inCanvas) this.#overlayBox.stayAbove(last.overlayBox);
    return sameFrame;
  }

  #showOverlay(drawn = true): void {
    const shown = drawn && !this.#inCanvas;
    if (shown) this.#overlayBox.setOverlay(this.scene.buffer.context.canvas);
    this.#overlayBox.showOverlay(shown);
  }

  #leaveCanvas(): void {
    this.#guard?.leave(this);
    this.#surface?.forget(this.scene);
    this.#guard = this.#surface = undefined;
  }

  #wake(): void {
    const onWake = this.#onWake;
    if (!onWake) return;
    this.#onWake = undefined;
    this.open();
    onWake();
  }

  readonly #onSketchEvent = (event: SketchEvent): void => {
    if (event === 'remove') this.onSketchRemoved?.();
    else if (event === 'frameStart') {
      this.#drawnThisFrame = this.#showsItself = false;
      // A canvas that was replaced between frames must be watched from the start of this one.
      this.fit();
    } else if (event === 'frameEnd') {
      if (!this.#drawnThisFrame) this.scene.endFrame();
      // Nobody could answer a dialog that did not show.
      if (!this.#drawnThisFrame && this.scene.scopes.dialog) return this.#showItself();
      this.#showsItself = false;
      this.scene.setFlag('presented', this.#drawnThisFrame);
      this.#showOverlay(this.#drawnThisFrame);
      this.updateCursor();
    }
  };
}
