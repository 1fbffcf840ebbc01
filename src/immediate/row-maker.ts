import type { CvsControl } from '../core/control/control.js';
import type { Checks } from '../support/checks.js';
import { getOrAdd, isPlainObject } from '../support/lists.js';
import { isNumber } from '../support/numbers.js';
import { CvsUiFolder } from './controls/folder.js';
import { CvsUiTabs } from './controls/row-controls.js';
import type { Item, Place } from './item.js';
import type { PanelState } from './panel-state.js';
import type { Panels } from './panels.js';
import type { AnyOptions, ControlClass } from './row-options.js';
import type { News } from './values/news.js';
import type { Property } from './values/property.js';

const NO_OPTIONS = {};

/** `String()` throws for an object that has no prototype. */
export const asText = (value: unknown): string => (Object(value).toString ? String(value) : '');

/** The methods to call on a row's control, in the form that `config()` takes. */
export type Settings = Readonly<Record<string, unknown>>;

const serials = new WeakMap<object, number>();
let lastSerial = 0;

/** Makes the rows of one panel, whatever their controls. The methods of `Ui` are thin calls of it. @internal */
export class RowMaker {
  /** The property that the next row with a value shows, while `ui.inspect()` is calling. */
  property?: Property;
  readonly panels: Panels;
  readonly #name: string;

  constructor(panels: Panels, name: string) {
    this.panels = panels;
    this.#name = name;
  }

  get state(): PanelState {
    return this.panels.stateOf(this.#name);
  }

  get checks(): Checks {
    return this.state.checks;
  }

  /** Takes the options off the end of a call's arguments. Names that the row does not know get a warning. */
  takeOptions(method: string, given: unknown[], known: readonly string[]): AnyOptions {
    while (given.length && given.at(-1) === undefined) given.pop();
    if (!isPlainObject(given.at(-1))) return NO_OPTIONS;
    const options = given.pop() as AnyOptions;
    this.checks.names(`ui.${method} option`, options, known);
    if (options.onChange !== undefined) this.checks.callback(`ui.${method} onChange`, options.onChange);
    return options;
  }

  /** The row for a call, unless rows cannot be made now. */
  item<Control extends CvsControl>(
    method: string,
    type: ControlClass<Control>,
    given: unknown,
    options: AnyOptions,
    unnamed?: string,
  ): Item<Control> | undefined {
    const { state, panels } = this;
    if (!panels.admits(state)) return undefined;
    panels.runCallbacks();
    if (typeof given !== 'string')
      this.checks.reject(
        `ui.${method}`,
        [given],
        `needs a label first, as in ui.${method}("Name", …).`,
        'label',
      );
    const label = typeof given === 'string' || isNumber(given) ? String(given) : method;
    const name = options.id === undefined ? label || (unnamed ?? '') : asText(options.id);
    const item = state.obtain({ method, type, label, name });
    item?.adopt(options);
    return item;
  }

  /** Shows a value in a row, and returns what the user has made of it. */
  exchange<Value>(item: Item | undefined, value: Value, settings: Settings = NO_OPTIONS): Value {
    const { panels, state, property } = this;
    this.property = undefined;
    if (!item) return value;
    const { exchange } = item;
    item.isBehind = false;
    if (item.isNew) this.#listenTo(item);
    const { target } = item.tools;
    const verdict = exchange.receive(value, property);
    if (verdict === 'likely' || verdict === 'swapped') {
      state.doubt(item, verdict);
      return value;
    }
    // The user's edit was made under the old limits or choices.
    this.#report(item, exchange.handOver());
    const isReconfigured = item.configure(settings);
    if (item.isNew) exchange.show();
    if (isReconfigured) {
      const { waiting } = exchange;
      if (item.isNew) state.welcome(item, panels.store.waiting.has(item.control.id));
      // A stored value reaches the sketch in the control's very first frame.
      panels.store.admit(item.control, item.place.scope?.includes('\0') ? item.key : undefined);
      if (exchange.waiting > waiting) this.#report(item, exchange.handOver());
    }
    exchange.show(isReconfigured && !item.isNew);
    if (item.tools.target !== target) {
      panels.store.retarget(item.control);
      item.name?.forgetMark();
    }
    item.name?.markFor(exchange.watch.print, () => panels.store.differs(item.control));
    if (exchange.waiting) panels.announce(item);
    return exchange.watch.value as Value;
  }

  /**
   * The oldest firing of a row that the sketch has not heard of, such as a click. Each call hands over one.
   *
   * @param isChange Whether it counts for `ui.changed`, as a file does.
   */
  nextEvent(item: Item | undefined, isChange = false): { value: unknown } | undefined {
    const { panels } = this;
    if (!item) return undefined;
    if (item.isNew)
      item.tools.onFire = ({ value }: { value?: unknown }, event) => {
        if (item.onClick) return panels.runClick(item.onClick);
        const news = { isEvent: true, changed: isChange, final: isChange, sealed: { value } };
        Object.assign(panels.news.add(item.exchange, event), news);
        panels.announce(item);
      };
    const news = panels.news.take(item.exchange);
    this.#report(item, news, news?.sealed?.value);
    if (item.exchange.waiting) panels.announce(item);
    return news?.sealed;
  }

  /** Tells the sketch that a row which it reads for itself has moved, as a joystick does. */
  follow(item: Item, reading: unknown): void {
    const { panels } = this;
    const { exchange } = item;
    if (item.isNew)
      item.tools.onFire = ({ final }: { final?: unknown }, event) => {
        const news = panels.news.openFor(exchange) ?? panels.news.add(exchange, event);
        Object.assign(news, { changed: true, isWritten: true, final });
        panels.announce(item);
      };
    this.#report(item, panels.news.take(exchange), reading);
  }

  /** Calls a function whose rows go in another place. */
  nest(method: string, contents: unknown, change: Partial<Place>): void {
    const { state } = this;
    const outer = state.place;
    if (!this.checks.callback(`ui.${method}`, contents)) return;
    state.place = { ...outer, ...change };
    try {
      (contents as () => void)();
    } finally {
      state.place = outer;
    }
  }

  /** @param isLazy Whether its function is left alone while it is closed, unless a preset has values for its rows. */
  folder(label: unknown, contents: unknown, startOpen: boolean, options: AnyOptions, isLazy = false): void {
    const { panels } = this;
    // The heading of a disabled folder still opens it.
    const item = this.item('folder', CvsUiFolder, label, { ...options, disabled: false });
    if (!item) return this.nest('folder', contents, {});
    const { control } = item;
    const path = `${control.id}/`;
    const { arrangements } = panels.store;
    const closed = arrangements.get(control.id)?.closed ?? (item.isNew ? !startOpen : item.closed);
    if (item.isNew || closed !== item.closed) {
      control.open = !(item.closed = closed);
      if (!item.isNew) panels.reshape();
    }
    if (item.isNew) {
      item.tools.onFire = () => {
        control.open = !(item.closed = !item.closed);
        arrangements.set(control.id, { closed: item.closed });
        panels.reshape();
        // Folding is no news to the sketch, unless the rows have yet to be made.
        if (isLazy && !item.closed) panels.announce(item);
      };
    }
    if (isLazy && item.closed && !panels.store.waitsUnder(path)) return;
    const disabled = item.place.disabled || !!options.disabled;
    this.nest('folder', contents, {
      path,
      key: item.innerKey,
      holder: item,
      page: undefined,
      row: 0,
      disabled,
    });
  }

  tabs(pages: Record<string, unknown>, options: AnyOptions): void {
    const { panels } = this;
    const names = Object.keys(pages);
    const item = this.item('tabs', CvsUiTabs, '', { ...options, disabled: false }, '(tabs)');
    const { path, key, disabled } = this.state.place;
    if (item) {
      const { control } = item;
      const open = (): void => {
        if (item.openPage === control.value()) return;
        item.openPage = control.value();
        panels.reshape();
      };
      const { arrangements } = panels.store;
      const page = arrangements.get(control.id)?.page;
      if (item.configure({ options: [names] }))
        item.tools.onFire = () => (arrangements.set(control.id, { page: control.value() }), open());
      if (page !== undefined && page !== item.openPage && names.includes(page)) control.value(page);
      open();
    }
    for (const page of names) {
      const place = { path: `${path}${page}/`, key: `${key}${page}/`, holder: item, page, row: 0 };
      this.nest('tabs', pages[page], { ...place, disabled: disabled || !!options.disabled });
    }
  }

  /** A name or a number is part of the path. An object cannot be, but its rows are still its own. */
  scope(owner: unknown, contents: unknown, options: AnyOptions): void {
    const { place } = this.state;
    const isObject = Object(owner) === owner;
    const serial = isObject && getOrAdd(serials, owner as object, () => ++lastSerial);
    const name = options.id ?? (isObject ? undefined : asText(owner));
    const key = `${place.key}${isObject ? `\0${serial}` : asText(owner)}/`;
    const path = name === undefined ? place.path : `${place.path}${name}/`;
    this.nest('scope', contents, { path, key, scope: key, disabled: place.disabled || !!options.disabled });
  }

  #listenTo(item: Item): void {
    const { panels, state } = this;
    const { exchange } = item;
    item.tools.onFire = ({ final = true }: { final?: unknown }, event) => {
      if (exchange.noteFiring(!!final, event, state.wantsEnds || !!item.options.onChange))
        panels.announce(item);
    };
    if (item.name) item.name.onReset = () => panels.explorer.resetOne(item.control);
  }

  #report(item: Item, news: News | undefined, value = item.exchange.watch.value): void {
    if (!news) return;
    const { onChange } = item.options;
    this.state.noteHandOver(item, news);
    this.panels.onHandOver?.(item, news);
    if (news.isEvent || item.exchange.isChoice) this.panels.markBehind(item);
    if (typeof onChange === 'function') this.panels.callBack(() => onChange(value, { final: !!news.final }));
  }
}
