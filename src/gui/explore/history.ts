import { toolsOf } from '../../core/control/tools.js';
import type { KeyInput } from '../../core/input/input.js';
import type { Scene } from '../../core/scene.js';
import type { ControlNode, NodeControl } from '../../core/tree/node.js';
import type { RowPresets } from '../presets/row-presets.js';
import { controlIn, isSameValue, savedValue, type Slot } from '../presets/slots.js';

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
interface Reading {
  readonly value: unknown;
  readonly slot?: Slot;
  readonly target?: object;
}
type Readings = Map<string, Reading>;

/** What each way gives back: values by id, or work to do. */
type Step = Record<Way, Readings> | Record<Way, () => void>;

/** What the user is doing to one control. */
interface Edit {
  readonly before: Readings;
  /** Whether it goes on from the last one, as a held key and a turning wheel do. */
  readonly isRun: boolean;
  /** Whether it began with typing, which goes on for as long as the field has the keyboard. */
  readonly isTyped: boolean;
  /** It is there once the control has fired. */
  after?: Readings;
  isUnfinished?: boolean;
}

/** The user's finished edits, and the loads, resets and randomizings, to go back and forth through. @internal */
export class History {
  /** Hears of each new step, and of each that is undone or redone. */
  onChange?: () => void;
  readonly #scene: Scene;
  readonly #presets: RowPresets;
  readonly #steps: Record<Way, Step[]> = { undo: [], redo: [] };
  readonly #edits = new WeakMap<NodeControl, Edit>();
  /** The controls that have fired, and whose edits are no steps yet. */
  readonly #open = new Set<NodeControl>();
  #isBusy = false;

  constructor(scene: Scene, presets: RowPresets) {
    this.#scene = scene;
    this.#presets = presets;
    presets.runLate = (work) => this.record(work, true);
  }

  /** The value must be read before the input comes, as the sketch may have changed it since the last. */
  beforeHook(node: ControlNode, name: string, argument?: unknown): void {
    if (!STARTERS.has(name) || this.#isBusy) return;
    const { owner } = node;
    const { control } = owner;
    if (!control || !owner.hooks.setValue) return;
    const edit = this.#edits.get(control);
    const isTyped = name === 'onNativeInput';
    if (edit && this.#goesOn(edit, owner)) return;
    this.#close(control);
    const isRun = name === 'onWheel' || !!(argument as KeyInput | undefined)?.repeat;
    this.#edits.set(control, { before: this.#readAround(control), isRun, isTyped });
  }

  onFire(node: ControlNode, final: unknown): void {
    const { control } = node;
    const edit = control && this.#edits.get(control);
    if (!control || !edit || this.#isBusy || this.#presets.isApplying) return;
    this.#presets.noteEdit(control);
    this.#presets.ownIds?.add(String(control.id));
    for (const other of this.#open) if (other !== control && !toolsOf(other).node.isHeld) this.#close(other);
    edit.after = this.#readAround(control);
    edit.isUnfinished = final === false;
    this.#open.add(control);
    if (final ?? !(node.isEditing || node.input.pointers > +!!node.hooks.onClick)) this.#close(control);
  }

  /**
   * Makes one step of all that some work changes. Returns a function that takes it back, and leaves no trace.
   *
   * @param isLate Whether it is the rest of the last step.
   */
  record(work: () => void, isLate = false): () => void {
    const presets = this.#presets;
    if (this.#isBusy) return (work(), () => {});
    this.#closeAll();
    const before = this.#readAll();
    const asked = new Map<string, unknown>();
    presets.onApply = (id, value) => asked.set(id, value);
    this.#quietly(work);
    presets.onApply = undefined;
    const after = this.#readAll();
    const isChange = [...before.keys(), ...after.keys()].some(
      (id) => !isSameValue(before.get(id)?.value, after.get(id)?.value),
    );
    // Limits and options that follow from the other values may not have come yet.
    for (const [id, value] of asked) after.set(id, { ...after.get(id), value });
    const start = isLate && isChange ? this.#steps.undo.pop() : undefined;
    const step = isChange ? this.#add(before, after) : undefined;
    for (const way of ['undo', 'redo'] as const)
      for (const entry of start?.[way] instanceof Map ? start[way] : []) step?.[way].set(...entry);
    return () => {
      const { undo } = this.#steps;
      if (!step || !undo.includes(step)) return;
      undo.splice(undo.indexOf(step), 1);
      this.#take(step.undo);
    };
  }

  add(step: Step): void {
    if (this.#steps.undo.push(step) > MAX_STEPS) this.#steps.undo.shift();
    this.#steps.redo = [];
    this.onChange?.();
  }

  /** Steps that belong to an object whose rows are not on show stay where they are, until it is back. */
  travel(way: Way): boolean {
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
    this.#take(step[way]);
    return true;
  }

  #goesOn({ before, isTyped, isUnfinished }: Edit, node: ControlNode): boolean {
    if (![...before.values()].every((one) => this.#canReach(one))) return false;
    return isUnfinished
      ? !!node.control?.isActive
      : isTyped && node.isEditing && this.#scene.focus.node?.owner === node;
  }

  /** The step may change which object is selected. That waits for the one on show to get its values, and the next one's wait for that. */
  #take(part: Step[Way]): void {
    if (typeof part === 'function') return void (part(), this.onChange?.());
    const isOwned = ({ slot, target }: Reading): boolean => !!slot?.isScoped || !!target;
    const all = [...part];
    const owned = all.filter(([, reading]) => isOwned(reading));
    const others = all.filter(([, reading]) => !isOwned(reading));
    const away = owned.filter(([, reading]) => !this.#canReach(reading));
    const giveOthers = (): void => {
      this.#give(others);
      if (away.length) this.#presets.afterRows(() => this.#give(away));
    };
    this.#give(owned);
    const mustWait = owned.some(([, { slot }]) => slot?.isScoped && controlIn(slot)) && others.length > 0;
    if (mustWait) this.#presets.afterRows(giveOthers);
    else giveOthers();
  }

  #give(readings: [string, Reading][]): void {
    const values = readings
      .filter(([, reading]) => this.#canReach(reading))
      .map(([id, { slot, value }]) => [String(controlIn(slot)?.id ?? id), value] as const);
    if (!values.length) return;
    this.#quietly(() => this.#presets.give(values, true));
    this.onChange?.();
  }

  #canReach({ slot, target }: Reading): boolean {
    const control = controlIn(slot);
    return control ? toolsOf(control).target === target : !slot?.isScoped;
  }

  #quietly(work: () => void): void {
    this.#isBusy = true;
    try {
      work();
    } finally {
      this.#isBusy = false;
    }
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
    const goesOn = edit.isRun && last instanceof Map && last.size === 1 && last.has(id);
    if (goesOn) this.#steps.undo.pop();
    const before = goesOn ? new Map([...edit.before, ...last]) : edit.before;
    // A control that had no value, as a list with no options has, cannot be given that again.
    if (before.get(id)?.value !== undefined) this.#add(before, edit.after);
  }

  #add(before: Readings, after: Readings): Record<Way, Readings> | undefined {
    const step: Record<Way, Readings> = { undo: new Map(), redo: new Map() };
    for (const id of new Set([...before.keys(), ...after.keys()])) {
      const [old, now] = [before.get(id), after.get(id)];
      if (isSameValue(old?.value, now?.value)) continue;
      step.undo.set(id, { ...now, ...old, value: old?.value });
      step.redo.set(id, { ...old, value: now?.value });
      this.#presets.ownIds?.add(id);
    }
    if (!step.undo.size) return undefined;
    this.add(step);
    return step;
  }

  #reading(id: string, value: unknown): [string, Reading] {
    const slot = this.#presets.slotOf(id);
    const control = controlIn(slot);
    return [id, { value, slot, target: control && toolsOf(control).target }];
  }

  #readAll(): Readings {
    const values = [...this.#presets.values(), ...this.#presets.waiting];
    return new Map(values.map(([id, value]) => this.#reading(id, value)));
  }

  /** Choosing an option clears another, which does not fire. */
  #readAround(control: NodeControl): Readings {
    const controls =
      control.type === 'Option'
        ? [...this.#scene.controls.values()].filter(({ type }) => type === control.type)
        : [control];
    return new Map(controls.map((one) => this.#reading(String(one.id), savedValue(one))));
  }
}
