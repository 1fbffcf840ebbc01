import { isNumber, isTextOrNumber } from './numbers.js';
import { quote, suggest } from './phrases.js';
import { warn } from './warnings.js';

/** Far beyond any screen, and small enough that sums of coordinates stay exact. */
export const MAX_PIXELS = 1e7;

/** How to mend something that was given in place of a number. */
function adviceForNumber(value: unknown): string {
  if (Array.isArray(value))
    return `; to spread an array, put three dots before it${value.length === 4 ? ': ...grid.cell(0, 0)' : ''}`;
  if (typeof value !== 'string') return '';
  if (isNumber(Number(value))) return '; convert text with Number(text)';
  return isNumber(parseFloat(value))
    ? '; leave out the quotes and the unit'
    : '; check the order of the arguments';
}

/** Argument checks for one object. A mistake that repeats in `draw()` is reported once. Each returns whether the argument is usable, and warns if it is not. */
export class Checks {
  /** Makes the checks for an object. A control already has some, in its tools. */
  constructor(
    /** How messages name the object, such as `button "start"`. */
    readonly subject: string,
  ) {}

  /** Reports a call that changed nothing. Calls with the same `cause` count as one mistake. */
  reject(
    method: string,
    values: readonly unknown[],
    problem: string,
    cause?: string,
    level?: 'error',
  ): false {
    const call = `${method}(${values.map((value) => quote(value)).join(', ')})`;
    warn(`${this.subject}: ${call} ${problem}`, `${this.subject} ${method}`, cause, level);
    return false;
  }

  /** Reports a method that this kind of object does not support. */
  refuse(method: string, reason: string): false {
    return this.reject(method, [], `does nothing here: ${reason}.`);
  }

  /** Whether all the values are numbers within a range. */
  numbers(method: string, values: readonly unknown[], low = -MAX_PIXELS, high = MAX_PIXELS): boolean {
    for (const value of values) {
      if (isNumber(value) && value >= low && value <= high) continue;
      let wanted = values.length > 1 ? 'numbers' : 'a number';
      if (isNumber(value)) {
        wanted +=
          high < MAX_PIXELS
            ? ` from ${low} to ${high}`
            : value < low
              ? ` of ${low} or more`
              : ` up to ${high}`;
      } else wanted += adviceForNumber(value);
      return this.reject(method, values, `needs ${wanted}.`, quote(value));
    }
    return true;
  }

  /** Whether a value is a number within a range. */
  number(method: string, value: unknown, low?: number, high?: number): value is number {
    return this.numbers(method, [value], low, high);
  }

  /** Whether a value is true or false. Numbers are accepted because `flag = count % 2` is common in sketches. */
  flag(method: string, value: unknown): boolean {
    return (
      typeof value === 'boolean' || isNumber(value) || this.reject(method, [value], 'needs true or false.')
    );
  }

  /** Whether a value is text or a number. */
  text(method: string, value: unknown): value is string | number {
    return isTextOrNumber(value) || this.reject(method, [value], 'needs text or a number.');
  }

  /** Whether a text is no longer than a limit. */
  length(method: string, text: string, limit: number): boolean {
    return (
      text.length <= limit ||
      this.reject(method, [], `was given ${text.length} characters; the limit is ${limit}.`, 'length')
    );
  }

  /** Whether a value is a function. */
  callback(method: string, value: unknown, level?: 'error'): boolean {
    return (
      typeof value === 'function' ||
      this.reject(method, [value], 'needs a function; give its name without calling it.', undefined, level)
    );
  }

  /** Reports a name that is not among some choices, and suggests the nearest. */
  unknown(method: string, value: unknown, choices: readonly string[]): false {
    return this.reject(method, [value], `is unknown; ${suggest(value, choices)}`);
  }

  /** Whether an object of settings has only names that are known. */
  names(method: string, settings: object, known: readonly string[]): boolean {
    const strays = Object.keys(settings).filter((name) => !known.includes(name));
    for (const name of strays) this.unknown(method, name, known);
    return !strays.length;
  }

  /** The choice that a value names, whatever its case. */
  choice<Choice extends string>(
    method: string,
    value: unknown,
    choices: readonly Choice[],
  ): Choice | undefined {
    const wanted = typeof value === 'string' && value.toLowerCase();
    const found = choices.find((choice) => choice.toLowerCase() === wanted);
    if (found === undefined) this.unknown(method, value, choices);
    return found;
  }
}
