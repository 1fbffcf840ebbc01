import { copyOf } from '../../core/control/binding.js';
import { toolsOf } from '../../core/control/tools.js';
import type { Scene } from '../../core/scene.js';
import type { PlainValue } from '../../core/tree/hooks.js';
import type { NodeControl } from '../../core/tree/node.js';
import type { Checks } from '../../support/checks.js';
import { fingerprint } from '../../support/fingerprint.js';
import { quote } from '../../support/phrases.js';
import { coerce, type Preset, PRESET_VERSION, readPreset } from './preset-format.js';

/** One frame for a loaded value to reach the sketch, and one for the controls that it brings out. */
const FRAMES_TO_APPEAR = 3;

const MOST_NAMED = 20;

function savedValue(control: NodeControl): PlainValue | undefined {
  const { node, misfit } = toolsOf(control);
  return misfit || node.kind.showsOnly || node.call('isUnsaved')
    ? undefined
    : node.guard('getValue', () => copyOf(node.hooks.getValue?.()));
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
  readonly #defaults = new WeakMap<NodeControl, PlainValue | undefined>();
  /** Loaded values whose controls have yet to appear. */
  #waiting = new Map<string, unknown>();
  /** What each control was last given, and in which frame. */
  readonly #applied = new WeakMap<NodeControl, { value: unknown; frame: number }>();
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
    const control = this.#scene.controls.get(id);
    return !!control && !!toolsOf(control).node.call('isUnsaved');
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
  admit(control: NodeControl): void {
    const last = this.#applied.get(control);
    if (last && this.#scene.frameCount < last.frame + FRAMES_TO_APPEAR) {
      if (this.#apply(control, last.value)) toolsOf(control).node.call('reportValue');
      this.#applied.set(control, last);
    }
    this.#scene.newcomers.delete(control);
    this.#welcome([control]);
  }

  waitsUnder(path: string): boolean {
    for (const id of this.#waiting.keys()) if (id.startsWith(path)) return true;
    return false;
  }

  takeUnder(path: string): [string, unknown][] {
    const taken = this.#waiting.size ? [...this.#waiting].filter(([id]) => id.startsWith(path)) : [];
    for (const [id] of taken) this.#waiting.delete(id);
    return taken.map(([id, value]) => [id.slice(path.length), value]);
  }

  #isInPanel(id: string): boolean {
    return this.#scene.controls.has(id.slice(0, id.indexOf('/') + 1));
  }

  /** @param patient Whether a value that an immediate-mode control refuses may wait for its options to change. */
  #welcome(controls: NodeControl[], patient = false): void {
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

  #apply(control: NodeControl, value: unknown): boolean {
    const tools = toolsOf(control);
    const { node } = tools;
    const before = savedValue(control);
    if (node.removed || node.kind.showsOnly || node.call('isUnsaved')) return node.removed;
    this.#applied.set(control, { value, frame: this.#scene.frameCount });
    // A value beyond the limits would otherwise be cut by loading what was just saved.
    if (before !== undefined && !tools.misfit && Object.is(fingerprint(value), fingerprint(before)))
      return true;
    return !!tools.run(() => {
      if (!node.call('setValue', copyOf(value)) && !node.call('setValue', coerce(value, before)))
        return false;
      if (tools.misfit || !Object.is(fingerprint(savedValue(control)), fingerprint(before)))
        node.call('reportValue');
      tools.binding?.push();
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
