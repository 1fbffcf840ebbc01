/** Whether a value is a finite number. */
export function isNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

/** Whether a value can stand as text: a string, or a finite number. */
export function isTextOrNumber(value: unknown): value is string | number {
  return typeof value === 'string' || isNumber(value);
}

/** Limits a value to a range. The lower end wins if the range is empty. */
export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** Rounds halves upwards and never gives negative zero. */
export function round(value: number): number {
  return Math.round(value) + 0;
}

/** The remainder that is never negative. */
export function wrap(value: number, period: number): number {
  return value >= 0 && value < period ? value + 0 : ((value % period) + period) % period;
}

/**
 * Reads a number as people write it, with a point or a comma before the decimals. If it has both, the later
 * one is the decimal mark and the other groups the digits.
 */
export function parseNumber(text: string): number | undefined {
  if (text.length > 400) return undefined;
  let plain = text.normalize('NFKC').trim().replace(/[−–]/g, '-');
  const grouped = /^[-+]?\d{1,3}([,. '’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?$/.exec(plain);
  if (grouped && !/^[-+]?\d+[.,]\d+$/.test(plain)) plain = plain.replaceAll(grouped[1], '');
  const value = /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(plain)
    ? Number(plain.replace(',', '.'))
    : NaN;
  return Number.isFinite(value) ? value + 0 : undefined;
}
