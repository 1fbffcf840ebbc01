import type { CvsControl } from '../core/control/control.js';
import type { ControlOwner } from '../core/control/tools.js';
import { CvsUiPanel } from '../panel/panel-control.js';
import type { Arrangement } from '../support/arrangement.js';
import { Checks } from '../support/checks.js';
import { quote } from '../support/phrases.js';
import { type Caller, Item, type Place, type RowRequest } from './item.js';
import { RowRegister } from './row-register.js';
import type { Stray } from './values/exchange.js';
import type { News, NewsQueue } from './values/news.js';
import { hasLostVariable, heirOf, withoutNumbers } from './values/shuffles.js';
import type { Verdict } from './values/variable-watch.js';

const MAX_ITEMS = 5000;
/** Rows that give way to one another this often, each within this time, must be one row with a changing name. */
const TURNOVER_BEFORE_WARNING = 10;
const SHORT_LIFE = 250;

/** What a panel needs from the set that it belongs to. @internal */
export interface PanelHost {
  readonly gui: ControlOwner;
  readonly caller: Caller;
  readonly news: NewsQueue;
  readonly store: { retire(control: CvsControl): void };
  reshape(): void;
  announce(item: Item): void;
  raise(state: PanelState): void;
  noteArranged(state: PanelState): void;
  endEdit(item: Item, value: unknown): void;
}

/** One caller's rows. */
class Calls {
  /** Those of its last finished frame, in order. */
  items: Item[] = [];
  called: Item[] = [];
  /** The rows in use whose values have jumped in this frame. */
  readonly doubts = new Map<Item, Verdict>();
  /** The keys that rows had before they followed a label in this frame. */
  readonly formerKeys: string[] = [];
  frame = 0;
  rowCount = 0;
  reshaped = true;
  /** What this frame has handed over. */
  changed = false;
  committed = false;
  /** Whether the next frame must tell of an edit that was cut short. */
  owesEnd = false;

  startAgain(): void {
    this.called = [];
    this.doubts.clear();
    this.formerKeys.length = 0;
    this.frame++;
    this.rowCount = 0;
  }
}

/** Matches one frame's calls to the controls of the frame before. @internal */
export class PanelState {
  readonly panel: CvsUiPanel;
  readonly checks: Checks;
  /** The rows on show, in order. */
  items: Item[] = [];
  /** Where the next call goes. */
  place: Place;
  /** Whether the sketch has asked for it in this frame. */
  wanted = true;
  /** Where it was last put for it, so that a move by the user or by code shows. */
  dockedAt?: { x: number; y: number } = { x: 0, y: 0 };
  /** Whether it began at a place of its own, and so needs none kept for it. */
  startsApart = false;
  fixedWidth?: number;
  /** How the user last left it. */
  arrangement?: Arrangement;
  /** Whether the sketch has ever asked when edits end. */
  wantsEnds = false;

  readonly #host: PanelHost;
  readonly #keys = new RowRegister();
  readonly #ids = new RowRegister();
  readonly #calls = { contents: new Calls(), draw: new Calls() };
  /** Edits whose rows went before they could hand them over, by the rows' keys. */
  readonly #strays = new Map<string, Stray>();
  /** The latest row to hand over a change, and its frame. */
  #edited?: { item: Item; frame: number };

  /** @param name Its name in the path, and its title until it is given another. */
  constructor(host: PanelHost, name: string) {
    const path = `${name}/`;
    this.#host = host;
    this.checks = new Checks(`panel ${quote(name)}`);
    this.place = { path, key: path, row: 0, disabled: false };
    this.panel = new CvsUiPanel(
      host.gui,
      path,
      name,
      (byUser) => (byUser ? host.noteArranged(this) : host.reshape()),
      () => host.raise(this),
    );
  }

  /** Whether `draw()` has called a row in this frame. */
  get isDrawn(): boolean {
    return this.#calls.draw.called.length > 0;
  }

  /** Whether any row on show came from `draw()`. */
  get hasRowsFromDraw(): boolean {
    return this.#calls.draw.items.length > 0;
  }

  /** Stands as it was left at an earlier visit. */
  restore(arrangement?: Arrangement): void {
    if (!arrangement || arrangement === this.arrangement) return;
    const { closed, place } = (this.arrangement = arrangement);
    this.panel.collapsed = !!closed;
    if (place && this.panel.movable) this.panel.moveTo(place.x, place.y).wasMoved = true;
  }

  /** A number for a `ui.row()`, which the same call gets again in the next frame. */
  nextRow(): number {
    const { caller } = this.#host;
    return ++this.#calls[caller].rowCount * (caller === 'draw' ? 1 : -1);
  }

  /** The row that the next call with a name would get, if there is one yet. */
  find(name: string): Item | undefined {
    return (
      this.#sameAsBefore(name, this.#calls[this.#host.caller]) ?? this.#keys.items.get(this.place.key + name)
    );
  }

  /** The item for this call. It is known by its name, its place, and how often that name has come before. */
  obtain<Control extends CvsControl>(request: RowRequest<Control>): Item<Control> | undefined {
    const { caller, news } = this.#host;
    const { place, panel } = this;
    const calls = this.#calls[caller];
    if (calls.called.length >= MAX_ITEMS) {
      const advice = 'Show fewer; and for gui.ui(), call gui.draw() at the end of every frame';
      return void this.checks.reject(
        'ui',
        [],
        `leaves out all rows after the first ${MAX_ITEMS}. ${advice}.`,
      );
    }
    if (!calls.called.length) news.time = panel.tools.now;
    const same = this.#sameAsBefore(request.name, calls);
    const item = same && isSameKind(same, request) ? same : this.#lookUp(request, calls);
    const before = item.place;
    const isMoved = before.holder !== place.holder || before.page !== place.page || before.row !== place.row;
    if (item.relabel(request.label) || isMoved || item !== calls.items[calls.called.length])
      calls.reshaped = true;
    item.place = place;
    item.isNew = item.frame < 0;
    item.frame = calls.frame;
    calls.called.push(item);
    return item as Item<Control>;
  }

  /** Gives a new row the edit that it could not hand over before it went, if its variable is still the same and nothing has been loaded since. */
  welcome({ key, exchange }: Item, isOverruled: boolean): void {
    const stray = this.#strays.get(key);
    this.#strays.delete(key);
    if (stray && !isOverruled && Object.is(stray.base, exchange.base)) exchange.inherit(stray);
  }

  /** Leaves it to the end of the frame to say whether a row has lost its variable. */
  doubt(item: Item, verdict: Verdict): void {
    this.#calls[item.caller].doubts.set(item, verdict);
  }

  /** A row has handed over a change, or the end of an edit. `draw()` hears of those of the contents too. */
  noteHandOver(item: Item, { changed, final }: News): void {
    if (changed) this.#edited = { item, frame: item.frame };
    for (const calls of [this.#calls[item.caller], this.#calls.draw]) {
      calls.changed ||= !!changed;
      calls.committed ||= !!final;
    }
  }

  /** Whether this frame hands over a change, or the end of an edit: whether it has yet, or is about to. */
  handsOver(what: 'changed' | 'committed'): boolean {
    const { caller, news } = this.#host;
    const isComing = (waiting: News): boolean =>
      !!waiting[what === 'changed' ? what : 'final'] && waiting.teller.node.parent === this.panel.node;
    return this.#calls[caller][what] || news.list.some(isComing);
  }

  forgetHandOvers(caller: Caller): void {
    Object.assign(this.#calls[caller], { changed: false, committed: false });
  }

  /** Frees a caller's controls that it has not called. Returns whether the panel needs laying out. */
  endFrame(caller: Caller): boolean {
    const calls = this.#calls[caller];
    const reshaped = calls.reshaped || calls.called.length !== calls.items.length;
    if (reshaped || calls.doubts.size) this.#settleDoubts(calls, reshaped);
    if (reshaped) this.#adopt(caller);
    this.forgetHandOvers(caller);
    calls.committed = calls.owesEnd;
    calls.owesEnd = false;
    this.rewind(caller);
    calls.reshaped = this.wanted = false;
    return reshaped;
  }

  /** Forgets the calls of a frame that was broken off, and keeps its controls. */
  rewind(caller: Caller): void {
    this.#calls[caller].startAgain();
    for (const register of [this.#keys, this.#ids]) register.startFrame(caller);
  }

  remove(): void {
    for (const item of this.#keys.items.values()) {
      item.exchange.letGo();
      this.#host.store.retire(item.control);
    }
    this.panel.remove();
  }

  /** A label that holds the value being edited, as `'Size ' + size` does, names the same row from one frame to the next. */
  #followLabel(request: RowRequest, key: string, calls: Calls): Item | undefined {
    const edited = this.#edited;
    const item = calls.items[calls.called.length];
    if (!edited || edited.frame < calls.frame - 1 || !item || item.frame === calls.frame) return undefined;
    if (!isSameKind(item, request) || item.place.key !== this.place.key) return undefined;
    if (edited.item !== item && !edited.item.isInside(item)) return undefined;
    const { value } = edited.item.exchange.watch;
    const holdsValue =
      typeof value === 'string'
        ? request.name.toLowerCase().includes(value.trim().toLowerCase())
        : withoutNumbers(request.name) === withoutNumbers(item.label);
    if (!holdsValue || item.options.id !== undefined) return undefined;
    this.#keys.release(item.key, item);
    calls.formerKeys.push(item.key);
    item.key = key;
    return item;
  }

  /** Most calls are the very ones of the frame before, in the same order, and need no looking up. */
  #sameAsBefore(name: string, calls: Calls): Item | undefined {
    const item = calls.items[calls.called.length] as Item | undefined;
    const { place } = this;
    const isSame =
      item?.isFirstOfName &&
      item.frame !== calls.frame &&
      item.request.name === name &&
      item.place.key === place.key &&
      item.place.path === place.path &&
      !item.node.removed;
    return isSame ? item : undefined;
  }

  #lookUp(request: RowRequest, calls: Calls): Item {
    const { caller, news } = this.#host;
    const { place, panel } = this;
    // With no name, a row would take the id of the panel itself.
    const name = request.name || '(unnamed)';
    const key = this.#keys.claim(place.key + name, caller, calls.frame);
    const id = this.#ids.claim(place.path + name, caller, calls.frame);
    let item = this.#keys.items.get(key) ?? this.#followLabel(request, key, calls);
    if (item && (!isSameKind(item, request) || item.node.removed)) item = void this.#retire(item, []);
    const holder = this.#ids.items.get(id);
    if (holder !== item || !item) {
      // The row that had this id gets another when it is called, or else goes.
      if (holder) {
        panel.tools.scene.controls.delete(id);
        holder.isFirstOfName = false;
      }
      if (item) this.#ids.release(item.control.id, item);
      item?.rename(id);
      item ??= new Item(request, caller, key, place, id, panel.tools, news);
      this.#ids.items.set(id, item);
    }
    this.#keys.items.set(key, item);
    item.isFirstOfName =
      key === place.key + name && id === place.path + name && item.request.name === request.name;
    return item;
  }

  #settleDoubts({ items, called, doubts, formerKeys, frame }: Calls, reshaped: boolean): void {
    const changed = reshaped
      ? [...items.filter((item) => item.frame !== frame), ...called.filter(({ isNew }) => isNew)]
      : [];
    // A former name that is still in use was not that of the row which took the new one.
    const misnamed = formerKeys.some((key) => this.#keys.items.has(key)) ? this.#edited?.item : undefined;
    for (const item of changed.length ? called : doubts.keys()) {
      const { exchange } = item;
      const verdict = doubts.get(item);
      if (!verdict && (item.isNew || !exchange.isInUse())) continue;
      if (item === misnamed || hasLostVariable(item, verdict ?? 'steady', called, changed)) {
        this.#passOn(item, called);
        exchange.show();
      } else if (verdict) exchange.goOn();
      if (exchange.waiting || exchange.node.isHeld) this.#host.announce(item);
    }
  }

  /** Ends a row's edit, and gives what it could not hand over to the row that now has its variable. Returns that if there is none. */
  #passOn(item: Item, called: readonly Item[]): Stray | undefined {
    const { unfinished } = item.exchange;
    const stray = item.exchange.letGo();
    const heir = stray && heirOf(item, stray.base, called);
    if (unfinished && !heir && (this.wantsEnds || item.options.onChange)) {
      this.#calls[item.caller].owesEnd = true;
      this.#host.endEdit(item, unfinished.value);
    }
    if (!stray || !heir) return stray;
    heir.exchange.inherit(stray);
    this.#host.announce(heir);
    return undefined;
  }

  #retire(item: Item, called: readonly Item[]): void {
    const stray = this.#passOn(item, called);
    if (stray) this.#strays.set(item.key, stray);
    this.#keys.release(item.key, item);
    this.#ids.release(item.control.id, item);
    this.#host.store.retire(item.control);
    item.remove();
  }

  #adopt(caller: Caller): void {
    const { node, bar, tools } = this.panel;
    const calls = this.#calls[caller];
    const { items, called, frame } = calls;
    items.forEach((item, index) => {
      const successor = called[index];
      if (item.frame !== frame && successor?.isNew && isSameKind(item, successor.request))
        noteSuccessor(item, successor);
    });
    for (const item of [...this.#keys.items.values()])
      if (item.caller === caller && item.frame !== frame) this.#retire(item, called);
    calls.items = called;
    this.items = [...this.#calls.contents.items, ...this.#calls.draw.items];
    const ordered = new Set([
      bar,
      ...this.items.flatMap((item) => (item.name ? [item.name.node, item.node] : item.node)),
      ...node.children,
    ]);
    node.children = [...ordered].filter((child) => child.parent === node);
    tools.scene.tree.reorder(node);
  }
}

function isSameKind(item: Item, { type, method }: RowRequest): boolean {
  return item.request.type === type && item.request.method === method;
}

/** A new row has taken the place of one of the same kind. */
function noteSuccessor(item: Item, successor: Item): void {
  const { focus } = item.tools.scene;
  const { born, request, node, tools } = successor;
  // A button whose label flips, as from Play to Pause, is a new control that should keep the keyboard.
  // Typing that was meant for one variable must not go on in another.
  const isEdited = item.node.hooks.setValue && item.exchange.isInUse();
  if (focus.node === item.node && !isEdited && item.place.scope === successor.place.scope)
    focus.request(node, 'code');
  if (born.time - item.born.time < SHORT_LIFE && !node.kind.showsOnly) born.turnover = item.born.turnover + 1;
  if (born.turnover === TURNOVER_BEFORE_WARNING)
    tools.gui.checks.reject(
      `ui.${request.method}`,
      [request.label],
      `makes a new row in every frame, which nobody can use. If its label changes, give it the option { id: 'a name' }. A scope needs a key that lasts.`,
      'turnover',
    );
}
