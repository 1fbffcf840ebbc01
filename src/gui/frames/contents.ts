import type { PendingEdit } from '../../immediate/edit-queue.js';
import type { Frames } from '../../immediate/frames.js';
import type { Caller } from '../../immediate/host.js';
import type { Reconciler } from '../../immediate/reconciler.js';
import { FRAME_PATIENCE, type Presenter } from '../../platform/surface/presenter.js';

/** A function that fills a host, and the way to that host's rows. @internal */
export interface Filler {
  readonly fill: () => void;
  readonly findReconciler: () => Reconciler;
}

/** The caller of the rows in a sketch's `draw()`. It also sees to the GUI's functions. @internal */
export interface DrawCaller extends Caller {
  readonly frames: Frames;
  /** Gives a `Ui` the function that fills it. */
  setContents(ui: object, filler: Filler): void;
}

/**
 * The caller of the rows in functions, as in `createPanel(title, contents)`. It runs them before each `draw()`, and by
 * itself while no frames run. @internal
 */
export class Contents implements Caller {
  readonly drawsArt = false;
  isBetweenFrames = false;
  /** Whether the art was drawn before the latest change of a value. */
  isArtStale = false;

  readonly #frames: Frames;
  readonly #view: Presenter;
  readonly #isSketchReady: () => boolean;
  /** By the `Ui` that each one fills. */
  readonly #fillers = new Map<object, Filler>();
  /** It is set while the functions run. */
  #running?: { isInsideDraw?: boolean };
  #ranAt = -Infinity;
  #needsRun = false;
  #isRunQueued = false;

  constructor(frames: Frames, view: Presenter, isSketchReady: () => boolean) {
    this.#frames = frames;
    this.#view = view;
    this.#isSketchReady = isSketchReady;
  }

  /** A function may call `redraw()`, and p5 1 then runs `draw()` inside it. Those rows are not the function's. */
  get isCalling(): boolean {
    return !!this.#running && this.#running.isInsideDraw === this.#view.sketch?.isDrawing;
  }

  /** Gives a `Ui` its function. If a frame is under way, a new one has missed its turn, and so runs at once. */
  set(ui: object, filler: Filler, isInFrame: boolean): void {
    const isNew = !this.#fillers.has(ui);
    this.#fillers.set(ui, filler);
    if (!isNew) return;
    if (isInFrame && !this.#running) return this.run(filler);
    this.#needsRun = true;
    this.#beforeNextPaint(() => this.#needsRun && this.runNow());
  }

  clear(): void {
    this.#fillers.clear();
  }

  allowsRow(): boolean {
    return this.#view.isOpen;
  }

  runSoon(): void {
    this.#needsRun = true;
    if (this.#isRunQueued) return;
    this.#isRunQueued = true;
    const runIfNeeded = (): void => {
      this.#isRunQueued = false;
      if (this.#needsRun) this.runNow();
    };
    // The sketch's next frame runs the functions anyway.
    if (this.#view.sketch?.isLooping && this.#view.expectsFrame)
      this.#frames.scene.environment.after(FRAME_PATIENCE, runIfNeeded);
    else queueMicrotask(runIfNeeded);
  }

  /** Runs the functions between two frames, and redraws a stopped sketch if a value has changed. */
  runNow(): void {
    if (this.#running || !this.#fillers.size || !this.#isSketchReady()) return;
    this.isBetweenFrames = true;
    this.run();
    if (this.#needsRun) this.run();
    this.#view.advance();
    this.isBetweenFrames = false;
    if (this.isArtStale) this.#beforeNextPaint(() => this.#redraw());
  }

  /** While no frames run, the sketch's variables may still change, and the rows must show them. */
  runIfIdle(): void {
    if (this.#frames.scene.environment.now() - this.#ranAt > 2 * FRAME_PATIENCE) this.runNow();
  }

  onDelivery({ changed, final }: PendingEdit): void {
    this.isArtStale ||= !!(changed || final);
    // The code that an edit sets off may change what an earlier row shows.
    this.#needsRun = true;
  }

  /** One frame of all the functions, or of just one. */
  run(only?: Filler): void {
    if (this.#running || !this.#fillers.size) return;
    this.#running = { isInsideDraw: this.#view.sketch?.isDrawing };
    this.#ranAt = this.#frames.scene.environment.now();
    if (!only) this.#needsRun = false;
    for (const filler of only ? [only] : this.#fillers.values()) {
      const reconciler = filler.findReconciler();
      const wasBroken = reconciler.isBroken;
      this.#attempt(filler, reconciler);
      // An error in answer to a click does not come again, and is no reason to take the rows away.
      if (reconciler.isBroken && !wasBroken) this.#attempt(filler, reconciler);
      if (reconciler.isBroken !== wasBroken) reconciler.host.layOut();
    }
    this.#running = undefined;
    this.#frames.endFrame(
      this,
      (reconciler) => !reconciler.isBroken && (!only || reconciler === only.findReconciler()),
    );
  }

  #attempt({ fill }: Filler, reconciler: Reconciler): void {
    try {
      fill();
      this.#frames.runCallbacks();
      reconciler.isBroken = false;
    } catch (error) {
      if (!reconciler.isBroken) this.#frames.scene.environment.reportError(error);
      reconciler.isBroken = true;
      reconciler.startFrame(this);
    }
  }

  #redraw(): void {
    if (!this.isArtStale) return;
    this.isArtStale = false;
    this.#view.sketch?.redraw();
  }

  #beforeNextPaint(callback: () => void): void {
    requestAnimationFrame(() => this.#view.isOpen && callback());
  }
}
