import type { ControlOwner } from '../core/control/tools.js';
import type { Frames } from '../immediate/frames.js';
import { getOrAdd } from '../support/lists.js';
import { Docks, type DockRequest } from './docks.js';
import type { PanelPresenter } from './page/panel-presenter.js';
import type { Panel } from './panel.js';
import { Panels } from './panels.js';

/** The panels that `createPanel` has made for one sketch. They stand in the page, beside its canvas. @internal */
export class DockedPanels extends Panels {
  /** Where each panel has asked to stand, by name. */
  readonly requests = new Map<string, DockRequest>();
  readonly #view: PanelPresenter;
  readonly #docks: Docks;

  constructor(gui: ControlOwner, frames: Frames, view: PanelPresenter) {
    super(gui, frames);
    this.#view = view;
    this.#docks = new Docks(view.container);
  }

  protected override place(panels: readonly Panel[]): void {
    const requests = new Map<Panel, DockRequest>();
    for (const panel of panels) {
      const { name, control, reconciler } = panel;
      const request = getOrAdd(this.requests, name, (): DockRequest => ({ dock: 'auto', foldsItself: true }));
      control.vacant = !reconciler.rows.length || reconciler.isBroken;
      if (!control.node.removed) requests.set(panel, request);
    }
    const parents = [...requests.values()].map(({ parent }) => parent);
    const elements = [...new Set(parents.flatMap((parent) => parent ?? []))];
    if (this.#view.container.useParents(elements, parents.includes(undefined))) this.#view.align();
    this.#docks.arrange(requests);
  }

  protected override get signature(): string {
    return `${super.signature} ${this.#view.pageVersion}`;
  }

  /** These panels are kept from frame to frame. One that has no rows is only hidden. */
  protected override onFrameEnd(): void {
    this.warnOfChangingTitle();
  }
}
