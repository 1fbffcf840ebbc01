import type { ControlTools } from '../../../control-api.js';
import { isPlainObject } from '../../../support/lists.js';
import { fittedNumber } from '../../../support/number-text.js';
import { parseNumber } from '../../../support/numbers.js';
import { quote } from '../../../support/phrases.js';
import { tidy } from '../../../support/steps.js';
import type { ValueFormat } from '../../values/thumbs.js';

/** The usual width of a number beside a track or a graph, in text sizes. Those of a panel then line up. */
export const NUMBER_ROOM = 4.2;

/** How a control writes its numbers, and moves through them. */
export interface NumberStyle {
  /** Turns a number into the text that is shown and spoken. What the user types is still the plain number. */
  format?: ValueFormat;
  /** Written after the number, such as `'Hz'` or `'%'`. */
  unit?: string;
  /** Whether equal moves multiply the number by equal amounts. */
  logarithmic?: boolean;
}

/** A user's style without whatever is wrong in it, which gets a warning. */
export function checkedStyle({ checks }: ControlTools, given: NumberStyle): NumberStyle {
  if (!isPlainObject(given))
    return checks.reject('numberStyle', [given], 'needs an object, such as { unit: "Hz" }.') || {};
  const { format, unit, logarithmic } = given as NumberStyle;
  checks.names('numberStyle', given, ['format', 'unit', 'logarithmic']);
  if (typeof format === 'string')
    checks.reject(
      'format',
      [format],
      `needs a function. For words after the number, give { unit: ${quote(format)} }.`,
    );
  else if (format !== undefined) checks.callback('format', format);
  return {
    format: typeof format === 'function' ? format : undefined,
    unit: unit !== undefined && checks.text('unit', unit) ? String(unit) : undefined,
    logarithmic: logarithmic !== undefined && checks.flag('logarithmic', logarithmic) && !!logarithmic,
  };
}

/** A number's text with its unit. Signs such as % and ° take no space before them. */
function withUnit(text: string, unit = ''): string {
  return text + (/^\p{L}/u.test(unit) ? ' ' : '') + unit;
}

/** A number in a style. With no format it has its `usual` text, which gives up digits until it `fits`. */
export function styledNumber(
  tools: ControlTools,
  style: NumberStyle,
  value: number,
  usual: string,
  fits: (text: string) => boolean = () => true,
): string {
  const { format, unit } = style;
  const own = format && tools.run(() => String(format(value)));
  // A format that throws is reported once.
  if (own === undefined) style.format = undefined;
  return withUnit(own ?? fittedNumber(value, usual, (text) => fits(withUnit(text, unit))), unit);
}

/** A number that is typed as a style writes it, with its unit. A format that multiplies, as for "75%", is undone. */
export function readStyled(tools: ControlTools, style: NumberStyle, text: string): number | undefined {
  const split = (styled: string): [number | undefined, string] => {
    const [, digits = '', words = ''] = /^(.*\d)(\D+)$/.exec(styled.slice(0, 400)) ?? [];
    return [parseNumber(digits), words.trim()];
  };
  const [typed, words] = split(text);
  const [[factor, unit], [thousand]] = [1, 1000].map((value) =>
    split(styledNumber(tools, { ...style }, value, String(value))),
  );
  if (typed === undefined || (words !== unit && words !== style.unit)) return undefined;
  return factor && thousand === 1000 * factor ? tidy(typed / factor) : typed;
}
