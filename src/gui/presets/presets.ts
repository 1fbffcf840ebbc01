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

/** One frame for a loaded value to reach the sketch, and one for the controls that it brings out. @internal */
export const FRAMES_TO_APPEAR = 3;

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
  /** Hears that a link has turned out to be another sketch's. */
  onLinkEnd?: () => void;

  protected readonly scene: Scene;
  readonly #checks: Checks;
  /** The ids that the latest preset has values for, and that should all have controls. */
  #expected: string[] = [];
  #complainAt = Infinity;
  #isExact = false;

  constructor(scene: Scene, checks: Checks) {
    this.scene = scene;
    this.#checks = checks;
    scene.frameEnders.add(() => {
      this.welcomeNewcomers();
      if (scene.frameCount >= this.#complainAt) this.#complain();
    });
  }

  /** Every value by id: those of the controls, and those that rows have left behind or have yet to take. */
  values(): Map<string, PlainValue> {
    const { controls } = this.scene;
    const values = new Map<string, PlainValue>();
    this.scene.syncBindings(false);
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
  report?(message: string): void;

  slotOf(id: string): Slot | undefined {
    return this.slots.of(this.scene.controls.get(id) ?? id);
  }

  save(): Preset {
    const values = this.values();
    return toPreset(
      values,
      [...values.keys()].filter((id) => !this.scene.controls.has(id)),
    );
  }

  /** Returns nothing after a warning. */
  read(method: string, source: unknown, isDecoded = false): ReadPreset | undefined {
    const preset = readPreset(source, isDecoded);
    if (typeof preset !== 'string') return preset;
    this.#checks.reject(method, [], `did not use the preset, and changed nothing: ${preset}.`);
    this.report?.(`${method === 'load' ? 'That preset' : 'What was stored'} was not used: ${preset}.`);
    return undefined;
  }

  load({ values, hidden }: Pick<ReadPreset, 'values' | 'hidden'>): void {
    for (const id of this.waiting.keys()) if (!this.slots.hidden.has(id)) this.waiting.delete(id);
    this.give(values);
    const { frameCount } = this.scene;
    this.#expected = [...values.keys()].filter((id) => !hidden.has(id) && !this.slots.hidden.has(id));
    this.#complainAt = frameCount + (frameCount ? FRAMES_TO_APPEAR : 1);
    // Controls may yet appear: before the first frame, or in an immediate-mode panel.
    if (frameCount && ![...this.waiting.keys()].some((id) => this.#isInPanel(id))) this.#complain();
  }

  /**
   * Applies values, or lets them wait for their controls. `undefined` stands for a control's first value.
   *
   * @param isExact Whether they are values that these very controls have held, which their limits must not cut.
   */
  give(values: Iterable<readonly [string, unknown]>, isExact = false): void {
    for (const [id, given] of values) {
      const value = given === undefined ? this.slotOf(id)?.initial : given;
      // Code may yet change a hidden row's variable, and must not be overruled for nothing.
      if (value === undefined || isSameValue(value, this.slots.hidden.get(id))) this.waiting.delete(id);
      else this.waiting.set(id, value);
    }
    this.#isExact = isExact;
    this.welcome([...this.scene.controls.values()], true);
    this.#isExact = false;
  }

  /** Whether an id is that of a control whose value must not be stored, such as a password field. */
  isSecret(id: string): boolean {
    const control = this.scene.controls.get(id);
    return !!control && !!toolsOf(control).node.call('isUnsaved');
  }

  /** Gives the first values back, but for those named here. */
  reset(except: ReadonlyMap<string, unknown> = new Map()): void {
    // A control that no frame has seen has no first value yet.
    const ids = [...this.values().keys(), ...this.scene.controls.keys()].filter((id) => this.slotOf(id));
    this.waiting.clear();
    this.give([...ids.map((id) => [id, undefined] as const), ...except]);
  }

  /** A control is about to be given a value, which its limits may yet cut. */
  protected noteApplied?(control: NodeControl, value: unknown): void;

  /** @param patient Whether a value that an immediate-mode control refuses may wait for its options to change. */
  protected welcome(controls: NodeControl[], patient = false): void {
    const misfits: string[] = [];
    // In the order they were made, as one control's handler may set another's options or limits.
    for (const control of this.waiting.size ? controls : []) {
      const id = String(control.id);
      const value = this.waiting.get(id);
      if (!this.waiting.delete(id)) continue;
      this.slots.enter(control);
      if (this.apply(control, value)) continue;
      if (patient && this.#isInPanel(id)) this.waiting.set(id, value);
      else misfits.push(`${quote(id)} (${quote(value)})`);
    }
    if (!misfits.length) return;
    this.#checks.reject('load', [], `skipped values that do not suit their controls: ${list(misfits)}.`);
    this.report?.(`Left out, as they do not fit: ${list(misfits)}.`);
  }

  protected apply(control: NodeControl, value: unknown, alwaysFires = false): boolean {
    const tools = toolsOf(control);
    const { node } = tools;
    const { isApplying } = this;
    const before = savedValue(control);
    if (node.removed || node.kind.showsOnly || node.call('isUnsaved')) return node.removed;
    this.noteApplied?.(control, value);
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

  #isInPanel(id: string): boolean {
    return this.scene.controls.has(id.slice(0, id.indexOf('/') + 1));
  }

  #complain(): void {
    this.#complainAt = Infinity;
    this.welcome([...this.scene.controls.values()]);
    const paths = [...this.scene.controls.keys()];
    const ids = this.#expected.splice(0).filter((id) => this.waiting.has(id));
    const strays = ids.map((id, index) => {
      const path = index < MOST_NAMED && paths.find((other) => other.endsWith(`/${id}`));
      return quote(id) + (path ? ` (did you mean ${quote(path)}?)` : '');
    });
    if (!strays.length) return;
    this.#checks.reject('load', [], `found no control for ${list(strays)}; the rest was applied.`);
    this.report?.(`This sketch has no control for ${list(strays)}.`);
  }

  protected welcomeNewcomers(): void {
    const { newcomers } = this.scene;
    if (!newcomers.size) return;
    const controls = [...newcomers];
    newcomers.clear();
    for (const control of controls) this.slots.enter(control);
    this.welcome(controls);
  }
}
