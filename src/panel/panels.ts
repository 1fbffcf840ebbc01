import type { ControlOwner } from '../core/control/tools.js';
import type { Frames } from '../immediate/frames.js';
import { withoutNumbers } from '../immediate/swaps/shuffles.js';
import { Ui } from '../immediate/ui.js';
import { ValueRow } from '../immediate/value-row.js';
import type { Arrangement } from '../support/arrangement.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { placeInColumns } from './column.js';
import { Panel, type PanelOwner } from './panel.js';

const OPTION_NAMES = ['id', 'x', 'y', 'width', 'collapsed'];

/** How a panel starts. */
export interface UiOptions {
  /** Its name in the path, so that its title may change. */
  id?: string;
  /** Its left edge. Without `x` and `y`, panels line up from the top right of the canvas. */
  x?: number;
  /** Its top edge. */
  y?: number;
  /** Its width, in place of the one that it works out. */
  width?: number;
  /** Whether it starts folded up. */
  collapsed?: boolean;
}

/** The panels of one GUI. These lie on its canvas, and `DockedPanels` stand beside it. @internal */
export class Panels implements PanelOwner {
  /** By name. */
  protected readonly all = new Map<string, Panel>();
  /** How each panel last stood, so that one that is left out for a while comes back the same. */
  readonly #lastStates = new BoundedCache<Arrangement>(20_000);
  /** The panel in which the user was editing a value when another panel was made. */
  #edited?: Panel;
  #laidOutFor = '';

  constructor(
    readonly gui: ControlOwner,
    readonly frames: Frames,
  ) {
    frames.endWatchers.add(() => this.onFrameEnd());
    gui.scene.followers.add(() => {
      if (this.signature !== this.#laidOutFor) return this.layOut();
      for (const { boxes } of this.all.values()) if (boxes?.isOutOfDate) return this.layOut();
    });
  }

  /** What `gui.ui()` does. The options count only as the panel is made. */
  open(name: string, title: string, options: UiOptions): Ui {
    const { control } = this.obtain(name, (panel, start) => {
      const { x, y, width, collapsed } = options;
      const { checks } = panel;
      checks.names('gui.ui option', options, OPTION_NAMES);
      start.closed ??= !!collapsed;
      if (!checks.numbers('gui.ui', [x ?? 0, y ?? 0, width ?? 0], 0)) return;
      panel.fixedWidth = width && Math.round(width);
      if ((x ?? y) !== undefined) start.place ??= { x: x ?? 0, y: y ?? 0 };
    });
    control.retitle(title);
    return this.uiFor(name);
  }

  uiFor(name: string): Ui {
    return new Ui(this.frames, () => this.obtain(name).reconciler);
  }

  /** The panel with a name, made if it is not there. `onNew` may set how it starts. */
  obtain(name: string, onNew?: (panel: Panel, start: Arrangement) => void): Panel {
    let panel = this.all.get(name);
    if (!panel || panel.control.node.removed) {
      if (panel) this.#remove(panel);
      this.#edited = [...this.all.values()].find(({ reconciler }) =>
        reconciler.rows.some((row) => row instanceof ValueRow && row.isInUse()),
      );
      this.all.set(name, (panel = new Panel(this, name)));
      this.frames.reconcilers.add(panel.reconciler);
      const start = this.#lastStateOf(panel);
      onNew?.(panel, start);
      panel.control.collapsed = !!start.closed;
      if (start.place) {
        panel.control.moveTo(start.place.x, start.place.y);
        panel.dockedAt = undefined;
        panel.startsApart = true;
      }
    }
    panel.isWanted = true;
    return panel;
  }

  /** Lets go of every panel and its rows, as the GUI is removed. */
  forgetAll(): void {
    this.all.clear();
    this.#edited = undefined;
  }

  raise({ control }: Panel): void {
    const others = [...this.all.values()].map((panel) => panel.control).filter((other) => other !== control);
    if (others.some((other) => other.z >= control.z)) {
      for (const other of others) other.z = Math.min(other.z, control.z);
      control.z = Math.min(control.z + 1, 4000);
    }
  }

  readonly layOut = (): void => {
    const panels = [...this.all.values()];
    for (const panel of panels) panel.restore(this.frames.presets.arrangements.get(panel.control.id));
    this.place(panels);
    if (panels.some(({ needsSecondLayout }) => needsSecondLayout)) this.place(panels);
    for (const panel of panels) {
      const { x, y, collapsed } = panel.control;
      Object.assign(this.#lastStateOf(panel), {
        closed: collapsed,
        place: panel.dockedAt ? undefined : { x, y },
      });
    }
    this.#laidOutFor = this.signature;
  };

  protected place(panels: readonly Panel[]): void {
    placeInColumns(panels, this.gui.scene.tree.bounds);
  }

  /** It changes when the panels must be placed again for any reason other than a change of their rows. */
  protected get signature(): string {
    const { tree, styleVersion } = this.gui.scene;
    let signature = `${tree.bounds.w} ${tree.bounds.h} ${styleVersion} ${this.frames.presets.arrangements.size}`;
    for (const { control, fixedWidth } of this.all.values())
      signature += ` ${control.x} ${control.y} ${fixedWidth} ${control.isVisible}`;
    return signature;
  }

  /** A panel of `gui.ui()` lasts for one frame. */
  protected onFrameEnd(): void {
    this.warnOfChangingTitle();
    for (const panel of this.all.values()) {
      if (!panel.isWanted || panel.control.node.removed) this.#remove(panel);
      panel.isWanted = false;
    }
  }

  /** A title that changes makes a new panel each time, which ends whatever the user was doing in the old one. */
  protected warnOfChangingTitle(): void {
    let gone: Panel | undefined;
    let fresh: Panel | undefined;
    for (const panel of this.all.values()) {
      const hasRows = panel.reconciler.rows.length > 0;
      if (hasRows && !panel.hadRows) fresh = panel;
      else if (!hasRows && panel.hadRows) gone = panel;
      panel.hadRows = hasRows;
    }
    if (!gone || !fresh) return;
    const brokeEdit = gone === this.#edited && withoutNumbers(gone.name) === withoutNumbers(fresh.name);
    this.#edited = undefined;
    if (fresh.turnover.follows(gone.turnover) || brokeEdit)
      this.gui.checks.reject(
        'panel',
        [fresh.name],
        `is made anew each time that its title changes, so nobody can use it. Give it the option { id: 'a name' }.`,
        'turnover',
      );
  }

  #lastStateOf({ control }: Panel): Arrangement {
    return this.#lastStates.obtain(control.id, () => ({}));
  }

  #remove({ name, reconciler, control }: Panel): void {
    reconciler.removeAll();
    control.remove();
    this.frames.reconcilers.delete(reconciler);
    this.all.delete(name);
  }
}
