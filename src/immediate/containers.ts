// Columns, rows and grids, and what they share with menus and lists.
import { toolsOf } from '../core/control/tools.js';
import { SCROLLBAR_ROOM } from '../core/tree/node.js';
import type { Alignment, Flow } from '../layout/boxes.js';
import { type Divisions, toWeights } from '../layout/divisions.js';
import { sameItems } from '../support/lists.js';
import { CvsUiBox } from './controls/box.js';
import type { Reconciler } from './reconciler.js';
import { asText, type GridOptions, type RowOptions } from './row-options.js';
import type { Place, Row } from './row.js';

/** How deep containers may nest. */
const MAX_DEPTH = 32;
const ALIGNMENTS: readonly Alignment[] = ['start', 'center', 'end', 'stretch'];

/** What a kind of container is like unless its options say otherwise. Lengths are in text sizes. @internal */
export interface Defaults {
  readonly direction: Flow['direction'];
  readonly align: Alignment;
  readonly gap: number;
  /** Its padding when it has a background. Without one it has none. */
  readonly padding: number;
  readonly background?: boolean;
}

/** @internal */
export const DEFAULTS: Readonly<Record<Flow['direction'], Defaults>> = {
  column: { direction: 'column', align: 'stretch', gap: 0.4, padding: 0.7 },
  row: { direction: 'row', align: 'center', gap: 0.4, padding: 0.7 },
  grid: { direction: 'grid', align: 'stretch', gap: 0.3, padding: 0.7 },
};

/** The options that each container's flow was worked out from. */
const lastOptions = new WeakMap<Row, unknown[]>();

/** Gives a container's row its flow and its background. @internal */
export function applyFlow(
  reconciler: Reconciler,
  row: Row,
  defaults: Defaults,
  options: GridOptions,
  columns?: Divisions,
): void {
  const { checks } = reconciler;
  const { size } = toolsOf(reconciler.host.control).font;
  const { gap, padding, align, rows, background = defaults.background } = options;
  const given = [size, gap, padding, align, background, String(columns), String(rows)];
  if (sameItems(given, lastOptions.get(row))) return;
  lastOptions.set(row, given);
  const method = `ui.${row.request.method}`;
  const length = (name: string, pixels: number | undefined, textSizes: number): number =>
    Math.round(
      pixels !== undefined && checks.number(`${method} ${name}`, pixels, 0) ? pixels : textSizes * size,
    );
  row.background =
    background !== undefined && checks.flag(`${method} background`, background)
      ? !!background
      : defaults.background;
  row.flow = {
    direction: defaults.direction,
    gap: length('gap', gap, defaults.gap),
    padding: length('padding', padding, row.background ? defaults.padding : 0),
    align: (align !== undefined && checks.choice(`${method} align`, align, ALIGNMENTS)) || defaults.align,
    barRoom: SCROLLBAR_ROOM,
    columns:
      defaults.direction === 'grid' ? (toWeights(checks, method, columns as Divisions) ?? [1]) : undefined,
    rows: rows === undefined ? undefined : toWeights(checks, `${method} rows`, rows),
  };
  if (row.background) row.control.opaque();
  else row.control.transparent();
  reconciler.requestLayout();
}

/** What stands before the function in a call. */
const FIRST_ARGUMENTS: Record<string, string> = { menu: '"Name", ', list: '"Name", items, ', grid: '3, ' };

/** Whether a container has been given a function. If not, it shows how the call goes. @internal */
export function isContents(
  { checks }: Reconciler,
  method: string,
  contents: unknown,
): contents is () => void {
  if (typeof contents === 'function') return true;
  const example = `ui.${method}(${FIRST_ARGUMENTS[method] ?? ''}() => { … })`;
  return checks.reject(`ui.${method}`, [], `needs a function, as in ${example}.`);
}

/** Calls the function that fills a container. If that throws, the page reports it once, and the sketch goes on. @internal */
export function fill(reconciler: Reconciler, row: Row, contents: unknown, change: Partial<Place>): void {
  const { method } = row.request;
  const { checks } = reconciler;
  if (row.node.depth > MAX_DEPTH)
    checks.reject(`ui.${method}`, [], `is left empty, as containers nest at most ${MAX_DEPTH} deep.`);
  else if (isContents(reconciler, method, contents)) {
    const gridStart = method === 'grid' ? reconciler.callCount : undefined;
    const place = { ...change, container: row, line: undefined, gridStart };
    row.node.guard('contents', () => reconciler.nest(method, contents, place));
    reconciler.dropPosition();
  }
  reconciler.latest = row;
}

/** What `ui.column`, `ui.row` and `ui.grid` do. @internal */
export function callContainer(
  reconciler: Reconciler,
  direction: Flow['direction'],
  contents: unknown,
  options: GridOptions,
  columns?: Divisions,
): void {
  const { id, disabled } = options;
  // Without an id, a container is no part of the path, so that rearranging a screen breaks no preset.
  const name = id === undefined ? `(${direction})` : `${asText(id)}/`;
  const row = reconciler.row(direction, CvsUiBox, '', {
    ...options,
    id: name,
    disabled: false,
  } as RowOptions);
  if (!row) return reconciler.nest(direction, contents, {});
  applyFlow(reconciler, row, DEFAULTS[direction], options, columns);
  fill(reconciler, row, contents, id === undefined ? { disabled } : { ...pathInside(row), disabled });
}

/** The path and the key for the rows in a container that has a name. @internal */
export function pathInside({ control, innerKey }: Row): Pick<Place, 'path' | 'key'> {
  return { path: control.id.replace(/\/?$/, '/'), key: innerKey };
}

/** Makes a call that has several rows. If it has been given a place, a column takes that, and holds them. @internal */
export function asOneThing(reconciler: Reconciler, call: () => void): void {
  if (reconciler.hasPosition) callContainer(reconciler, 'column', call, {});
  else call();
}
