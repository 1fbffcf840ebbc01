import { clamp } from '../support/numbers.js';
import { replaceEntities } from './entities.js';
import { GRAPHIC_CHARACTER, type TextAlign } from './paragraph.js';
import { DEFAULT_SLANT, MAX_TEXT_SIZE, type TextStyle } from './text-style.js';

/** How characters look. Fonts and colours are places in the poster's lists, which may be filled later. */
export interface Look {
  readonly style: TextStyle;
  readonly slant: number;
  readonly font: number;
  readonly size: number;
  readonly fill: number;
  readonly outline: number;
  readonly outlineWidth: number;
}

/** A paragraph of tagged text, with the tags read. */
export interface MarkedParagraph {
  text: string;
  readonly align: TextAlign;
  /** The gap, indent, width and leading. */
  readonly numbers: readonly number[];
  readonly pieces: { readonly start: number; readonly look: Look; readonly graphic?: number }[];
}

const FIRST_LOOK: Look = {
  style: 'normal',
  slant: DEFAULT_SLANT,
  font: 1,
  size: 20,
  fill: 1,
  outline: 0,
  outlineWidth: 1,
};
const BRACKETED = /<([a-z\d .:-]+)>/g;
const TAG = /^([a-z]+)([-\d.:]*)$/;
const MAX_NUMBER = 1e6;

const ALIGNS = new Map<string, TextAlign>(
  Object.entries({ pl: 'left', pr: 'right', pc: 'center', pj: 'justify' } as const),
);
const STYLES = new Map<string, TextStyle>(
  Object.entries({
    n: 'normal',
    t: 'thin',
    b: 'bold',
    i: 'italic',
    ti: 'thin italic',
    bi: 'bold italic',
    o: 'oblique',
    or: 'oblique',
    ol: 'oblique',
  } as const),
);
const SETTINGS = new Map<string, keyof Look>(
  Object.entries({ ft: 'font', fs: 'size', gf: 'fill', gs: 'outline', gsw: 'outlineWidth' } as const),
);
const KNOWN = new Set([...ALIGNS.keys(), ...STYLES.keys(), ...SETTINGS.keys(), 'push', 'pop', 'g']);

/** The tags between a pair of brackets, or nothing if that is ordinary text, as in "a < b or c > d". */
function readTags(inside: string): { name: string; numbers: number[] }[] | undefined {
  const tags = [];
  for (const word of inside.split(' ').filter(Boolean)) {
    const [, name, digits] = TAG.exec(word) ?? [];
    const numbers = digits
      ? digits.split(':', 4).map((number) => clamp(Number(number), -MAX_NUMBER, MAX_NUMBER))
      : [];
    if (!name || numbers.some(Number.isNaN) || (inside[0] === ' ' && !KNOWN.has(name))) return undefined;
    tags.push({ name, numbers });
  }
  return tags.length ? tags : undefined;
}

/** Reads a poster's tagged text. It never fails: what is not a tag or an entity is text. */
export function parseMarkup(source: string): MarkedParagraph[] {
  let paragraph: MarkedParagraph = { text: '', align: 'center', numbers: [], pieces: [] };
  const paragraphs = [paragraph];
  const saved: Look[] = [];
  let look = FIRST_LOOK;
  let position = 0;

  const add = (text: string, graphic?: number): void => {
    const last = paragraph.pieces.at(-1);
    if (text && (last?.look !== look || last.graphic !== undefined || graphic !== undefined)) {
      paragraph.pieces.push({ start: paragraph.text.length, look, graphic });
    }
    paragraph.text += text;
  };
  const addSource = (end?: number): void =>
    add(replaceEntities(source.slice(position, end)).replace(/\r\n|[\t-\r\u2028\u2029]/g, ' '));

  for (const { 0: whole, 1: inside, index } of source.matchAll(BRACKETED)) {
    const tags = readTags(inside);
    if (!tags) continue;
    addSource(index);
    position = index + whole.length;
    for (const { name, numbers } of tags) {
      const [align, style, setting] = [ALIGNS.get(name), STYLES.get(name), SETTINGS.get(name)];
      const [number = style ? DEFAULT_SLANT : 0] = numbers;
      if (align) paragraphs.push((paragraph = { text: '', align, numbers, pieces: [] }));
      else if (style) look = { ...look, style, slant: name === 'ol' ? -number : number };
      else if (setting)
        look = { ...look, [setting]: setting === 'size' ? clamp(number, 1, MAX_TEXT_SIZE) : number };
      else if (name === 'g') add(GRAPHIC_CHARACTER, number);
      else if (name === 'push') saved.push(look);
      else if (name === 'pop') look = saved.pop() ?? FIRST_LOOK;
    }
  }
  addSource();
  return paragraphs;
}
