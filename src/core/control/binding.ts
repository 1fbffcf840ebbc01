import { fingerprint } from '../../support/fingerprint.js';
import { quote } from '../../support/phrases.js';
import type { ControlNode } from '../tree/node.js';
import type { BoundProperty, ControlTools } from './tools.js';

/** A copy of a plain value. A custom control may hand out, or keep, an array that it goes on changing. @internal */
export function copyOf<Value>(value: Value): Value {
  return typeof value === 'object' ? (JSON.parse(JSON.stringify(value)) as Value) : value;
}

/** Shows the value of a sketch's variable. One of the wrong type gets a warning. Returns whether it was taken. @internal */
export function acceptValue(tools: ControlTools, method: string, value: unknown, source = ''): boolean {
  const { node, checks } = tools;
  const { hooks } = node;
  const taken = node.guard('setValue', () => !!(hooks.showVariable ?? hooks.setValue)?.call(hooks, value));
  tools.showMisfit(taken || node.kind.samplesEachFrame ? undefined : quote(value));
  // A hook that throws has been reported already.
  if (taken !== false) return !!taken;
  const example = JSON.stringify(node.call('getValue'));
  const needs = (tools.needs?.(value) ?? (example && `one like ${example}`))?.replace(/(?<=^.{70}).+/, '…');
  return checks.reject(
    method,
    [value],
    `cannot use that value${source}${needs ? `; it needs ${needs}` : ''}.`,
    // A value that is wrong in every frame may be a new one each time.
    typeof value,
  );
}

/** A control's value, in the same kind as the one that a sketch's variable now has. @internal */
export function valueLike(node: ControlNode, current: unknown): unknown {
  return node.hooks.getValueLike ? node.call('getValueLike', current) : node.call('getValue');
}

/** Keeps a control and one property of an object the same. @internal */
export class Binding implements BoundProperty {
  readonly #node: ControlNode;
  readonly #tools: ControlTools;
  readonly #object: Record<PropertyKey, unknown>;
  readonly #key: PropertyKey;
  /** Both sides, as they were when they last agreed. */
  #seen: { property: unknown; propertyPrint: unknown; controlPrint: unknown } | undefined;

  constructor(tools: ControlTools, object: object, key: PropertyKey) {
    this.#node = tools.node;
    this.#tools = tools;
    this.#object = object as Record<PropertyKey, unknown>;
    this.#key = key;
  }

  /** The property's value. */
  get value(): unknown {
    return this.#object[this.#key];
  }

  isTo(object: object, key: PropertyKey): boolean {
    return object === this.#object && key === this.#key;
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
    acceptValue(this.#tools, 'bind', value, ` of the property ${quote(this.#key)}`);
    this.#remember();
  }

  /** Copies the control's value to the property. */
  push(): void {
    const value = valueLike(this.#node, this.value);
    // An object that was changed in place needs no writing, and its property may well be read-only.
    const isKept =
      value === undefined || Object.is(value, this.value) || Reflect.set(this.#object, this.#key, value);
    if (!isKept)
      this.#tools.checks.reject('bind', [this.#key], 'cannot write to that property: it is read-only.');
    this.#remember();
    // A property that has refused or altered the value must show what it holds.
    if (this.#seen && value !== undefined && !Object.is(fingerprint(value), this.#seen.propertyPrint))
      this.#seen.propertyPrint = Symbol();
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
