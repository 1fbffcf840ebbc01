import {
  Caption,
  type ControlTools,
  type Description,
  type Direction,
  type Fitting,
  type Hooks,
  type KeyInput,
  type Painter,
} from '../../../control-api.js';
import { sumOf } from '../../../support/lists.js';
import { paintButtonFace } from '../../shared/button-face.js';

const FIRST_LENGTH = 80;
const TAB_GAP = 2;
const RADIUS = 7;

/** What a tab needs from its pane. */
export interface TabOwner {
  readonly w: number;
  readonly h: number;
  readonly isOpen: boolean;
  readonly isOpening: boolean;
  readonly isClosed: boolean;
  depth(): number;
  open(): unknown;
  close(): unknown;
  show(): unknown;
  hide(): unknown;
}

/** The tabs of one GUI's panes. */
export class PaneTabs {
  readonly tabs = new Set<PaneTab>();
  serial = 0;

  /** Centres the tabs of one edge as a row, each on the inner side of its own pane. */
  arrange(edge: Direction): void {
    const row = [...this.tabs].filter((tab) => tab.edge === edge);
    const sizes = row.map((tab) => tab.size());
    const total = sumOf(sizes, ([length]) => length + TAB_GAP) - TAB_GAP;
    let along = -total / 2;
    row.forEach(({ fitting: { tools }, pane }, index) => {
      const [w, h] = sizes[index];
      const across = edge === 'north' || edge === 'west' ? pane.depth() : -h;
      if (edge === 'north' || edge === 'south')
        tools.place({ x: Math.round(pane.w / 2 + along), y: across, w, h });
      else tools.place({ x: across, y: Math.round(pane.h / 2 + along), w, h, turn: edge === 'east' ? 3 : 1 });
      along += w + TAB_GAP;
    });
  }
}

/** The button that rides on a pane. It shows the pane's caption. */
export class PaneTab implements Hooks {
  readonly fitting: Fitting;
  readonly firstText: string;
  readonly #caption: Caption;

  constructor(
    paneTools: ControlTools,
    readonly pane: TabOwner,
    readonly edge: Direction,
  ) {
    const all = paneTools.shared(PaneTabs);
    this.fitting = paneTools.addFitting(this);
    this.#caption = paneTools.part(Caption);
    this.firstText = `Tab ${++all.serial}`;
    all.tabs.add(this);
  }

  size(): [number, number] {
    const caption = this.#caption;
    const [length, height] = caption.size().map(Math.ceil);
    const untouched = caption.text === this.firstText && !caption.icon;
    return [
      untouched ? Math.max(FIRST_LENGTH, length) : length,
      Math.max(this.fitting.tools.style.tabHeight, height),
    ];
  }

  onClick(): void {
    if (this.pane.isOpen) this.pane.close();
    else if (this.pane.isClosed) this.pane.open();
  }

  onKeyDown({ key }: KeyInput): boolean {
    return key === 'Escape' && this.pane.isOpen && !!this.pane.close();
  }

  onRemove(): void {
    const all = this.fitting.tools.shared(PaneTabs);
    all.tabs.delete(this);
    all.arrange(this.edge);
  }

  paint(painter: Painter): void {
    const corners = this.edge === 'north' ? [0, 0, RADIUS, RADIUS] : [RADIUS, RADIUS, 0, 0];
    this.#caption.paint(
      painter,
      painter.colors.text,
      paintButtonFace(painter, this.fitting.tools, 1, corners),
    );
  }

  describe(): Description {
    const { pane } = this;
    return {
      role: 'button',
      text: this.#caption.text,
      focus: 'tab',
      attributes: { 'aria-expanded': pane.isOpen || pane.isOpening },
    };
  }
}
