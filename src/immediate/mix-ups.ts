// Finds arguments that were left out or swapped. The row would return the wrong one, and the sketch would store it.
import { toolsOf } from '../core/control/tools.js';
import { isList } from '../support/lists.js';
import { isNumber } from '../support/numbers.js';
import type { Reconciler } from './reconciler.js';

const TAKES_LIMITS = ['slider', 'knob', 'range'];
const TAKES_CHOICES = ['select', 'radio'];
const TAKES_TEXT = ['text', 'textarea', 'color'];

/** Which of the numbers of a row is its value, if that is not the one after the label. */
function amongNumbers(
  reconciler: Reconciler,
  [label, value, min, max]: readonly unknown[],
): number | undefined {
  // With no label, the second and third are the limits, and any fourth is a step.
  if (isNumber(label) && isNumber(value) && isNumber(min) && value < min && !(isNumber(max) && max > min))
    return 0;
  // p5's createSlider() has the value after the limits. A value within its limits is valid, even if those run downwards.
  const isP5Order = isNumber(value) && isNumber(min) && isNumber(max) && value < max && max < min;
  return isP5Order && typeof label === 'string' && !reconciler.find(label) ? 3 : undefined;
}

/** Which argument of a select or a radio is its value, if that is not the one after the label. */
function amongChoices(
  reconciler: Reconciler,
  [label, value, options]: readonly unknown[],
): number | undefined {
  const has = (list: unknown, item: unknown): boolean =>
    typeof list === 'object' && !!list && (isList(list) ? list : Object.values(list)).includes(item);
  // A label may well be one of the choices too, in a row that is blank or has worked before.
  const mayBeLabel = typeof value === 'string' && value !== '' && !reconciler.find(String(label));
  if (typeof options === 'object' && options)
    return mayBeLabel && has(options, label) && !has(options, value) ? 0 : undefined;
  return has(value, options) ? 2 : has(value, label) ? 0 : 1;
}

function indexOfValue(reconciler: Reconciler, method: string, given: readonly unknown[]): number | undefined {
  const [label, value] = given;
  const isChoice = TAKES_CHOICES.includes(method);
  if (typeof label !== 'string' && !(isNumber(label) && given.length > 1 && typeof value !== 'string'))
    return 0;
  if (isChoice) return amongChoices(reconciler, given);
  if (given.length < 2) return method === 'image' ? undefined : TAKES_TEXT.includes(method) ? 0 : 1;
  if (method === 'color' && typeof value === 'string' && value && !reconciler.find(label as string)) {
    const tools = toolsOf(reconciler.host.control);
    if (tools.cssColor(label) && !tools.cssColor(value) && !/^hsb/i.test(value)) return 0;
  }
  // With the value left out, the upper limit stands as the lower one, and leaves nothing to pick.
  if (
    typeof label === 'string' &&
    TAKES_LIMITS.includes(method) &&
    given.length === 3 &&
    given[2] === 100 &&
    isNumber(value)
  )
    return 1;
  return ['slider', 'knob', 'number'].includes(method) ? amongNumbers(reconciler, given) : undefined;
}

/** If a row's arguments are mixed up, warns, and gives the one that is the sketch's value. No row is then made. @internal */
export function findMixUp(
  reconciler: Reconciler,
  method: string,
  given: readonly unknown[],
): { value: unknown } | undefined {
  const index = indexOfValue(reconciler, method, given);
  if (index === undefined) return undefined;
  const problem =
    typeof given[0] === 'string' ? 'has arguments missing or out of order' : 'needs a label first';
  const more = TAKES_LIMITS.includes(method)
    ? ', min, max'
    : TAKES_CHOICES.includes(method)
      ? ', options'
      : '';
  reconciler.checks.reject(
    `ui.${method}`,
    given.slice(0, 4),
    `${problem}. Write: ${method === 'progress' ? '' : 'value = '}ui.${method}("Name", value${more})`,
    problem,
  );
  return { value: given[index] };
}
