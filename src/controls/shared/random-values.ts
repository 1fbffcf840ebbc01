import { ValueScale } from '../../control-api.js';
import { stepsIn } from '../../support/steps.js';
import { hexOf } from '../../theme/hsv.js';

/** The limits of a number that is typed. */
interface Limits {
  readonly low: number;
  readonly high: number;
  readonly step: number;
  readonly style: { readonly logarithmic?: boolean };
}

/** A value that a hand could pick, with the same chance for each step or each stretch of the track. */
export function randomOn(scale: ValueScale, random: () => number): number {
  const { start, end, step } = scale;
  if (!scale.stepFits || scale.logarithmFits) return scale.onStep(scale.roundValueAt(random()));
  const count = Math.floor(stepsIn(Math.abs(end - start), step)) + 1;
  return scale.onStep(start + Math.sign(end - start) * step * Math.floor(random() * count));
}

/** The same for a typed number. Without both limits, nothing says which numbers the sketch can bear. */
export function randomWithin({ low, high, step, style }: Limits, random: () => number): number | undefined {
  const settings = { start: low, end: high, step, logarithmic: !!style.logarithmic };
  return Number.isFinite(high - low)
    ? randomOn(Object.assign(new ValueScale(), settings), random)
    : undefined;
}

/** Any hue, but seldom mud or black. */
export function randomColor(random: () => number, opacity: number): string {
  return hexOf([random(), 0.2 + 0.8 * random(), Math.sqrt(0.04 + 0.96 * random()), opacity]);
}
