import { axesOf } from '../../controls/shared/coordinates.js';
import { toolsOf } from '../../core/control/tools.js';
import { isList, isPlainObject } from '../../support/lists.js';
import { isNumber } from '../../support/numbers.js';
import { quote, suggest } from '../../support/phrases.js';
import { callFolder } from '../groups.js';
import type { Reconciler } from '../reconciler.js';
import type { AnyOptions } from '../row-options.js';
import { isData, isVector, isWritable, keysOf } from './object-kinds.js';
import { type Property, readProperty, writeProperty } from './property.js';

/**
 * How `ui.inspect()` shows each property: `[min, max, step?]` for a slider, any other array for a list to
 * choose from, `'color'`, `false` to leave it out, or an object. For a nested object, that holds its hints.
 * For anything else, it holds the row's options, with `min`, `max`, `step` or `options`.
 */
export interface InspectHints {
  readonly [property: string]: readonly unknown[] | 'color' | false | InspectHints | object | undefined;
}

const MAX_DEPTH = 6;
const MAX_PROPERTIES = 200;
/** A longer array starts closed, and so does all that it holds. */
const SHORT_ARRAY = 8;
const SHORT_TEXT = 60;
const LOOKS_LIKE_COLOR = /^(#|(rgb|hs[lb]|oklch)a?\()/i;

/** The rows that an object is shown with, by the names of their methods. */
type InspectedRows = Record<string, (label: string, ...rest: unknown[]) => unknown>;
type Options = AnyOptions & { options?: object };

/** Every object that has been inspected. */
const seen = new WeakSet<object>();

/** Makes the rows for one call of `ui.inspect()`. @internal */
export class Inspector {
  readonly #ui: InspectedRows;
  readonly #reconciler: Reconciler;
  /** The objects that lead to the one being shown, so that a cycle ends. */
  readonly #path: object[] = [];

  constructor(ui: object, reconciler: Reconciler) {
    this.#ui = ui as InspectedRows;
    this.#reconciler = reconciler;
  }

  show(object: object, hints: InspectHints, isInLongArray = false): void {
    const { keys, count } = keysOf(object, hints, MAX_PROPERTIES);
    const isFresh = !seen.has(object);
    seen.add(object);
    if (isFresh) this.#checkHints(object, hints);
    this.#path.push(object);
    for (const key of keys) {
      const hint = Object.hasOwn(hints, key) ? hints[key] : undefined;
      if (hint !== false) this.#showProperty({ object, key, isFresh }, hint, isInLongArray);
    }
    this.#path.pop();
    if (count > keys.length) this.#ui.label(`… and ${count - keys.length} more`);
  }

  #showProperty(property: Property, hint: unknown, isInLongArray: boolean): void {
    const { object, key } = property;
    let value: unknown;
    try {
      value = readProperty(property);
    } catch {
      return this.#leaveOut(key, 'throws an error when it is read');
    }
    const options = optionsFrom(hint, value);
    const method = this.#methodFor(key, value, hint, options);
    if (method && (typeof value === 'object' || isWritable(object, key)))
      this.#showValue(method, property, value, options);
    else if (typeof value === 'function') {
      if (this.#ui.button(key, options)) value.call(object);
    } else if (!isData(value)) {
      const isPlain = Object(value) !== value || value instanceof Date;
      if (isPlain)
        this.#ui.label(key, value ?? String(value), {
          tooltip: options.tooltip,
          unit: options.unit,
          format: options.format,
        });
    } else if (this.#path.includes(value)) this.#leaveOut(key, 'leads back to an object that holds it');
    else if (this.#path.length > MAX_DEPTH) this.#ui.label(key, '…');
    else {
      const isLong = isInLongArray || (isList(value) && value.length > SHORT_ARRAY);
      callFolder(
        this.#reconciler,
        key,
        () => this.show(value, Object(hint) as InspectHints, isLong),
        !isLong,
        {},
        true,
      );
    }
  }

  #showValue(
    method: string,
    property: Property,
    value: unknown,
    { options: choices, ...options }: Options,
  ): void {
    const reconciler = this.#reconciler;
    if (typeof value === 'object' && value) this.#takeOlderValues(property.key, value);
    reconciler.property = property;
    const result = this.#ui[method](
      property.key,
      value,
      ...(method === 'select' ? [choices, options] : [options]),
    );
    if (!Object.is(result, value)) writeProperty(property, result, method === 'select');
  }

  /** The row that suits a value, if one row can show it. */
  #methodFor(
    key: string,
    value: unknown,
    hint: unknown,
    { options, min, max, format }: Options,
  ): string | undefined {
    if (options) return 'select';
    if (hint === 'color' || typeof format === 'string')
      return isList(value) && this.#isPalette(value) ? 'palette' : 'color';
    if (typeof value === 'number') return min === undefined || max === undefined ? 'number' : 'slider';
    if (typeof value === 'boolean') return 'checkbox';
    if (typeof value === 'string') {
      // Text that comes to look like a colour, or grows long, as it is typed must keep its row.
      const known = this.#reconciler.find(key);
      const before = known?.request.method;
      if (value.includes('\n') || (before === 'textarea' && known?.control.isFocused)) return 'textarea';
      if (before === 'text' && known?.control.isFocused) return 'text';
      if (this.#isColor(value) && before !== 'text') return 'color';
      return value.length > SHORT_TEXT || before === 'textarea' ? 'textarea' : 'text';
    }
    // Hints for its parts ask for a folder.
    if (
      !value ||
      (isPlainObject(hint) &&
        Object.keys(hint).some((name) => name in Object(value) && /^([xyzwrgba]|\d+)$/.test(name)))
    )
      return undefined;
    if (this.#isColor(value)) return 'color';
    if (Array.isArray(value) && this.#isPalette(value)) return 'palette';
    return isVector(value) ? 'vector' : undefined;
  }

  #isColor(value: unknown): boolean {
    const tools = toolsOf(this.#reconciler.host.control);
    if (typeof value === 'string')
      return LOOKS_LIKE_COLOR.test(value) && (/^hsb/i.test(value) || !!tools.cssColor(value));
    // These are the keys r, g, b and perhaps a, sorted.
    if (isPlainObject(value))
      return /^a?bgr$/.test(Object.keys(value).sort().join('')) && Object.values(value).every(isNumber);
    return !isList(value) && !!tools.cssColor(value);
  }

  #isPalette(list: readonly unknown[]): boolean {
    return list.length > 0 && list.length <= MAX_PROPERTIES && list.every((color) => this.#isColor(color));
  }

  /** Older presets hold a value for each part of a vector, a colour or a palette, which was a folder then. */
  #takeOlderValues(key: string, value: object): void {
    const { waiting } = this.#reconciler.services.presets;
    const folder = `${this.#reconciler.place.path}${key}/`;
    for (const [id, part] of waiting) {
      if (!id.startsWith(folder)) continue;
      waiting.delete(id);
      const path = id.slice(folder.length);
      // A p5 2 vector showed its array of values.
      const names = path.replace(/^_?values\/(\d)$/, (whole, index: string) => 'xyzw'[+index]).split('/');
      const name = names.pop() as string;
      const holder = names.reduce(
        (outer, inner) => Object(Object.hasOwn(outer, inner) && Reflect.get(outer, inner)) as object,
        value,
      );
      const isKnown = Object.hasOwn(holder, name) || !!axesOf(holder)?.includes(name);
      if (isKnown && typeof part === typeof Reflect.get(holder, name) && typeof part !== 'object')
        Reflect.set(holder, name, part);
    }
  }

  #checkHints(object: object, hints: InspectHints): void {
    for (const name of Object.keys(hints)) {
      const hint = hints[name];
      if (typeof hint === 'string' && hint !== 'color')
        this.#reconciler.checks.reject(
          'ui.inspect hint',
          [name, hint],
          `is unknown; use 'color', [min, max] or { options: […] }.`,
          name,
        );
      if (name in object) hinted.add(name);
      // Objects of several kinds may share one set of hints.
      else if (!hinted.has(name))
        this.#reconciler.checks.reject(
          'ui.inspect hint',
          [name],
          `names no property; ${suggest(name, Object.keys(object))}`,
          name,
        );
    }
  }

  #leaveOut(key: string, reason: string): void {
    const advice = `To leave it out, give the hint { ${/^[\w$]+$/.test(key) ? key : quote(key)}: false }.`;
    this.#reconciler.checks.reject(
      'ui.inspect',
      [],
      `cannot show ${quote(key)}, which ${reason}. ${advice}`,
      key,
    );
  }
}

/** The names of the hints that have found a property. */
const hinted = new Set<string>();

/** A hint as the options of a row. */
function optionsFrom(hint: unknown, value: unknown): Options {
  // For a nested object that has a property called `options`, a hint of that name is the property's own.
  const hasOwnOptions = isData(value) && !isList(value) && !isVector(value) && 'options' in value;
  if (!Array.isArray(hint)) return isPlainObject(hint) && !hasOwnOptions ? hint : {};
  const [min, max, step] = hint as number[];
  const areLimits =
    (typeof value === 'number' || isVector(value)) &&
    hint.length > 1 &&
    hint.length < 4 &&
    hint.every(isNumber);
  return areLimits ? { min, max, step } : { options: hint };
}
