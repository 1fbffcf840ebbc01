import { FULL_TURN, type Point } from '../../support/geometry.js';
import { wrap } from '../../support/numbers.js';

/** `'X0'` moves freely; `'X4'` and `'X8'` snap to that many compass directions. */
export type JoystickMode = 'X0' | 'X4' | 'X8';

/** Where a joystick is pushed. */
export interface JoystickReading {
  /** How far: 0 within the dead zone, rising to 1 at full travel. */
  mag: number;
  /** Which way, in radians clockwise from east, from 0 up to 2π. */
  angle: number;
  /** The compass direction, clockwise from 0 (east) to 7 (north-east); −1 in `'X0'` or the dead zone. */
  dir: number;
  /** Whether it is within the dead zone. */
  dead: boolean;
  /** From −1 (left) to 1 (right). */
  x: number;
  /** From −1 (up) to 1 (down). */
  y: number;
  /** False while it is held; true on release, and at rest. */
  final: boolean;
}

/** Reads a push, which is given as a share of full travel. @internal */
export function readJoystick(
  push: Point,
  mode: JoystickMode,
  deadZone: number,
  final: boolean,
): JoystickReading {
  // Rounding must not leave a full push a hair short of 1.
  const reach = Math.min(1, +Math.hypot(push.x, push.y).toFixed(12));
  const dead = reach <= deadZone;
  const mag = dead ? 0 : (reach - deadZone) / (1 - deadZone);
  let angle = wrap(Math.atan2(push.y, push.x), FULL_TURN);
  let dir = -1;
  if (mode !== 'X0') {
    const stride = mode === 'X4' ? 2 : 1;
    const nearest = (Math.round(((angle / FULL_TURN) * 8) / stride) * stride) % 8;
    angle = (nearest * FULL_TURN) / 8;
    if (!dead) dir = nearest;
  }
  // cos(π/2) is not quite 0, and sketches compare with 0.
  const exact = (value: number): number => (Math.abs(value) < 1e-9 ? 0 : value);
  return { mag, angle, dir, dead, x: exact(mag * Math.cos(angle)), y: exact(mag * Math.sin(angle)), final };
}

const COMPASS = ['east', 'south-east', 'south', 'south-west', 'west', 'north-west', 'north', 'north-east'];

/** A reading in words, for screen readers. @internal */
export function speakJoystick({ dead, angle, mag }: JoystickReading): string {
  return dead ? 'centre' : `${COMPASS[Math.round((angle / FULL_TURN) * 8) % 8]}, ${Math.round(mag * 100)}%`;
}
