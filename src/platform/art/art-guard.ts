import { PaintBuffer } from '../../core/paint/paint-buffer.js';
import type { Scene } from '../../core/scene.js';
import { shownAreasOf } from '../../core/tree/node-tree.js';
import { encloses, isEmpty, type Rectangle, roundToDevice } from '../../support/geometry.js';
import { getOrAdd } from '../../support/lists.js';
import { warn } from '../../support/warnings.js';
import type { Sketch, SketchEvent } from '../p5/sketch.js';
import type { CanvasSurface } from './canvas-surface.js';
import { type CanvasListener, startWatching, stopWatching, setWatchLevel } from './canvas-watch.js';
import { coverAll } from './coverage.js';
import { type Repaint, repaintBy } from './repaints.js';

const MAY_REPAINT = new Set(['fill', 'stroke', 'fillRect', 'clearRect', 'drawImage', 'putImageData']);
/** `clip` is here because, once it is set, the art cannot be copied back outside it. */
const CHANGES_PIXELS = new Set([...MAY_REPAINT, 'strokeRect', 'fillText', 'strokeText', 'clip']);
/** Finding what a free shape covers is slow. A background comes early, so only a frame's first calls get that test. */
const SHAPE_TESTS_PER_FRAME = 200;
/** The arguments of a rectangle or a straight line say what it covers, so many more of those can be inspected. */
const INSPECTIONS_PER_FRAME = 50_000;
/** After 2,000 drawing calls that do not cover the controls, inspect only 2,000 in each of the next 30 frames. */
const REDUCED_INSPECTIONS = 2000;
const REDUCED_FRAMES = 30;

interface RecordedRepaint extends Repaint {
  /** Its number among all the repaints so far. */
  readonly serial: number;
  /** True for pixels that the sketch has read and then put back. They may be new, or may be the old frame. */
  readonly isDoubtful: boolean;
}

/** A GUI that has chosen no layer, so that the guard chooses one in each frame. */
export interface GuardedGUI {
  readonly scene: Scene;
  /** False while the canvas is not shown, as when it is used as a texture. Nobody would see an overlay then. */
  readonly canOverlay: boolean;
  /** Called when its controls have been taken out of the canvas. `wiped` says that the sketch is painting over them. */
  onTakenOut(wiped: boolean): void;
}

const guards = new WeakMap<CanvasSurface, ArtGuard>();

/**
 * Stops controls from leaving marks in a sketch's art. If a sketch calls `background()` in each frame, its controls
 * can safely be painted into its canvas. If it draws trails, they would become part of the picture. So controls go into
 * the canvas only where the sketch has just repainted, and come out before it draws on those pixels or reads them.
 */
export class ArtGuard implements CanvasListener {
  readonly #surface: CanvasSurface;
  readonly #context: CanvasRenderingContext2D;
  readonly #sketch?: Sketch;
  /** Each GUI, and how many repaints there had been when it was last drawn. */
  readonly #guis = new Map<GuardedGUI, number>();
  /** The GUIs that are in the canvas. The value is true if we only assume that the sketch repainted under one. */
  readonly #inCanvas = new Map<GuardedGUI, boolean>();
  /** Setting a canvas's size wipes it, even if the size stays the same. */
  readonly #resizes = new MutationObserver(() => this.#onCanvasReset());
  #repaints: RecordedRepaint[] = [];
  #serial = 0;
  #inspections = 0;
  #shapeTests = 0;
  #inspectionLimit = INSPECTIONS_PER_FRAME;
  /** For how many more frames the reduced limit applies. */
  #reducedFramesLeft = 0;
  /** Whether the controls lie on pixels that the sketch may be carrying from frame to frame. */
  #mayLieOnOldFrame = false;
  /** Whether the sketch has read its picture in this frame. What it then paints may well be made from that. */
  #hasRead = false;
  /** Whether the frame that the controls were drawn in is still going on. */
  #sameFrame = false;
  #saves = 0;
  /** How many saves were open when the outermost clip was set. */
  #clippedAt = Infinity;

  private constructor(surface: CanvasSurface, sketch?: Sketch) {
    this.#surface = surface;
    this.#context = surface.target;
    this.#sketch = sketch;
    startWatching(this.#context, this);
    this.#resizes.observe(this.#context.canvas, { attributeFilter: ['width', 'height'] });
    sketch?.listeners.add(this.#onSketchEvent);
  }

  /** The guard that all GUIs on a canvas share. */
  static join(gui: GuardedGUI, surface: CanvasSurface, sketch?: Sketch): ArtGuard {
    const guard = getOrAdd(guards, surface, () => new ArtGuard(surface, sketch));
    if (!guard.#guis.has(gui)) guard.#guis.set(gui, -1);
    return guard;
  }

  /** Whether several GUIs are in the canvas. They were then drawn in one frame, as nothing has painted over them. */
  get hasSeveralGUIs(): boolean {
    return this.#inCanvas.size > 1;
  }

  leave(gui: GuardedGUI): void {
    if (this.#inCanvas.has(gui)) this.#takeControlsOut();
    this.#guis.delete(gui);
    if (this.#guis.size) return;
    stopWatching(this.#context);
    this.#resizes.disconnect();
    this.#sketch?.listeners.delete(this.#onSketchEvent);
    guards.delete(this.#surface);
  }

  /** Called as a GUI is drawn. Returns true if the caller is to paint it into the canvas, and false for the overlay. */
  requestCanvas(gui: GuardedGUI): boolean {
    const sketch = this.#sketch;
    const since = this.#guis.get(gui) ?? -1;
    if (this.#inCanvas.has(gui)) this.#takeControlsOut();
    this.#guis.set(gui, this.#serial);
    // Without p5, watching can begin only at the first gui.draw(), too late to have seen that frame.
    const isAssumed = !sketch && since < 0;
    this.#checkForResize();
    const fresh = sketch?.isSetUp === false ? [] : this.#repaints.filter(({ serial }) => serial > since);
    const sure = fresh.filter(({ isDoubtful }) => !isDoubtful);
    const surely = isRepaintedUnder(gui.scene, sure);
    const repainted = surely || (fresh.length > sure.length && isRepaintedUnder(gui.scene, fresh));
    // Without p5, nothing else says that a frame is over.
    if (!sketch) this.#repaints = fresh;
    this.#reducedFramesLeft = repainted
      ? 0
      : this.#inspections > REDUCED_INSPECTIONS
        ? REDUCED_FRAMES
        : this.#reducedFramesLeft - 1;
    this.#startInspecting();
    if (gui.canOverlay && (this.#isClipped || !(repainted || isAssumed))) return false;

    this.#inCanvas.set(gui, !surely);
    this.#mayLieOnOldFrame ||= repainted && !surely && gui.canOverlay;
    this.#updateWatchLevel();
    if (!this.#sameFrame && !sketch?.isInFrame) queueMicrotask(() => this.#endFrame());
    this.#sameFrame = true;
    return true;
  }

  onCall(name: string, values: unknown[]): void {
    if (name === 'getImageData') return this.#onRead(Math.abs(Number(values[2]) * Number(values[3])) > 1);
    if (name === 'reset') return this.#onCanvasReset();
    if (PaintBuffer.isPainting && CHANGES_PIXELS.has(name))
      warn("A control is drawing on your art. Use its painter or context, not p5's functions.");
    const repaint =
      this.#inspections < this.#inspectionLimit && MAY_REPAINT.has(name)
        ? this.#inspect(name, values)
        : undefined;
    if (this.#inCanvas.size) {
      if (this.#sameFrame) this.#surface.startMirror().call(name, values);
      else if (CHANGES_PIXELS.has(name))
        this.#takeControlsOut(!!repaint?.certain && encloses(repaint.block, this.#wholeCanvas));
    }
    if (name === 'save') this.#saves++;
    else if (name === 'clip') this.#clippedAt = Math.min(this.#clippedAt, this.#saves);
    else if (name === 'restore' && --this.#saves < this.#clippedAt) this.#clippedAt = Infinity;
  }

  onSet(name: string, value: unknown): void {
    if (this.#sameFrame) this.#surface.mirror?.set(name, value);
  }

  onCopy(): void {
    this.#onRead(true);
  }

  onSave(): void {
    if (this.#mayLieOnOldFrame) this.#takeControlsOut();
  }

  get #isClipped(): boolean {
    return this.#clippedAt < Infinity;
  }

  get #wholeCanvas(): Rectangle {
    const { width: w, height: h } = this.#context.canvas;
    return { x: 0, y: 0, w, h };
  }

  /** A read after `gui.draw()` sees the controls, as a screenshot should. One that may be used to draw with must not. */
  #onRead(manyPixels: boolean): void {
    const sketch = this.#sketch;
    if (manyPixels && this.#mayLieOnOldFrame) this.#takeControlsOut();
    if (this.#sameFrame) return;
    if (manyPixels && !this.#hasRead) {
      this.#hasRead = true;
      queueMicrotask(() => (this.#hasRead = false));
    }
    const mayBeDrawnWith = (isAssumed: boolean): boolean =>
      sketch ? sketch.isInFrame || (manyPixels && !sketch.isLooping && !!window.event) : isAssumed;
    if ([...this.#inCanvas].some(([gui, isAssumed]) => gui.canOverlay && mayBeDrawnWith(isAssumed)))
      this.#takeControlsOut();
  }

  #inspect(name: string, values: unknown[]): Repaint | undefined {
    const testsShape = name !== 'stroke' && this.#shapeTests++ < SHAPE_TESTS_PER_FRAME;
    if (testsShape) this.#checkForResize();
    this.#inspections++;
    const repaint = this.#isClipped
      ? undefined
      : repaintBy(this.#context, name, values, testsShape ? this.#blocksToTest : undefined);
    if (repaint && (!this.#hasRead || name === 'putImageData')) this.#recordRepaint(repaint, this.#hasRead);
    if (this.#inspections >= this.#inspectionLimit) this.#updateWatchLevel();
    return repaint;
  }

  readonly #blocksToTest = (): Rectangle[] => [
    this.#wholeCanvas,
    ...Array.from(this.#guis.keys(), ({ scene }) =>
      roundToDevice(scene.tree.shownBox, scene.buffer.density),
    ).filter((block) => !isEmpty(block)),
  ];

  #recordRepaint({ block, certain, isOpaque, isGradient }: Repaint, isDoubtful = false): void {
    // Once the whole canvas is repainted, the rest of the frame need not be inspected.
    if (!isOpaque && !isDoubtful && block.x <= 0 && block.y <= 0 && encloses(block, this.#wholeCanvas)) {
      this.#repaints = [];
      this.#inspectionLimit = 0;
    }
    const serial = ++this.#serial;
    if (
      this.#repaints.push({ block, certain, isOpaque, isGradient, serial, isDoubtful }) >
      2 * INSPECTIONS_PER_FRAME
    )
      this.#repaints.splice(0, INSPECTIONS_PER_FRAME);
  }

  #startInspecting(): void {
    this.#inspections = this.#shapeTests = 0;
    this.#inspectionLimit = this.#reducedFramesLeft > 0 ? REDUCED_INSPECTIONS : INSPECTIONS_PER_FRAME;
    this.#hasRead = false;
    this.#updateWatchLevel();
  }

  #updateWatchLevel(): void {
    setWatchLevel(
      this.#context,
      this.#inCanvas.size ? 'full' : this.#inspections < this.#inspectionLimit ? 'paths' : 'brief',
    );
  }

  /** @param wiped Whether the sketch is about to paint over everything, which saves putting the art back. */
  #takeControlsOut(wiped = false): void {
    this.#checkForResize();
    const guis = [...this.#inCanvas.keys()];
    if (!guis.length) return;
    this.#inCanvas.clear();
    this.#updateWatchLevel();
    this.#sameFrame = this.#mayLieOnOldFrame = false;
    if (wiped) this.#surface.forgetFrame();
    else
      this.#surface.restoreArt(
        guis.map(({ scene }) => scene),
        this.#isClipped,
      );
    for (const gui of guis) gui.onTakenOut(wiped);
  }

  #checkForResize(): void {
    if (this.#resizes.takeRecords().length) this.#onCanvasReset();
  }

  /** The canvas has lost its pixels and its drawing state. */
  #onCanvasReset(): void {
    this.#saves = 0;
    this.#clippedAt = Infinity;
    this.#takeControlsOut(true);
    this.#recordRepaint({ block: this.#wholeCanvas, certain: true });
  }

  #endFrame(): void {
    this.#sameFrame = false;
    this.#surface.endMirror();
  }

  readonly #onSketchEvent = (event: SketchEvent): void => {
    this.#endFrame();
    if (event !== 'frameStart') return;
    this.#checkForResize();
    this.#repaints = [];
    this.#startInspecting();
  };
}

/** Whether the sketch has repainted under every control of a scene. */
function isRepaintedUnder({ tree, buffer }: Scene, repaints: readonly Repaint[]): boolean {
  const toPixels = (area: Rectangle): Rectangle => roundToDevice(area, buffer.density);
  return coverAll(repaints, toPixels(tree.shownBox), () => shownAreasOf(tree.ordered).map(toPixels));
}
