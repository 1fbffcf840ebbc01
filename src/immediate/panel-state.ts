import type { CvsControl } from '../core/control.js';
import type { ControlOwner } from '../core/tree-member.js';
import { Item } from './item.js';
import { CvsUiPanel } from './ui-panel.js';

/** A panel this long means that frames are not ending, so that every call adds a control. */
const MAX_ITEMS = 5000;

/** What a panel needs from the set that it belongs to. */
export interface PanelHost {
  readonly gui: ControlOwner;
  reshape(): void;
  raise(state: PanelState): void;
}

/** Matches one frame's calls to the controls of the frame before. */
export class PanelState {
  readonly panel: CvsUiPanel;
  /** The last finished frame's items, in order. */
  items: Item[] = [];
  /** Where the next call goes. */
  folder?: Item;
  row = 0;
  rowCount = 0;
  /** Whether the sketch has asked for it in this frame. */
  wanted = true;
  /** Where it was last put for it, so that a move by the user or by code shows. */
  dockedAt?: { x: number; y: number } = { x: 0, y: 0 };
  fixedWidth?: number;

  readonly #host: PanelHost;
  readonly #byId = new Map<string, Item>();
  readonly #repeats = new Map<string, number>();
  #called: Item[] = [];
  #frame = 0;
  #reshaped = true;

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

  /** The item for this call. It is known by its label, its folders, and how often that label has come before. */
  obtain<Control extends CvsControl>(
    kind: string,
    label: string,
    make: (gui: ControlOwner, id: string) => Control,
  ): Item<Control> {
    const path = this.#pathTo(label);
    let count = this.#repeats.get(path) ?? 0;
    let id: string;
    let item: Item | undefined;
    // A label may look like a repeat of another, as "Size#2" does.
    do item = this.#byId.get((id = ++count > 1 ? `${path}#${count}` : path));
    while (item?.frame === this.#frame);
    this.#repeats.set(path, count);
    if (item?.kind !== kind || item.control.node.removed) {
      item?.remove();
      this.#byId.set(id, (item = new Item(make(this.#host.gui, id), kind, this.panel, label)));
    }
    this.#reshaped ||=
      item !== this.items[this.#called.length] || item.folder !== this.folder || item.row !== this.row;
    Object.assign(item, { folder: this.folder, row: this.row, isNew: item.frame < 0, frame: this.#frame });
    this.#called.push(item);
    if (this.#called.length >= MAX_ITEMS) {
      this.panel.checks.refuse(
        'ui',
        `it has been given ${MAX_ITEMS} controls in one frame; call gui.draw() at the end of every frame`,
      );
      this.endFrame();
    }
    return item as Item<Control>;
  }

  kindOf(label: string): string | undefined {
    return this.#byId.get(this.#pathTo(label))?.kind;
  }

  /** Frees the controls that were not called. Returns whether the panel needs laying out. */
  endFrame(): boolean {
    const called = this.#called;
    const reshaped = this.#reshaped || called.length !== this.items.length;
    if (reshaped) this.#adopt(called);
    this.#called = [];
    this.#repeats.clear();
    this.#frame++;
    this.#reshaped = this.wanted = false;
    this.rowCount = 0;
    return reshaped;
  }

  #pathTo(label: string): string {
    // With no label, a row would take the id of the panel itself.
    return `${this.folder ? `${this.folder.control.id}/` : this.panel.id}${label || '(unnamed)'}`;
  }

  #adopt(called: Item[]): void {
    const { node, bar } = this.panel;
    const { focus } = node.scene;
    const focusedAt = this.items.findIndex(({ control }) => control.node === focus.node);
    const [focused, successor] = [this.items[focusedAt], called[focusedAt]];
    // A button whose label flips, as from Play to Pause, is a new control that should keep the keyboard.
    const handsOver =
      focused &&
      focused.frame !== this.#frame &&
      successor?.kind === focused.kind &&
      !this.items.includes(successor);
    if (handsOver) focus.request(successor.control.node, 'code');
    for (const [id, item] of this.#byId)
      if (item.frame !== this.#frame && this.#byId.delete(id)) item.remove();
    this.items = called;
    const ordered = new Set([
      bar,
      ...called.flatMap(({ name, control }) => (name ? [name.node, control.node] : control.node)),
      ...node.children,
    ]);
    node.children = [...ordered].filter((child) => child.parent === node);
    node.scene.stage.reorder(node);
  }
}
