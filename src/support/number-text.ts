// Numbers as short text. Digits are given up by rounding, and never by cutting, which would show another number.

function withExponent(value: number, digits: number): string {
  return (+value.toPrecision(digits)).toExponential().replace('e+', 'e');
}

/** A number to some significant digits. Those before the point are kept, unless there are very many. */
export function shortNumber(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (!Number.isFinite(value) || !size) return String(value);
  if (size < 1e-4 || size > Number.MAX_SAFE_INTEGER) return withExponent(value, digits);
  return String(size >= 10 ** digits ? Math.round(value) : +value.toPrecision(digits));
}

/** The usual text of a number if that fits, or else the most exact one that does. */
export function fittedNumber(value: number, usual: string, fits: (text: string) => boolean): string {
  if (fits(usual)) return usual;
  if (!Number.isFinite(value)) return usual.replace('Infinity', '∞');
  for (let digits = Math.min(15, usual.length); digits > 1; digits--) {
    const text = [shortNumber(value, digits), withExponent(value, digits)].find(fits);
    if (text) return text;
  }
  return '…';
}
