import type { ControlTools } from '../../../control-api.js';

/** The numbered fields of one GUI. */
class Links extends Map<number, FieldLink<unknown>> {}

/** A text field's place among those that the arrow keys move between. */
export class FieldLink<Field> {
  /** 0 while it has none. */
  index = 0;
  verticalStep = 0;

  readonly #tools: ControlTools;
  readonly #field: Field;
  readonly #all: Links;

  constructor(tools: ControlTools, field: Field) {
    this.#tools = tools;
    this.#field = field;
    this.#all = tools.shared(Links);
  }

  join(index: number, verticalStep: number): void {
    const { checks } = this.#tools;
    const holder = this.#all.get(index);
    if (!Number.isSafeInteger(index) || index < 1 || !Number.isSafeInteger(verticalStep)) {
      checks.reject('index', [index, verticalStep], 'needs whole numbers, the first of them 1 or more.');
    } else if (holder && holder !== this) {
      checks.reject('index', [index], `is taken by ${holder.#tools.checks.subject}.`);
    } else {
      this.leave();
      this.#all.set((this.index = index), this);
      this.verticalStep = verticalStep;
    }
  }

  leave(): void {
    this.#all.delete(this.index);
    this.index = this.verticalStep = 0;
  }

  /** The first usable field in steps from this one. An unused index ends the search. */
  neighbour(step: number): Field | undefined {
    let { index } = this;
    let link: FieldLink<unknown> | undefined;
    do link = this.#all.get((index += step));
    while (link && !link.#tools.isUsable);
    return link && (link.#field as Field);
  }
}
