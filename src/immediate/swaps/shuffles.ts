// What a whole frame can tell about the variable behind a row, and one call cannot. Rows that are made in a loop
// have the same label, or one that differs by a number. When their list changes, each may get its neighbour's variable.
import type { Row } from '../row.js';
import { ValueRow } from '../value-row.js';

/** A label or a path without the numbers in it. */
export const withoutNumbers = (text: string): string => text.replace(/#?-?[\d.]+(e[-+]?\d+)?/g, '');

/** The other rows that could have come from the same loop. Those of another scope cannot have. */
function lookAlikes(row: Row, others: readonly Row[]): Row[] {
  const family = withoutNumbers(row.key);
  return others.filter(
    (other) =>
      other !== row &&
      other.request.type === row.request.type &&
      other.place.scope === row.place.scope &&
      withoutNumbers(other.key) === family,
  );
}

/** The row that now shows a variable which another row had, if exactly one fits. */
export function newRowFor(variable: unknown, oldRow: Row, called: readonly Row[]): ValueRow | undefined {
  const candidates = lookAlikes(oldRow, called).filter(
    (other): other is ValueRow =>
      other instanceof ValueRow &&
      (other.isNew || other.watch.hasMoved) &&
      Object.is(other.watch.fingerprint, variable),
  );
  return candidates.length === 1 ? candidates[0] : undefined;
}

/**
 * Whether a row that is in use has lost its variable.
 *
 * @param changed The rows that have come or gone in this frame.
 */
export function hasLostVariable(row: Row, called: readonly Row[], changed: readonly Row[]): boolean {
  const variable = row.editedVariable;
  const isShuffled = lookAlikes(row, changed).length > 0;
  const verdict = row instanceof ValueRow && row.doubt?.verdict;
  // With no jump, a neighbour with an equal value could still have taken its place unseen.
  if (!verdict)
    return (
      isShuffled &&
      lookAlikes(row, [...called, ...changed]).some((other) => Object.is(other.editedVariable, variable))
    );
  return (
    isShuffled || !!newRowFor(variable, row, called) || (verdict === 'probablySwapped' && !row.place.scope)
  );
}

/** Whether a row's new name only shows the value that the user has just changed, as `'Size ' + size` does. */
export function isSameLabel(name: string, row: Row, edited: ValueRow): boolean {
  const { value } = edited.watch;
  if (row.options.id !== undefined || (edited !== row && !edited.isInside(row))) return false;
  return typeof value === 'string'
    ? name.toLowerCase().includes(value.trim().toLowerCase())
    : withoutNumbers(name) === withoutNumbers(row.label);
}
