import type { CvsControl } from '../core/control.js';
import type { ControlOwner } from '../core/tree-member.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { mostOf, sumOf } from '../support/lists.js';
import { clamp } from '../support/numbers.js';
import { type PanelHost, PanelState } from './panel-state.js';
import { Rows } from './rows.js';
import type { UiOptions } from './ui.js';

const MARGIN = 8;
const OPTION_NAMES = ['x', 'y', 'width', 'collapsed'];

/** What outlives a panel or folder that is left out of some frames. */
export interface Memory {
  closed?: boolean;
  place?: { x: number; y: number };
}

/** The immediate-mode panels of one GUI, and where they lie on the canvas. */
export class Panels implements PanelHost {
  readonly #states = new Map<string, PanelState>();
  readonly #memories = new BoundedCache<Memory>(20_000);
  #laidOutFor = '';

  /** @param onReady Hears of each new control once it has the sketch's value, and when its limits or options change. */
  constructor(
    readonly gui: ControlOwner,
    readonly onReady: (control: CvsControl) => void,
  ) {
    gui.scene.frameEnders.add(() => this.#endFrame());
    gui.scene.followers.add(() => this.#follow());
  }

  memoryOf(id: string): Memory {
    return this.#memories.obtain(id, () => ({}));
  }

  /** Asks for a panel in this frame. The options count only as it is made. */
  open(title: string, options: UiOptions): void {
    this.stateOf(title, (state, memory) => {
      const { x, y, width, collapsed } = options;
      const { checks } = state.panel;
      checks.names('gui.ui option', options, OPTION_NAMES);
      memory.closed ??= !!collapsed;
      if (!checks.numbers('gui.ui', [x ?? 0, y ?? 0, width ?? 0], 0)) return;
      state.fixedWidth = width && Math.round(width);
      if ((x ?? y) !== undefined) memory.place ??= { x: x ?? 0, y: y ?? 0 };
    });
  }

  /** The panel with a title, made if it is not there. `onNew` may set how it starts. */
  stateOf(title: string, onNew?: (state: PanelState, memory: Memory) => void): PanelState {
    let state = this.#states.get(title);
    if (!state || state.panel.node.removed) {
      this.#states.set(title, (state = new PanelState(this, title)));
      const memory = this.memoryOf(state.panel.id);
      onNew?.(state, memory);
      state.panel.collapsed = !!memory.closed;
      if (memory.place) {
        state.panel.moveTo(memory.place.x, memory.place.y);
        state.dockedAt = undefined;
      }
    }
    state.wanted = true;
    return state;
  }

  raise({ panel }: PanelState): void {
    const others = [...this.#states.values()].filter((other) => other.panel !== panel);
    if (others.some((other) => other.panel.z >= panel.z)) {
      for (const other of others) other.panel.z = Math.min(other.panel.z, panel.z);
      panel.z = Math.min(panel.z + 1, 4000);
    }
  }

  /** Panels stand in columns from the right edge. Those that must share a column share its height. */
  reshape(): void {
    const { bounds } = this.gui.scene.stage;
    const plans = [...this.#states.values()].map((state) => {
      const rows = new Rows(state.panel, state.items);
      return { state, rows, w: clamp(state.fixedWidth ?? rows.width, 0, bounds.w - 2 * MARGIN) };
    });
    const pitch = mostOf(plans, ({ w }) => w) + MARGIN;
    const columns = clamp(Math.floor((bounds.w - MARGIN) / pitch), 1, plans.length);
    let right = bounds.w - MARGIN;
    for (let column = 0; column < columns; column++) {
      const stack = plans.filter((plan, index) => index % columns === column);
      const columnWidth = mostOf(stack, ({ w }) => w);
      let top = MARGIN;
      stack.forEach(({ state, rows, w: ownWidth }, index) => {
        const { panel, dockedAt } = state;
        const w = state.fixedWidth ? ownWidth : columnWidth;
        const fairShare = (bounds.h - top) / (stack.length - index);
        const forOthers = sumOf(stack.slice(index + 1), (other) =>
          Math.min(other.rows.height + MARGIN, fairShare),
        );
        const heightIn = (room: number): number =>
          Math.floor(clamp(room - MARGIN, rows.barHeight, rows.height));
        if (dockedAt && dockedAt.x === panel.x && dockedAt.y === panel.y) {
          rows.place(Math.round(right - w), top, w, heightIn(bounds.h - top - forOthers));
          state.dockedAt = { x: panel.x, y: panel.y };
        } else {
          const y = clamp(panel.y, 0, bounds.h - rows.barHeight);
          rows.place(clamp(panel.x, 0, bounds.w - w), y, w, heightIn(bounds.h - y));
          state.dockedAt = undefined;
        }
        Object.assign(this.memoryOf(panel.id), {
          closed: panel.collapsed,
          place: state.dockedAt ? undefined : { x: panel.x, y: panel.y },
        });
        top += heightIn(bounds.h - top - forOthers) + MARGIN;
      });
      right -= columnWidth + MARGIN;
    }
    this.#laidOutFor = this.#signature;
  }

  get #signature(): string {
    const { stage, styleVersion } = this.gui.scene;
    let signature = `${stage.bounds.w} ${stage.bounds.h} ${styleVersion}`;
    for (const { panel, fixedWidth } of this.#states.values())
      signature += ` ${panel.x} ${panel.y} ${fixedWidth}`;
    return signature;
  }

  #follow(): void {
    if (this.#signature !== this.#laidOutFor) this.reshape();
  }

  #endFrame(): void {
    let reshaped = false;
    for (const [title, state] of this.#states) {
      if (state.wanted && !state.panel.node.removed) reshaped = state.endFrame() || reshaped;
      else {
        state.panel.remove();
        reshaped = this.#states.delete(title);
      }
    }
    if (reshaped) this.reshape();
  }
}
