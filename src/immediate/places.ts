// Reads `ui.at`, `ui.anchor` and `ui.cell`, which say where the next row goes.
import { ANCHOR_PLACES } from '../layout/anchors.js';
import type { Spot } from '../layout/boxes.js';
import { MAX_DIVISIONS } from '../layout/divisions.js';
import type { Transform } from './host.js';
import type { Reconciler } from './reconciler.js';
import type { Position } from './row.js';

/** A rectangle's corner and scale under the sketch's transform. It stays upright, and takes the smaller scale. */
function transformed({ a, b, c, d, e, f }: Transform, x: number, y: number): Position {
  const isMirrored = a * d < b * c;
  return {
    spot: { kind: 'at', x: a * x + c * y + e, y: b * x + d * y + f },
    // Turning gives a scale such as 0.9999999, which would paint less crisply than 1.
    scale: Math.round(Math.min(Math.hypot(a, b), Math.hypot(c, d)) * 1e6) / 1e6,
    mirrored: isMirrored ? (a < 0 ? 'x' : 'y') : undefined,
  };
}

/** Whether a row can be put outside the flow here. */
function hasRoom({ host, place, checks }: Reconciler, method: string): boolean {
  const reason = 'these rows stand one under another. Use it with createUI(), or inside a container';
  return !!(host.art ?? place.container) || checks.refuse(`ui.${method}`, reason);
}

/** @internal */
export function readAt(
  reconciler: Reconciler,
  x: number,
  y: number,
  w?: number,
  h?: number,
): Position | undefined {
  const { checks, host, place } = reconciler;
  if (!hasRoom(reconciler, 'at') || !checks.numbers('ui.at', [x, y])) return undefined;
  const length = (given?: number): number | undefined =>
    given !== undefined && checks.number('ui.at size', given, 0) ? given : undefined;
  const transform = place.container ? undefined : host.art?.transform();
  const position: Position = transform ? transformed(transform, x, y) : { spot: { kind: 'at', x, y } };
  position.width = length(w);
  position.height = length(h);
  return position;
}

/** @internal */
export function readAnchor(
  reconciler: Reconciler,
  given: unknown,
  x: number,
  y: number,
): Position | undefined {
  const { checks } = reconciler;
  const place = hasRoom(reconciler, 'anchor') && checks.choice('ui.anchor', given, ANCHOR_PLACES);
  return place && checks.numbers('ui.anchor', [x, y]) ? { spot: { kind: 'anchor', place, x, y } } : undefined;
}

/** @internal */
export function readCell({ checks, place }: Reconciler, given: readonly number[]): Position | undefined {
  const columns = place.container?.flow?.columns?.length;
  if (!columns) return void checks.refuse('ui.cell', 'it works only straight inside ui.grid()');
  if (!checks.numbers('ui.cell', given, 0, MAX_DIVISIONS / 2)) return undefined;
  const [column, row, spanColumns, spanRows] = given.map(Math.floor);
  if (column >= columns)
    return void checks.reject(
      'ui.cell',
      given.slice(0, 2),
      `is outside its grid, whose columns are 0 to ${columns - 1}.`,
      'outside',
    );
  const spot: Spot = { kind: 'cell', block: [column, row, Math.max(1, spanColumns), Math.max(1, spanRows)] };
  return { spot };
}
