// What `ui.inspect()` can tell of an object.
import { axesOf } from '../../controls/shared/coordinates.js';
import { toolsByControl } from '../../core/control/tools.js';
import { isList, isPlainObject } from '../../support/lists.js';

/** Methods by which we know an image, an element, a font, a sketch, a GUI or a `Ui`. These hold far more than anyone means to see. */
const MACHINERY = ['loadPixels', 'parent', 'textBounds', 'getPicked', 'inspect'];

const isLibraryVector = (value: object): boolean => typeof (value as { dot?: unknown }).dot === 'function';

export function isData(value: unknown): value is object {
  if (isList(value) || isPlainObject(value)) return true;
  if (Object.prototype.toString.call(value) !== '[object Object]' || toolsByControl.has(value as object))
    return false;
  const has = (name: string): boolean => typeof (value as Record<string, unknown>)[name] === 'function';
  return !MACHINERY.some((name) => has(name) && (name !== 'parent' || 'elt' in (value as object)));
}

/** Whether a value holds two to four numbers, and nothing else that matters. */
export function isVector(value: unknown): boolean {
  const axes = typeof value === 'object' && value && axesOf(value);
  return !!axes && (isList(value) || isLibraryVector(value) || Object.keys(value).length === axes.length);
}

/** The first few properties to show, and how many there are. An accessor of the object's class counts if a hint names it. */
export function keysOf(object: object, hints: object, most: number): { keys: string[]; count: number } {
  if (isList(object))
    return {
      keys: Array.from({ length: Math.min(most, object.length) }, (_, index) => `${index}`),
      count: object.length,
    };
  const own = (isLibraryVector(object) && axesOf(object)) || Object.keys(object);
  const named = Object.keys(hints).filter((name) => name in object && !own.includes(name));
  return { keys: [...own.slice(0, most), ...named], count: own.length + named.length };
}

export function isWritable(object: object, key: string): boolean {
  for (let holder: object | null = object; holder; holder = Object.getPrototypeOf(holder) as object | null) {
    const found = Object.getOwnPropertyDescriptor(holder, key);
    if (found) return !!(found.writable ?? found.set);
  }
  return true;
}
