import type { CvsControl } from '../core/control/control.js';
import type { ControlOwner } from '../core/control/tools.js';
import { type Caller, Item, type RowRequest } from './item.js';
import { CvsUiPanel } from './ui-panel.js';

/** A panel this long means that frames are not ending, so that every call adds a control. */
const MAX_ITEMS = 5000;

/** What a panel needs from the set that it belongs to. @internal */
export interface PanelHost {
  readonly gui: ControlOwner;
  readonly caller: Caller;
  reshape(): void;
  announce(item: Item): void;
  raise(state: PanelState): void;
}

/** One caller's rows. */
class Calls {
  /** Those of its last finished frame, in order. */
  items: Item[] = [];
  called: Item[] = [];
  readonly repeats = new Map<string, number>();
  frame = 0;
  rowCount = 0;
  reshaped = true;

  startAgain(): void {
    this.called = [];
    this.repeats.clear();
    this.frame++;
    this.rowCount = 0;
  }
}

/** Matches one frame's calls to the controls of the frame before. @internal */
export class PanelState {
  readonly panel: CvsUiPanel;
  /** The rows on show, in order. */
  items: Item[] = [];
  /** Where the next call goes. */
  folder?: Item;
  row = 0;
  /** Whether the sketch has asked for it in this frame. */
  wanted = true;
  /** Where it was last put for it, so that a move by the user or by code shows. */
  dockedAt?: { x: number; y: number } = { x: 0, y: 0 };
  fixedWidth?: number;

  readonly #host: PanelHost;
  readonly #byId = new Map<string, Item>();
  readonly #calls = { contents: new Calls(), draw: new Calls() };

  constructor(host: PanelHost, title: string) {
    this.#host = host;
    this.panel = new CvsUiPanel(
      host.gui,
      `${title}/`,
      title,
      () => host.reshape(),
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

  /** A number for a `ui.row()`, which the same call gets again in the next frame. */
  nextRow(): number {
    const { caller } = this.#host;
    return ++this.#calls[caller].rowCount * (caller === 'draw' ? 1 : -1);
  }

  /** The item for this call. It is known by its label, its folders, and how often that label has come before. */
  obtain<Control extends CvsControl>(request: RowRequest<Control>): Item<Control> {
    const host = this.#host;
    const { caller } = host;
    const calls = this.#calls[caller];
    const path = this.#pathTo(request.name);
    let count = calls.repeats.get(path) ?? 0;
    let id: string;
    let item: Item | undefined;
    // A label may look like a repeat of another, as "Size#2" does.
    do item = this.#byId.get((id = ++count > 1 ? `${path}#${count}` : path));
    while (item && (item.caller !== caller || item.frame === calls.frame));
    calls.repeats.set(path, count);
    if (item?.request.type !== request.type || item.request.method !== request.method || item.node.removed) {
      item?.remove();
      item = new Item(request, caller, id, this.panel.tools, (changed) => host.announce(changed));
      this.#byId.set(id, item);
    } else if (request.name !== request.label && item.relabel(request.label)) calls.reshaped = true;
    calls.reshaped ||=
      item !== calls.items[calls.called.length] || item.folder !== this.folder || item.row !== this.row;
    Object.assign(item, { folder: this.folder, row: this.row, isNew: item.frame < 0, frame: calls.frame });
    if (calls.called.push(item) >= MAX_ITEMS) {
      this.panel.tools.checks.refuse(
        'ui',
        `it has been given ${MAX_ITEMS} controls in one frame; call gui.draw() at the end of every frame`,
      );
      this.endFrame(caller);
    }
    return item as Item<Control>;
  }

  /** The call that made the row with a label, if there is one. */
  methodOf(label: string): string | undefined {
    return this.#byId.get(this.#pathTo(label))?.request.method;
  }

  /** Frees a caller's controls that it has not called. Returns whether the panel needs laying out. */
  endFrame(caller: Caller): boolean {
    const calls = this.#calls[caller];
    const reshaped = calls.reshaped || calls.called.length !== calls.items.length;
    if (reshaped) this.#adopt(caller);
    calls.startAgain();
    calls.reshaped = this.wanted = false;
    return reshaped;
  }

  /** Forgets the calls of a frame that was broken off, and keeps its controls. */
  rewind(caller: Caller): void {
    this.#calls[caller].startAgain();
  }

  #pathTo(label: string): string {
    // With no label, a row would take the id of the panel itself.
    return `${this.folder ? `${this.folder.control.id}/` : this.panel.id}${label || '(unnamed)'}`;
  }

  #adopt(caller: Caller): void {
    const { node, bar, tools } = this.panel;
    const { focus, tree } = tools.scene;
    const calls = this.#calls[caller];
    const { items, called, frame } = calls;
    const focusedAt = items.findIndex((item) => item.node === focus.node);
    const [focused, successor] = [items[focusedAt], called[focusedAt]];
    // A button whose label flips, as from Play to Pause, is a new control that should keep the keyboard.
    const handsOver =
      focused &&
      focused.frame !== frame &&
      successor?.request.type === focused.request.type &&
      !items.includes(successor);
    if (handsOver) focus.request(successor.node, 'code');
    for (const [id, item] of this.#byId)
      if (item.caller === caller && item.frame !== frame && this.#byId.delete(id)) item.remove();
    calls.items = called;
    this.items = [...this.#calls.contents.items, ...this.#calls.draw.items];
    const ordered = new Set([
      bar,
      ...this.items.flatMap((item) => (item.name ? [item.name.node, item.node] : item.node)),
      ...node.children,
    ]);
    node.children = [...ordered].filter((child) => child.parent === node);
    tree.reorder(node);
  }
}
