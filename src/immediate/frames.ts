import type { CvsControl } from '../core/control/control.js';
import { toolsOf } from '../core/control/tools.js';
import type { Scene } from '../core/scene.js';
import type { ControlNode } from '../core/tree/node.js';
import { EditQueue } from './edit-queue.js';
import type { Caller, RowServices, SavedValues } from './host.js';
import type { Reconciler } from './reconciler.js';
import { rowsByNode } from './row.js';
import { ValueRow } from './value-row.js';

/** Edits that were made against the order of their rows take a frame each. This many may be run ahead of time. */
const MOST_EARLY_FRAMES = 4;

/** What rows can ask of their GUI's undo history and links. @internal */
export interface RowCommands {
  resetOne(control: CvsControl): void;
  /** Calls the rows of `ui.presets()`. */
  addPresetRows(rows: Reconciler): void;
}

/** The one place where the frames of a GUI's rows end. It also runs a frame early, when input must not wait. @internal */
export class Frames implements RowServices {
  readonly edits: EditQueue;
  readonly callers: Caller[] = [];
  /** One for each host. */
  readonly reconcilers = new Set<Reconciler>();
  /** Called when a caller's frame has ended, before the hosts are laid out. */
  readonly endWatchers = new Set<() => void>();
  readonly #callbacks: (() => void)[] = [];
  /** A row that is behind, and is to be called again once the pointer has let go of it. */
  #heldWhileBehind?: ControlNode;

  constructor(
    readonly scene: Scene,
    readonly presets: SavedValues,
    readonly commands: RowCommands,
  ) {
    this.edits = scene.shared(EditQueue);
    scene.inputWatchers.add((taker) => this.#beforeInput(taker));
    scene.pointers.releaseWatchers.add(() => this.#heldWhileBehind && this.#refresh(this.#heldWhileBehind));
  }

  get caller(): Caller {
    return this.callers.find(({ isCalling }) => isCalling) as Caller;
  }

  /** A caller has made all its calls for a frame, for every host or for those that `applies` picks. */
  endFrame(caller: Caller, applies: (rows: Reconciler) => boolean = () => true): void {
    const layouts = new Set<() => void>();
    for (const rows of this.reconcilers)
      if (applies(rows) && rows.endFrame(caller)) layouts.add(rows.host.layOut);
    for (const watcher of this.endWatchers) watcher();
    for (const layOut of layouts) layOut();
  }

  queueCallback(callback: () => void): void {
    this.#callbacks.push(callback);
  }

  runCallbacks(): boolean {
    if (!this.#callbacks.length) return false;
    for (const callback of this.#callbacks.splice(0)) this.scene.dispatch(callback);
    return true;
  }

  runClick(onClick: () => void): void {
    this.#deliverNow();
    this.edits.inputCount++;
    this.scene.dispatch(onClick);
  }

  resetOne(control: CvsControl): void {
    this.commands.resetOne(control);
  }

  /** Delivers queued edits before other input reaches the sketch. Input for a row joins the queue, and so cannot overtake them. */
  #beforeInput(taker?: ControlNode): void {
    if (taker && (taker.hooks.onNativeInput ?? !taker.isHeld)) this.#refresh(taker);
    const isForHost = ({ host }: Reconciler): boolean => !!taker?.owner.isWithin(toolsOf(host.control).node);
    if (taker && !rowsByNode.get(taker)?.onClick && [...this.reconcilers].some(isForHost)) return;
    this.#deliverNow();
    this.edits.inputCount++;
  }

  /** Typing and keys build on what a row shows, so a row that may be out of date is called again first. */
  #refresh(taker: ControlNode): void {
    const row = rowsByNode.get(taker.owner);
    const isBehind = (): boolean => row instanceof ValueRow && row.isBehind && !row.node.removed;
    this.#heldWhileBehind = undefined;
    if (!isBehind()) return;
    this.scene.environment.after(0, () => {
      if (taker.isHeld) this.#heldWhileBehind = taker;
      else if (isBehind()) this.scene.view.drawNow?.();
    });
  }

  #deliverNow(frames = MOST_EARLY_FRAMES): void {
    const { edits } = this;
    if (!frames || edits.finished.every(({ isEvent }) => isEvent)) return;
    const { length } = edits.list;
    const goOn = (): void => this.#deliverNow(edits.list.length < length ? frames - 1 : 0);
    let done: unknown;
    for (const caller of this.callers) if (edits.list.length) done = caller.runNow();
    if (done instanceof Promise) void done.then(goOn);
    else goOn();
  }
}
