// A few numbers that belong together, in whatever a sketch keeps them: an array, a typed array or an object.
import type { ControlTools } from '../../control-api.js';
import { isList } from '../../support/lists.js';
import { clamp, isNumber } from '../../support/numbers.js';
import { MAX_VALUE } from '../../support/steps.js';

/** Whether a value is a number that can be written out, as infinity can. */
export function isShowable(value: unknown): value is number {
  return typeof value === 'number' && !Number.isNaN(value);
}

/** The numbers in a list, or in the named properties of an object, if they are all there. */
export function readNumbers(
  value: unknown,
  names: readonly string[],
  isUsable = isNumber,
): number[] | undefined {
  const numbers = names.map((name, index): unknown => Object(value)[isList(value) ? index : name]);
  return numbers.every(isUsable) ? numbers : undefined;
}

/** The nearest number that a list can hold. A typed array would wrap 300 round to 44. */
function fitting(list: object, number: number): number {
  const [, unsigned, bits] = /^(U?)int(\d+)/i.exec(list.constructor.name) ?? [];
  const size = 2 ** (+bits - +!unsigned);
  return bits ? clamp(Math.round(number), unsigned ? 0 : -size, size - 1) : number;
}

/** Numbers in the same kind as a sketch's value, with all else that it holds. An object is changed in place, so that a `p5.Vector` stays one. */
export function numbersLike(current: unknown, names: readonly string[], numbers: readonly number[]): unknown {
  if (isList(current))
    return Object.assign(
      current.slice(),
      numbers.map((number) => fitting(current, number)),
    );
  const target =
    typeof current === 'object' && current && !Object.isFrozen(current)
      ? current
      : { ...(typeof current === 'object' && current) };
  return Object.assign(target, Object.fromEntries(names.map((name, index) => [name, numbers[index]])));
}

/** The names of a vector's two to four numbers, or nothing if it is no vector. */
export function axesOf(value: unknown): string[] | undefined {
  const axes = ['x', 'y', 'z', 'w'];
  const vector = Object(value) as Record<string, unknown>;
  // A p5 2 vector gives 0 for an axis that it does not have.
  const stated = isList(value) ? value.length : typeof vector.dot === 'function' && vector.dimensions;
  const count = isNumber(stated)
    ? stated
    : [...axes, ''].findIndex((axis) => typeof vector[axis] !== 'number');
  const found = count > 1 && count < 5 ? axes.slice(0, count) : undefined;
  return found && readNumbers(value, found, isShowable) && found;
}

/** A user's two limits in order, or nothing after a warning. Either may be infinite. */
export function checkedLimits(
  { checks }: ControlTools,
  first: number,
  second: number,
): { low: number; high: number } | undefined {
  const finite = [first, second].filter((limit) => limit !== Infinity && limit !== -Infinity);
  return checks.numbers('limits', finite, -MAX_VALUE, MAX_VALUE)
    ? { low: Math.min(first, second, MAX_VALUE), high: Math.max(first, second, -MAX_VALUE) }
    : undefined;
}
