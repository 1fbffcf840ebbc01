// canvasGUI 1 and 2 gave each canvas one GUI with no name, which `GUI.get` made and `GUI.find` looked up.

interface Gui {
  readonly givenDisplay: unknown;
  readonly view: { readonly canvas: unknown };
}

const unnamed = new WeakSet<Gui>();

/** The GUI without a name on a canvas, or on what `createCanvas` returned. @internal */
export function findUnnamed<Found extends Gui>(guis: Iterable<Found>, display: unknown): Found | undefined {
  return [...guis].find(
    (gui) => unnamed.has(gui) && (gui.givenDisplay === display || gui.view.canvas === display),
  );
}

/** @internal */
export function markUnnamed<Made extends Gui>(gui: Made): Made {
  unnamed.add(gui);
  return gui;
}
