import type { PanelState } from '../../immediate/panel-state.js';

/** A gap is short until it has lasted both this many frames and this long. */
const FRAMES = 5;
const TIME = 500;
/** With hardly any frames, it ends after this long all the same. */
const LONGEST_TIME = 5000;

/** Tells a `draw()` that skips a panel in some frames from one that has stopped calling it. @internal */
export class Gaps {
  readonly #open = new WeakMap<PanelState, { frames: number; readonly since: number }>();
  /** The panels that have come back after a short gap. */
  readonly #skipped = new WeakSet<PanelState>();

  /** Notes a frame that has ended, and returns the panels that should keep their rows though none was called. */
  endFrame(states: readonly PanelState[]): PanelState[] {
    // A panel that gives way to another is a change of screen.
    const hasNewcomer = states.some(({ isDrawn, items }) => isDrawn && !items.length);
    return states.filter((state) => {
      const gap = this.#open.get(state) ?? { frames: 0, since: performance.now() };
      if (state.isDrawn) {
        if (this.#isShort(state)) this.#skipped.add(state);
        this.#open.delete(state);
        return false;
      }
      gap.frames++;
      this.#open.set(state, gap);
      return state.hasRowsFromDraw && this.#isShort(state) && (!hasNewcomer || this.#skipped.has(state));
    });
  }

  /** Whether a panel was left out of the last frame, and is not expected back. */
  isAbandoned(state: PanelState, framesGoOn: boolean): boolean {
    return this.#open.has(state) && !(framesGoOn && this.#isShort(state));
  }

  #isShort(state: PanelState): boolean {
    const gap = this.#open.get(state);
    return !!gap && performance.now() - gap.since < (gap.frames < FRAMES ? LONGEST_TIME : TIME);
  }
}
