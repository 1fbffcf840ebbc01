// The parts of messages that are made from what the user gave.

const MAX_QUOTED_LENGTH = 60;

/** A value roughly as the user wrote it, short enough for a message. */
export function quote(value: unknown, nested = false): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > MAX_QUOTED_LENGTH ? `${value.slice(0, MAX_QUOTED_LENGTH)}…` : value);
  }
  if (Array.isArray(value)) {
    if (nested) return '[…]';
    const items = value.slice(0, 6).map((item) => quote(item, true));
    return `[${items.join(', ')}${value.length > 6 ? ', …' : ''}]`;
  }
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value ? 'an object' : String(value);
}

function editDistance(first: string, second: string): number {
  let previous = Array.from({ length: second.length + 1 }, (_, index) => index);
  for (let row = 0; row < first.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < second.length; column++) {
      const substitution = previous[column] + (first[row] === second[column] ? 0 : 1);
      current.push(Math.min(substitution, previous[column + 1] + 1, current[column] + 1));
    }
    previous = current;
  }
  return previous[second.length];
}

/** The end of a message about an unknown name: the likely intended one, or else the choices. */
export function suggest(value: unknown, choices: readonly string[]): string {
  let closest: string | undefined;
  if (typeof value === 'string' && value.length <= MAX_QUOTED_LENGTH) {
    let best = Math.min(3, value.length / 2 + 0.5);
    for (const choice of choices) {
      if (Math.abs(choice.length - value.length) >= best) continue;
      const distance = editDistance(value.toLowerCase(), choice.toLowerCase());
      if (distance < best) [best, closest] = [distance, choice];
    }
  }
  if (closest !== undefined) return `did you mean ${quote(closest)}?`;
  if (!choices.length) return 'there are none yet.';
  const listed = choices.slice(0, 12).map((choice) => quote(choice));
  return `use one of ${listed.join(', ')}${choices.length > 12 ? ', …' : '.'}`;
}
