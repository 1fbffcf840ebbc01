import { isList } from '../../support/lists.js';

/** The very property that a row of `ui.inspect()` shows. @internal */
export interface Property {
  readonly object: object;
  readonly key: string;
  /** Whether the object has never been inspected before. */
  readonly isFresh: boolean;
}

export function readProperty({ object, key }: Property): unknown {
  return (object as Record<string, unknown>)[key];
}

/** A list is changed in place, as other parts of the sketch may hold it too. */
export function writeProperty(property: Property, value: unknown, isChoice = false): void {
  const old = readProperty(property);
  if (Object.is(old, value)) return;
  const staysInPlace = !isChoice && isList(old) && isList(value) && !Object.isFrozen(old);
  if (staysInPlace) Object.assign(old, value, Array.isArray(old) && { length: value.length });
  // A setter must hear of it all the same.
  Reflect.set(property.object, property.key, staysInPlace ? old : value);
}
