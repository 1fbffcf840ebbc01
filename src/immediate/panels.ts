import type { CvsControl } from '../core/control/control.js';
import type { ControlOwner } from '../core/control/tools.js';
import type { ControlNode } from '../core/tree/node.js';
import { MARGIN, placeInColumn, planFor } from '../panel/column.js';
import type { Arrangement } from '../support/arrangement.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { mostOf } from '../support/lists.js';
import { clamp } from '../support/numbers.js';
import type { Caller, Item } from './item.js';
import { type PanelHost, PanelState } from './panel-state.js';
import { isOwed, type News, NewsQueue } from './values/news.js';

const OPTION_NAMES = ['id', 'x', 'y', 'width', 'collapsed'];
/** Edits that were made against the order of their rows take a frame each. */
const MOST_EARLY_FRAMES = 4;
const RELEASE_WATCH = 10;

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

/** What rows need from their GUI's presets. @internal */
export interface RowStore {
  /** Hears of each new control once it has the sketch's value, and when its limits or options change. */
  admit(control: CvsControl, scopedKey?: string): void;
  /** Hears that a row shows a property of another object. */
  retarget(control: CvsControl): void;
  /** Hears that a row is no longer called. */
  retire(control: CvsControl): void;
  differs(control: CvsControl): boolean;
  /** How the user has left each panel, folder and set of tabs, by id. */
  readonly arrangements: Map<string, Arrangement>;
  /** Loaded values whose rows have yet to appear, by id. */
  readonly waiting: ReadonlyMap<string, unknown>;
  /** Is given a function that says whether the sketch has yet to get some value. */
  hasNews?: () => boolean;
  /** Whether loaded values are waiting for rows whose ids start so. */
  waitsUnder(path: string): boolean;
  /** Gives those values up, each with the rest of its id. */
  takeUnder(path: string): [string, unknown][];
}

/** What rows need from their GUI's history. @internal */
export interface RowExplorer {
  resetOne(control: CvsControl): void;
  /** Calls the rows of `ui.presets()`. */
  addRows(maker: object): void;
}

/** The immediate-mode panels of one GUI. They lie on its canvas, and their frames end with `gui.draw()`. @internal */
export class Panels implements PanelHost {
  /** Whether the rows are being called just to keep the panel up to date, while the sketch draws nothing. */
  isBetweenFrames = false;
  readonly news = new NewsQueue();
  protected readonly states = new Map<string, PanelState>();
  /** How panels stood, for when they are left out of some frames. */
  readonly #memories = new BoundedCache<Arrangement>(20_000);
  /** The `onChange` calls that wait for the sketch to store what a row has returned. */
  readonly #callbacks: (() => void)[] = [];
  #laidOutFor = '';

  constructor(
    readonly gui: ControlOwner,
    readonly store: RowStore,
    readonly explorer: RowExplorer,
  ) {
    store.hasNews = () => this.news.list.some((news) => isOwed(news) && !news.teller.node.isHeld);
    gui.scene.frameEnders.add(() => this.endFrame());
    gui.scene.inputWatchers.add((taker) => this.#noteInput(taker));
    gui.scene.followers.add(() => this.signature === this.#laidOutFor || this.reshape());
  }

  /** Who is calling rows now. */
  get caller(): Caller {
    return 'draw';
  }

  #memoryOf(id: string): Arrangement {
    return this.#memories.obtain(id, () => ({}));
  }

  /** Asks for a panel in this frame. The options count only as it is made. */
  open(name: string, title: string, options: UiOptions): void {
    const { panel } = this.stateOf(name, (state, memory) => {
      const { x, y, width, collapsed } = options;
      const { checks } = state;
      checks.names('gui.ui option', options, OPTION_NAMES);
      memory.closed ??= !!collapsed;
      if (!checks.numbers('gui.ui', [x ?? 0, y ?? 0, width ?? 0], 0)) return;
      state.fixedWidth = width && Math.round(width);
      if ((x ?? y) !== undefined) memory.place ??= { x: x ?? 0, y: y ?? 0 };
    });
    panel.retitle(title);
  }

  /** The panel with a title, made if it is not there. `onNew` may set how it starts. */
  stateOf(title: string, onNew?: (state: PanelState, memory: Arrangement) => void): PanelState {
    let state = this.states.get(title);
    if (!state || state.panel.node.removed) {
      this.states.set(title, (state = new PanelState(this, title)));
      const memory = this.#memoryOf(state.panel.id);
      onNew?.(state, memory);
      state.panel.collapsed = !!memory.closed;
      if (memory.place) {
        state.panel.moveTo(memory.place.x, memory.place.y);
        state.dockedAt = undefined;
        state.startsApart = true;
      }
    }
    state.wanted = true;
    return state;
  }

  /** A row is being called. Returns whether it is to be made. */
  admits({ checks }: PanelState): boolean {
    if (this.gui.scene.view.inSetup)
      checks.refuse('gui.ui', 'a panel lasts for one frame, so fill it in draw(), not in setup()');
    return true;
  }

  /** A row has news for the sketch, which it can pass on only when it is called. */
  announce(item: Item): void {
    if (item.caller === 'draw') this.gui.scene.view.redraw?.();
  }

  /** A row has passed some news on. */
  onHandOver?(item: Item, news: News): void;

  handsOver(state: PanelState, what: 'changed' | 'committed'): boolean {
    return state.handsOver(what);
  }

  /** Keeps a call for the next row or the end of the frame. By then, the sketch's variable has the new value. */
  callBack(callback: () => void): void {
    this.#callbacks.push(callback);
  }

  /** Returns whether there were any. */
  runCallbacks(): boolean {
    if (!this.#callbacks.length) return false;
    for (const callback of this.#callbacks.splice(0)) this.gui.scene.dispatch(callback);
    return true;
  }

  /** Runs a button's function, after all that the user did before the click. */
  runClick(onClick: () => void): void {
    this.#catchUp();
    this.news.epoch++;
    this.gui.scene.dispatch(onClick);
  }

  /** The sketch may now change any variable. The rows that it has called already will not see that in this frame. */
  markBehind(cause: Item): void {
    for (const { items } of cause.caller === 'draw' ? this.states.values() : [])
      for (const item of items) item.isBehind ||= item !== cause && !!item.node.hooks.setValue;
  }

  /** Typing and keys build on what a row shows, so one that is behind is called again first. */
  #refresh(taker: ControlNode): void {
    const isBehind = (): boolean =>
      [...this.states.values()].some(({ items }) =>
        items.some((item) => item.isBehind && item.node === taker.owner),
      );
    const callWhenFree = (): void => {
      if (taker.isHeld) this.gui.scene.environment.after(RELEASE_WATCH, callWhenFree);
      else if (isBehind()) this.gui.scene.view.drawNow?.();
    };
    if ((taker.hooks.onNativeInput ?? !taker.isHeld) && isBehind())
      this.gui.scene.environment.after(0, callWhenFree);
  }

  /** Has the rows called now, ahead of their next frame. Gives a promise if that takes a moment. */
  protected callRowsNow(): unknown {
    return this.gui.scene.view.drawNow?.();
  }

  /** The news of rows keeps its order by itself. Any other input reaches the sketch at once, and must not overtake it. */
  #noteInput(taker?: ControlNode): void {
    if (taker) this.#refresh(taker);
    const isQueued = (state: PanelState): boolean =>
      !!taker?.owner.isWithin(state.panel.node) &&
      !state.items.some(({ node, onClick }) => onClick && node === taker);
    if ([...this.states.values()].some(isQueued)) return;
    this.#catchUp();
    this.news.epoch++;
  }

  #catchUp(frames = MOST_EARLY_FRAMES): void {
    const isLate = (news: News): boolean => isOwed(news) && !news.isEvent && !news.teller.node.isHeld;
    if (!frames || !this.news.list.some(isLate)) return;
    const { length } = this.news.list;
    const goOn = (): void => this.#catchUp(this.news.list.length < length ? frames - 1 : 0);
    const done = this.callRowsNow();
    if (done instanceof Promise) void done.then(goOn);
    else goOn();
  }

  raise({ panel }: PanelState): void {
    const others = [...this.states.values()].filter((other) => other.panel !== panel);
    if (others.some((other) => other.panel.z >= panel.z)) {
      for (const other of others) other.panel.z = Math.min(other.panel.z, panel.z);
      panel.z = Math.min(panel.z + 1, 4000);
    }
  }

  /** The user has folded or moved a panel. */
  noteArranged(state: PanelState): void {
    const { panel } = state;
    const place = panel.wasMoved ? { x: panel.x, y: panel.y } : undefined;
    this.store.arrangements.set(panel.id, (state.arrangement = { closed: panel.collapsed, place }));
    this.reshape();
  }

  /** An edit has been cut short, as its row or its variable has gone. */
  endEdit(item: Item, value: unknown): void {
    const { options } = item;
    if (typeof options.onChange === 'function')
      this.callBack(() => options.onChange?.(value, { final: true }));
    this.announce(item);
  }

  reshape(): void {
    for (const state of this.states.values()) state.restore(this.store.arrangements.get(state.panel.id));
    this.arrange();
    for (const { panel, dockedAt } of this.states.values()) {
      Object.assign(this.#memoryOf(panel.id), {
        closed: panel.collapsed,
        place: dockedAt ? undefined : { x: panel.x, y: panel.y },
      });
    }
    this.#laidOutFor = this.signature;
  }

  /** Panels stand in columns from the right edge. Those that must share a column share its height. */
  protected arrange(): void {
    const { bounds } = this.gui.scene.tree;
    const all = [...this.states.values()].map((state) => planFor(state, bounds.w - 2 * MARGIN));
    const plans = all.filter(({ state }) => !state.startsApart);
    for (const plan of all)
      if (plan.state.startsApart) placeInColumn([plan], { ...bounds, w: plan.w }, bounds);
    const pitch = mostOf(plans, ({ w }) => w) + MARGIN;
    const columns = clamp(Math.floor((bounds.w - MARGIN) / pitch), 1, plans.length);
    let right = bounds.w - MARGIN;
    for (let column = 0; column < columns; column++) {
      const stack = plans.filter((plan, index) => index % columns === column);
      const w = mostOf(stack, (plan) => plan.w);
      placeInColumn(stack, { x: right - w, y: MARGIN, w, h: bounds.h - 2 * MARGIN }, bounds);
      right -= w + MARGIN;
    }
  }

  /** It changes when the panels need arranging, other than by a change of their rows. */
  protected get signature(): string {
    const { tree, styleVersion } = this.gui.scene;
    let signature = `${tree.bounds.w} ${tree.bounds.h} ${styleVersion} ${this.store.arrangements.size}`;
    for (const { panel, fixedWidth } of this.states.values())
      signature += ` ${panel.x} ${panel.y} ${fixedWidth} ${panel.isVisible}`;
    return signature;
  }

  protected endFrame(): void {
    let reshaped = false;
    // The art has been drawn without whatever these do.
    if (this.runCallbacks()) this.gui.scene.view.redraw?.();
    for (const [title, state] of this.states) {
      if (state.wanted && !state.panel.node.removed) reshaped = state.endFrame('draw') || reshaped;
      else {
        state.remove();
        reshaped = this.states.delete(title);
      }
    }
    if (reshaped) this.reshape();
  }
}
