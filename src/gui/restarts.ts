import type { Sketch } from '../platform/p5/sketch.js';
import type { SketchPresenter } from '../platform/surface/sketch-presenter.js';
import { getOrAdd } from '../support/lists.js';
import { warn } from '../support/warnings.js';
import { type CoreGUI, guis } from './core-gui.js';

/** A line of a sketch's code that makes GUIs without an id. */
interface Maker {
  /** Held weakly, because p5 2 never lets go of a removed sketch. */
  readonly made: WeakRef<CoreGUI>[];
  /** The latest frame in which it replaced a GUI, and in how many frames in a row it has. */
  frame: number;
  streak: number;
}

const makers = new WeakMap<Sketch, Map<string, Maker>>();

/** Long enough for a GUI that is still in use to be drawn again. */
const PATIENCE = 150;
const FRAMES_BEFORE_WARNING = 30;

/**
 * A sketch that calls `setup()` again makes its GUI again, and drops the old one. That cannot be told for sure from a
 * function that makes a GUI for each screen, so the old one is not removed: it sleeps, and wakes if it is drawn.
 *
 * @param trace An error made in `createGUI`, which says where that was called from. @internal
 */
export function replaceEarlier(gui: CoreGUI, view: SketchPresenter, trace: Error): void {
  const { sketch } = view;
  const line = trace.stack?.split('\n').filter((frame) => /:\d+/.test(frame))[1];
  if (!sketch || !line) return;
  const lines = getOrAdd(makers, sketch, () => new Map());
  const maker = getOrAdd(lines, line, () => ({ made: [], frame: 0, streak: 0 }));
  for (const reference of sketch.isSetUp ? maker.made.splice(0) : []) {
    const old = reference.deref();
    const oldView = old?.view as SketchPresenter;
    if (!old || !oldView.isOpen) continue;
    // A key that is held down may call setup() in many frames in a row.
    if (sketch.isInFrame && !/\bsetup[ @]/.test(line)) countFrame(maker, sketch.frame);
    const { persistKey, scene } = old;
    const wasInUse = scene.pointers.isHeld || !!scene.focus.node;
    // The variables still hold what was stored, which must not pass for their first values.
    if (persistKey !== null) gui.presets.slots.inherit(old.presets.slots);
    guis.delete(old.persist(null).id());
    oldView.sleep(() => guis.set(old.id(), old.persist(persistKey)));
    if (!wasInUse) continue;
    scene.environment.after(PATIENCE, () => {
      if (oldView.isAsleep)
        warn(
          'createGUI() ran again while a control was in use, which broke that off. Make the GUI only once, with if (!gui) gui = createGUI(…), or use createPanel(), which may be called again.',
        );
    });
  }
  maker.made.push(new WeakRef(gui));
}

function countFrame(maker: Maker, frame: number): void {
  if (frame === maker.frame) return;
  maker.streak = frame === maker.frame + 1 ? maker.streak + 1 : 1;
  maker.frame = frame;
  if (maker.streak === FRAMES_BEFORE_WARNING)
    warn('A new GUI is being made in every frame. Call createGUI() once, in setup(), not in draw().');
}
