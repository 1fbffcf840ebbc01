import { toolsByControl } from '../core/control/tools.js';
import type { Environment } from '../core/environment.js';
import { isNumber } from '../support/numbers.js';

/**
 * How `ui.inspect()` shows each property: `[min, max, step?]` for a slider, any other array for a list to
 * choose from, `'color'`, `false` to leave it out, or an object of hints for a nested object.
 */
export interface InspectHints {
  readonly [property: string]: readonly unknown[] | 'color' | false | InspectHints | undefined;
}

const MAX_DEPTH = 6;
const MAX_PROPERTIES = 200;
const LOOKS_LIKE_COLOR = /^(#|(rgb|hsl|oklch)a?\()/i;

/** The rows that an object is shown with. */
interface InspectedRows {
  color(label: string, value: string): unknown;
  slider(label: string, value: number, min: number, max: number, step?: number): number;
  select(label: string, value: unknown, options: unknown[]): unknown;
  number(label: string, value: number): number;
  checkbox(label: string, value: boolean): boolean;
  text(label: string, value: string): string;
  button(label: string): boolean;
  folder(label: string, contents: () => void): unknown;
}

/** Shows a control for each property. `path` holds the objects that lead here, so that a cycle ends. @internal */
export function inspect(
  ui: InspectedRows,
  environment: Environment,
  methodOf: (label: string) => string | undefined,
  object: object,
  hints: InspectHints,
  path: object[] = [],
): void {
  const properties = object as Record<string, unknown>;
  for (const key of Object.keys(object).slice(0, MAX_PROPERTIES)) {
    const value = properties[key];
    const hint = Object.hasOwn(hints, key) ? hints[key] : undefined;
    const list = Array.isArray(hint) ? (hint as unknown[]) : undefined;
    // Text that comes to look like a colour as it is typed must stay a text field.
    const isColor =
      typeof value === 'string'
        ? LOOKS_LIKE_COLOR.test(value) && methodOf(key) !== 'text' && environment.color(value)
        : environment.color(value);
    let result = value;
    if (hint === false) continue;
    if (hint === 'color' || (!list && isColor)) result = ui.color(key, value as string);
    else if (list && typeof value === 'number' && list.length > 1 && list.length < 4 && list.every(isNumber))
      result = ui.slider(key, value, list[0], list[1], list[2]);
    else if (list) result = ui.select(key, value, list);
    else if (typeof value === 'number') result = ui.number(key, value);
    else if (typeof value === 'boolean') result = ui.checkbox(key, value);
    else if (typeof value === 'string') result = ui.text(key, value);
    else if (typeof value === 'function') {
      if (ui.button(key)) value.call(object);
    } else if (
      typeof value === 'object' &&
      value &&
      path.length < MAX_DEPTH &&
      ![object, ...path].includes(value) &&
      isData(value)
    ) {
      ui.folder(key, () =>
        inspect(ui, environment, methodOf, value, Object(hint) as InspectHints, [...path, object]),
      );
    }
    if (!Object.is(result, value)) Reflect.set(object, key, result);
  }
}

/** Images, elements, sketches and controls hold far more than anyone means to see. */
function isData(value: object): boolean {
  return (
    Array.isArray(value) ||
    (Object.prototype.toString.call(value) === '[object Object]' &&
      !toolsByControl.has(value) &&
      !['canvas', 'elt', 'checks'].some((name) => name in value))
  );
}
