import type { Sketch } from '../platform/p5/sketch.js';
import type { SketchPresenter } from '../platform/surface/sketch-presenter.js';
import { warn } from '../support/warnings.js';
import { type CoreGUI, guis } from './core-gui.js';

/** For each sketch, the GUIs without an id that each line of its code has made. */
const madeAt = new WeakMap<Sketch, Map<string, [CoreGUI, SketchPresenter][]>>();

/** Long enough for a GUI that is still in use to be drawn again. */
const PATIENCE = 150;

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
  const lines = madeAt.get(sketch) ?? new Map<string, [CoreGUI, SketchPresenter][]>();
  madeAt.set(sketch, lines);
  const earlier = lines.get(line) ?? [];
  lines.set(line, earlier);
  for (const [old, oldView] of sketch.isSetUp ? earlier.splice(0) : []) {
    if (!oldView.isOpen) continue;
    const { persistKey, scene } = old;
    const wasInUse = scene.pointers.isHeld || !!scene.focus.node;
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
  earlier.push([gui, view]);
}
