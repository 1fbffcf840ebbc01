// The keys and the parts of a gamepad that can push a joystick.
import type { Point } from '../../support/geometry.js';
import { ARROWS } from '../../support/input.js';

/** The keys that push a joystick. W, A, S and D go by their places, so they work on any keyboard. */
export type JoystickKeys = 'arrows' | 'wasd' | 'both';
/** The part of a gamepad that pushes a joystick. */
export type JoystickPad = 'left' | 'right' | 'dpad';

/** Each goes left, right, up, down. */
const ARROW_CODES = Object.keys(ARROWS);
const LETTER_CODES = ['KeyA', 'KeyD', 'KeyW', 'KeyS'];
const DPAD_BUTTONS = [14, 15, 12, 13];
/** Even a joystick with no dead zone must not follow a worn stick at rest. */
const LEAST_DEAD_ZONE = 0.08;

/** @internal */
export const KEY_SETS: Record<JoystickKeys, string[]> = {
  arrows: ARROW_CODES,
  wasd: LETTER_CODES,
  both: [...ARROW_CODES, ...LETTER_CODES],
};

/** The push of some keys, given oldest first. With `oneWay`, the newer of two at right angles wins. @internal */
export function pushOfKeys(codes: readonly string[], oneWay: boolean): Point {
  const ways = codes.map((code) => KEY_SETS.both.indexOf(code) % 4);
  const [left, right, up, down] = [0, 1, 2, 3].map((way) => +ways.includes(way));
  const [x, y] = [right - left, down - up];
  if (!oneWay || !x || !y) return { x, y };
  return ways[ways.length - 1] < 2 ? { x, y: 0 } : { x: 0, y };
}

/** The push of a part of a standard gamepad, as x and y. @internal */
export function pushOfPad({ axes, buttons }: Gamepad, part: JoystickPad, deadZone: number): number[] {
  const [left, right, up, down] = DPAD_BUTTONS.map((index) => +!!buttons[index]?.pressed);
  if (part === 'dpad') return [right - left, down - up];
  const [x, y] = [0, 1].map((axis) => +(axes[axis + (part === 'left' ? 0 : 2)] || 0).toFixed(2));
  return Math.hypot(x, y) > Math.max(deadZone, LEAST_DEAD_ZONE) ? [x, y] : [0, 0];
}
