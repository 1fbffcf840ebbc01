import { Checks } from '../support/checks.js';
import { clamp, isNumber } from '../support/numbers.js';
import { cssColor } from './color-math.js';

/** @internal */
export interface SchemeTables {
  colors: number[][];
  greys: number[][];
  tints: number[][];
}

const copyTable = (table: readonly (readonly number[])[]): number[][] => table.map((entry) => [...entry]);

/**
 * The colours that controls are painted with: ten colours and ten greys, from lightest to darkest
 * (the other way round in `dark`), and four translucent tints.
 *
 * @example
 * ```js
 * const mine = gui.createScheme('mine', 'blue');
 * const colors = mine.getColors();
 * colors[3] = [255, 240, 200];
 * gui.addScheme(mine.setColors(colors)).scheme('mine');
 * ```
 */
export class ColorScheme {
  /** Counts edits to all schemes, so that a GUI sees with one comparison that it must look for one. @internal */
  static edits = 0;
  /** The value of `edits` when this scheme last changed. @internal */
  editedAt = 0;

  #name: string;
  readonly #tables: SchemeTables;
  readonly #original: boolean;

  /** @deprecated Use the opposite of {@link isOriginal}. */
  get isCopy(): boolean {
    return !this.isOriginal;
  }

  /** @internal */
  constructor(name: string, tables: SchemeTables, original = false) {
    this.#name = name;
    this.#tables = tables;
    this.#original = original;
  }

  /** The name that selects this scheme. Writable on user schemes only. */
  get name(): string {
    return this.#name;
  }
  /** Renames a user scheme. Do so before it is registered. */
  set name(name: string) {
    if (!this.#editable('name')) return;
    if (typeof name === 'string' && name) this.#name = name;
    else this.#checks.reject('name', [name], 'needs some text.');
  }

  /** True for the built-in schemes, which cannot be edited. */
  get isOriginal(): boolean {
    return this.#original;
  }

  /** A copy of the ten colours, each `[red, green, blue]`. */
  getColors(): number[][] {
    return copyTable(this.#tables.colors);
  }

  /** A copy of the ten greys, each `[level]`. */
  getGreys(): number[][] {
    return copyTable(this.#tables.greys);
  }

  /** A copy of the four tints, each `[level, alpha]`. */
  getTints(): number[][] {
    return copyTable(this.#tables.tints);
  }

  /** Replaces the colours of a user scheme. Controls that use it repaint. */
  setColors(colors: readonly (readonly number[])[]): this {
    return this.#replace('setColors', 'colors', colors);
  }

  /** Replaces the greys of a user scheme. */
  setGreys(greys: readonly (readonly number[])[]): this {
    return this.#replace('setGreys', 'greys', greys);
  }

  /** Replaces the tints of a user scheme. */
  setTints(tints: readonly (readonly number[])[]): this {
    return this.#replace('setTints', 'tints', tints);
  }

  /** One colour, as `[red, green, blue, alpha]`. */
  C(index: number, alpha = 255): number[] {
    const [red = 0, green = red, blue = red] = this.#entry('colors', index);
    return [red, green, blue, alpha];
  }

  /** One grey, as `[level, alpha]`. */
  G(index: number, alpha = 255): number[] {
    return [this.#entry('greys', index)[0] ?? 0, alpha];
  }

  /** One tint, as `[level, alpha]`. */
  T(index: number): number[] {
    const [level = 0, alpha = 255] = this.#entry('tints', index);
    return [level, alpha];
  }

  /** One colour, as a CSS string. */
  C$(index: number, alpha = 255): string {
    return cssColor(this.C(index), alpha);
  }

  /** One grey, as a CSS string. */
  G$(index: number, alpha = 255): string {
    const [level] = this.G(index);
    return cssColor([level, level, level], alpha);
  }

  /** One tint, as a CSS string. */
  T$(index: number): string {
    const [level, alpha] = this.T(index);
    return cssColor([level, level, level], alpha);
  }

  get #checks(): Checks {
    return new Checks(`scheme "${this.#name}"`);
  }

  /** A short table repeats its last entry, so that any table can be painted with. */
  #entry(name: keyof SchemeTables, index: number): number[] {
    const table = this.#tables[name];
    return table[clamp(Math.round(index) || 0, 0, table.length - 1)];
  }

  #editable(method: string): boolean {
    return (
      !this.#original ||
      this.#checks.refuse(method, 'built-in schemes are fixed; edit a copy made with gui.createScheme()')
    );
  }

  #replace(method: string, name: keyof SchemeTables, table: readonly (readonly number[])[]): this {
    if (!this.#editable(method)) return this;
    const isEntry = (entry: unknown): boolean => Array.isArray(entry) && [...entry].every(isNumber);
    if (Array.isArray(table) && table.length && [...table].every(isEntry)) {
      this.#tables[name] = copyTable(table);
      this.editedAt = ++ColorScheme.edits;
    } else this.#checks.reject(method, [table], 'needs an array of arrays of numbers.');
    return this;
  }
}
