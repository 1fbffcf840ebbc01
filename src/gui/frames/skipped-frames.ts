import type { Caller } from '../../immediate/host.js';
import type { Reconciler } from '../../immediate/reconciler.js';

/** A gap counts as short until it has lasted both this many frames and this long. */
const FRAMES = 5;
const TIME = 500;
/** With hardly any frames, it ends after this long all the same. */
const LONGEST_TIME = 5000;

/** Tells a `draw()` that skips a host's rows in some frames from one that has stopped calling them. @internal */
export class SkippedFrames {
  readonly #caller: Caller;
  /** For each host that was left out of the last frame, how long that has gone on. */
  readonly #gaps = new WeakMap<Reconciler, { frames: number; readonly since: number }>();
  /** The hosts that have come back after a short gap. */
  readonly #returners = new WeakSet<Reconciler>();

  constructor(caller: Caller) {
    this.#caller = caller;
  }

  /** Notes a frame that has ended, and returns the hosts that keep their rows though none was called. */
  endFrame(all: readonly Reconciler[]): Reconciler[] {
    const isCalled = (reconciler: Reconciler): boolean => reconciler.callsOf(this.#caller).called.length > 0;
    // A host that gives way to another is a change of screen.
    const hasNewcomer = all.some((reconciler) => isCalled(reconciler) && !reconciler.rows.length);
    return all.filter((reconciler) => {
      if (isCalled(reconciler)) {
        if (this.#isGapShort(reconciler)) this.#returners.add(reconciler);
        this.#gaps.delete(reconciler);
        return false;
      }
      const gap = this.#gaps.get(reconciler) ?? { frames: 0, since: performance.now() };
      gap.frames++;
      this.#gaps.set(reconciler, gap);
      const hasRows = reconciler.callsOf(this.#caller).rows.length > 0;
      return hasRows && this.#isGapShort(reconciler) && (!hasNewcomer || this.#returners.has(reconciler));
    });
  }

  /** Whether a host was left out of the last frame, and is not expected back. */
  isAbandoned(reconciler: Reconciler, isLooping: boolean): boolean {
    return this.#gaps.has(reconciler) && !(isLooping && this.#isGapShort(reconciler));
  }

  #isGapShort(reconciler: Reconciler): boolean {
    const gap = this.#gaps.get(reconciler);
    return !!gap && performance.now() - gap.since < (gap.frames < FRAMES ? LONGEST_TIME : TIME);
  }
}
