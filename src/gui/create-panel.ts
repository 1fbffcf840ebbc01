import type { Ui } from '../immediate/ui.js';
import { DockedPanels } from '../panel/docked-panels.js';
import { type Dock, DOCKS } from '../panel/docks.js';
import { PanelPresenter } from '../panel/page/panel-presenter.js';
import { Sketch } from '../platform/p5/sketch.js';
import { elementFor } from '../platform/surface/page-survey.js';
import { Checks } from '../support/checks.js';
import { quote } from '../support/phrases.js';
import type { ColorScheme } from '../theme/color-scheme.js';
import { SketchDraw } from './frames/sketch-draw.js';
import { GUI } from './gui.js';
import { freshId } from './make-gui.js';
import { canvasFinder, findOwner, type Owner, readContentsAndOptions } from './owners.js';

/** Settings for {@link createPanel}. They count when the panel is first made. */
export interface PanelOptions {
  /** Its name in the path, so that its title may change from one call to the next. */
  id?: string;
  /**
   * `'right'`, `'left'` and `'bottom'` are outside the sketch's canvas. `'over'` floats over its corner, and can be
   * dragged. `'auto'`, the default, takes the first of right, bottom and over that has room.
   */
  dock?: Dock;
  /** An element to fill instead, or its id, or a selector for it. */
  parent?: object | string;
  /** The p5 instance, in instance mode. On a page without p5, it may be the canvas to stand beside. */
  sketch?: object;
  /** Its width, in place of the one that it works out. */
  width?: number;
  /** Whether it starts folded up. */
  collapsed?: boolean;
  /** Its colour scheme. Without it, the panel is light or dark as the system is. */
  scheme?: string | ColorScheme;
}

/** A panel from {@link createPanel}. */
export interface PanelUi extends Ui {
  /** The GUI that all the panels of a sketch share, for presets and colour schemes. */
  readonly gui: GUI;
}

/** A function that calls a panel's rows. */
export type PanelContents = (ui: PanelUi) => void;

const OPTION_NAMES = ['id', 'dock', 'parent', 'sketch', 'width', 'collapsed', 'scheme'];

const sharedGuis = new Set<PanelsGui>();

/** The GUI that the panels of one sketch share, and the `Ui` of each by name. */
class PanelsGui {
  readonly gui: GUI;
  readonly panels: DockedPanels;
  readonly draw: SketchDraw;
  readonly byName = new Map<string, PanelUi>();

  constructor(readonly owner: Owner) {
    const id = freshId('panels');
    const sketch = owner instanceof Sketch ? owner : undefined;
    const findCanvas = canvasFinder(owner);
    const view: PanelPresenter = new PanelPresenter(id, () =>
      view.sketch ? view.sketch.element : findCanvas(),
    );
    const gui = (this.gui = new GUI(id, view, view.canvas));
    this.draw = gui.useCaller(
      (frames) => new SketchDraw('createPanel', frames, view, sketch, () => gui.remove()),
    );
    this.panels = gui.panels = new DockedPanels(gui, gui.frames, view);
    this.#followSystem(view.prefersDark);
    view.start({
      onWatch: () => {
        this.#followSystem(view.prefersDark);
        this.draw.check();
      },
      onClose: () => {
        this.draw.stop();
        sharedGuis.delete(this);
      },
    });
    sharedGuis.add(this);
  }

  static for(owner: Owner): PanelsGui {
    return [...sharedGuis].find((one) => (one.draw.sketch ?? one.owner) === owner) ?? new PanelsGui(owner);
  }

  add(name: string, options: PanelOptions, checks: Checks): PanelUi {
    const { dock = 'auto', parent: givenParent, width, collapsed, scheme } = options;
    const parent = elementFor(givenParent);
    checks.names('createPanel option', options, OPTION_NAMES);
    if (givenParent !== undefined && (!parent || parent instanceof HTMLCanvasElement))
      checks.reject(
        'createPanel parent',
        [givenParent],
        `is ${parent ? 'a canvas, which can hold nothing' : 'not an element of the page'}, so the panel stands by the sketch.`,
      );
    this.panels.requests.set(name, {
      dock: checks.choice('createPanel dock', dock, DOCKS) ?? 'auto',
      parent: parent instanceof HTMLCanvasElement ? undefined : parent,
      foldsItself: collapsed === undefined,
    });
    const { control } = this.panels.obtain(name, (panel, start) => {
      start.closed =
        collapsed !== undefined && checks.flag('createPanel collapsed', collapsed) && !!collapsed;
      if (width !== undefined && checks.number('createPanel width', width, 60, 4000))
        panel.fixedWidth = Math.round(width);
    });
    control.vacant = true;
    // The first panel sets the look of all, so that ui.gui.scheme() can change it later.
    if (scheme !== undefined && this.byName.size) control.scheme(scheme);
    else if (scheme !== undefined) {
      const chosen = this.gui.scene.schemes.resolve(checks, 'createPanel scheme', scheme);
      if (chosen) this.gui.scheme(chosen);
    }
    const ui = this.panels.uiFor(name) as PanelUi;
    this.byName.set(name, ui);
    return ui;
  }

  #followSystem(dark: boolean): void {
    const { gui } = this;
    if (!gui.hasChosenScheme) gui.scene.restyle({ scheme: gui.getScheme(dark ? 'dark' : 'blue') });
  }
}

/**
 * Makes a panel on a canvas of its own, beside the sketch. Call its rows in `draw()`. It never touches the sketch's
 * pixels, and needs no `createGUI` or `gui.draw()`. The same title gives the same panel again.
 *
 * @example
 * ```js
 * let ui;
 * let size = 80;
 * function setup() {
 *   createCanvas(300, 300);
 *   ui = createPanel('Settings');
 * }
 * function draw() {
 *   size = ui.slider('Size', size, 1, 200);
 *   background(240);
 *   circle(150, 150, size);
 * }
 * ```
 */
export function createPanel(title?: string, options?: PanelOptions): PanelUi;
/**
 * Makes a panel that a function fills. The function is called before each `draw()`, and whenever the panel needs it
 * while no frames run. A changed value redraws a stopped sketch once; a button does not.
 *
 * @example
 * ```js
 * let count = 50;
 * function setup() {
 *   createCanvas(300, 300);
 *   noLoop();
 *   createPanel('Art', (ui) => {
 *     count = ui.slider('Count', count, 1, 500, 1);
 *     if (ui.button('Again')) redraw();
 *   });
 * }
 * function draw() {
 *   background(240);
 *   for (let dot = 0; dot < count; dot++) circle(random(300), random(300), 12);
 * }
 * ```
 */
export function createPanel(
  title: string | undefined,
  contents: PanelContents | undefined,
  options?: PanelOptions,
): PanelUi;
/** Makes a panel with the title "Controls", which a function fills. */
export function createPanel(contents: PanelContents, options?: PanelOptions): PanelUi;
export function createPanel(...given: unknown[]): PanelUi {
  const isTitle = Object(given[0]) !== given[0];
  const [givenTitle, ...rest] = isTitle ? given : [undefined, ...given];
  const title = String(givenTitle ?? 'Controls');
  const checks = new Checks(`panel ${quote(title)}`);
  const [contents, options] = readContentsAndOptions<PanelOptions>(rest);

  const shared = PanelsGui.for(findOwner('createPanel', options.sketch, checks, !options.parent));
  const { panels, draw } = shared;
  const name = String(options.id ?? title);
  const ui = shared.byName.get(name) ?? shared.add(name, options, checks);
  panels.obtain(name).control.retitle(title);
  if (contents != null && checks.callback('createPanel', contents)) {
    const fill = (): void => (contents as PanelContents)(ui);
    draw.setContents(ui, { fill, findReconciler: () => panels.obtain(name).reconciler });
  }
  return ui;
}
