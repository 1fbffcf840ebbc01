import { fingerprint, type PlainValue } from '../core/binding.js';
import type { CvsControl } from '../core/control.js';
import type { Scene } from '../core/scene.js';
import type { Checks } from '../support/checks.js';
import { quote } from '../support/phrases.js';
import { coerce, type Preset, PRESET_VERSION, readPreset } from './preset-format.js';

/** One frame for a loaded value to reach the sketch, and one for the controls that it brings out. */
const FRAMES_TO_APPEAR = 3;

const MOST_NAMED = 20;

/** A custom control may hand out, or keep, an array or object that it goes on changing. */
function copyOf<Value>(value: Value): Value {
  return typeof value === 'object' ? (JSON.parse(JSON.stringify(value)) as Value) : value;
}

function savedValue({ node, kind }: CvsControl): PlainValue | undefined {
  return kind.showsOnly || node.behaviour.isUnsaved
    ? undefined
    : node.scene.dispatch(() => copyOf(node.behaviour.getValue?.()));
}

function list(names: string[]): string {
  return (
    names.slice(0, MOST_NAMED).join(', ') +
    (names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '')
  );
}

/** Saves, loads and resets the values of one GUI's controls. @internal */
export class Presets {
  readonly #scene: Scene;
  readonly #checks: Checks;
  readonly #defaults = new WeakMap<CvsControl, PlainValue | undefined>();
  /** Loaded values whose controls have yet to appear. */
  #waiting = new Map<string, unknown>();
  /** What each control was last given, and in which frame. */
  readonly #applied = new WeakMap<CvsControl, { value: unknown; frame: number }>();
  #complainAt = Infinity;

  constructor(scene: Scene, checks: Checks) {
    this.#scene = scene;
    this.#checks = checks;
    scene.frameEnders.add(() => this.#endFrame());
  }

  save(): Preset {
    this.#scene.syncBindings(false);
    const entries = [...this.#scene.controls].map(([id, control]) => [id, savedValue(control)] as const);
    return {
      version: PRESET_VERSION,
      values: Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Preset['values'],
    };
  }

  /** Returns the preset's values, or nothing after a warning. Stored values may well have no control just now. */
  load(method: string, source: unknown, expectStrays = false): Map<string, unknown> | undefined {
    const values = readPreset(source);
    if (typeof values === 'string') {
      this.#checks.reject(method, [], `did not use the preset, and changed nothing: ${values}.`);
      return undefined;
    }
    const { controls, frameCount } = this.#scene;
    this.#waiting = new Map(values);
    this.#welcome([...controls.values()], true);
    // Controls may yet appear: before the first frame, or in an immediate-mode panel.
    const mayAppear = !frameCount || [...this.#waiting.keys()].some((id) => this.#isInPanel(id));
    this.#complainAt = expectStrays ? Infinity : frameCount + (frameCount ? FRAMES_TO_APPEAR : 1);
    if (!mayAppear && !expectStrays) this.#complain();
    return values;
  }

  /** Whether an id is that of a control whose value must not be stored, such as a password field. */
  isSecret(id: string): boolean {
    return !!this.#scene.controls.get(id)?.node.behaviour.isUnsaved;
  }

  reset(): void {
    this.#waiting.clear();
    for (const control of [...this.#scene.controls.values()]) {
      const value = this.#defaults.get(control);
      if (value !== undefined) this.#apply(control, value);
    }
  }

  /**
   * Notes a new control's starting value, and gives it any that was loaded before it came. A control whose
   * limits or options follow from other values that have just been loaded gets its own once more.
   */
  admit(control: CvsControl): void {
    const last = this.#applied.get(control);
    if (last && this.#scene.frameCount < last.frame + FRAMES_TO_APPEAR) {
      if (this.#apply(control, last.value)) control.node.behaviour.reportValue?.();
      this.#applied.set(control, last);
    }
    this.#scene.newcomers.delete(control);
    this.#welcome([control]);
  }

  #isInPanel(id: string): boolean {
    return this.#scene.controls.has(id.slice(0, id.indexOf('/') + 1));
  }

  /** @param patient Whether a value that an immediate-mode control refuses may wait for its options to change. */
  #welcome(controls: CvsControl[], patient = false): void {
    const misfits: string[] = [];
    for (const control of controls)
      if (!this.#defaults.has(control)) this.#defaults.set(control, savedValue(control));
    // In the order they were made, as one control's handler may set another's options or limits.
    for (const control of this.#waiting.size ? controls : []) {
      const id = String(control.id);
      const value = this.#waiting.get(id);
      if (!this.#waiting.delete(id) || this.#apply(control, value)) continue;
      if (patient && this.#isInPanel(id)) this.#waiting.set(id, value);
      else misfits.push(`${quote(id)} (${quote(value)})`);
    }
    if (misfits.length)
      this.#checks.reject('load', [], `skipped values that do not suit their controls: ${list(misfits)}.`);
  }

  #apply(control: CvsControl, value: unknown): boolean {
    const { behaviour, scene, removed } = control.node;
    const before = savedValue(control);
    if (removed || control.kind.showsOnly || behaviour.isUnsaved) return removed;
    this.#applied.set(control, { value, frame: scene.frameCount });
    return !!scene.dispatch(() => {
      if (!behaviour.setValue?.(copyOf(value)) && !behaviour.setValue?.(coerce(value, before))) return false;
      if (!Object.is(fingerprint(savedValue(control)), fingerprint(before))) behaviour.reportValue?.();
      control.binding?.push();
      return true;
    });
  }

  #complain(): void {
    this.#complainAt = Infinity;
    this.#welcome([...this.#scene.controls.values()]);
    const paths = [...this.#scene.controls.keys()];
    const strays = [...this.#waiting.keys()].map((id, index) => {
      const path = index < MOST_NAMED && paths.find((other) => other.endsWith(`/${id}`));
      return quote(id) + (path ? ` (did you mean ${quote(path)}?)` : '');
    });
    if (strays.length)
      this.#checks.reject('load', [], `found no control for ${list(strays)}; the rest was applied.`);
  }

  #endFrame(): void {
    const { newcomers, frameCount } = this.#scene;
    if (newcomers.size) {
      const controls = [...newcomers];
      newcomers.clear();
      this.#welcome(controls);
    }
    if (frameCount >= this.#complainAt) this.#complain();
  }
}
