import { acceptValue, fingerprint, valueLike } from '../core/binding.js';
import type { CvsControl } from '../core/control.js';
import { sameItems } from '../support/lists.js';
import type { Caller } from './panel-state.js';
import { RowName } from './row-text.js';

const NOTHING_YET = Symbol();
const OFFERS_BEFORE_HINT = 3;
const TALL_KINDS: Record<string, number | undefined> = { joystick: 4, pad: 4, plot: 2 };
const SELF_NAMED_KINDS = ['button', 'checkbox', 'folder', 'note'];

/** One control of an immediate-mode panel, and what it remembers from frame to frame. */
export class Item<Control extends CvsControl = CvsControl> {
  readonly name?: RowName;
  /** The folder that it is in, and the number of the `ui.row()`, or 0. */
  folder?: Item;
  row = 0;
  /** Its height, in rows. */
  readonly rows: number;
  /** Whether this is the frame in which it was made. */
  isNew = true;
  /** The frame in which it was last called. */
  frame = -1;
  /** Clicks that the sketch has not been told of yet. */
  clicks = 0;

  #changed = false;
  #settings?: readonly unknown[];
  #given: unknown = NOTHING_YET;
  #givenPrint: unknown;
  #shownPrint: unknown;
  /** The sketch's value when it was last offered a new one, and how many offers it has let pass. */
  #beforeOffer?: { print: unknown };
  #ignoredOffers = 0;

  constructor(
    readonly control: Control,
    readonly kind: string,
    panel: CvsControl,
    label: string,
    readonly caller: Caller,
  ) {
    this.rows = TALL_KINDS[kind] ?? 1;
    // Unlike other children, these take their look from their panel.
    Object.setPrototypeOf(control.node.style, panel.node.style);
    panel.node.lendsStyle = true;
    control.node.attachTo(panel.node);
    if (SELF_NAMED_KINDS.includes(kind) || !label) return;
    this.name = new RowName(panel.node, label, kind === 'label');
    if (kind !== 'label') control.label(label);
  }

  /** Whether the user has made a change that the next exchange will hand over. */
  get isChanged(): boolean {
    return this.#changed;
  }

  /** The control has fired. Returns whether its value is new, and so needs a frame. */
  noteAction(): boolean {
    const print = fingerprint(this.control.node.behaviour.getValue?.());
    if (Object.is(print, this.#shownPrint)) return false;
    this.#shownPrint = print;
    return (this.#changed = true);
  }

  /** Returns whether the settings differ from the last call's. If so, the control needs the sketch's value again. */
  configure(settings: readonly unknown[]): boolean {
    if (sameItems(settings, this.#settings)) return false;
    this.#settings = [...settings];
    this.#given = NOTHING_YET;
    return true;
  }

  /** Returns what the user has made of the value, or else shows the sketch's value and returns that. */
  exchange<Value>(value: Value): Value {
    const { node } = this.control;
    this.#noticeIgnoring(value);
    // A value that the sketch animates stays under the pointer that holds it.
    if (this.#changed || (node.pointers && !this.control.isFocused && !this.#isGiven(value))) {
      if (this.#changed) this.#beforeOffer = { print: fingerprint(value) };
      this.#changed = false;
      this.#given = NOTHING_YET;
      const result = valueLike(node, value);
      return result === undefined ? value : (result as Value);
    }
    if (node.behaviour.isEditing || this.#isGiven(value)) return value;
    this.#given = value;
    this.#givenPrint = fingerprint(value);
    acceptValue(node, `ui.${this.kind}`, value);
    this.#shownPrint = fingerprint(node.behaviour.getValue?.());
    return value;
  }

  remove(): void {
    this.control.remove();
    this.name?.node.remove();
  }

  /** A sketch may turn a change down, but one that has never taken any has most likely dropped the result. */
  #noticeIgnoring(value: unknown): void {
    const before = this.#beforeOffer;
    if (!before) return;
    this.#beforeOffer = undefined;
    this.#ignoredOffers += Object.is(before.print, fingerprint(value)) ? 1 : -Infinity;
    if (this.#ignoredOffers !== OFFERS_BEFORE_HINT) return;
    this.control.checks.reject(
      `ui.${this.kind}`,
      [],
      `returns the new value, which is not being kept. Write: value = ui.${this.kind}(label, value, …)`,
    );
  }

  #isGiven(value: unknown): boolean {
    return Object.is(value, this.#given) && Object.is(fingerprint(value), this.#givenPrint);
  }
}
