import type { CvsControl } from '../core/control/control.js';
import { type ControlTools, toolsOf } from '../core/control/tools.js';
import type { ControlNode } from '../core/tree/node.js';
import { shortNumber } from '../support/number-text.js';
import { RowName } from './controls/row-text.js';
import { LastSettings } from './last-settings.js';
import type { AnyOptions, ControlClass } from './row-options.js';
import { Exchange } from './values/exchange.js';
import type { NewsQueue } from './values/news.js';

/** The height of a row at the usual text size. */
const USUAL_ROW = 24;

/** Who calls a row: the sketch's `draw()`, or the function given to `createPanel`. Each has frames of its own. @internal */
export type Caller = 'draw' | 'contents';

/** What a call asks for. @internal */
export interface RowRequest<Control extends CvsControl = CvsControl> {
  /** The name of the call, for messages. */
  readonly method: string;
  readonly type: ControlClass<Control>;
  readonly label: string;
  /** Its name in the path. */
  readonly name: string;
}

/** Where a call stands: inside which folders, tabs, scopes and side-by-side rows. @internal */
export interface Place {
  /** The start of its rows' ids. */
  readonly path: string;
  /** The same, but it also tells the objects of scopes apart, and stays when a folder's label changes. */
  readonly key: string;
  /** The nearest folder or tabs, and which of those tabs. */
  readonly holder?: Item;
  readonly page?: string;
  /** The number of the `ui.row()`, or 0. */
  readonly row: number;
  readonly disabled: boolean;
  /** The key of the nearest scope, which says whose its rows are. */
  readonly scope?: string;
}

/** One row of a panel, and what it remembers from frame to frame. @internal */
export class Item<Control extends CvsControl = CvsControl> {
  readonly control: Control;
  readonly tools: ControlTools;
  readonly node: ControlNode;
  readonly exchange: Exchange;
  /** Its height, in rows. */
  readonly rows: number;
  /** The start of the keys of the rows that it holds. */
  readonly innerKey: string;
  name?: RowName;
  label = '';
  /** Those of its latest call. */
  options: AnyOptions = {};
  /** For a folder, whether what it holds is hidden. For tabs, the one that is not. */
  closed = false;
  openPage?: string;
  /** Whether this is the frame in which it was made. */
  isNew = true;
  /** Whether a later row has since handed over a click or a choice, for which the sketch may have changed its variable. */
  isBehind = false;
  /** Whether its key and its id are made of the name that it was born with, and have no `#2`. */
  isFirstOfName = false;
  /** The frame in which it was last called. */
  frame = -1;
  /** When it was made, and how many rows had come and gone in its place just before. */
  readonly born: { time: number; turnover: number };
  /** Gives its height in pixels, in place of {@link rows}. With none, it is not on show. */
  heightFor?: (width: number) => number;
  /** For a button, the function that runs inside its click. */
  onClick?: () => void;

  readonly #panel: ControlTools;
  readonly #settings = new LastSettings();
  #tooltip: unknown = '';
  #disabled = false;
  #sample?: { number: number; text: string };

  /** @param key What it is known by from one frame to the next. */
  constructor(
    readonly request: RowRequest<Control>,
    readonly caller: Caller,
    public key: string,
    public place: Place,
    id: string,
    panel: ControlTools,
    queue: NewsQueue,
  ) {
    const { size = [0, 0], row = {} } = request.type.kind;
    this.control = new request.type(panel.gui, id);
    this.tools = toolsOf(this.control);
    this.node = this.tools.node;
    this.exchange = new Exchange(this.tools, queue, request.method);
    this.rows = row.height ?? Math.max(1, Math.round(size[1] / USUAL_ROW));
    this.innerKey = `${key}/`;
    this.born = { time: panel.now, turnover: 0 };
    this.#panel = panel;
    // Unlike other children, these take their look from their panel.
    this.node.takeStyleFrom(panel.node);
    this.node.attachTo(panel.node);
    this.control.config(row.settings ?? {});
    this.relabel(request.label);
  }

  /** Whether it stands inside a folder or tabs, however deep. */
  isInside(holder: Item): boolean {
    return this.place.holder === holder || !!this.place.holder?.isInside(holder);
  }

  /** Shows a label. Returns whether the panel needs laying out again. */
  relabel(label: string): boolean {
    const { row } = this.node.kind;
    if (label === this.label) return false;
    this.label = label;
    if (row?.label === 'inside') return !this.control.config({ text: label });
    if (!row?.label) this.control.label(label);
    (this.name ??= new RowName(this.#panel, this.node)).text = label;
    return true;
  }

  /** Scrolls its panel until it shows. */
  reveal(): void {
    if (this.node.visible) this.tools.scene.focus.reveal(this.node);
  }

  /** Gives its control another id. */
  rename(id: string): void {
    const { control, tools } = this;
    const { controls } = tools.scene;
    if (controls.get(control.id) === control) controls.delete(control.id);
    controls.set(id, Object.assign(control, { id }));
  }

  /** Applies the options that every row takes. */
  adopt(options: AnyOptions): void {
    const { tooltip = '' } = (this.options = options);
    const disabled = (!!options.disabled || this.place.disabled) && !this.node.kind.refuses?.disable;
    if (!Object.is(tooltip, this.#tooltip)) this.control.tooltip((this.#tooltip = tooltip));
    if (disabled !== this.#disabled) this.control.setEnabled(!(this.#disabled = disabled));
    this.tools.isFixed = options.random === false;
    this.name?.follow();
  }

  /** Calls the methods that settings name, if they differ from the last call's. Returns whether they did. */
  configure(settings: Readonly<Record<string, unknown>>): boolean {
    if (!this.#settings.replace(settings)) return false;
    this.control.config(settings);
    return true;
  }

  /**
   * Stands in for the option `format`, which is a new function in every frame. This one lasts, and calls the latest.
   * The row is repainted if that has come to write the same number otherwise.
   */
  lastingFormat(sample: number): unknown {
    const { format } = this.options;
    if (typeof format !== 'function') return format;
    const before = this.#sample;
    const text = this.#format(sample);
    if (before && Object.is(before.number, sample) && before.text !== text) this.node.invalidate();
    this.#sample = { number: sample, text };
    return this.#format;
  }

  readonly #format = (value: number): string =>
    this.node.guard('format', () => String((this.options.format as (value: number) => unknown)(value))) ??
    shortNumber(value);

  remove(): void {
    this.control.remove();
    this.name?.node.remove();
  }
}
