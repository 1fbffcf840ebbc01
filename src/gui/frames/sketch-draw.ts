import { isUndelivered } from '../../immediate/edit-queue.js';
import type { Frames } from '../../immediate/frames.js';
import type { Host } from '../../immediate/host.js';
import {
  awaitsGlobalSketch,
  hasSketchCanvas,
  hasStandInCanvas,
  Sketch,
  type SketchEvent,
} from '../../platform/p5/sketch.js';
import type { Presenter } from '../../platform/surface/presenter.js';
import { warn } from '../../support/warnings.js';
import { Contents, type DrawCaller, type Filler } from './contents.js';
import { MissedFrames } from './missed-frames.js';
import { SkippedFrames } from './skipped-frames.js';

/** Without a sketch, rows that have been called only once are removed after this many checks. */
const CHECKS_BEFORE_GIVING_UP = 10;

/**
 * The caller of the rows in `draw()`, on a GUI that nobody calls `gui.draw()` for. It follows the sketch's frames, and
 * shows the GUI after each. Without a sketch, the calls that are made in one go are a frame. @internal
 */
export class SketchDraw implements DrawCaller {
  /** It is the last caller, so it gets every row that no other claims. */
  readonly isCalling = true;
  readonly drawsArt = true;
  readonly contents: Contents;
  isInFrame = false;
  /** It is set while the sketch runs `draw()` by hand, which it may do twice in one go. */
  splitFrame?: () => void;

  readonly #view: Presenter;
  readonly #onSketchRemoved: () => void;
  readonly #skipped = new SkippedFrames(this);
  /** Whether it was made before the sketch had a canvas of its own. */
  #isEarly: boolean;
  #missed?: MissedFrames;
  #frameCount = 0;
  #checksAfterFirstFrame = 0;
  /** The frame that the last check found unfinished, with `draw()` not running. */
  #stalledFrame?: number;

  /** @param maker The function that made the GUI, for warnings. */
  constructor(
    readonly maker: string,
    readonly frames: Frames,
    view: Presenter,
    sketch: Sketch | undefined,
    onSketchRemoved: () => void,
  ) {
    this.#view = view;
    this.#onSketchRemoved = onSketchRemoved;
    this.contents = new Contents(frames, view, () => this.#isSketchReady());
    frames.callers.push(this.contents, this);
    this.#isEarly = sketch ? !sketch.isSetUp && hasStandInCanvas(sketch) : awaitsGlobalSketch();
    if (sketch) this.#follow(sketch);
  }

  /** The sketch. One in global mode may start after its rows' host was made. */
  get sketch(): Sketch | undefined {
    const late = !this.#view.sketch && this.#isEarly && Sketch.global();
    if (late) this.#follow(late);
    return this.#view.sketch;
  }

  get mayBeShared(): boolean {
    return !this.sketch && hasSketchCanvas();
  }

  setContents(ui: object, filler: Filler): void {
    this.contents.set(ui, filler, this.isInFrame);
  }

  allowsRow({ checks, exampleCall }: Host): boolean {
    const { sketch } = this;
    if (!this.#view.isOpen) return false;
    if (this.isInFrame) return true;
    if (sketch?.isDrawnByHand()) {
      this.splitFrame = () => this.#endCalls(true);
      queueMicrotask(() => this.splitFrame && this.#endFrame());
    } else if (sketch ?? this.#isEarly) {
      const where = sketch?.isSetUp ? 'anywhere else' : 'setup()';
      const advice = `To fill it from ${where}, give it a function: ${exampleCall}.`;
      warn(`${checks.subject}: rows work only in draw(). ${advice}`, `rows of ${checks.subject}`, '');
      return false;
    } else queueMicrotask(() => this.#endOwnLoopFrame());
    return (this.isInFrame = true);
  }

  runSoon(): void {
    this.#view.redraw();
  }

  runNow(): unknown {
    return this.#view.drawNow();
  }

  onChangesRead(clear: () => void): void {
    if (!this.sketch) queueMicrotask(clear);
  }

  /** Runs a few times a second, to clean up when no frames are running. */
  check(): void {
    this.#noticeBrokenFrame();
    const isLooping = this.sketch?.isLooping ?? true;
    if (!this.isInFrame)
      this.frames.endFrame(this, (reconciler) => this.#skipped.isAbandoned(reconciler, isLooping));
    this.contents.runIfIdle();
    // A slow browser may run many timers before it gives the page's own loop its second frame.
    if (!this.sketch && this.#frameCount === 1 && ++this.#checksAfterFirstFrame === CHECKS_BEFORE_GIVING_UP)
      requestAnimationFrame(() => this.#frameCount === 1 && this.#view.isOpen && this.#giveUp());
  }

  stop(): void {
    this.#view.sketch?.listeners.delete(this.#onSketchEvent);
    this.contents.clear();
  }

  #follow(sketch: Sketch): void {
    this.#view.sketch = sketch;
    this.isInFrame = sketch.isInFrame;
    sketch.listeners.add(this.#onSketchEvent);
  }

  #startFrame(): void {
    if (this.splitFrame) this.#endFrame();
    else if (this.isInFrame) this.#forgetCalls();
    this.contents.run();
    // What a later row has loaded, as from a link, must reach the earlier ones before the art is drawn.
    if (this.frames.edits.list.some((edit) => edit.byCode && isUndelivered(edit))) this.contents.run();
    this.isInFrame = true;
  }

  /** @param isLast Whether no other frame is coming. */
  #endFrame(isLast = this.sketch?.isLooping === false): void {
    this.#endCalls(isLast);
    this.isInFrame = this.contents.isArtStale = false;
    this.splitFrame = undefined;
    this.#frameCount++;
    this.#noticeLateCanvas();
    if (!this.sketch) this.#view.display.settle?.(true);
    this.#view.endFrame();
  }

  /** Nothing tells of a frame of the page's own loop that calls no row. Rows on the art must go all the same. */
  #endOwnLoopFrame(): void {
    this.#endFrame();
    if (![...this.frames.reconcilers].some(({ host }) => host.art)) return;
    this.#missed ??= new MissedFrames(() => this.#view.isOpen && this.#endFrame());
    this.#missed.noteFrame();
  }

  #endCalls(isLast: boolean): void {
    // The art has been drawn without whatever the callbacks change.
    if (this.frames.runCallbacks()) this.runSoon();
    const kept = this.#skipped.endFrame([...this.frames.reconcilers]);
    this.frames.endFrame(this, (reconciler) => isLast || !!reconciler.host.art || !kept.includes(reconciler));
  }

  #giveUp(): void {
    const [{ host }] = this.frames.reconcilers;
    warn(
      `${host.checks.subject}: its rows were called only once, so they could never change a value. Call them in every frame, or give them in a function: ${host.exampleCall}.`,
    );
    this.frames.endFrame(this);
  }

  #forgetCalls(): void {
    for (const reconciler of this.frames.reconcilers) reconciler.startFrame(this);
  }

  /** When `draw()` throws, its frame never ends. A loop then stops for good, but a stopped sketch can be redrawn. */
  #noticeBrokenFrame(): void {
    const { sketch } = this;
    const before = this.#stalledFrame;
    this.#stalledFrame = this.isInFrame && sketch && !sketch.isDrawing ? sketch.frame : undefined;
    if (before === undefined || before !== this.#stalledFrame) return;
    if (sketch?.isLooping) this.#forgetCalls();
    this.#endFrame(true);
  }

  #isSketchReady(): boolean {
    const isReady = this.sketch?.isSetUp ?? !this.#isEarly;
    if (isReady) this.#noticeLateCanvas();
    return isReady;
  }

  #noticeLateCanvas(): void {
    const { sketch } = this;
    if (!this.#isEarly || !sketch) return;
    this.#isEarly = false;
    if (!hasStandInCanvas(sketch))
      warn(
        `${this.maker}() came before createCanvas(). It has found the canvas, but call it after that, in setup().`,
      );
  }

  readonly #onSketchEvent = (event: SketchEvent): void => {
    if (event === 'remove') this.#onSketchRemoved();
    else if (event === 'frameStart') this.#startFrame();
    else if (event === 'frameEnd') this.#endFrame();
  };
}
