import { type ControlOwner, toolsOf } from '../../core/control/tools.js';
import { describe } from '../../core/input/focus.js';
import type { KeyInput } from '../../core/input/input.js';
import type { ControlNode, NodeControl, UseObserver } from '../../core/tree/node.js';
import { MAX_Z } from '../../core/tree/stacking.js';
import type { RowExplorer } from '../../immediate/panels.js';
import type { RowMaker } from '../../immediate/row-maker.js';
import { CvsUiPanel } from '../../panel/panel-control.js';
import { getOrAdd } from '../../support/lists.js';
import type { RowPresets } from '../presets/row-presets.js';
import { History } from './history.js';
import { Links } from './links.js';
import { CvsNotice } from './notice.js';
import { type PresetActions, PresetRows } from './preset-rows.js';
import { randomValues } from './random-values.js';

const NOTICE_WIDTH = 300;
const MARGIN = 6;

/** A letter key's name, also on a keyboard that writes another script. */
function letterOf({ key, code }: KeyboardEvent): string {
  return (/^[a-z]$/i.test(key) ? key : (/^Key(.)$/.exec(code)?.[1] ?? '')).toLowerCase();
}

/** All that lets a user wander off and come back: undo, randomize, links and the rows for them. @internal */
export class Explorer implements UseObserver, RowExplorer, PresetActions {
  readonly history: History;
  readonly links: Links;
  readonly #rows = new Map<string, PresetRows>();
  #notice?: CvsNotice;

  constructor(
    readonly gui: ControlOwner & { reset(): unknown },
    readonly presets: RowPresets,
  ) {
    this.history = new History(gui.scene, presets);
    this.links = new Links(gui, presets, this.history, (message) => this.#float(message));
    this.history.onChange = () => {
      this.links.keepAddress();
      for (const rows of this.#rows.values()) rows.noteStep();
    };
    gui.scene.observer = this;
  }

  randomize(seed: string = String(Math.random())): void {
    this.history.record(() => this.presets.give(randomValues(this.gui.scene.controls.values(), seed)));
  }

  resetOne(control: NodeControl): void {
    this.history.record(() => this.presets.give([[String(control.id), undefined]]));
  }

  addRows(maker: RowMaker): void {
    const { id } = maker.state.panel;
    getOrAdd(this.#rows, id, () => new PresetRows(this, id)).call(maker);
    this.links.follow();
  }

  beforeHook(node: ControlNode, name: string, argument?: unknown): void {
    this.history.beforeHook(node, name, argument);
  }

  onFire(node: ControlNode, final: unknown): void {
    this.history.onFire(node, final);
  }

  onSpareKey(node: ControlNode, { key, shortcut, event }: KeyInput): boolean {
    if (!event || (!shortcut && key !== 'Delete' && key !== 'Backspace')) return false;
    const { apple } = this.gui.scene.environment;
    const { ctrlKey, metaKey, altKey } = event as KeyboardEvent;
    const letter = letterOf(event as KeyboardEvent);
    const isText = !!describe(node)[node.input.focusedPart]?.entry;
    const { control, parent } = node.owner;
    const resets = shortcut ? letter === 'r' && !metaKey && ctrlKey === apple && altKey !== apple : !isText;
    if (resets && control && parent?.control instanceof CvsUiPanel && this.presets.differs(control)) {
      // What is being typed would otherwise come back.
      if (node.owner.isEditing) this.gui.scene.focus.release();
      this.resetOne(control);
      this.gui.scene.focus.request(node.owner, 'code');
      return true;
    }
    return !isText && this.#travelFor(event as KeyboardEvent);
  }

  /** A click leaves the keyboard with the sketch, so beside an Undo button the pointer says who is meant. */
  onLooseKey({ event }: KeyInput): boolean {
    const isMeant = this.#rows.size > 0 && this.gui.scene.pointers.busy;
    const isUsed = isMeant && this.#travelFor(event as KeyboardEvent);
    if (isUsed) event?.preventDefault();
    return isUsed;
  }

  stop(): void {
    this.links.stop();
    for (const rows of this.#rows.values()) rows.stop();
  }

  #travelFor(event: KeyboardEvent): boolean {
    const letter = letterOf(event);
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (letter !== 'z' && letter !== 'y')) return false;
    return this.history.travel(letter === 'y' || event.shiftKey ? 'redo' : 'undo');
  }

  /** Shows a problem over the first panel, or else at the bottom left of the canvas, until it is clicked. */
  #float(message: string): void {
    const { scene } = this.gui;
    this.#notice?.remove();
    const notice = (this.#notice = new CvsNotice(this.gui, '(notice)'));
    const { node } = toolsOf(notice);
    const firstPanel = (): CvsUiPanel | undefined =>
      [...scene.controls.values()].find((control) => control instanceof CvsUiPanel);
    let unfolded: CvsUiPanel | undefined;
    const follow = (): void => {
      if (node.removed) return void scene.followers.delete(follow);
      const panel = firstPanel();
      if (panel && panel !== unfolded) (unfolded = panel).unfold();
      const w = (panel?.w ?? Math.min(NOTICE_WIDTH, scene.tree.bounds.w)) - 2 * MARGIN;
      const h = notice.heightFor(w);
      node.place({
        x: (panel?.x ?? 0) + MARGIN,
        y: panel ? panel.y + MARGIN : scene.tree.bounds.h - h - MARGIN,
        w,
        h,
      });
    };
    notice.z = MAX_Z;
    notice.say(message, true);
    notice.onDismiss = () => notice.remove();
    scene.followers.add(follow);
  }
}
