import type { ControlTools } from '../core/control/tools.js';
import { type InputAction, padWithout } from '../core/input/actions.js';
import type { KeyInput, KeyListener } from '../core/input/input.js';
import { READ_INTERVAL, SEARCH_INTERVAL } from '../core/input/pad-keys.js';
import { takenActions } from '../core/input/scopes.js';

/** The values of `KeyboardEvent.code` that a game can use. Tab is not one, as it must go on moving the focus. */
const KEY_CODE =
  /^(Key[A-Z]|Digit\d|F\d\d?|(Numpad|Intl)[A-Z\d]\w*|Arrow(Up|Down|Left|Right)|(Shift|Control|Alt|Bracket)(Left|Right)|Page(Up|Down)|Space|Enter|Escape|Backspace|Delete|Insert|Home|End|Pause|Comma|Period|Slash|Backslash|Semicolon|Quote|Backquote|Minus|Equal)$/;
const MOST_PADS = 8;
/** A stick that is held still wavers by less than this. */
const WAVER = 0.1;

/**
 * Works a control from keys and a gamepad, without the focus. It lets go of everything when the window loses the
 * keyboard, the pad is unplugged, or the control can no longer be used.
 */
export class GameInput {
  /** Hears of each change. `cancelled` says that something was taken away, and not let go of by the player. */
  onChange?: (cancelled: boolean, event?: Event) => void;
  /** Whether a key that has been held all through a pause counts again afterwards, as suits steering. */
  resumes = false;
  /** The codes of its keys that are down, oldest first. */
  readonly down = new Set<string>();
  /** What was last read from the gamepad. It is empty while that is at rest, or missing. */
  reading: readonly number[] = [];

  readonly #tools: ControlTools;
  #codes: readonly string[] = [];
  /** The keys that were pressed for it and have not come up, even if it has had to let go of them. */
  readonly #pressed = new Set<string>();
  #pad = 0;
  #read?: (pad: Gamepad) => number[];
  /** What the pad read when it was last let go of. That counts for nothing until it changes. */
  #stale?: readonly number[];
  #wasUsable = true;
  #cancelTimer?: () => void;

  /** Makes one for a control. */
  constructor(tools: ControlTools) {
    this.#tools = tools;
  }

  /** The codes of the keys that it listens for. */
  get codes(): string[] {
    return [...this.#codes];
  }

  /** Listens for these keys, named as in `KeyboardEvent.code`. If one is unknown, it warns and changes nothing. */
  useKeys(codes: readonly unknown[]): boolean {
    const { checks, scene } = this.#tools;
    const strays = codes.filter((code) => typeof code !== 'string' || !KEY_CODE.test(code));
    if (strays.length)
      return checks.reject(
        'keys',
        strays,
        'needs the codes of keys, such as "KeyA", "Digit1", "Space", "ShiftLeft" or "ArrowUp".',
      );
    this.#codes = codes as string[];
    scene.keyListeners.add(this.#listener);
    this.#lift((code) => !codes.includes(code), true);
    return true;
  }

  /** Keeps reading a gamepad with a function, which gives zeros for rest. Without a function, it stops. */
  usePad(pad: number, read?: (pad: Gamepad) => number[]): boolean {
    const { checks, scene } = this.#tools;
    if (!checks.number('gamepad', pad, 0, MOST_PADS - 1)) return false;
    this.#pad = Math.round(pad);
    this.#read = read;
    scene.keyListeners.add(this.#listener);
    scene.frameEnders.add(this.#poll);
    // What is held already was not pressed for this control.
    if (!this.reading.length && !this.#cancelTimer) this.#stale = this.#readPad();
    this.#cancelTimer ??= this.#tools.after(READ_INTERVAL, this.#poll);
    return true;
  }

  readonly #listener: KeyListener = {
    keyDown: ({ shortcut, repeat, event }: KeyInput) => {
      const { code } = event as KeyboardEvent;
      const isModifier = (name: string): boolean => /^(Control|Alt)/.test(name);
      // Ctrl+S stays the browser's, unless Ctrl is itself one of the game's keys.
      const isBrowsers =
        shortcut &&
        !isModifier(code) &&
        ![...this.#tools.scene.keyListeners].some(({ down }) => [...down].some(isModifier));
      if (isBrowsers || !this.#tools.isUsable || !this.#codes.includes(code)) return false;
      if ((repeat && !(this.resumes && this.#pressed.has(code))) || this.down.has(code)) return true;
      this.down.add(code);
      this.#pressed.add(code);
      this.#tools.scene.playedAt.set(code, this.#tools.now);
      this.#report(false, event);
      return true;
    },
    // macOS never reports the release of a key while Command is down.
    keyUp: ({ key, event }: KeyInput) => {
      const { code: lifted } = event as KeyboardEvent;
      this.#pressed.delete(lifted);
      this.#lift((code) => key === 'Meta' || code === lifted, key === 'Meta', event);
    },
    letGo: (ofAll: boolean) => {
      const { scene, isRemoved, isUsable } = this.#tools;
      if (isUsable && !ofAll) return;
      this.#wasUsable = isUsable;
      this.#lift(() => true, true);
      this.#stale = this.#readPad();
      this.#take([], true);
      if (!isRemoved) return;
      this.#cancelTimer?.();
      scene.keyListeners.delete(this.#listener);
      scene.frameEnders.delete(this.#poll);
    },
    down: this.down,
    isUsable: () => this.#tools.isUsable,
    wants: (code) => this.#codes.includes(code),
  };

  readonly #poll = (): void => {
    const { scene, isRemoved } = this.#tools;
    const now = this.#readPad();
    const isMenus = !this.#pad && now?.some(Boolean) && String(now) !== String(this.#readPad(takenActions()));
    const isUsable = this.#tools.isUsable && !scene.scopes.isBlocked && !isMenus;
    const stale = this.#stale;
    // The press that closes a dialog must not also count for the controls that come back.
    if (!isUsable || !this.#wasUsable) this.#stale = isUsable && this.resumes ? undefined : now;
    else if (!stale || !now || now.some((value, index) => Math.abs(value - stale[index]) > WAVER))
      this.#stale = undefined;
    this.#wasUsable = isUsable;
    this.#take(now?.some(Boolean) && !this.#stale ? now : [], !now || !isUsable);
    this.#cancelTimer?.();
    const goesOn = this.#read && scene.presented && !isRemoved;
    this.#cancelTimer = goesOn
      ? this.#tools.after(now ? READ_INTERVAL : SEARCH_INTERVAL, this.#poll)
      : undefined;
  };

  #readPad(without: readonly InputAction[] = []): number[] | undefined {
    const pad = this.#read && this.#tools.scene.environment.gamepad?.(this.#pad);
    return pad && this.#tools.run(() => this.#read?.(without.length ? padWithout(pad, without) : pad));
  }

  #take(reading: readonly number[], cancelled: boolean): void {
    if (String(reading) === String(this.reading)) return;
    const { scene, now } = this.#tools;
    if (!this.resumes && !cancelled) scene.playedAt.set('pad', now);
    this.reading = reading;
    this.#report(cancelled);
  }

  #lift(isUp: (code: string) => boolean, cancelled: boolean, event?: Event): void {
    if ([...this.down].filter((code) => isUp(code) && this.down.delete(code)).length)
      this.#report(cancelled, event);
  }

  #report(cancelled: boolean, event?: Event): void {
    const { node } = this.#tools;
    node.input.heldFromAfar = this.down.size + this.reading.length > 0;
    node.invalidate();
    this.#tools.run(() => this.onChange?.(cancelled, event));
  }
}
