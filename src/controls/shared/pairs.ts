import { isNumber } from '../../support/numbers.js';

/** The numbers in an array, or in the named properties of an object, if they are all there. */
export function readPair(value: unknown, names: readonly string[]): number[] | undefined {
  const numbers = names.map((name, index): unknown => Object(value)[Array.isArray(value) ? index : name]);
  return numbers.every(isNumber) ? numbers : undefined;
}

/** Numbers in the same kind as a sketch's value. An object is updated in place, so that a `p5.Vector` stays one. */
export function pairLike(current: unknown, names: readonly string[], numbers: readonly number[]): unknown {
  if (Array.isArray(current)) return [...numbers];
  const target = typeof current === 'object' && current && !Object.isFrozen(current) ? current : {};
  return Object.assign(target, Object.fromEntries(names.map((name, index) => [name, numbers[index]])));
}
