import { copyOf } from '../../core/control/binding.js';
import { toolsOf } from '../../core/control/tools.js';
import type { Scene } from '../../core/scene.js';
import type { PlainValue } from '../../core/tree/hooks.js';
import type { NodeControl } from '../../core/tree/node.js';
import { EditQueue } from '../../immediate/edit-queue.js';
import type { Arrangement } from '../../support/arrangement.js';
import type { Checks } from '../../support/checks.js';
import { isNumber } from '../../support/numbers.js';
import { quote } from '../../support/phrases.js';
import { coerce, type Preset, type ReadPreset, readPreset, toPreset } from './preset-format.js';
import { isSameValue, savedValue, type Slot, Slots } from './slots.js';

/** One frame for a loaded value to reach the sketch, one for the rows that the sketch then shows, and one for their values. */
const FRAMES_TO_APPEAR = 3;
const MOST_NAMED = 20;

type Entry = readonly [id: string, value: unknown];

/** What `Presets` tells its listeners. @internal */
export interface PresetListener {
  /** A control is about to be given a value, which its limits may yet cut. */
  onApply?(id: string, value: unknown): void;
  /** These are called before and after the delayed part of a load. */
  onLateLoadStart?(): void;
  onLateLoadEnd?(): void;
  /** Something went wrong. The words are for someone who has no console. */
  onProblem?(message: string): void;
  /** The link that was being tried has turned out to be another sketch's. */
  onLinkRefused?(): void;
}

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
  readonly listeners = new Set<PresetListener>();
  /** Loaded values whose controls have yet to appear. */
  readonly waiting = new Map<string, unknown>();
  /** How the user has left each panel, folder and set of tabs, by id. */
  readonly arrangements = new Map<string, Arrangement>();
  /** It is set once a link has been opened, and holds the ids of the values that the user has changed since. */
  editedSinceLink?: Set<string>;
  /** Whether any id may be that of a row on another screen, so that a value with no control is no mistake. */
  hasScreens = false;
  /** Whether a control that fires now does so for a loaded value. */
  isApplying = false;
  /** The latest problem, until the rows of `ui.presets()` have shown it. They may be made after it. */
  lastProblem?: string;

  readonly #scene: Scene;
  readonly #checks: Checks;
  /** What each control was last given, and in which frame. */
  readonly #applied = new WeakMap<NodeControl, { value: unknown; frame: number }>();
  readonly #postponed: (() => void)[] = [];
  /** The ids that the latest preset has values for, and that should all have controls by a certain frame. */
  #expected: string[] = [];
  #expectedBy = Infinity;
  #ignoresLimits = false;

  constructor(scene: Scene, checks: Checks) {
    this.#scene = scene;
    this.#checks = checks;
    scene.frameEnders.add(() => this.#endFrame());
  }

  /** Every value by id: those of the controls, and those of rows that are hidden or have yet to appear. */
  values(): Map<string, PlainValue> {
    const { controls } = this.#scene;
    const values = new Map<string, PlainValue>();
    this.#scene.syncBindings(false);
    for (const [id, control] of controls) {
      const value = savedValue(control);
      if (value !== undefined) values.set(id, value);
    }
    for (const [id, value] of [...this.slots.hidden, ...this.waiting])
      if (!controls.has(id) && (this.slots.hidden.has(id) || this.#isRowId(id)))
        values.set(id, copyOf(value as PlainValue));
    return values;
  }

  slotOf(id: string): Slot | undefined {
    return this.slots.of(this.#scene.controls.get(id) ?? id);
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
    this.#expectedBy = frameCount + (frameCount ? FRAMES_TO_APPEAR : 1);
    // Controls may yet appear: before the first frame, or as rows.
    if (frameCount && ![...this.waiting.keys()].some((id) => this.#isRowId(id))) this.#warnOfUnusedValues();
  }

  /** Gives the first values back, but for those named here. */
  reset(except: ReadonlyMap<string, unknown> = new Map()): void {
    // A control that no frame has seen has no first value yet.
    const ids = [...this.values().keys(), ...this.#scene.controls.keys()].filter((id) => this.slotOf(id));
    this.waiting.clear();
    this.give([...ids.map((id) => [id, undefined] as const), ...except]);
  }

  /**
   * Applies values, or lets them wait for their controls. `undefined` stands for a control's first value.
   *
   * @param isExact Whether they are values that these very controls have held, which their limits must not cut.
   */
  give(values: Iterable<Entry>, isExact = false): void {
    const all = [...values];
    const late = new Set(isExact ? [] : this.#valuesForNextSelection(all));
    if (late.size)
      this.afterDelivery(() => {
        for (const listener of this.listeners) listener.onLateLoadStart?.();
        this.#giveNow(late);
        for (const listener of this.listeners) listener.onLateLoadEnd?.();
      });
    this.#ignoresLimits = isExact;
    this.#giveNow(all.filter((entry) => !late.has(entry)));
    this.#ignoresLimits = false;
  }

  /** Does some work once the rows have delivered their values to the sketch. */
  afterDelivery(work: () => void): void {
    this.#postponed.push(work);
  }

  /**
   * Notes a row's first value, and gives it any that was loaded before it came. A row whose limits or choices follow
   * from other values that have just been loaded is given its own once more.
   */
  register(control: NodeControl, scopedKey?: string): void {
    const last = this.#applied.get(control);
    if (last && this.#scene.frameCount < last.frame + FRAMES_TO_APPEAR) {
      this.#apply(control, last.value, true);
      this.#applied.set(control, last);
    }
    this.#scene.newcomers.delete(control);
    this.slots.register(control, scopedKey);
    this.#applyWaiting([control]);
  }

  /** The user has changed a control, so what was loaded for it no longer counts. */
  noteEdit(control: NodeControl): void {
    this.#applied.delete(control);
    this.waiting.delete(String(control.id));
    this.editedSinceLink?.add(String(control.id));
  }

  /** Whether an id is that of a control whose value must not be stored, such as a password field. */
  isSecret(id: string): boolean {
    const control = this.#scene.controls.get(id);
    return !!control && toolsOf(control).isUnsaved;
  }

  report(problem: string): void {
    this.lastProblem = problem;
    for (const listener of this.listeners) listener.onProblem?.(problem);
  }

  #giveNow(values: Iterable<Entry>): void {
    for (const [id, given] of values) {
      const value = given === undefined ? this.slotOf(id)?.initial : given;
      // Code may yet change a hidden row's variable, and must not be overruled for nothing.
      if (value === undefined || isSameValue(value, this.slots.hidden.get(id))) this.waiting.delete(id);
      else this.waiting.set(id, value);
    }
    this.#applyWaiting([...this.#scene.controls.values()], true);
  }

  /** If a choice is about to select another object, the values for that object's rows must not go to the one on show. */
  #valuesForNextSelection(values: Entry[]): Entry[] {
    const { controls } = this.#scene;
    const ofObjects = values.filter(([id]) => {
      const control = controls.get(id);
      const tools = control && toolsOf(control);
      return this.slotOf(id)?.isScoped || (tools?.target && !tools.binding);
    });
    const selectsAnother = (entry: Entry): boolean => {
      const [id, value = this.slotOf(id)?.initial] = entry;
      const control = controls.get(id);
      if (!control || !toolsOf(control).node.kind.isChoice) return false;
      return !ofObjects.includes(entry) && !isSameValue(value, savedValue(control));
    };
    return ofObjects.length && values.some(selectsAnother) ? ofObjects : [];
  }

  /** @param mayWait Whether a value that a row refuses may go on waiting, as the row's choices may yet change. */
  #applyWaiting(controls: NodeControl[], mayWait = false): void {
    const refused: string[] = [];
    // In the order they were made, as one control's handler may set another's options or limits.
    for (const control of this.waiting.size ? controls : []) {
      const id = String(control.id);
      const value = this.waiting.get(id);
      if (!this.waiting.delete(id)) continue;
      this.slots.register(control);
      if (this.#apply(control, value)) continue;
      if (mayWait && this.#isRowId(id)) this.waiting.set(id, value);
      else refused.push(`${quote(id)} (${quote(value)})`);
    }
    if (!refused.length) return;
    this.#checks.reject('load', [], `skipped values that do not suit their controls: ${list(refused)}.`);
    this.report(`Left out, as they do not fit: ${list(refused)}.`);
  }

  #apply(control: NodeControl, value: unknown, alwaysFires = false): boolean {
    const tools = toolsOf(control);
    const { node } = tools;
    const { isApplying } = this;
    const before = savedValue(control);
    if (node.removed || node.kind.showsOnly || toolsOf(control).isUnsaved) return node.removed;
    this.#applied.set(control, { value, frame: this.#scene.frameCount });
    for (const listener of this.listeners) listener.onApply?.(String(control.id), value);
    // A value beyond the limits would otherwise be cut by loading what was just saved.
    const isThere = before !== undefined && isSameValue(value, before);
    this.isApplying = true;
    const isTaken = tools.run(() => {
      if (!isThere && !node.call('setValue', copyOf(value)) && !node.call('setValue', coerce(value, before)))
        return false;
      const wasItsOwn = this.#ignoresLimits || isSameValue(value, this.slots.of(control)?.initial);
      // A variable may hold a number beyond the limits, and gets that back.
      if (wasItsOwn && holdsOnlyNumbers(value) && !isSameValue(savedValue(control), value))
        node.call('showVariable', copyOf(value));
      if (alwaysFires || tools.misfit || !isSameValue(savedValue(control), before)) node.call('reportValue');
      if (!isThere) tools.binding?.push();
      return true;
    });
    this.isApplying = isApplying;
    return !!isTaken;
  }

  /** A row's id starts with that of its host, which ends in a slash. */
  #isRowId(id: string): boolean {
    if (this.hasScreens) return true;
    return [...id.matchAll(/\//g)].some(({ index }) => this.#scene.controls.has(id.slice(0, index + 1)));
  }

  #warnOfUnusedValues(): void {
    this.#expectedBy = Infinity;
    this.#applyWaiting([...this.#scene.controls.values()]);
    const paths = [...this.#scene.controls.keys()];
    const ids = this.#expected.splice(0).filter((id) => this.waiting.has(id));
    const unused = ids.map((id, index) => {
      const path = index < MOST_NAMED && paths.find((other) => other.endsWith(`/${id}`));
      return quote(id) + (path ? ` (did you mean ${quote(path)}?)` : '');
    });
    if (!unused.length || this.hasScreens) return;
    this.#checks.reject('load', [], `found no control for ${list(unused)}; the rest was applied.`);
    this.report(`This sketch has no control for ${list(unused)}.`);
  }

  #endFrame(): void {
    const scene = this.#scene;
    if (scene.newcomers.size) {
      const controls = [...scene.newcomers];
      scene.newcomers.clear();
      for (const control of controls) this.slots.register(control);
      this.#applyWaiting(controls);
    }
    if (this.#postponed.length && !scene.shared(EditQueue).readyToDeliver.length)
      for (const work of this.#postponed.splice(0)) work();
    if (scene.frameCount >= this.#expectedBy) this.#warnOfUnusedValues();
  }
}
