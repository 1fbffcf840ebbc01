import type { Checks } from '../support/checks.js';
import { sumOf } from '../support/lists.js';
import { isNumber } from '../support/numbers.js';

/** A count of equal cells, or the relative size of each. */
export type Divisions = number | readonly number[];

export const MAX_DIVISIONS = 10_000;

/** The weight of each cell, or nothing (and a warning) if the divisions make no sense. */
export function toWeights(checks: Checks, method: string, divisions: Divisions): number[] | undefined {
  const count = Array.isArray(divisions) ? divisions.length : divisions;
  if (isNumber(count) && count >= 1 && count <= MAX_DIVISIONS) {
    const weights: unknown[] = Array.isArray(divisions) ? [...divisions] : Array(Math.round(count)).fill(1);
    if (weights.every((weight): weight is number => isNumber(weight) && weight >= 0)) {
      const total = sumOf(weights, Number);
      if (total > 0 && isNumber(total)) return weights;
    }
  }
  checks.reject(
    method,
    [divisions],
    `needs a count from 1 to ${MAX_DIVISIONS}, or an array of relative sizes.`,
  );
  return undefined;
}

/** Where each cell starts along a length, and where the last one ends. */
export function boundaries(weights: readonly number[], length: number): number[] {
  const total = sumOf(weights, Number);
  let covered = 0;
  return [0, ...weights.map((weight) => ((covered += weight) / total) * length)];
}

/** The boundaries in whole pixels. */
export function pixelBoundaries(weights: readonly number[], length: number): number[] {
  // The nudge makes a half that division left at .4999… round upwards, as an exact half does.
  return boundaries(weights, length).map((boundary) => Math.round(boundary + 1e-7));
}
