import { isPlainObject } from './lists.js';

/** Deeper than any real value, and a way out of one that holds itself. */
const MAX_DEPTH = 12;

function print(value: unknown, path: readonly unknown[]): string {
  if (typeof value !== 'object' || !value)
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
  if (path.length >= MAX_DEPTH || path.includes(value)) return '…';
  // p5's vectors and colours say what they hold.
  if (
    !Array.isArray(value) &&
    typeof value.toString === 'function' &&
    value.toString !== Object.prototype.toString
  )
    return String(value);
  // An instance of a class may lead to the whole sketch, so only its own plain fields count.
  const isData = Array.isArray(value) || isPlainObject(value);
  const inner = [...path, value];
  const parts = Object.entries(value).map(
    ([name, part]) => `${name}:${isData || typeof part !== 'object' ? print(part, inner) : ''}`,
  );
  return `{${parts.join()}}`;
}

/** Something to compare later. It changes when a value does, even if that is changed in place, deep inside. */
export function fingerprint(value: unknown): unknown {
  return typeof value === 'object' && value ? print(value, []) : value;
}
