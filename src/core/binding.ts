import { quote } from '../support/phrases.js';
import type { ControlNode } from './node.js';

/** A value in a form that JSON can hold. */
export type PlainValue =
  number | string | boolean | null | readonly PlainValue[] | { readonly [name: string]: PlainValue };

/** Something to compare later, which changes when a value does, even if an object is changed in place. @internal */
export function fingerprint(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  // p5's vectors and colours say what they hold.
  if (
    !Array.isArray(value) &&
    typeof value.toString === 'function' &&
    value.toString !== Object.prototype.toString
  )
    return String(value);
  return Object.values(value)
    .map((part) => (typeof part === 'object' ? '' : String(part)))
    .join();
}

/** Hands on a value that came from a sketch's variable. One of the wrong type gets a warning. @internal */
export function acceptValue({ behaviour, control }: ControlNode, method: string, value: unknown): void {
  if (behaviour.setValue?.(value) || !control) return;
  const example = behaviour.getValue?.();
  control.checks.reject(
    method,
    [value],
    `cannot use that value${example === undefined ? '' : `; it needs one like ${JSON.stringify(example).slice(0, 60)}`}.`,
    quote(value),
  );
}

/** A control's value, in the same kind as the one that a sketch's variable now has. @internal */
export function valueLike({ behaviour }: ControlNode, current: unknown): unknown {
  return behaviour.getValueLike ? behaviour.getValueLike(current) : behaviour.getValue?.();
}

/** Keeps a control and one property of an object the same. @internal */
export class Binding {
  readonly #node: ControlNode;
  readonly #object: Record<PropertyKey, unknown>;
  readonly #key: PropertyKey;
  /** Both sides, as they were when they last agreed. */
  #seen: { property: unknown; propertyPrint: unknown; controlPrint: unknown } | undefined;

  constructor(node: ControlNode, object: object, key: PropertyKey) {
    this.#node = node;
    this.#object = object as Record<PropertyKey, unknown>;
    this.#key = key;
  }

  get property(): unknown {
    return this.#object[this.#key];
  }

  /** Copies whichever side has changed to the other. An edit in progress is left alone. */
  sync(newFrame: boolean): void {
    const { behaviour } = this.#node;
    const seen = this.#seen;
    if (behaviour.isEditing) return;
    if (seen && !Object.is(seen.controlPrint, fingerprint(behaviour.getValue?.()))) return this.push();
    const { property } = this;
    const same =
      seen && Object.is(property, seen.property) && Object.is(fingerprint(property), seen.propertyPrint);
    if (same && !(newFrame && this.#node.control?.kind.samplesEachFrame)) return;
    acceptValue(this.#node, 'bind', property);
    this.#remember();
  }

  /** Copies the control's value to the property. */
  push(): void {
    const value = valueLike(this.#node, this.property);
    if (value !== undefined && !Reflect.set(this.#object, this.#key, value)) {
      this.#node.control?.checks.reject(
        'bind',
        [this.#key],
        'cannot write to that property: it is read-only.',
      );
    }
    this.#remember();
  }

  #remember(): void {
    const { property } = this;
    this.#seen = {
      property,
      propertyPrint: fingerprint(property),
      controlPrint: fingerprint(this.#node.behaviour.getValue?.()),
    };
  }
}
