import type { FontChanges } from './font.js';

const MAX_LENGTH = 300;
/** With only a space before it, a smaller number is taken as part of the name, as in "Source Sans 3". */
const LEAST_BARE_SIZE = 6;
const CSS_FORM = /^((?:(?:italic|oblique|bold|normal|[1-9]00) ){0,3})(\d+(?:\.\d+)?)px (.+)$/i;
const SIZE_AT_END = /([- ])(\d+(?:\.\d+)?)(px)?$/;
const STYLE_AT_END = /[- ](?:(bold|thin)[- ]?(italic)?|(italic|oblique)|plain|normal)$/i;

/** Reads `'Arial'`, `'Arial-BOLD-18'`, `'Arial italic 18'` or `'bold 18px Arial'`. */
export function parseFontString(given: string): FontChanges {
  let family = given.slice(0, MAX_LENGTH).trim().replace(/\s+/g, ' ');
  const css = CSS_FORM.exec(family);
  if (css) {
    const words = css[1].toLowerCase();
    const weight = Number(/\d+/.exec(words)?.[0]) || (words.includes('bold') ? 600 : 400);
    return {
      family: css[3],
      size: Number(css[2]),
      weight,
      style: /italic|oblique/.exec(words)?.[0] ?? 'normal',
    };
  }
  const changes: FontChanges = {};
  const size = SIZE_AT_END.exec(family);
  if (size && (size[1] === '-' || size[3] || Number(size[2]) >= LEAST_BARE_SIZE)) {
    changes.size = Number(size[2]);
    family = family.slice(0, size.index);
  }
  // A part may be left empty, as in 'Arial--18'.
  family = family.replace(/(?<=[^- ])[- ]+$/, '');
  const style = STYLE_AT_END.exec(family);
  if (style) {
    changes.style = style.slice(1).filter(Boolean).join(' ').toLowerCase() || 'normal';
    changes.weight = style[1] ? undefined : 400;
    family = family.slice(0, style.index);
  }
  return { ...changes, family };
}
