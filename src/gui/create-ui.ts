import { CanvasHost } from '../canvas/canvas-host.js';
import type { Transform } from '../immediate/host.js';
import { Ui } from '../immediate/ui.js';
import { Sketch } from '../platform/p5/sketch.js';
import { AwaitedDisplay } from '../platform/surface/display.js';
import { SketchPresenter } from '../platform/surface/sketch-presenter.js';
import { Checks } from '../support/checks.js';
import { SketchDraw } from './frames/sketch-draw.js';
import { GUI } from './gui.js';
import { freshId } from './make-gui.js';
import { canvasFinder, findOwner, type Owner, readContentsAndOptions } from './owners.js';

/** Settings for {@link createUI}. */
export interface CanvasUiOptions {
  /** The p5 instance, in instance mode. On a page without p5, the canvas to stand on. */
  sketch?: object;
  /** A GUI that the sketch already has. The controls are then on its layer, and show when `gui.draw()` is called. */
  gui?: GUI;
}

/** What {@link createUI} returns. */
export interface CanvasUi extends Ui {
  /** Its GUI, for dialogs, presets, colour schemes and retained controls. */
  readonly gui: GUI;
}

/** A function that calls the controls of a {@link CanvasUi}. */
export type CanvasContents = (ui: CanvasUi) => void;

const OPTION_NAMES = ['sketch', 'gui'];
/** A game's words are read from further off than a panel's. */
const TEXT_SIZE = 15;
const checks = new Checks('the UI');

/** A GUI that `createUI` has made for a sketch. */
interface OwnGui {
  readonly owner: Owner;
  readonly gui: GUI;
  readonly draw: SketchDraw;
}
const ownGuis = new Set<OwnGui>();

/** Makes a GUI that lies over a sketch's canvas, and shows itself after each frame. */
function makeOwnGui(owner: Owner): OwnGui {
  const id = freshId('ui');
  const findCanvas = canvasFinder(owner);
  let sketchOf = (): Sketch | undefined => (owner instanceof Sketch ? owner : undefined);
  const display = new AwaitedDisplay(() => sketchOf() ?? findCanvas());
  const view = new SketchPresenter({ id, display, layer: 'overlay', passThrough: false });
  const gui = new GUI(id, view, undefined).textSize(TEXT_SIZE);
  const draw = gui.useCaller(
    (frames) => new SketchDraw('createUI', frames, view, sketchOf(), () => gui.remove()),
  );
  const own = { owner, gui, draw };
  sketchOf = () => view.sketch;
  view.owner = {
    onWatch: () => draw.check(),
    onClose: () => {
      draw.stop();
      ownGuis.delete(own);
    },
  };
  ownGuis.add(own);
  return own;
}

/** The context whose transform `ui.at` follows. In 3D, and without p5, there is none. */
function contextOf({ view: { sketch } }: GUI): CanvasRenderingContext2D | undefined {
  return (sketch && !sketch.is3D && sketch.element?.getContext('2d')) || undefined;
}

function transformOf(gui: GUI): Transform | undefined {
  const matrix = contextOf(gui)?.getTransform();
  if (!matrix) return undefined;
  const { a, b, c, d, e, f } = matrix;
  const { density } = gui.scene.buffer;
  return { a: a / density, b: b / density, c: c / density, d: d / density, e: e / density, f: f / density };
}

/** Runs a function as if at the start of a frame. Between frames, the last `draw()` has left its transform behind. */
function withoutTransform(gui: GUI, work: () => void): void {
  const context = contextOf(gui);
  const before = context?.getTransform();
  const { density } = gui.scene.buffer;
  context?.setTransform(density, 0, 0, density, 0, 0);
  try {
    work();
  } finally {
    context?.setTransform(before);
  }
}

/**
 * Gives you controls that stand on the sketch's canvas, with no panel round them: menus, grids, lists, and every row.
 * Call them in `draw()`. They lie over your art, and never touch its pixels. Calling this again gives the same `Ui`.
 *
 * @param options Which sketch or GUI it belongs to.
 * @example
 * ```js
 * let ui;
 * let isPlaying = false;
 * function setup() {
 *   createCanvas(300, 220);
 *   ui = createUI();
 * }
 * function draw() {
 *   background(20);
 *   if (!isPlaying) ui.menu('Gem Quest', () => (isPlaying = ui.button('Play')));
 *   else if (ui.at(10, 10).button('Quit')) isPlaying = false;
 * }
 * ```
 */
export function createUI(options?: CanvasUiOptions): CanvasUi;
/**
 * The same, with a function that calls the controls. It is run before each `draw()`, and whenever it is needed while
 * no frames run. A changed value redraws a stopped sketch once; a button does not.
 *
 * @param contents Calls the controls.
 * @param options Which sketch it belongs to.
 */
export function createUI(contents: CanvasContents | undefined, options?: CanvasUiOptions): CanvasUi;
export function createUI(...given: unknown[]): CanvasUi {
  const [contents, options] = readContentsAndOptions<CanvasUiOptions>(
    given[0] instanceof GUI ? [{ gui: given[0] }] : given,
  );
  checks.names('createUI option', options, OPTION_NAMES);
  let gui = options.gui instanceof GUI ? options.gui : undefined;
  if (!gui && options.gui !== undefined)
    checks.reject('createUI gui', [options.gui], 'needs a GUI from createGUI().');
  if (!gui) {
    const owner = findOwner('createUI', options.sketch, checks);
    ({ gui } = [...ownGuis].find((own) => (own.draw.sketch ?? own.owner) === owner) ?? makeOwnGui(owner));
  }
  return fillWith(gui, contents);
}

function fillWith(gui: GUI, contents: unknown): CanvasUi {
  const { frames, drawCaller } = gui;
  if (!gui.canvasUi) {
    const { reconciler } = new CanvasHost(gui, frames, () => transformOf(gui));
    gui.canvasUi = { ui: new Ui(frames, () => reconciler), reconciler };
  }
  const { reconciler } = gui.canvasUi;
  const ui = gui.canvasUi.ui as CanvasUi;
  if (contents != null && checks.callback('createUI', contents)) {
    const fill = (): void => withoutTransform(gui, () => (contents as CanvasContents)(ui));
    drawCaller.setContents(ui, { fill, findReconciler: () => reconciler });
  }
  return ui;
}
