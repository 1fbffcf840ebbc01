import { toolsOf } from '../../core/control/tools.js';
import type { NodeControl } from '../../core/tree/node.js';
import { getOrAdd } from '../../support/lists.js';
import { FRAMES_TO_APPEAR, Presets } from './presets.js';
import { dropOldest, isSameValue, savedValue } from './slots.js';

/** Rows that come and go under ever new ids must not fill a preset. */
const MAX_HIDDEN = 2000;

type Entry = readonly [id: string, value: unknown];

/** Presets, with what only panels and undo need. A `CoreGUI` has neither, so its bundle leaves this out. @internal */
export class RowPresets extends Presets {
  /** Hears of each value that a control is given, before its limits cut it. */
  onApply?: (id: string, value: unknown) => void;
  /** Whether any row has a value that the sketch has yet to get. */
  hasNews?: () => boolean;
  /** Runs the part of a load that has had to wait. */
  runLate?: (work: () => void) => void;

  /** What each control was last given, and in which frame. */
  readonly #applied = new WeakMap<NodeControl, { value: unknown; frame: number }>();
  readonly #later: (() => void)[] = [];
  #problem?: string;
  #onProblem?: (message: string) => void;

  override report(message: string): void {
    if (this.#onProblem) this.#onProblem(message);
    else this.#problem = message;
  }

  /** Names who shows those reports, with the latest one that nobody has. */
  reportTo(onProblem: (message: string) => void): void {
    this.#onProblem = onProblem;
    if (this.#problem) onProblem(this.#problem);
    this.#problem = undefined;
  }

  /** Whether a control has left its first value. */
  differs(control: NodeControl): boolean {
    const initial = this.slots.of(control)?.initial;
    return initial !== undefined && !isSameValue(initial, savedValue(control) ?? initial);
  }

  override give(values: Iterable<Entry>, isExact = false): void {
    const all = [...values];
    const late = new Set(isExact ? [] : this.#awaitingSelection(all));
    if (late.size) this.afterRows(() => this.runLate?.(() => super.give(late)));
    super.give(
      all.filter((entry) => !late.has(entry)),
      isExact,
    );
  }

  /** Does some work once the rows have handed their values to the sketch. */
  afterRows(work: () => void): void {
    this.#later.push(work);
  }

  /**
   * Notes a new control's starting value, and gives it any that was loaded before it came. A control whose
   * limits or options follow from other values that have just been loaded gets its own once more.
   */
  admit(control: NodeControl, scopedKey?: string): void {
    const last = this.#applied.get(control);
    if (last && this.scene.frameCount < last.frame + FRAMES_TO_APPEAR) {
      this.apply(control, last.value, true);
      this.#applied.set(control, last);
    }
    this.scene.newcomers.delete(control);
    this.slots.enter(control, scopedKey);
    this.welcome([control]);
  }

  /** The user has changed a control, which puts an end to what was loaded for it. */
  noteEdit(control: NodeControl): void {
    this.#applied.delete(control);
    this.waiting.delete(String(control.id));
  }

  /** A row now shows a property of another object, which must not be reset to the last one's value. */
  retarget(control: NodeControl): void {
    const slot = this.slots.of(control);
    const { target } = toolsOf(control);
    if (!slot || !target) return;
    slot.initials ??= new WeakMap([[target, slot.initial]]);
    slot.initial = getOrAdd(slot.initials, target, () => savedValue(control));
  }

  /** A row is about to go. Its variable lives on. */
  retire(control: NodeControl): void {
    const { byKey, hidden } = this.slots;
    const slot = this.slots.of(control);
    const value = savedValue(control);
    if (!slot || slot.isScoped || value === undefined) return;
    byKey.set((slot.id = String(control.id)), slot);
    hidden.set(slot.id, value);
    const forgotten = dropOldest(hidden, MAX_HIDDEN);
    if (forgotten !== undefined) byKey.delete(forgotten);
  }

  waitsUnder(path: string): boolean {
    for (const id of this.waiting.keys()) if (id.startsWith(path)) return true;
    return false;
  }

  takeUnder(path: string): [string, unknown][] {
    const taken = [...this.waiting].filter(([id]) => id.startsWith(path));
    for (const [id] of taken) this.waiting.delete(id);
    return taken.map(([id, value]) => [id.slice(path.length), value]);
  }

  protected override noteApplied(control: NodeControl, value: unknown): void {
    this.#applied.set(control, { value, frame: this.scene.frameCount });
    this.onApply?.(String(control.id), value);
  }

  protected override welcomeNewcomers(): void {
    super.welcomeNewcomers();
    if (this.#later.length && !this.hasNews?.()) for (const work of this.#later.splice(0)) work();
  }

  /** If a list is about to choose another object, the values for that object's rows must not go to the one on show. */
  #awaitingSelection(values: Entry[]): Entry[] {
    const { controls } = this.scene;
    const owned = values.filter(([id]) => {
      const control = controls.get(id);
      const tools = control && toolsOf(control);
      return this.slotOf(id)?.isScoped || (tools?.target && !tools.binding);
    });
    const reselects = (entry: Entry): boolean => {
      const [id, value = this.slotOf(id)?.initial] = entry;
      const control = controls.get(id);
      const isChoice = control?.type === 'Dropdown' || control?.type === 'Radio';
      return isChoice && !owned.includes(entry) && !isSameValue(value, savedValue(control));
    };
    return owned.length && values.some(reselects) ? owned : [];
  }
}
