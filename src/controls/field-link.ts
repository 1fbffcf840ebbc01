import type { CvsTextField } from './textfield.js';

/** The numbered fields of one GUI. */
class LinkedFields extends Map<number, CvsTextField> {}

/** A text field's place among those that the arrow keys move between. */
export class FieldLink {
  /** 0 while it has none. */
  index = 0;
  verticalStep = 0;

  readonly #field: CvsTextField;
  readonly #all: LinkedFields;

  constructor(field: CvsTextField) {
    this.#field = field;
    this.#all = field.node.scene.shared(LinkedFields);
  }

  join(index: number, verticalStep: number): void {
    const { checks } = this.#field;
    const holder = this.#all.get(index);
    if (!Number.isSafeInteger(index) || index < 1 || !Number.isSafeInteger(verticalStep)) {
      checks.reject('index', [index, verticalStep], 'needs whole numbers, the first of them 1 or more.');
    } else if (holder && holder !== this.#field) {
      checks.reject('index', [index], `is taken by ${holder.checks.subject}.`);
    } else {
      this.leave();
      this.#all.set((this.index = index), this.#field);
      this.verticalStep = verticalStep;
    }
  }

  leave(): void {
    this.#all.delete(this.index);
    this.index = this.verticalStep = 0;
  }

  /** The first usable field in steps from this one. An unused index ends the search. */
  neighbour(step: number): CvsTextField | undefined {
    let { index } = this;
    let field: CvsTextField | undefined;
    do field = this.#all.get((index += step));
    while (field && !field.node.usable);
    return field;
  }
}
