import type { Checks } from '../../support/checks.js';
import { quote } from '../../support/phrases.js';
import type { ControlNode } from '../tree/node.js';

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
  const isData = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
  const inner = [...path, value];
  const parts = Object.entries(value).map(
    ([name, part]) => `${name}:${isData || typeof part !== 'object' ? print(part, inner) : ''}`,
  );
  return `{${parts.join()}}`;
}

/** Something to compare later. It changes when a value does, even if that is changed in place, deep inside. @internal */
export function fingerprint(value: unknown): unknown {
  return typeof value === 'object' && value ? print(value, []) : value;
}

/** A copy of a plain value. A custom control may hand out, or keep, an array that it goes on changing. @internal */
export function copyOf<Value>(value: Value): Value {
  return typeof value === 'object' ? (JSON.parse(JSON.stringify(value)) as Value) : value;
}

/** Hands on a value that came from a sketch's variable. One of the wrong type gets a warning. @internal */
export function acceptValue(node: ControlNode, checks: Checks, method: string, value: unknown): void {
  // A hook that throws has been reported already.
  if (node.guard('setValue', () => !!node.hooks.setValue?.(value)) !== false) return;
  const example = node.call('getValue');
  checks.reject(
    method,
    [value],
    `cannot use that value${example === undefined ? '' : `; it needs one like ${JSON.stringify(example).replace(/(?<=^.{60}).+/, '…')}`}.`,
    quote(value),
  );
}

/** A control's value, in the same kind as the one that a sketch's variable now has. @internal */
export function valueLike(node: ControlNode, current: unknown): unknown {
  return node.hooks.getValueLike ? node.call('getValueLike', current) : node.call('getValue');
}

/** Keeps a control and one property of an object the same. @internal */
export class Binding {
  readonly #node: ControlNode;
  readonly #checks: Checks;
  readonly #object: Record<PropertyKey, unknown>;
  readonly #key: PropertyKey;
  /** Both sides, as they were when they last agreed. */
  #seen: { property: unknown; propertyPrint: unknown; controlPrint: unknown } | undefined;

  constructor(node: ControlNode, checks: Checks, object: object, key: PropertyKey) {
    this.#node = node;
    this.#checks = checks;
    this.#object = object as Record<PropertyKey, unknown>;
    this.#key = key;
  }

  /** The property's value. */
  get value(): unknown {
    return this.#object[this.#key];
  }

  /** Copies whichever side has changed to the other. An edit in progress is left alone. */
  sync(newFrame: boolean): void {
    const node = this.#node;
    const seen = this.#seen;
    if (node.isEditing) return;
    const { value } = this;
    const same = seen && Object.is(value, seen.property) && Object.is(fingerprint(value), seen.propertyPrint);
    const controlChanged = seen && !Object.is(seen.controlPrint, fingerprint(node.call('getValue')));
    // A control that keeps the very array that it was given changes with it, and must still be told.
    const sharesValue =
      controlChanged && typeof value === 'object' && !same && node.call('getValue') === value;
    if (controlChanged && !sharesValue) return this.push();
    if (same && !(newFrame && node.kind.samplesEachFrame)) return;
    acceptValue(node, this.#checks, 'bind', value);
    this.#remember();
  }

  /** Copies the control's value to the property. */
  push(): void {
    const value = valueLike(this.#node, this.value);
    if (value !== undefined && !Reflect.set(this.#object, this.#key, value))
      this.#checks.reject('bind', [this.#key], 'cannot write to that property: it is read-only.');
    this.#remember();
  }

  #remember(): void {
    const { value } = this;
    this.#seen = {
      property: value,
      propertyPrint: fingerprint(value),
      controlPrint: fingerprint(this.#node.call('getValue')),
    };
  }
}
