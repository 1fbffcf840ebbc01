import type { ControlHooks, ControlTools, PlainValue } from '../../control-api.js';
import { fingerprint } from '../../support/fingerprint.js';
import { sameItems } from '../../support/lists.js';
import { quote } from '../../support/phrases.js';

/** A choice whose text is not its value. */
export interface LabelledValue<Value> {
  /** What the user sees. */
  label: string;
  /** What the sketch gets. */
  value: Value;
}

/** What a dropdown offers: a list of values or of `{ label, value }` pairs, or an object of values by label. */
export type DropdownOptions<Value> =
  readonly (Value | LabelledValue<Value>)[] | Readonly<Record<string, Value>>;

export const CHOICE_HOOKS = ['getValue', 'getValueLike', 'setValue', 'showVariable', 'randomValue'] as const;

const MAX_OPTIONS = 1_000_000;
const MOST_REMEMBERED = 1000;
/** What `String()` makes of an object with no name. Older presets hold it. */
const NAMELESS = '[object Object]';

const isPlain = (value: unknown): value is PlainValue =>
  value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);

/** Text without its case or accents. */
export const searchForm = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** An array, an object or a function that is written in `draw()` is a new one in every frame, but still has the same print. */
const printOf = (value: unknown): unknown =>
  typeof value === 'function' ? String(value) : fingerprint(value);

function nameOf(item: unknown, index: number): string {
  const { name, toString } = Object(item) as Record<string, unknown>;
  const text = typeof toString === 'function' ? String(name ?? item) : String(name ?? '');
  return typeof item !== 'string' && (!text || text === NAMELESS) ? `Option ${index + 1}` : text;
}

/** The options of a dropdown or of a row of radio buttons, and which of them is chosen. */
export class Choices<Value> implements ControlHooks {
  labels: string[] = [];
  values: Value[] = [];
  /** −1 while nothing is chosen. */
  index = -1;
  readonly #tools: ControlTools;
  /** Whether a sketch's variable is only like the chosen option, as "2" is like 2, or a copy like its original. */
  #isInexact = false;
  /** The value as it was when it was chosen. */
  #chosen: unknown;
  /** What stood for no choice, if it has ever been left blank. Only then can it be made blank again. */
  #blank?: null | '';
  /** The object that each saved label stood for, so that undo finds one that has since moved or been renamed. */
  readonly #meant = new Map<unknown, unknown>();

  constructor(tools: ControlTools) {
    this.#tools = tools;
    tools.needs = () =>
      `one of ${this.values
        .slice(0, 20)
        .map((value, index) => quote(isPlain(value) ? value : this.labels[index]))
        .join(', ')}`;
  }

  get value(): Value | undefined {
    return this.values[this.index];
  }

  /** What a sketch's variable should hold. */
  getValueLike(): unknown {
    return this.index < 0 ? this.#blank : this.value;
  }

  getValue(): PlainValue | undefined {
    const saved = this.#savedAt(this.index);
    if (this.#meant.size > MOST_REMEMBERED) this.#meant.clear();
    if (saved !== this.value) this.#meant.set(saved, this.value);
    return this.index < 0 && this.#blank !== undefined ? null : saved;
  }

  randomValue(random: () => number): PlainValue | undefined {
    return this.#savedAt(Math.floor(random() * this.values.length));
  }

  /** Takes a user's options. Returns whether their labels have changed. */
  replace(options: DropdownOptions<Value>): boolean {
    const pairs =
      typeof options === 'object' &&
      options &&
      (Symbol.iterator in options
        ? Array.from(options as Iterable<unknown>, (item) =>
            options instanceof Map ? { label: (item as unknown[])[0], value: (item as unknown[])[1] } : item,
          )
        : Object.entries(options).map(([label, value]) => ({ label, value })));
    if (!pairs || pairs.length > MAX_OPTIONS)
      return this.#tools.checks.reject(
        'options',
        [options],
        `needs an array or an object of up to ${MAX_OPTIONS} choices.`,
      );
    const isPair = (item: unknown): item is LabelledValue<Value> =>
      typeof item === 'object' && !!item && 'label' in item && 'value' in item;
    const values = pairs.map((item) => (isPair(item) ? item.value : (item as Value)));
    const labels = pairs.map((item, index) =>
      (isPair(item) ? String(item.label) : nameOf(item, index)).replace(/\s+/g, ' '),
    );
    const isSameList = sameItems(labels, this.labels);
    const { index, value } = this;
    let place = Object.is(values[index], value) ? index : values.indexOf(value as Value);
    if (place < 0 && !isPlain(value)) {
      let copy = isSameList ? index : labels.indexOf(this.labels[index]);
      if (copy < 0 && index in values && printOf(values[index]) === printOf(value)) copy = index;
      // A new object with its label, or its place and contents, is a copy. One that was in the list is another option.
      if (!this.values.includes(values[copy])) place = copy;
    }
    if (place < 0 || labels[place] !== this.labels[index]) this.#chosen = undefined;
    // A list that was blank stays blank.
    if (place < 0 && values.length && (index >= 0 || !this.values.length)) place = 0;
    this.values = values;
    this.labels = labels;
    this.index = values.length ? place : -1;
    if (!isSameList || this.index !== index) this.#tools.changed();
    return !isSameList;
  }

  /** Takes the user's choice. Returns whether that is a change. */
  choose(index: number): boolean {
    const changed = index !== this.index || this.#isInexact;
    this.#select(index);
    this.#chosen = this.value;
    return changed;
  }

  /** Chooses the option with a value, or the one that a preset names. */
  setValue(value: unknown): boolean {
    const exact = this.#placeOf(value);
    const index = exact < 0 && isPlain(value) ? this.#placeOfText(String(value)) : exact;
    const isTaken = index >= 0 || (value === null && this.#blank !== undefined);
    if (isTaken) this.choose(index);
    return isTaken;
  }

  /** Shows a sketch's variable. One that holds nothing yet leaves it blank. */
  showVariable(value: unknown): boolean {
    const isBlank = (value == null || value === '') && this.#placeOf(value) < 0;
    if (isBlank) {
      this.#blank = value === '' ? '' : null;
      this.#select(-1);
    } else if (!this.setValue(value)) {
      this.#select(-1);
      return false;
    }
    this.#chosen = value;
    this.#isInexact = !isBlank && value !== this.value;
    return true;
  }

  /** A value that JSON cannot hold is saved by its label, and a label that comes again gets a number. */
  #savedAt(index: number): PlainValue | undefined {
    const { values, labels } = this;
    if (isPlain(values[index]) || !(index in values)) return values[index] as PlainValue | undefined;
    const count = labels.slice(0, index + 1).filter((label) => label === labels[index]).length;
    return count > 1 ? `${labels[index]}#${count}` : labels[index];
  }

  #select(index: number): void {
    if (index !== this.index) this.#tools.changed();
    this.index = index;
    this.#isInexact = false;
  }

  #placeOf(value: unknown): number {
    const { index, values } = this;
    if (index >= 0 && Object.is(values[index], value)) return index;
    const place = values.indexOf(value as Value);
    if (place >= 0 || Object(value) !== value) return place;
    if (index >= 0 && value === this.#chosen) return index;
    const print = printOf(value);
    return values.findIndex((other) => typeof other === typeof value && printOf(other) === print);
  }

  /** A preset that was edited by hand may have another case, or stray spaces. */
  #placeOfText(text: string): number {
    const { labels, values } = this;
    const meant = this.#meant.has(text) ? values.indexOf(this.#meant.get(text) as Value) : -1;
    if (meant >= 0) return meant;
    const [, stem = text, count = 1] = /^(.*)#(\d+)$/s.exec(text) ?? [];
    for (const form of [String, (other: string) => searchForm(other).trim()]) {
      const wanted = form(text);
      const index = values.findIndex(
        (other, place) => form(isPlain(other) ? String(other) : labels[place]) === wanted,
      );
      if (index >= 0) return index;
    }
    const places = [...labels.keys()].filter((place) =>
      text === NAMELESS
        ? labels[place] === `Option ${place + 1}`
        : labels[place] === stem && !isPlain(values[place]),
    );
    return places[Number(count) - 1] ?? -1;
  }
}
