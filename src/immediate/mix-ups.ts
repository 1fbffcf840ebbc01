// Finds arguments that were left out or swapped. The row would return the wrong one, and the sketch would store it.
import { toolsOf } from '../core/control/tools.js';
import { isList } from '../support/lists.js';
import { isNumber } from '../support/numbers.js';
import type { Reconciler } from './reconciler.js';

/** What follows the label and the value, for the advice. */
const MORE: Record<string, string | undefined> = {
  slider: ', min, max',
  knob: ', min, max',
  range: ', min, max',
  select: ', options',
  radio: ', options',
};
const TAKES_TEXT = ['text', 'textarea', 'color'];

/** Which of the numbers of a row is its value, if that is not the one after the label. */
function amongNumbers(rows: Reconciler, [label, value, min, max]: readonly unknown[]): number | undefined {
  // With no label, the second and third are the limits, and any fourth is a step.
  if (isNumber(label) && isNumber(value) && isNumber(min) && value < min && !(isNumber(max) && max > min))
    return 0;
  // p5's createSlider() has the value after the limits. A value within its limits is valid, even if those run downwards.
  const isP5Order = isNumber(value) && isNumber(min) && isNumber(max) && value < max && max < min;
  return isP5Order && typeof label === 'string' && !rows.find(label) ? 3 : undefined;
}

/** Which argument of a select or a radio is its value, if that is not the one after the label. */
function amongChoices(rows: Reconciler, [label, value, options]: readonly unknown[]): number | undefined {
  const has = (list: unknown, item: unknown): boolean =>
    typeof list === 'object' && !!list && (isList(list) ? list : Object.values(list)).includes(item);
  // A label may well be one of the choices too, in a row that is blank or has worked before.
  const mayBeLabel = typeof value === 'string' && value !== '' && !rows.find(String(label));
  if (typeof options === 'object' && options)
    return mayBeLabel && has(options, label) && !has(options, value) ? 0 : undefined;
  return has(value, options) ? 2 : has(value, label) ? 0 : 1;
}

function placeOfValue(rows: Reconciler, method: string, given: readonly unknown[]): number | undefined {
  const [label, value] = given;
  const isChoice = MORE[method] === ', options';
  if (typeof label !== 'string' && !(isNumber(label) && given.length > 1 && typeof value !== 'string'))
    return 0;
  if (isChoice) return amongChoices(rows, given);
  if (given.length < 2) return method === 'image' ? undefined : +!TAKES_TEXT.includes(method);
  if (method === 'color' && typeof value === 'string' && value && !rows.find(label as string)) {
    const tools = toolsOf(rows.host.control);
    if (tools.cssColor(label) && !tools.cssColor(value) && !/^hsb/i.test(value)) return 0;
  }
  // With the value left out, the upper limit stands as the lower one, and leaves nothing to pick.
  if (
    typeof label === 'string' &&
    MORE[method] === ', min, max' &&
    given.length === 3 &&
    given[2] === 100 &&
    isNumber(value)
  )
    return 1;
  return ['slider', 'knob', 'number'].includes(method) ? amongNumbers(rows, given) : undefined;
}

/** If a row's arguments are mixed up, warns, and gives the one that is the sketch's value. No row is then made. @internal */
export function findMixUp(
  rows: Reconciler,
  method: string,
  given: readonly unknown[],
): { value: unknown } | undefined {
  const place = placeOfValue(rows, method, given);
  if (place === undefined) return undefined;
  const problem =
    typeof given[0] === 'string' ? 'has arguments missing or out of order' : 'needs a label first';
  rows.checks.reject(
    `ui.${method}`,
    given.slice(0, 4),
    `${problem}. Write: ${method === 'progress' ? '' : 'value = '}ui.${method}("Name", value${MORE[method] ?? ''})`,
    problem,
  );
  return { value: given[place] };
}
