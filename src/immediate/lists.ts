// `ui.list` calls its function only for the lines on show or in use, so a million items cost no more than a hundred.
import { fingerprint } from '../support/fingerprint.js';
import { ascending, getOrAdd, isList } from '../support/lists.js';
import { applyFlow, type Defaults, DEFAULTS, fill, isContents, pathInside } from './containers.js';
import { CvsUiBox, CvsUiList } from './controls/box.js';
import { hasKey, keyOfObject, shareKey } from './groups.js';
import { firstScrollOf } from './menus.js';
import type { Reconciler } from './reconciler.js';
import { LINES_ON_SHOW, RowBoxes } from './row-boxes.js';
import type { ContainerOptions, RowOptions } from './row-options.js';
import type { Row } from './row.js';

const MAX_COUNT = 1e9;
/** A list whose items are new in this many frames in a row is a mistake. */
const MAX_TURNOVER = 60;
const LIST: Defaults = { ...DEFAULTS.column, gap: 0.3, padding: 0.5, background: true };

/** The items of a list. Those of a count are the numbers from 0. */
type Items = readonly unknown[] | number;

/** A line that has been called. */
interface Line {
  item: unknown;
  readonly index: number;
  /** The end of its rows' keys. It goes with the item when that moves. */
  readonly key: string;
  rows: Row[];
}

const lengthOf = (items: Items): number => (typeof items === 'number' ? items : items.length);
const itemAt = (items: Items, index: number): unknown => (typeof items === 'number' ? index : items[index]);
const isObject = (item: unknown): item is object => Object(item) === item;
const isInUse = ({ rows }: Line): boolean => rows.some((row) => row.isInUse() || row.control.isFocused);

/** Where an item is now, or −1. */
function indexOf(items: Items, { item, index }: Pick<Line, 'item' | 'index'>): number {
  if (index < lengthOf(items) && Object.is(itemAt(items, index), item)) return index;
  if (typeof items === 'number') return -1;
  // Of equal items, the one meant is the nearest.
  const [before, after] = [items.lastIndexOf(item, index), items.indexOf(item, index)];
  return before < 0 || (after >= 0 && after - index < index - before) ? after : before;
}

/** Remembers a list's lines from frame to frame. */
class Lines {
  called: Line[] = [];
  /** For how many frames in a row it has had a new object in place of an old one. */
  turnover = 0;
  #count = 0;
  #lastKey = 0;

  /**
   * `Object.entries()` and `map()` make new objects in every frame. So a new object is the one whose place it has taken,
   * if it holds the same, or if that line's own row has just changed something.
   */
  followCopies(items: Items): void {
    let hasNewItem = false;
    for (const line of this.called) {
      const [before, now] = [line.item, itemAt(items, line.index)];
      if (!isObject(before) || !isObject(now) || hasKey(now) || indexOf(items, line) >= 0) continue;
      if (this.#isEdited(items, line) || fingerprint(now) === fingerprint(before))
        shareKey((line.item = now), before);
      else hasNewItem = true;
    }
    this.turnover = hasNewItem ? this.turnover + 1 : 0;
  }

  #isEdited(items: Items, { rows }: Line): boolean {
    return lengthOf(items) === this.#count && rows.some((row) => row.hasJustDelivered);
  }

  /** The lines to call: those with some numbers, and those that are in use. Each keeps the key that its item had. */
  next(items: Items, numbers: readonly number[]): Line[] {
    const count = lengthOf(items);
    const keys = new Map<number, string>();
    const wanted = new Set(numbers);
    const keep = (line: Line, index: number): boolean => {
      if (index < 0 || index >= count) return false;
      if (isInUse(line)) wanted.add(index);
      if (keys.has(index) || isObject(line.item)) return true;
      keys.set(index, line.key);
      return true;
    };
    const changed = this.called.filter((line) => {
      const isStill = Object.is(itemAt(items, line.index), line.item);
      // A number or a text that the line's own row has just changed is still the same item.
      const isEdited = !isObject(line.item) && this.#isEdited(items, line);
      if (isStill || isEdited) keep(line, line.index);
      return !isStill && !isEdited;
    });
    const lost = changed.filter((line) => !isInUse(line) || !keep(line, indexOf(items, line)));
    // Values that change by themselves, such as scores, keep their lines. But a press must never pass to another item.
    for (const line of lost) if (!line.rows.some((row) => row.isInUse())) keep(line, line.index);
    this.#count = count;
    return [...wanted].sort(ascending).map((index) => {
      const item = itemAt(items, index);
      const plainKey = (): string =>
        typeof items === 'number' ? `${index}` : (keys.get(index) ?? `${++this.#lastKey}`);
      const key = isObject(item) ? keyOfObject(item) : plainKey();
      return { item, index, key, rows: [] };
    });
  }
}

const linesByList = new WeakMap<Row, Lines>();

function readItems({ checks }: Reconciler, given: unknown): Items {
  if (isList(given)) return given;
  if (typeof given !== 'number')
    checks.reject('ui.list', [given], 'needs an array or a count after its label.', 'items');
  else if (checks.number('ui.list count', given, 0, MAX_COUNT)) return Math.floor(given);
  return 0;
}

/** The height of a list's window. Before its first layout, this is the most that it can get. */
function windowHeight({ wishes, place, control, tools }: Row<CvsUiList>, isNew: boolean): number {
  const { area, pitch } = control.lines;
  if (!isNew) return area.viewport.h;
  const mayBeStretched = wishes.grow || (place.container?.flow?.direction ?? 'column') !== 'column';
  return wishes.height ?? Math.max(LINES_ON_SHOW * pitch, mayBeStretched ? tools.canvas.h : 0);
}

/** What `ui.list` does. @internal */
export function callList(
  reconciler: Reconciler,
  label: unknown,
  given: unknown,
  contents: unknown,
  options: ContainerOptions,
): void {
  const row = reconciler.row('list', CvsUiList, label, { ...options, disabled: false } as RowOptions);
  const items = readItems(reconciler, given);
  if (!row || !isContents(reconciler, 'list', contents)) return;
  const { control: list } = row;
  const { lines: scroller } = list;
  const lines = getOrAdd(linesByList, row, () => new Lines());
  applyFlow(reconciler, row, LIST, options);
  lines.followCopies(items);
  if (lines.turnover === MAX_TURNOVER)
    reconciler.checks.reject(
      'ui.list',
      [label],
      'gets new items in every frame, which nobody can use. Give it objects that last, or their names.',
    );
  const hasNewCount = scroller.count !== lengthOf(items);
  if (hasNewCount) reconciler.requestLayout();
  Object.assign(scroller, { count: lengthOf(items), gap: row.flow?.gap });
  list.padding = row.flow?.padding ?? 0;
  if (row.isNew) scroller.area.y = firstScrollOf(reconciler, row);
  if (row.isNew)
    scroller.area.onScroll = () => {
      row.tools.changed();
      const isMissing = (number: number): boolean => !lines.called.some(({ index }) => index === number);
      if (scroller.linesOnShow().some(isMissing)) row.caller.runSoon();
    };

  const inside = pathInside(row);
  const callLine = (line: Line): void => {
    // An earlier line's function may have changed the list.
    const index = indexOf(items, line);
    if (index < 0) return;
    const start = reconciler.callCount;
    const key = `${inside.key}${line.key}/`;
    const isInObjectScope = isObject(line.item) || row.place.isInObjectScope;
    reconciler.nest(
      'list',
      () => {
        const lineRow = reconciler.row('line', CvsUiBox, '', { id: '(line)' });
        if (!lineRow) return;
        if (lineRow.lineNumber !== line.index) reconciler.requestLayout();
        lineRow.lineNumber = line.index;
        applyFlow(reconciler, lineRow, DEFAULTS.row, { align: options.align });
        const callItem = (): unknown =>
          (contents as (item: unknown, index: number) => void)(line.item, index);
        // The list guards the function, so that its error is reported once, and not once for each line.
        fill(reconciler, lineRow, () => row.node.guard('line', callItem), {});
      },
      { path: `${inside.path}${line.index}/`, key, scope: key, isInObjectScope, isInList: true },
    );
    line.rows = reconciler.calledSince(start);
  };
  const callLines = (): void => {
    const isUnmeasured = list.measuredFor === undefined;
    const first = isUnmeasured && scroller.count ? lines.next(items, [0])[0] : undefined;
    if (first) {
      // How many lines fit depends on how tall the first is.
      callLine(first);
      lines.called = [first];
      new RowBoxes(reconciler.host, first.rows).measureLines(row, list);
    }
    const height = windowHeight(row, isUnmeasured || (hasNewCount && !scroller.area.scrolls));
    lines.called = lines.next(items, scroller.linesOnShow(height));
    for (const line of lines.called)
      if (first && line.index === 0) line.rows = first.rows;
      else callLine(line);
  };
  fill(reconciler, row, callLines, { disabled: options.disabled });
}
