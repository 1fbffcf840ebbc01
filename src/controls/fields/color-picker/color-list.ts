import type { ControlTools } from '../../../control-api.js';
import { isPlainObject, sameItems } from '../../../support/lists.js';
import { clamp } from '../../../support/numbers.js';
import { quote } from '../../../support/phrases.js';
import { toHex } from '../../../theme/hsv.js';
import { ColorKinds } from './color-kinds.js';

export const MAX_COLORS = 256;
const FIRST_COLOR = [128, 128, 128, 255];
/** A function such as `rgb(1, 2, 3)`, or a word. Sites that make palettes join their codes with dashes. */
const WORDS = /[a-z]+\([^)]*\)|[^\s,;'"`[\]-]+/gi;

/** A colour, and one that the sketch gave, whose kind it keeps. */
interface Entry {
  readonly rgba: number[];
  readonly like: unknown;
}

/** The colours of a palette, one of which is selected. */
export class ColorList {
  readonly kinds: ColorKinds;
  selected = 0;
  #entries: Entry[] = [];
  /** The list as the sketch last gave it. */
  #given: Entry[] = [];

  constructor(tools: ControlTools) {
    this.kinds = new ColorKinds(tools);
    tools.needs = (colors) => {
      const wrong = Array.isArray(colors) ? colors.filter((color) => !this.kinds.read(color)) : [];
      return wrong.length
        ? `a colour in place of ${quote(wrong[0])}`
        : `an array of up to ${MAX_COLORS} colours`;
    };
  }

  get length(): number {
    return this.#entries.length;
  }

  get codes(): string[] {
    return this.#entries.map(({ rgba }) => toHex(rgba));
  }

  /** The selected colour. */
  get rgba(): number[] | undefined {
    return this.#entries[this.selected]?.rgba;
  }

  /** Whether the selected colour's opacity can be picked. */
  get hasAlpha(): boolean {
    const like = this.#entries[this.selected]?.like;
    return this.kinds.holdsAlpha(like) ?? this.#entries.some(({ rgba }) => rgba[3] < 255);
  }

  /** Takes a sketch's colours, and their kinds. */
  read(colors: unknown): boolean {
    const entries = this.#entriesOf(colors);
    if (!entries) return false;
    for (const { like } of entries.slice(0, +!this.#given.length)) this.kinds.check(like);
    this.#use((this.#given = entries));
    return true;
  }

  /** Takes colours from elsewhere, in the kinds that the sketch gave. */
  load(colors: unknown): boolean {
    const entries = this.#entriesOf(colors);
    const given = this.#given;
    const likeFor = (rgba: number[], index: number): unknown =>
      (
        [given[index], ...given].find((other) => other && sameItems(rgba, other.rgba)) ??
        given[index] ??
        given.at(-1)
      )?.like;
    if (entries) this.#use(entries.map(({ rgba }, index) => ({ rgba, like: likeFor(rgba, index) })));
    return !!entries;
  }

  /** Takes a list of codes or names, as people copy them: from code, from a web page, or from its address. */
  parse(text: string): boolean {
    const words = text.replace(/^\s*https?:.*\//, '').match(WORDS);
    return !!words && this.load(words.map((word) => word.replace(/^(0x)?(?=[\da-f]+$)/i, '#')));
  }

  /** The colours in their kinds. One that is as it was given is the very same value. */
  write(): unknown[] {
    const written = new Set<unknown>();
    return this.#entries.map(({ rgba, like }) => {
      const color = this.kinds.write(rgba, like);
      // Two places must not share one object, or a change to one would change both.
      const isShared = written.has(color) && (Array.isArray(color) || isPlainObject(color));
      written.add(color);
      return isShared ? (JSON.parse(JSON.stringify(color)) as unknown) : color;
    });
  }

  /** Gives a function that brings the present list back. */
  mark(): () => void {
    return this.#use.bind(this, this.#entries);
  }

  /** Changes the selected colour. Returns whether it differs. */
  recolor(rgba: number[]): boolean {
    if (!this.rgba || sameItems(rgba, this.rgba)) return false;
    this.#use(this.#entries.map((entry, index) => (index === this.selected ? { ...entry, rgba } : entry)));
    return true;
  }

  /** Adds a copy of the selected colour at the end, and selects it. */
  add(): void {
    const entry = this.#entries[this.selected] ?? { rgba: FIRST_COLOR, like: '' };
    this.selected = this.length;
    this.#use([...this.#entries, entry]);
  }

  remove(): void {
    this.#use(this.#entries.filter((entry, index) => index !== this.selected));
  }

  /** Takes the selected colour to another place. Returns whether it moved. */
  moveTo(place: number): boolean {
    if (place === this.selected || !this.#entries[place]) return false;
    const entries = [...this.#entries];
    entries.splice(place, 0, ...entries.splice(this.selected, 1));
    this.selected = place;
    this.#use(entries);
    return true;
  }

  #use(entries: Entry[]): void {
    this.#entries = entries;
    this.selected = clamp(this.selected, 0, entries.length - 1);
  }

  #entriesOf(colors: unknown): Entry[] | undefined {
    if (!Array.isArray(colors) || colors.length > MAX_COLORS) return undefined;
    const entries = Array.from(colors as unknown[], (like) => ({ rgba: this.kinds.read(like), like }));
    return entries.every(({ rgba }) => rgba) ? (entries as Entry[]) : undefined;
  }
}
