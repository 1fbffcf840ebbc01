import type { Sketch } from '../platform/p5/sketch.js';
import type { SketchPresenter } from '../platform/surface/sketch-presenter.js';
import { getOrAdd } from '../support/lists.js';
import { warn } from '../support/warnings.js';
import { type CoreGUI, guis } from './core-gui.js';

/** A line of a sketch's code that makes GUIs without an id. */
interface CallSite {
  /** Held weakly, because p5 2 never lets go of a removed sketch. */
  readonly made: WeakRef<CoreGUI>[];
  /** The latest frame in which it replaced a GUI, and in how many frames in a row it has. */
  frame: number;
  framesInARow: number;
}

const callSites = new WeakMap<Sketch, Map<string, CallSite>>();

/** A GUI that is still in use is drawn again within this many milliseconds. */
const WAKE_TIME = 150;
const FRAMES_BEFORE_WARNING = 30;

/**
 * A sketch that restarts by calling `setup()` makes a new GUI, and forgets the old one. But a function that makes a GUI
 * for each screen looks just the same to us. So the old GUI only leaves the page, and comes back if it is drawn.
 *
 * @param trace An error made in `createGUI`, which says where that was called from. @internal
 */
export function replaceEarlier(gui: CoreGUI, view: SketchPresenter, trace: Error): void {
  const { sketch } = view;
  const line = trace.stack?.split('\n').filter((frame) => /:\d+/.test(frame))[1];
  if (!sketch || !line) return;
  const lines = getOrAdd(callSites, sketch, () => new Map());
  const callSite = getOrAdd(lines, line, () => ({ made: [], frame: 0, framesInARow: 0 }));
  for (const reference of sketch.isSetUp ? callSite.made.splice(0) : []) {
    const old = reference.deref();
    const oldView = old?.view as SketchPresenter;
    if (!old || !oldView.isOpen) continue;
    // A key that is held down may call setup() in many frames in a row.
    if (sketch.isInFrame && !/\bsetup[ @]/.test(line)) countFrame(callSite, sketch.frame);
    const { persistKey, scene } = old;
    const wasInUse = scene.pointers.isHeld || !!scene.focus.node;
    // The sketch's variables still hold the stored values. Keep the old GUI's first values, so that reset() finds those.
    if (persistKey !== null) gui.presets.slots.inherit(old.presets.slots);
    guis.delete(old.persist(null).id());
    oldView.sleep(() => guis.set(old.id(), old.persist(persistKey)));
    if (!wasInUse) continue;
    scene.environment.after(WAKE_TIME, () => {
      if (oldView.isAsleep)
        warn(
          'createGUI() ran again while a control was in use, which broke that off. Make the GUI only once, with if (!gui) gui = createGUI(…), or use createPanel(), which may be called again.',
        );
    });
  }
  callSite.made.push(new WeakRef(gui));
}

function countFrame(callSite: CallSite, frame: number): void {
  if (frame === callSite.frame) return;
  callSite.framesInARow = frame === callSite.frame + 1 ? callSite.framesInARow + 1 : 1;
  callSite.frame = frame;
  if (callSite.framesInARow === FRAMES_BEFORE_WARNING)
    warn('A new GUI is being made in every frame. Call createGUI() once, in setup(), not in draw().');
}
