import type { CvsControl } from '../core/control/control.js';
import { toolsOf } from '../core/control/tools.js';
import type { Scene } from '../core/scene.js';
import type { ControlNode } from '../core/tree/node.js';
import { EditQueue } from './edit-queue.js';
import type { Caller, RowServices, SavedValues } from './host.js';
import type { Reconciler } from './reconciler.js';
import { rowsByNode } from './row.js';
import { ValueRow } from './value-row.js';

/** If the user edits a lower row and then a higher one, each edit needs its own frame. At most this many extra frames are run. */
const MOST_EARLY_FRAMES = 4;

/** What rows can ask of their GUI's undo history and links. @internal */
export interface RowCommands {
  resetOne(control: CvsControl): void;
  /** Calls the rows of `ui.presets()`. */
  addPresetRows(reconciler: Reconciler): void;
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
  /** A row that needs an extra frame, once the pointer has let go of it. */
  #awaitsRelease?: ControlNode;

  constructor(
    readonly scene: Scene,
    readonly presets: SavedValues,
    readonly commands: RowCommands,
  ) {
    this.edits = scene.shared(EditQueue);
    scene.inputWatchers.add((target) => this.#beforeInput(target));
    scene.pointers.releaseWatchers.add(() => this.#awaitsRelease && this.#refresh(this.#awaitsRelease));
  }

  get caller(): Caller {
    return this.callers.find(({ isCalling }) => isCalling) as Caller;
  }

  /** A caller has made all its calls for a frame, for every host or for those that `applies` picks. */
  endFrame(caller: Caller, applies: (reconciler: Reconciler) => boolean = () => true): void {
    const layouts = new Set<() => void>();
    for (const reconciler of this.reconcilers)
      if (applies(reconciler) && reconciler.endFrame(caller)) layouts.add(reconciler.host.layOut);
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
  #beforeInput(target?: ControlNode): void {
    const isTextField = !!target?.hooks.onNativeInput;
    if (target && (isTextField || !target.isHeld)) this.#refresh(target);
    const isForHost = ({ host }: Reconciler): boolean => !!target?.owner.isWithin(toolsOf(host.control).node);
    if (target && !rowsByNode.get(target)?.onClick && [...this.reconcilers].some(isForHost)) return;
    this.#deliverNow();
    this.edits.inputCount++;
  }

  /** Typing and keys build on what a row shows, so a row that may be out of date gets an extra frame straight after this input. */
  #refresh(target: ControlNode): void {
    const row = rowsByNode.get(target.owner);
    const needsRefresh = (): boolean => row instanceof ValueRow && row.needsRefresh && !row.node.removed;
    this.#awaitsRelease = undefined;
    if (!needsRefresh()) return;
    this.scene.environment.after(0, () => {
      if (target.isHeld) this.#awaitsRelease = target;
      else if (needsRefresh()) this.scene.view.drawNow?.();
    });
  }

  #deliverNow(frames = MOST_EARLY_FRAMES): void {
    const { edits } = this;
    if (!frames || edits.readyToDeliver.every(({ isEvent }) => isEvent)) return;
    const { length } = edits.list;
    const goOn = (): void => this.#deliverNow(edits.list.length < length ? frames - 1 : 0);
    let done: unknown;
    for (const caller of this.callers) if (edits.list.length) done = caller.runNow();
    if (done instanceof Promise) void done.then(goOn);
    else goOn();
  }
}
