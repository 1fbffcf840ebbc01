// What a whole frame can tell about the variable behind a row, and one call cannot. Rows that are made in a loop
// have the same label, or one that differs by a number. When their list changes, each may get its neighbour's variable.
import type { Item } from '../item.js';
import type { Verdict } from './variable-watch.js';

/** A label or a path without the numbers in it. */
export const withoutNumbers = (text: string): string => text.replace(/#?-?[\d.]+(e[-+]?\d+)?/g, '');

/** The other rows that could have come from the same loop. Those of another scope cannot have. */
export function lookAlikes(item: Item, rows: readonly Item[]): Item[] {
  const { scope } = item.place;
  const family = withoutNumbers(item.key);
  return rows.filter(
    (other) =>
      other !== item &&
      other.request.type === item.request.type &&
      other.place.scope === scope &&
      withoutNumbers(other.key) === family,
  );
}

/** The row that has been given the variable which another had, if it is plain which. */
export function heirOf(item: Item, base: unknown, called: readonly Item[]): Item | undefined {
  const heirs = lookAlikes(item, called).filter(
    ({ isNew, exchange: { watch } }) => (isNew || watch.hasMoved) && Object.is(watch.print, base),
  );
  return heirs.length === 1 ? heirs[0] : undefined;
}

/**
 * Whether a row that is in use has lost its variable.
 *
 * @param changed The rows that have come or gone in this frame.
 */
export function hasLostVariable(
  item: Item,
  verdict: Verdict,
  called: readonly Item[],
  changed: readonly Item[],
): boolean {
  const { base } = item.exchange;
  const isShuffled = lookAlikes(item, changed).length > 0;
  // A neighbour with an equal value could have taken its place unseen.
  if (verdict === 'steady')
    return (
      isShuffled &&
      lookAlikes(item, [...called, ...changed]).some(({ exchange }) => Object.is(exchange.base, base))
    );
  return isShuffled || !!heirOf(item, base, called) || (verdict === 'swapped' && !item.place.scope);
}
