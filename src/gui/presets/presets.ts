import { copyOf } from '../../core/control/binding.js';
import { toolsOf } from '../../core/control/tools.js';
import type { Scene } from '../../core/scene.js';
import type { PlainValue } from '../../core/tree/hooks.js';
import type { NodeControl } from '../../core/tree/node.js';
import type { Arrangement } from '../../support/arrangement.js';
import type { Checks } from '../../support/checks.js';
import { isNumber } from '../../support/numbers.js';
import { quote } from '../../support/phrases.js';
import { coerce, type Preset, type ReadPreset, readPreset, toPreset } from './preset-format.js';
import { isSameValue, savedValue, type Slot, Slots } from './slots.js';

/** One frame for a loaded value to reach the sketch, and one for the controls that it brings out. */
const FRAMES_TO_APPEAR = 3;

const MOST_NAMED = 20;

function list(names: string[]): string {
  return (
    names.slice(0, MOST_NAMED).join(', ') +
    (names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '')
  );
}

const holdsOnlyNumbers = (value: unknown): boolean =>
  typeof value === 'object' && value ? Object.values(value).every(isNumber) : isNumber(value);

/** Saves, loads and resets the values of one GUI's controls. @internal */
export class Presets {
  readonly slots = new Slots();
  /** Loaded values whose controls have yet to appear. */
  readonly waiting = new Map<string, unknown>();
  /** How the user has left each panel, folder and set of tabs, by id. */
  readonly arrangements = new Map<string, Arrangement>();
  /** Once a link has been opened: the ids whose values the user has since made their own. */
  ownIds?: Set<string>;
  /** Whether a control that fires now does so for a loaded value. */
  isApplying = false;
  /** Hears of each value that a control is given, before its limits cut it. */
  onApply?: (id: string, value: unknown) => void;
  /** Whether any row has a value that the sketch has yet to get. */
  hasNews?: () => boolean;
  /** Runs the part of a load that has had to wait. */
  runLate = (work: () => void): unknown => work();
  /** Hears that a link has turned out to be another sketch's. */
  onLinkEnd?: () => void;

  readonly #scene: Scene;
  readonly #checks: Checks;
  /** What each control was last given, and in which frame. */
  readonly #applied = new WeakMap<NodeControl, { value: unknown; frame: number }>();
  /** The ids that the latest preset has values for, and that should all have controls. */
  #expected: string[] = [];
  #complainAt = Infinity;
  #isExact = false;
  readonly #later: (() => void)[] = [];
  #problem?: string;
  #onProblem?: (message: string) => void;

  constructor(scene: Scene, checks: Checks) {
    this.#scene = scene;
    this.#checks = checks;
    scene.frameEnders.add(() => this.#endFrame());
  }

  /** Every value by id: those of the controls, and those that rows have left behind or have yet to take. */
  values(): Map<string, PlainValue> {
    const { controls } = this.#scene;
    const values = new Map<string, PlainValue>();
    this.#scene.syncBindings(false);
    for (const [id, control] of controls) {
      const value = savedValue(control);
      if (value !== undefined) values.set(id, value);
    }
    for (const [id, value] of [...this.slots.hidden, ...this.waiting])
      if (!controls.has(id) && (this.slots.hidden.has(id) || this.#isInPanel(id)))
        values.set(id, copyOf(value as PlainValue));
    return values;
  }

  /** Says what went wrong, in words for someone who has no console. */
  report(message: string): void {
    if (this.#onProblem) this.#onProblem(message);
    else this.#problem = message;
  }

  /** Names who shows those reports, with the latest one that nobody has. */
  reportTo(onProblem: (message: string) => void): void {
    this.#onProblem = onProblem;
    if (this.#problem) onProblem(this.#problem);
    this.#problem = undefined;
  }

  slotOf(id: string): Slot | undefined {
    return this.slots.of(this.#scene.controls.get(id) ?? id);
  }

  /** Whether a control has left its first value. */
  differs(control: NodeControl): boolean {
    const initial = this.slots.of(control)?.initial;
    return initial !== undefined && !isSameValue(initial, savedValue(control) ?? initial);
  }

  save(): Preset {
    const values = this.values();
    return toPreset(
      values,
      [...values.keys()].filter((id) => !this.#scene.controls.has(id)),
    );
  }

  /** Returns nothing after a warning. */
  read(method: string, source: unknown, isDecoded = false): ReadPreset | undefined {
    const preset = readPreset(source, isDecoded);
    if (typeof preset !== 'string') return preset;
    this.#checks.reject(method, [], `did not use the preset, and changed nothing: ${preset}.`);
    this.report(`${method === 'load' ? 'That preset' : 'What was stored'} was not used: ${preset}.`);
    return undefined;
  }

  load({ values, hidden }: Pick<ReadPreset, 'values' | 'hidden'>): void {
    for (const id of this.waiting.keys()) if (!this.slots.hidden.has(id)) this.waiting.delete(id);
    this.give(values);
    const { frameCount } = this.#scene;
    this.#expected = [...values.keys()].filter((id) => !hidden.has(id) && !this.slots.hidden.has(id));
    this.#complainAt = frameCount + (frameCount ? FRAMES_TO_APPEAR : 1);
    // Controls may yet appear: before the first frame, or in an immediate-mode panel.
    if (frameCount && ![...this.waiting.keys()].some((id) => this.#isInPanel(id))) this.#complain();
  }

  /**
   * Applies values, or lets them wait for their controls. `undefined` stands for a control's first value.
   *
   * @param way `'exact'` is for values that these very controls have held, which their limits must not cut.
   */
  give(values: Iterable<readonly [string, unknown]>, way?: 'exact' | 'late'): void {
    const all = [...values];
    const late = new Set(way ? [] : this.#awaitingSelection(all));
    if (late.size) this.afterRows(() => this.runLate(() => this.give(late, 'late')));
    for (const [id, given] of all.filter((entry) => !late.has(entry))) {
      const value = given === undefined ? this.slotOf(id)?.initial : given;
      // Code may yet change a hidden row's variable, and must not be overruled for nothing.
      if (value === undefined || isSameValue(value, this.slots.hidden.get(id))) this.waiting.delete(id);
      else this.waiting.set(id, value);
    }
    this.#isExact = way === 'exact';
    this.#welcome([...this.#scene.controls.values()], true);
    this.#isExact = false;
  }

  /** Does some work once the rows have handed their values to the sketch. */
  afterRows(work: () => void): void {
    this.#later.push(work);
  }

  /** Whether an id is that of a control whose value must not be stored, such as a password field. */
  isSecret(id: string): boolean {
    const control = this.#scene.controls.get(id);
    return !!control && !!toolsOf(control).node.call('isUnsaved');
  }

  /** Gives the first values back, but for those named here. */
  reset(except: ReadonlyMap<string, unknown> = new Map()): void {
    // A control that no frame has seen has no first value yet.
    const ids = [...this.values().keys(), ...this.#scene.controls.keys()].filter((id) => this.slotOf(id));
    this.waiting.clear();
    this.give([...ids.map((id) => [id, undefined] as const), ...except]);
  }

  /**
   * Notes a new control's starting value, and gives it any that was loaded before it came. A control whose
   * limits or options follow from other values that have just been loaded gets its own once more.
   */
  admit(control: NodeControl, scopedKey?: string): void {
    const last = this.#applied.get(control);
    if (last && this.#scene.frameCount < last.frame + FRAMES_TO_APPEAR) {
      this.#apply(control, last.value, true);
      this.#applied.set(control, last);
    }
    this.#scene.newcomers.delete(control);
    this.slots.enter(control, scopedKey);
    this.#welcome([control]);
  }

  /** The user has changed a control, which puts an end to what was loaded for it. */
  noteEdit(control: NodeControl): void {
    this.#applied.delete(control);
    this.waiting.delete(String(control.id));
  }

  retarget(control: NodeControl): void {
    this.slots.retarget(control);
  }

  retire(control: NodeControl): void {
    this.slots.hide(control);
  }

  waitsUnder(path: string): boolean {
    for (const id of this.waiting.keys()) if (id.startsWith(path)) return true;
    return false;
  }

  takeUnder(path: string): [string, unknown][] {
    const taken = this.waiting.size ? [...this.waiting].filter(([id]) => id.startsWith(path)) : [];
    for (const [id] of taken) this.waiting.delete(id);
    return taken.map(([id, value]) => [id.slice(path.length), value]);
  }

  /** If a list is about to choose another object, the values for that object's rows must not go to the one on show. */
  #awaitingSelection(values: (readonly [string, unknown])[]): (readonly [string, unknown])[] {
    const { controls } = this.#scene;
    const owned = values.filter(([id]) => {
      const control = controls.get(id);
      const tools = control && toolsOf(control);
      return this.slotOf(id)?.isScoped === true || (tools?.target && !tools.binding);
    });
    const reselects = (entry: readonly [string, unknown]): boolean => {
      const [id, value = this.slotOf(id)?.initial] = entry;
      const control = controls.get(id);
      const isChoice = control?.type === 'Dropdown' || control?.type === 'Radio';
      return isChoice && !owned.includes(entry) && !isSameValue(value, savedValue(control));
    };
    return owned.length && values.some(reselects) ? owned : [];
  }

  #isInPanel(id: string): boolean {
    return this.#scene.controls.has(id.slice(0, id.indexOf('/') + 1));
  }

  /** @param patient Whether a value that an immediate-mode control refuses may wait for its options to change. */
  #welcome(controls: NodeControl[], patient = false): void {
    const misfits: string[] = [];
    // In the order they were made, as one control's handler may set another's options or limits.
    for (const control of this.waiting.size ? controls : []) {
      const id = String(control.id);
      const value = this.waiting.get(id);
      if (!this.waiting.delete(id)) continue;
      this.slots.enter(control);
      if (this.#apply(control, value)) continue;
      if (patient && this.#isInPanel(id)) this.waiting.set(id, value);
      else misfits.push(`${quote(id)} (${quote(value)})`);
    }
    if (!misfits.length) return;
    this.#checks.reject('load', [], `skipped values that do not suit their controls: ${list(misfits)}.`);
    this.report(`Left out, as they do not fit: ${list(misfits)}.`);
  }

  #apply(control: NodeControl, value: unknown, alwaysFires = false): boolean {
    const tools = toolsOf(control);
    const { node } = tools;
    const { isApplying } = this;
    const before = savedValue(control);
    if (node.removed || node.kind.showsOnly || node.call('isUnsaved')) return node.removed;
    this.#applied.set(control, { value, frame: this.#scene.frameCount });
    this.onApply?.(String(control.id), value);
    // A value beyond the limits would otherwise be cut by loading what was just saved.
    const isThere = before !== undefined && isSameValue(value, before);
    this.isApplying = true;
    const isTaken = tools.run(() => {
      if (!isThere && !node.call('setValue', copyOf(value)) && !node.call('setValue', coerce(value, before)))
        return false;
      const isOwn = this.#isExact || isSameValue(value, this.slots.of(control)?.initial);
      // A variable may hold a number beyond the limits, and gets that back.
      if (isOwn && holdsOnlyNumbers(value) && !isSameValue(savedValue(control), value))
        node.call('showVariable', copyOf(value));
      if (alwaysFires || tools.misfit || !isSameValue(savedValue(control), before)) node.call('reportValue');
      if (!isThere) tools.binding?.push();
      return true;
    });
    this.isApplying = isApplying;
    return !!isTaken;
  }

  #complain(): void {
    this.#complainAt = Infinity;
    this.#welcome([...this.#scene.controls.values()]);
    const paths = [...this.#scene.controls.keys()];
    const ids = this.#expected.splice(0).filter((id) => this.waiting.has(id));
    const strays = ids.map((id, index) => {
      const path = index < MOST_NAMED && paths.find((other) => other.endsWith(`/${id}`));
      return quote(id) + (path ? ` (did you mean ${quote(path)}?)` : '');
    });
    if (!strays.length) return;
    this.#checks.reject('load', [], `found no control for ${list(strays)}; the rest was applied.`);
    this.report(`This sketch has no control for ${list(strays)}.`);
  }

  #endFrame(): void {
    const { newcomers, frameCount } = this.#scene;
    if (newcomers.size) {
      const controls = [...newcomers];
      newcomers.clear();
      for (const control of controls) this.slots.enter(control);
      this.#welcome(controls);
    }
    if (this.#later.length && !this.hasNews?.()) for (const work of this.#later.splice(0)) work();
    if (frameCount >= this.#complainAt) this.#complain();
  }
}
