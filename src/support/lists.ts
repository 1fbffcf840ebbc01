/** Whether a value is an object that was written with braces, and not made from a class. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' && !!value && [Object.prototype, null].includes(Object.getPrototypeOf(value))
  );
}

/** Whether a value is an array or a typed array. */
export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** The total of a measure over some items. */
export function sumOf<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((total, item) => total + measure(item), 0);
}

/** The greatest of a measure over some items, and at least 0. A spread into `Math.max` would fail on a long list. */
export function mostOf<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((most, item) => Math.max(most, measure(item)), 0);
}

/** Whether a list holds the very things that an earlier one did, in the same order. */
export function sameItems(items: readonly unknown[], earlier?: readonly unknown[]): boolean {
  return items.length === earlier?.length && items.every((item, index) => Object.is(item, earlier[index]));
}

/** The last index in a list for which a test holds, given that it holds for a leading part only; or else 0. */
export function lastWhere(length: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (holds(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** In a list that is sorted by a measure, the index of the last item that is not past a limit; or else 0. */
export function lastUpTo<Item>(
  items: readonly Item[],
  limit: number,
  measure: (item: Item) => number = Number,
): number {
  return lastWhere(items.length, (index) => measure(items[index]) <= limit);
}

/** Sorts numbers with the smallest first. */
export function ascending(first: number, second: number): number {
  return first - second;
}

/** What a map holds for a key. If that is nothing yet, it is made and added first. */
export function getOrAdd<Key, Value>(
  map: { has(key: Key): boolean; get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => NoInfer<Value>,
): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as Value;
}
