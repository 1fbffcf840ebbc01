import { type ControlTools, GameInput, type Gesture, type Hooks, type KeyInput } from '../../control-api.js';

/** When a button's action fires. */
export type ButtonTrigger = 'press' | 'release';

/** The standard gamepad has buttons 0 to 16. */
const LAST_PAD_BUTTON = 16;

export const PRESS_HOOKS = ['onPress', 'onRelease', 'onKeyDown', 'onBlur', 'onClick'] as const;

/** Decides when a button fires. However many fingers, keys and pads hold it at once, that is one press. @internal */
export class Presses implements Hooks {
  trigger: ButtonTrigger = 'release';
  padButton?: number;
  onFire?: (event?: Event) => void;

  readonly #tools: ControlTools;
  #game?: GameInput;
  /** Whether a pointer or Space holds it, and so a click is to come. */
  #awaitsClick = false;
  #isHeldFromAfar = false;

  constructor(tools: ControlTools) {
    this.#tools = tools;
  }

  get codes(): string[] {
    return this.#game?.codes ?? [];
  }

  setTrigger(trigger: unknown): void {
    this.trigger = this.#tools.checks.choice('trigger', trigger, ['press', 'release']) ?? this.trigger;
  }

  setKeys(codes: readonly unknown[]): void {
    this.#input.useKeys(codes[0] === null ? [] : codes.flat());
  }

  setPadButton(index: number | null, pad: number): void {
    if (index !== null && !(Number.isInteger(index) && index >= 0 && index <= LAST_PAD_BUTTON))
      this.#tools.checks.reject('gamepad', [index], `needs a button's number, from 0 to ${LAST_PAD_BUTTON}.`);
    else if (
      this.#input.usePad(pad, index === null ? undefined : ({ buttons }) => [+!!buttons[index]?.pressed])
    )
      this.padButton = index ?? undefined;
  }

  /** A pointer or Space has gone down. */
  onPress({ event }: { event?: Event }): void {
    const isFirst = !this.#awaitsClick && !this.#isHeldFromAfar;
    this.#awaitsClick = true;
    if (isFirst && this.trigger === 'press') this.onFire?.(event);
  }

  onKeyDown({ key, repeat, shortcut, event }: KeyInput): false {
    if (key === ' ' && !repeat && !shortcut) this.onPress({ event });
    return false;
  }

  onRelease({ cancelled, inside }: Gesture): void {
    if (cancelled || !inside) this.#awaitsClick = false;
  }

  onBlur(): void {
    if (!this.#tools.pointers) this.#awaitsClick = false;
  }

  /** Enter and a screen reader click with no press before. */
  onClick(event?: Event): void {
    const wasPressed = this.#awaitsClick;
    this.#awaitsClick = false;
    if (!wasPressed || (this.trigger === 'release' && !this.#isHeldFromAfar)) this.onFire?.(event);
  }

  get #input(): GameInput {
    const input = (this.#game ??= new GameInput(this.#tools));
    input.onChange ??= (cancelled, event) => {
      const wasHeld = this.#isHeldFromAfar;
      const isHeld = (this.#isHeldFromAfar = input.down.size + input.reading.length > 0);
      if (isHeld !== wasHeld && !this.#awaitsClick && !cancelled && isHeld === (this.trigger === 'press'))
        this.onFire?.(event);
    };
    return input;
  }
}
