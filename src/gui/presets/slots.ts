import { copyOf } from '../../core/control/binding.js';
import { toolsOf } from '../../core/control/tools.js';
import type { PlainValue } from '../../core/tree/hooks.js';
import type { NodeControl } from '../../core/tree/node.js';
import { fingerprint } from '../../support/fingerprint.js';
import { getOrAdd } from '../../support/lists.js';

/** Controls that come and go under ever new ids must not fill the memory, or a preset. */
const MAX_SLOTS = 20_000;
const MAX_HIDDEN = 2000;
const IDS_PER_LINK = 6;

/** What is remembered of a control, even after it has gone, for the next one with its id. @internal */
export interface Slot {
  readonly type: string;
  /** The value in its first frame. */
  initial?: PlainValue;
  /** The same for each object that its row has inspected. */
  initials?: WeakMap<object, PlainValue | undefined>;
  /** Whether it belongs to the object of a scope, so that other slots may have the same id. */
  readonly isScoped: boolean;
  id: string;
  control?: WeakRef<NodeControl>;
}

/** A control's value as a preset holds it, or nothing if it has none to keep. @internal */
export function savedValue(control: NodeControl): PlainValue | undefined {
  const { node, misfit, isUnsaved } = toolsOf(control);
  return misfit || node.kind.showsOnly || isUnsaved
    ? undefined
    : node.guard('getValue', () => copyOf(node.hooks.getValue?.()));
}

/** @internal */
export const isSameValue = (first: unknown, second: unknown): boolean =>
  fingerprint(first) === fingerprint(second);

/** The control that a slot has now. @internal */
export function controlIn(slot?: Slot): NodeControl | undefined {
  const control = slot?.control?.deref();
  return control && !toolsOf(control).isRemoved ? control : undefined;
}

/** Returns the key that has gone, if one has. */
function dropOldest(map: Map<string, unknown>, most: number): string | undefined {
  const [oldest] = map.size > most ? map.keys() : [];
  map.delete(oldest);
  return oldest;
}

/** The slots of one GUI. @internal */
export class Slots {
  /** The last values of rows that are no longer called, by id. */
  readonly hidden = new Map<string, PlainValue>();
  /** The ids of the first controls that had values, by which a link knows its sketch. */
  readonly firstIds: string[] = [];
  /** Each slot by its id, or by the key of its scoped row. */
  readonly byKey = new Map<string, Slot>();
  readonly #byControl = new WeakMap<NodeControl, Slot>();

  /** The slot of a control, or of an id that has none now. */
  of(source: NodeControl | string): Slot | undefined {
    return typeof source === 'string' ? this.byKey.get(source) : this.#byControl.get(source);
  }

  /** @param scopedKey What a row of an object's scope is known by, in place of its id. */
  register(control: NodeControl, scopedKey?: string): void {
    const { hooks, kind } = toolsOf(control).node;
    if (this.#byControl.has(control) || !hooks.setValue) return;
    const id = String(control.id);
    let slot = this.byKey.get(scopedKey ?? id);
    if (slot?.type !== kind.type || controlIn(slot))
      slot = { type: kind.type, initial: savedValue(control), isScoped: !!scopedKey, id };
    this.byKey.set(scopedKey ?? id, Object.assign(slot, { id, control: new WeakRef(control) }));
    this.#byControl.set(control, slot);
    this.hidden.delete(id);
    const { firstIds } = this;
    if (firstIds.length < IDS_PER_LINK && slot.initial !== undefined && !firstIds.includes(id))
      firstIds.push(id);
    dropOldest(this.byKey, MAX_SLOTS);
  }

  /** Whether a control's value differs from its first one. */
  differs(control: NodeControl): boolean {
    const initial = this.of(control)?.initial;
    return initial !== undefined && !isSameValue(initial, savedValue(control) ?? initial);
  }

  /** A row now shows a property of another object, which must not be reset to the last one's value. */
  retarget(control: NodeControl): void {
    const slot = this.of(control);
    const { target } = toolsOf(control);
    if (!slot || !target) return;
    slot.initials ??= new WeakMap([[target, slot.initial]]);
    slot.initial = getOrAdd(slot.initials, target, () => savedValue(control));
  }

  /** A row is about to go. Its variable lives on, so its value is kept. */
  retire(control: NodeControl): void {
    const slot = this.of(control);
    const value = savedValue(control);
    if (!slot || slot.isScoped || value === undefined) return;
    this.byKey.set((slot.id = String(control.id)), slot);
    this.hidden.set(slot.id, value);
    const forgotten = dropOldest(this.hidden, MAX_HIDDEN);
    if (forgotten !== undefined) this.byKey.delete(forgotten);
  }

  /** Takes on the first values of a GUI that this one replaces. */
  inherit(earlier: Slots): void {
    for (const [key, slot] of earlier.byKey)
      this.byKey.set(key, { ...slot, control: undefined, initials: undefined });
  }
}
