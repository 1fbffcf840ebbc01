import { ARROWS } from '../../support/input.js';
import type { Environment } from '../environment.js';
import { ACTIONS, actionsOfPad, type InputAction } from './actions.js';
import type { KeyInput } from './input.js';

/** Gamepads send no events. This is how often one is read when no frames come, and how often one is looked for. */
export const READ_INTERVAL = 16;
export const SEARCH_INTERVAL = 200;
const REPEAT_DELAY = 400;
const REPEAT_INTERVAL = 90;

/** Turns the first gamepad into presses of the arrows, Enter and Escape, so that every control understands it. */
export class PadKeys {
  /** The actions that are held, each with the time of its next repeat. */
  readonly #held = new Map<InputAction, number>();
  readonly #environment: Environment;
  readonly #send: (input: KeyInput, isDown: boolean) => void;
  #isOn = false;
  #cancelTimer?: () => void;

  constructor(environment: Environment, send: (input: KeyInput, isDown: boolean) => void) {
    this.#environment = environment;
    this.#send = send;
  }

  /** Starts or stops. Whatever is held at that moment does nothing more until it has been let go. */
  restart(isOn: boolean): void {
    const pad = isOn && this.#environment.gamepad?.(0);
    this.#isOn = isOn;
    for (const action of pad ? actionsOfPad(pad) : this.#held.keys()) this.#held.set(action, Infinity);
    this.#cancelTimer ??= this.#environment.after(READ_INTERVAL, this.read);
  }

  readonly read = (): void => {
    const held = this.#held;
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    if (!this.#isOn && !held.size) return;
    const pad = this.#environment.gamepad?.(0);
    const actions = pad ? actionsOfPad(pad) : [];
    const now = this.#environment.now();
    for (const action of held.keys())
      if (!actions.includes(action) && held.delete(action)) this.#press(action, false);
    for (const action of this.#isOn ? actions : []) {
      const due = held.get(action);
      if (due !== undefined && now < due) continue;
      const wait = due === undefined ? REPEAT_DELAY : REPEAT_INTERVAL;
      held.set(action, ARROWS[ACTIONS[action].keys[0]] ? now + wait : Infinity);
      this.#press(action, true, due !== undefined);
    }
    this.#cancelTimer ??= this.#environment.after(pad ? READ_INTERVAL : SEARCH_INTERVAL, this.read);
  };

  #press(action: InputAction, isDown: boolean, repeat = false): void {
    const [key] = ACTIONS[action].keys;
    // A change that comes with no event would count as made by code.
    this.#send(
      { key, shift: false, shortcut: false, repeat, pad: true, event: new Event('gamepad') },
      isDown,
    );
  }
}
