import {
  type ControlKind,
  CvsTextControl,
  type Description,
  forwardHooks,
  type KeyInput,
  type Painter,
  toolsOf,
} from '../../../control-api.js';
import { mostOf } from '../../../support/lists.js';
import { paintButtonFace } from '../../shared/button-face.js';
import { CHOICE_HOOKS, Choices, type DropdownOptions, searchForm } from '../../shared/choices.js';
import { paintWithin } from '../../shared/ellipsis.js';
import { paintChevron } from '../../shared/marks.js';
import { DropdownList } from './dropdown-list.js';

/** What a dropdown adds to its action info. */
export interface DropdownInfo<Value = unknown> {
  /** The chosen value. */
  value: Value;
  /** Its place in the list. */
  index: number;
}

/** A grid makes it as wide as this many of its first options need. */
const MEASURED_OPTIONS = 1000;
/** Letters typed within this many milliseconds of each other spell one search. */
const TYPING_PAUSE = 700;
const PADDING = 9;
const CHEVRON_ROOM = 22;

/**
 * A button that opens a list to choose from. Typing jumps to a match. It fires when the choice changes.
 *
 * @example
 * ```js
 * gui.dropdown('shape', 10, 10, 140, 28, ['dot', 'ring', 'star']).value('ring')
 *   .setAction((info) => console.log(info.value));
 * ```
 */
export class CvsDropdown<Value = unknown> extends CvsTextControl<DropdownInfo<Value>> {
  static override readonly kind: ControlKind = { type: 'Dropdown', size: [120, 24], isChoice: true };
  /** @internal */
  static readonly choiceHooks = forwardHooks(this, (dropdown) => dropdown.#choices, CHOICE_HOOKS);

  readonly #tools = toolsOf(this);
  readonly #choices = new Choices<Value>(this.#tools);
  #list?: DropdownList;
  #search = { text: '', time: -Infinity };

  /** The place of the chosen option, or −1 if there is none. */
  get selectedIndex(): number {
    return this.#choices.index;
  }
  /** Whether its list is open. */
  get isOpen(): boolean {
    return !!this.#list;
  }
  override get isActive(): boolean {
    return this.isOpen || super.isActive;
  }

  /** A copy of the list of values. */
  options(): Value[];
  /** Replaces the options. The choice stays if it is still among them, and is otherwise the first. */
  options(options: DropdownOptions<Value>): this;
  options(options?: DropdownOptions<Value>): Value[] | this {
    if (options === undefined) return [...this.#choices.values];
    const list = this.#list;
    const highlighted = list && this.#choices.values[list.active];
    if (!this.#choices.replace(options) || !list) return this;
    const { values } = this.#choices;
    if (!values.length) return this.close();
    // Labels may change in every frame. So the list scrolls only if its highlighted option has moved or gone.
    if (Object.is(values[list.active], highlighted)) return this;
    const place = values.indexOf(highlighted as Value);
    if (place >= 0 || list.active >= values.length) list.activate(place < 0 ? list.active : place);
    return this;
  }

  /** The chosen value. */
  value(): Value | undefined;
  /** Chooses the option with a value, without firing. */
  value(value: Value): this;
  /** Leaves nothing chosen, unless `null` is one of the options. */
  value(value: null): this;
  value(value?: Value | null): Value | undefined | this {
    if (value === undefined) return this.#choices.value;
    if (value === null) this.#choices.showVariable(value);
    else if (!this.setValue?.(value)) this.#tools.checks.unknown('value', value, this.#choices.labels);
    return this;
  }

  /** Opens its list. */
  open(): this {
    if (this.#list || !this.#choices.labels.length) return this;
    const list = new DropdownList(this.#tools, this.#choices, (index, event) => this.#choose(index, event));
    (this.#list = list).popup.open();
    if (!list.popup.isOpen) return this.close();
    // Going past the choice and back leaves it in the middle of the list.
    list.activate(this.#choices.index + Math.floor(list.pageRows / 2));
    list.activate(this.#choices.index);
    return this;
  }

  /** Closes its list. */
  close(): this {
    const list = this.#list;
    this.#list = undefined;
    this.#search.time = -Infinity;
    list?.popup.close();
    return this;
  }

  #choose(index: number, event?: Event): void {
    const changed = this.#choices.choose(index);
    this.close();
    if (changed) this.reportValue(event);
  }

  /** @internal */
  protected override preferredSize(): [number, number] {
    const { font } = this.#tools;
    const widest = mostOf(this.#choices.labels.slice(0, MEASURED_OPTIONS), (label) => font.width(label));
    return [widest + PADDING + CHEVRON_ROOM, font.lineHeight + 8];
  }

  /** @internal */
  protected override reportValue(event?: Event): void {
    this.fire({ value: this.#choices.value as Value, index: this.#choices.index }, event);
  }

  /** @internal */
  protected override onClick(event?: Event): void {
    // A function here was meant as a listener, which fire() explains.
    if (typeof event === 'function') this.reportValue(event);
    else if (this.#list) this.close();
    else this.open();
  }

  /** @internal */
  protected override onKeyDown({ key, shortcut, repeat, event }: KeyInput): boolean {
    const now = this.#tools.now;
    const searching = now - this.#search.time < TYPING_PAUSE;
    const list = this.#list;
    if (key === 'Escape' || key === 'Tab') {
      if (key === 'Tab' && list) this.#choose(list.active, event);
      this.close();
      return !!list && key === 'Escape';
    }
    const accepts = list && shortcut && key === 'ArrowUp';
    if (shortcut && !accepts && key !== 'ArrowDown') return false;
    if (accepts || key === 'Enter' || (key === ' ' && !searching)) {
      if (!repeat && list) this.#choose(list.active, event);
      else if (!repeat) this.open();
      return true;
    }
    const page = list?.pageRows ?? 0;
    const move = {
      ArrowDown: +!!list,
      ArrowUp: -!!list,
      PageDown: page,
      PageUp: -page,
      Home: -Infinity,
      End: Infinity,
    }[key];
    if (move === undefined && [...key].length > 1) return false;
    const from = list?.active ?? this.#choices.index;
    if (move === undefined)
      this.#search = { text: (searching ? this.#search.text : '') + searchForm(key), time: now };
    this.open().#list?.activate(move === undefined ? this.#match(from) : from + move);
    return true;
  }

  /** @internal */
  protected override onBlur(): void {
    this.close();
  }

  /** @internal */
  protected override paint(painter: Painter): void {
    const { colors, bounds } = painter;
    const middle = bounds.h / 2 + paintButtonFace(painter, this.#tools);
    paintChevron(painter, bounds.w - 13, middle, this.isOpen ? 3 : 1);
    const text = this.#choices.labels[this.#choices.index] ?? '';
    paintWithin(painter, text, PADDING, middle, bounds.w - PADDING - CHEVRON_ROOM, colors.text);
  }

  /** @internal */
  protected override describe(): Description {
    const list = this.#list;
    const attributes = {
      'aria-expanded': !!list,
      'aria-controls': list?.domId,
      'aria-activedescendant': list && `${list.domId}-${list.active}`,
    };
    return { role: 'combobox', focus: 'tab', content: this.#choices.labels[this.#choices.index], attributes };
  }

  /** One letter, even if repeated, steps through the options that start with it. A longer search stays put if it can. */
  #match(from: number): number {
    const letters = [...this.#search.text];
    const cycles = letters.every((letter) => letter === letters[0]);
    const wanted = cycles ? letters[0] : this.#search.text;
    for (let step = +(cycles || from < 0); step <= this.#choices.labels.length; step++) {
      const index = (from + step) % this.#choices.labels.length;
      if (searchForm(this.#choices.labels[index]).startsWith(wanted)) return index;
    }
    return from;
  }
}
