// The clock by which controls count clicks, group typing, animate and show tips, put in the test's hands.
// p5 and the browser keep their own. Playwright's clock would also stop the frames that touch input waits for.
/* global editor */

/** Longer than any wait within which two presses or keys belong together. */
const PAUSE = 2000;

/** Runs in the page. Gives the clock that all its GUIs share, or nothing if no `gui`, `ui` or `editor` leads there. */
function guiClock() {
  if (window.guiClock) return window.guiClock;
  const scene =
    (typeof gui === 'object' && gui.scene) ||
    window.ui?.gui?.scene ||
    (typeof editor === 'object' && editor instanceof CvsControl && toolsOf(editor).scene);
  if (!scene) return undefined;
  const { environment } = scene;
  const { now, after } = environment;
  const timers = new Set();
  let lead = 0;
  let heldAt;

  const fire = (timer) => timers.delete(timer) && timer.callback();
  const schedule = () => {
    for (const timer of timers) {
      timer.cancel?.();
      if (heldAt === undefined) timer.cancel = after(timer.due - environment.now(), () => fire(timer));
    }
  };
  environment.now = () => heldAt ?? now() + lead;
  environment.after = (milliseconds, callback) => {
    const timer = { due: environment.now() + milliseconds, callback };
    timers.add(timer);
    schedule();
    return () => (timers.delete(timer), timer.cancel?.());
  };

  return (window.guiClock = {
    hold() {
      const wasRunning = heldAt === undefined;
      // From a whole number, sums of time are exact.
      heldAt = Math.ceil(environment.now());
      schedule();
      return wasRunning;
    },
    release() {
      lead = environment.now() - now();
      heldAt = undefined;
      schedule();
    },
    advance(milliseconds) {
      if (heldAt === undefined) lead += milliseconds;
      else heldAt += milliseconds;
      for (const timer of [...timers]) if (timer.due <= environment.now()) fire(timer);
      schedule();
    },
  });
}

export class Clock {
  #evaluate;
  /** Whether a pause comes before each press, so that none is the second of a double click by chance. */
  partsPresses = true;

  /** `evaluate` gives the value of an expression in the page. */
  constructor(evaluate) {
    this.#evaluate = evaluate;
  }

  /** Lets no time pass by itself, until `release` or the next page. Returns whether it was running. */
  hold() {
    return this.#use('.hold()');
  }

  release() {
    return this.#use('.release()');
  }

  advance(milliseconds) {
    return this.#use(`.advance(${milliseconds})`);
  }

  /** Does something in no time, however slow the machine. */
  async atOnce(act) {
    const wasRunning = await this.#use('?.hold()');
    const result = await act();
    if (wasRunning) await this.release();
    return result;
  }

  async beforePress() {
    if (this.partsPresses) await this.#use(`?.advance(${PAUSE})`);
  }

  #use(call) {
    return this.#evaluate(`(${guiClock})()${call}`);
  }
}

/** Stops the sketch and the clock, even for presses. Returns a function that lets time pass, then draws one frame. */
export async function stopClock(sketch) {
  await sketch.run(() => p.noLoop());
  await sketch.clock.hold();
  sketch.clock.partsPresses = false;
  return async (milliseconds) => {
    await sketch.clock.advance(milliseconds);
    await sketch.read(() => p.redraw());
  };
}
