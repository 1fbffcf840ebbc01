import type { ControlOwner } from '../core/control/tools.js';
import { describe } from '../core/input/focus.js';
import type { KeyInput } from '../core/input/input.js';
import type { ControlNode, NodeControl, UseObserver } from '../core/tree/node.js';
import type { RowCommands } from '../immediate/frames.js';
import type { Reconciler } from '../immediate/reconciler.js';
import { rowsByNode } from '../immediate/row.js';
import { getOrAdd } from '../support/lists.js';
import { showProblem } from './notice.js';
import { History } from './presets/history.js';
import { Links } from './presets/links.js';
import { type PresetActions, PresetRows } from './presets/preset-rows.js';
import type { Presets } from './presets/presets.js';
import { randomValues } from './presets/random-values.js';

/** A letter key's name, also on a keyboard that writes another script. */
function letterOf({ key, code }: KeyboardEvent): string {
  return (/^[a-z]$/i.test(key) ? key : (/^Key(.)$/.exec(code)?.[1] ?? '')).toLowerCase();
}

/** A GUI's undo history and links, with randomize, their keyboard shortcuts, and the rows of `ui.presets()`. @internal */
export class UndoAndLinks implements UseObserver, RowCommands, PresetActions {
  readonly history: History;
  readonly links: Links;
  readonly #rows = new Map<string, PresetRows>();

  constructor(
    readonly gui: ControlOwner & { reset(): unknown },
    readonly presets: Presets,
  ) {
    this.history = new History(gui.scene, presets);
    this.links = new Links(gui, presets, this.history, (message) => showProblem(gui, message));
    this.history.changeWatchers.add(() => {
      this.links.keepAddress();
      for (const rows of this.#rows.values()) rows.noteStep();
    });
    gui.scene.observer = this;
  }

  randomize(seed: string = String(Math.random())): void {
    this.history.record(() => this.presets.give(randomValues(this.gui.scene.controls.values(), seed)));
  }

  resetOne(control: NodeControl): void {
    this.history.record(() => this.presets.give([[String(control.id), undefined]]));
  }

  addPresetRows(reconciler: Reconciler): void {
    const { id } = reconciler.host.control;
    getOrAdd(this.#rows, id, () => new PresetRows(this, id)).call(reconciler);
    this.links.follow();
  }

  beforeHook(node: ControlNode, name: string, argument?: unknown): void {
    this.history.beforeHook(node, name, argument);
  }

  onFire(node: ControlNode, final: unknown): void {
    this.history.onFire(node, final);
  }

  /** Delete or Alt+R (Ctrl+R on a Mac) resets a row, and Ctrl+Z undoes. In a text field, those keys belong to the text. */
  onSpareKey(node: ControlNode, { key, shortcut, event }: KeyInput): boolean {
    if (!event || (!shortcut && key !== 'Delete' && key !== 'Backspace')) return false;
    const { apple } = this.gui.scene.environment;
    const { ctrlKey, metaKey, altKey } = event as KeyboardEvent;
    const letter = letterOf(event as KeyboardEvent);
    const isText = !!describe(node)[node.input.focusedPart]?.entry;
    const { control } = node.owner;
    const resets = shortcut ? letter === 'r' && !metaKey && ctrlKey === apple && altKey !== apple : !isText;
    if (resets && control && rowsByNode.has(node.owner) && this.presets.slots.differs(control)) {
      // What is being typed would otherwise come back.
      if (node.owner.isEditing) this.gui.scene.focus.release();
      this.resetOne(control);
      this.gui.scene.focus.request(node.owner, 'code');
      return true;
    }
    return !isText && this.#undoOrRedoFor(event as KeyboardEvent);
  }

  /** A click leaves the keyboard with the sketch. So a GUI with an Undo button takes Ctrl+Z while the pointer is over it. */
  onLooseKey({ event }: KeyInput): boolean {
    const isPointedAt = this.#rows.size > 0 && this.gui.scene.pointers.busy;
    const isUsed = isPointedAt && this.#undoOrRedoFor(event as KeyboardEvent);
    if (isUsed) event?.preventDefault();
    return isUsed;
  }

  stop(): void {
    this.links.stop();
    for (const rows of this.#rows.values()) rows.stop();
    this.#rows.clear();
  }

  #undoOrRedoFor(event: KeyboardEvent): boolean {
    const letter = letterOf(event);
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (letter !== 'z' && letter !== 'y')) return false;
    return this.history.go(letter === 'y' || event.shiftKey ? 'redo' : 'undo');
  }
}
