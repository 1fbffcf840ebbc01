import { acceptValue, fingerprint, valueLike } from '../core/control/binding.js';
import type { CvsControl } from '../core/control/control.js';
import { type ControlOwner, type ControlTools, toolsOf } from '../core/control/tools.js';
import type { ControlKind } from '../core/tree/kind.js';
import type { ControlNode } from '../core/tree/node.js';
import { sameItems } from '../support/lists.js';
import { RowName } from './row-text.js';

const NOTHING_YET = Symbol();
const OFFERS_BEFORE_HINT = 3;
/** The height of a row at the usual text size. */
const USUAL_ROW = 24;

/** A class of control that can be made from a GUI and an id. */
export interface ControlClass<Control extends CvsControl = CvsControl> {
  /** Makes one. */
  new (gui: ControlOwner, id: string): Control;
  /** Describes the class. */
  readonly kind: ControlKind;
}

/** Who calls a row: the sketch's `draw()`, or the function given to `createPanel`. Each has frames of its own. @internal */
export type Caller = 'draw' | 'contents';

/** What a row hands to the sketch: a value, a count of clicks, or a reading that the sketch asks for itself. @internal */
export type Yield = 'value' | 'clicks' | 'reading';

/** What a call asks for. @internal */
export interface RowRequest<Control extends CvsControl = CvsControl> {
  /** The name of the call, for messages. */
  readonly method: string;
  readonly type: ControlClass<Control>;
  readonly label: string;
  /** Its name in the path. */
  readonly name: string;
  readonly yields: Yield;
}

/** Settings as one flat list. An array or an object in `draw()` is a new one in every frame, so what it holds is compared. */
function flatten(settings: object, list: unknown[] = [], depth = 0): unknown[] {
  for (const [name, value] of Object.entries(settings)) {
    const isData = Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
    list.push(name);
    // What a list of choices holds is compared as it is, because the very object may be handed back.
    if (isData && depth < 2) flatten(value as object, list, depth + 1);
    else list.push(value);
  }
  return list;
}

/** One row of a panel, and what it remembers from frame to frame. @internal */
export class Item<Control extends CvsControl = CvsControl> {
  readonly control: Control;
  readonly node: ControlNode;
  readonly name?: RowName;
  /** Its height, in rows. */
  readonly rows: number;
  /** The folder that it is in, and the number of the `ui.row()`, or 0. */
  folder?: Item;
  row = 0;
  /** For a folder, whether what it holds is hidden. */
  closed = false;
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

  /** @param onNews Called when the user has done something that the next call must hand over. */
  constructor(
    readonly request: RowRequest<Control>,
    readonly caller: Caller,
    id: string,
    panel: ControlTools,
    onNews: (item: Item) => void,
  ) {
    const { type, label } = request;
    const { size = [0, 0], row = {} } = type.kind;
    const control = (this.control = new type(panel.gui, id));
    const tools = toolsOf(control);
    this.node = tools.node;
    this.rows = row.height ?? Math.max(1, Math.round(size[1] / USUAL_ROW));
    // Unlike other children, these take their look from their panel.
    this.node.takeStyleFrom(panel.node);
    this.node.attachTo(panel.node);
    control.config(row.settings ?? {});
    tools.onFire = () => this.#noteFiring() && onNews(this);
    if (row.label !== 'inside' && label) this.name = new RowName(panel, label, row.label === 'apart');
    this.relabel(label);
  }

  /** Whether the user has made a change that the next exchange will hand over. */
  get isChanged(): boolean {
    return this.#changed;
  }

  /** Shows a label. Returns whether the panel needs laying out again. */
  relabel(label: string): boolean {
    const place = this.node.kind.row?.label;
    if (place === 'inside') this.control.config({ text: label });
    else if (!place && label && label !== this.node.accessibleName) this.control.label(label);
    return !!this.name?.rename(label);
  }

  /** Calls the methods that settings name, if they differ from the last call's. Returns whether they did. */
  configure(settings: Readonly<Record<string, unknown>>): boolean {
    const flat = flatten(settings);
    if (sameItems(flat, this.#settings)) return false;
    this.#settings = flat;
    // With other limits or choices, the control needs the sketch's value again.
    this.#given = NOTHING_YET;
    this.control.config(settings);
    return true;
  }

  /** Returns what the user has made of the value, or else shows the sketch's value and returns that. */
  exchange<Value>(value: Value): Value {
    const { node, control } = this;
    this.#noticeIgnoring(value);
    // A value that the sketch animates stays under the pointer that holds it.
    if (this.#changed || (node.input.pointers && !control.isFocused && !this.#isGiven(value))) {
      if (this.#changed) this.#beforeOffer = { print: fingerprint(value) };
      this.#changed = false;
      this.#given = NOTHING_YET;
      const result = valueLike(node, value);
      return result === undefined ? value : (result as Value);
    }
    if (this.#isGiven(value) || node.isEditing) return value;
    this.#given = value;
    this.#givenPrint = fingerprint(value);
    acceptValue(node, toolsOf(control).checks, `ui.${this.request.method}`, value);
    this.#shownPrint = fingerprint(node.call('getValue'));
    return value;
  }

  /** Gives up the hint about a value that is not kept, where it could be wrong. */
  withholdHint(): void {
    this.#ignoredOffers = -Infinity;
  }

  remove(): void {
    this.control.remove();
    this.name?.node.remove();
  }

  /** The control has fired. Returns whether that is news to the sketch. */
  #noteFiring(): boolean {
    const { yields } = this.request;
    if (yields === 'clicks') this.clicks++;
    if (yields !== 'value') return true;
    const print = fingerprint(this.node.call('getValue'));
    if (Object.is(print, this.#shownPrint)) return false;
    this.#shownPrint = print;
    return (this.#changed = true);
  }

  /** A sketch may turn a change down, but one that has never taken any has most likely dropped the result. */
  #noticeIgnoring(value: unknown): void {
    const before = this.#beforeOffer;
    if (!before) return;
    this.#beforeOffer = undefined;
    this.#ignoredOffers += Object.is(before.print, fingerprint(value)) ? 1 : -Infinity;
    if (this.#ignoredOffers !== OFFERS_BEFORE_HINT) return;
    const call = `ui.${this.request.method}`;
    toolsOf(this.control).checks.reject(
      call,
      [],
      `returns the new value, which is not being kept. Write: value = ${call}(${this.request.method === 'control' ? 'Class, ' : ''}label, value, …)`,
    );
  }

  #isGiven(value: unknown): boolean {
    return Object.is(value, this.#given) && Object.is(fingerprint(value), this.#givenPrint);
  }
}
