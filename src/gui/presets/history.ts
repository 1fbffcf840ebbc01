import { toolsOf } from '../../core/control/tools.js';
import type { KeyInput } from '../../core/input/input.js';
import type { Scene } from '../../core/scene.js';
import type { ControlNode, NodeControl } from '../../core/tree/node.js';
import type { PresetListener, Presets } from './presets.js';
import { controlIn, isSameValue, savedValue, type Slot } from './slots.js';

const MAX_STEPS = 200;
/** The hooks that may begin an edit. */
const STARTERS = new Set(
  ['Press', 'Click', 'PartClick', 'KeyDown', 'Wheel', 'Focus', 'NativeInput', 'Paste'].map(
    (name) => `on${name}`,
  ),
);

/** @internal */
export type Way = 'undo' | 'redo';

/** A value at one moment, and whose it was. An id that had none has `undefined`, which stands for its first value. */
interface Snapshot {
  readonly value: unknown;
  readonly slot?: Slot;
  readonly target?: object;
}
type Snapshots = Map<string, Snapshot>;

/** For undo and for redo: the values to give back by id, or a function to run. */
type Step = Record<Way, Snapshots> | Record<Way, () => void>;

/** What the user is doing to one control. */
interface Edit {
  readonly before: Snapshots;
  /** Whether it goes on from the last one, as a held key and a turning wheel do. */
  readonly isRepeat: boolean;
  /** Whether it began with typing, which goes on for as long as the field has the keyboard. */
  readonly isTyped: boolean;
  /** It is set once the control has fired. */
  after?: Snapshots;
  isUnfinished?: boolean;
}

/** The user's finished edits, and the loads, resets and randomizings, to go back and forth through. @internal */
export class History implements PresetListener {
  /** Called for each new step, and for each that is undone or redone. */
  readonly changeWatchers = new Set<() => void>();
  readonly #scene: Scene;
  readonly #presets: Presets;
  readonly #steps: Record<Way, Step[]> = { undo: [], redo: [] };
  readonly #edits = new WeakMap<NodeControl, Edit>();
  /** The controls that have fired, and whose edits are no steps yet. */
  readonly #open = new Set<NodeControl>();
  /** Whether values are being changed by a load or an undo, and not by the user. */
  #isBusy = false;
  /** While a load is being recorded: the values before it, and those that it has asked for. */
  #load?: { readonly before: Snapshots; readonly asked: Map<string, unknown> };

  constructor(scene: Scene, presets: Presets) {
    this.#scene = scene;
    this.#presets = presets;
    presets.listeners.add(this);
  }

  /** The value must be read before the input comes, as the sketch may have changed it since the last. */
  beforeHook(node: ControlNode, name: string, argument?: unknown): void {
    if (!STARTERS.has(name) || this.#isBusy) return;
    const { owner } = node;
    const { control } = owner;
    if (!control || !owner.hooks.setValue) return;
    const edit = this.#edits.get(control);
    const isTyped = name === 'onNativeInput';
    if (edit && this.#continuesEdit(edit, owner)) return;
    this.#close(control);
    const isRepeat = name === 'onWheel' || !!(argument as KeyInput | undefined)?.repeat;
    this.#edits.set(control, { before: this.#readWithGroup(control), isRepeat, isTyped });
  }

  onFire(node: ControlNode, final: unknown): void {
    const { control } = node;
    const edit = control && this.#edits.get(control);
    if (!control || !edit || this.#isBusy || this.#presets.isApplying) return;
    this.#presets.noteEdit(control);
    for (const other of this.#open) if (other !== control && !toolsOf(other).node.isHeld) this.#close(other);
    edit.after = this.#readWithGroup(control);
    edit.isUnfinished = final === false;
    this.#open.add(control);
    // A control that does not say whether it has finished has not while it is held. A click fires under its own pointer.
    const isHeld = node.input.pointers > (node.hooks.onClick ? 1 : 0);
    if (final ?? !(node.isEditing || isHeld)) this.#close(control);
  }

  /** Makes one step of all that some work changes. Returns a function that undoes it, and removes the step. */
  record(work: () => void): () => void {
    if (this.#isBusy) return (work(), () => {});
    let step: Record<Way, Snapshots> | undefined;
    this.#startLoad();
    try {
      work();
    } finally {
      step = this.#endLoad();
    }
    return () => {
      const { undo } = this.#steps;
      if (!step || !undo.includes(step)) return;
      undo.splice(undo.indexOf(step), 1);
      this.#apply(step.undo);
    };
  }

  onApply(id: string, value: unknown): void {
    this.#load?.asked.set(id, value);
  }

  onLateLoadStart(): void {
    this.#startLoad();
  }

  onLateLoadEnd(): void {
    this.#endLoad(true);
  }

  add(step: Step): void {
    if (this.#steps.undo.push(step) > MAX_STEPS) this.#steps.undo.shift();
    this.#steps.redo = [];
    this.#noteChange();
  }

  /** Steps that belong to an object whose rows are not on show stay where they are, until it is back. */
  go(way: Way): boolean {
    if (this.#isBusy) return false;
    for (const control of this.#open) this.#scene.interrupt(toolsOf(control).node);
    this.#closeAll();
    const steps = this.#steps[way];
    const place = steps.findLastIndex(
      ({ undo }) => typeof undo === 'function' || [...undo.values()].some((one) => this.#canReach(one)),
    );
    if (place < 0) return false;
    const [step] = steps.splice(place, 1);
    this.#steps[way === 'undo' ? 'redo' : 'undo'].push(step);
    this.#apply(step[way]);
    return true;
  }

  #noteChange(): void {
    for (const watcher of this.changeWatchers) watcher();
  }

  #startLoad(): void {
    this.#closeAll();
    this.#load = { before: this.#readAll(), asked: new Map() };
    this.#isBusy = true;
  }

  /** Makes a step of what the load has changed. A late one is the rest of the step before, and joins that. */
  #endLoad(isLate = false): Record<Way, Snapshots> | undefined {
    if (!this.#load) return undefined;
    const { before, asked } = this.#load;
    this.#load = undefined;
    this.#isBusy = false;
    const after = this.#readAll();
    const ids = [...before.keys(), ...after.keys()];
    if (ids.every((id) => isSameValue(before.get(id)?.value, after.get(id)?.value))) return undefined;
    // Limits and options that follow from the other values may not have come yet.
    for (const [id, value] of asked) after.set(id, { ...after.get(id), value });
    const start = isLate ? this.#steps.undo.pop() : undefined;
    const step = this.#addChanges(before, after);
    for (const way of ['undo', 'redo'] as const)
      for (const entry of start?.[way] instanceof Map ? start[way] : []) step?.[way].set(...entry);
    return step;
  }

  #continuesEdit({ before, isTyped, isUnfinished }: Edit, node: ControlNode): boolean {
    if (![...before.values()].every((one) => this.#canReach(one))) return false;
    return isUnfinished
      ? !!node.control?.isActive
      : isTyped && node.isEditing && this.#scene.focus.node?.owner === node;
  }

  /** A step may select another object. So we restore the current object's values, then the selection, then the new object's values. */
  #apply(part: Step[Way]): void {
    if (typeof part === 'function') return void (part(), this.#noteChange());
    const isOwned = ({ slot, target }: Snapshot): boolean => !!slot?.isScoped || !!target;
    const all = [...part];
    const owned = all.filter(([, snapshot]) => isOwned(snapshot));
    const others = all.filter(([, snapshot]) => !isOwned(snapshot));
    const away = owned.filter(([, snapshot]) => !this.#canReach(snapshot));
    const giveOthers = (): void => {
      this.#give(others);
      if (away.length) this.#presets.afterDelivery(() => this.#give(away));
    };
    this.#give(owned);
    const mustWait = owned.some(([, { slot }]) => slot?.isScoped && controlIn(slot)) && others.length > 0;
    if (mustWait) this.#presets.afterDelivery(giveOthers);
    else giveOthers();
  }

  #give(snapshots: [string, Snapshot][]): void {
    const values = snapshots
      .filter(([, snapshot]) => this.#canReach(snapshot))
      .map(([id, { slot, value }]) => [String(controlIn(slot)?.id ?? id), value] as const);
    if (!values.length) return;
    this.#isBusy = true;
    this.#presets.give(values, true);
    this.#isBusy = false;
    this.#noteChange();
  }

  #canReach({ slot, target }: Snapshot): boolean {
    const control = controlIn(slot);
    return control ? toolsOf(control).target === target : !slot?.isScoped;
  }

  #closeAll(): void {
    for (const control of this.#open) this.#close(control);
  }

  #close(control: NodeControl): void {
    const edit = this.#edits.get(control);
    this.#edits.delete(control);
    if (!this.#open.delete(control) || !edit?.after) return;
    const last = this.#steps.undo.at(-1)?.undo;
    const id = String(control.id);
    const goesOn = edit.isRepeat && last instanceof Map && last.size === 1 && last.has(id);
    if (goesOn) this.#steps.undo.pop();
    const before = goesOn ? new Map([...edit.before, ...last]) : edit.before;
    // A control that had no value, as a list with no options has, cannot be given that again.
    if (before.get(id)?.value !== undefined) this.#addChanges(before, edit.after);
  }

  #addChanges(before: Snapshots, after: Snapshots): Record<Way, Snapshots> | undefined {
    const step: Record<Way, Snapshots> = { undo: new Map(), redo: new Map() };
    for (const id of new Set([...before.keys(), ...after.keys()])) {
      const [old, now] = [before.get(id), after.get(id)];
      if (isSameValue(old?.value, now?.value)) continue;
      step.undo.set(id, { ...now, ...old, value: old?.value });
      step.redo.set(id, { ...old, value: now?.value });
      this.#presets.editedSinceLink?.add(id);
    }
    if (!step.undo.size) return undefined;
    this.add(step);
    return step;
  }

  #snapshot(id: string, value: unknown): [string, Snapshot] {
    const slot = this.#presets.slotOf(id);
    const control = controlIn(slot);
    return [id, { value, slot, target: control && toolsOf(control).target }];
  }

  #readAll(): Snapshots {
    const values = [...this.#presets.values(), ...this.#presets.waiting];
    return new Map(values.map(([id, value]) => this.#snapshot(id, value)));
  }

  /** Choosing an option clears another, which does not fire. */
  #readWithGroup(control: NodeControl): Snapshots {
    const controls =
      control.type === 'Option'
        ? [...this.#scene.controls.values()].filter(({ type }) => type === control.type)
        : [control];
    return new Map(controls.map((one) => this.#snapshot(String(one.id), savedValue(one))));
  }
}
