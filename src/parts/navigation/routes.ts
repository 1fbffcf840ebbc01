// Where each arrow leads, from boxes alone.
import type { Point, Rectangle } from '../../support/geometry.js';
import { ARROWS } from '../../support/input.js';
import { clamp } from '../../support/numbers.js';

/** A place that the keyboard can be. */
export interface Spot {
  /** Where it is on the canvas, even if it is scrolled out of sight. */
  readonly box: Rectangle;
  /** The windows that it scrolls in, outermost first. Spots in the same window have the same object. */
  readonly windows: readonly Rectangle[];
  /** The axis whose two arrows it keeps for itself. */
  readonly keeps?: keyof Point;
}

/** For each spot, the index of the spot that Left, Right, Up and Down lead to. */
export type Routes = (number | undefined)[][];

/** How one spot lies from another. The one with the least `cost` is the nearest. */
type Bearing = Record<'isThatWay' | 'isInLine', boolean> & Record<'near' | 'far' | 'cost', number>;
type Arrow = Record<'from' | 'way' | 'to', number>;

/** The four ways, in the order of a route. Opposite ways differ only in their last bit. */
export const WAYS = Object.values(ARROWS) as Point[];

/** A step to the side counts this much more than one ahead. */
const SIDE_COST = 2;
/** Larger than any distance, so that one thing can be preferred to another however far away it is. */
const FAR = 1e9;
/** Boxes that overlap by no more than this only touch. */
const TOUCH = 1;

/** A box as it lies along a way: from `near` to `far`, and from `low` to `high` across. */
function along({ x, y, w, h }: Rectangle, way: Point): Record<'near' | 'far' | 'low' | 'high', number> {
  const [start, length, low, breadth] = way.x ? [x, w, y, h] : [y, h, x, w];
  const near = way.x + way.y > 0 ? start : -start - length;
  return { near, far: near + length, low, high: low + breadth };
}

/** From outside its windows, a spot that is scrolled away seems to lie at their edge. */
function seenFromOutside({ box, windows }: Spot, shared: number): Rectangle {
  let { x, y, w, h } = box;
  for (let depth = windows.length - 1; depth >= shared; depth--) {
    const window = windows[depth];
    [w, h] = [Math.min(w, window.w), Math.min(h, window.h)];
    [x, y] = [clamp(x, window.x, window.x + window.w - w), clamp(y, window.y, window.y + window.h - h)];
  }
  return { x, y, w, h };
}

function measure(from: Spot, to: Spot, way: Point): Bearing {
  let shared = 0;
  while (shared < from.windows.length && from.windows[shared] === to.windows[shared]) shared++;
  const seen = seenFromOutside(to, shared);
  const [start, end] = [along(seenFromOutside(from, shared), way), along(seen, way)];
  const ahead = end.near - start.far;
  const aside = Math.max(end.low - start.high, start.low - end.high);
  const isInLine = aside < -TOUCH || (end.low === start.low && aside <= 0);
  // These only settle ties: the one on show wins, and then the one that is first or most squarely ahead.
  const hidden = Math.abs(seen.x - to.box.x) + Math.abs(seen.y - to.box.y);
  const skew = Math.abs(end.low + end.high - start.low - start.high);
  const isOnward = end.near > start.near && end.far > start.far;
  return {
    isThatWay: isOnward && (ahead >= -TOUCH || (isInLine && ahead > aside)),
    isInLine,
    near: end.near,
    far: end.far,
    cost:
      (from.windows.length - shared) * FAR +
      Math.abs(ahead) +
      SIDE_COST * Math.max(0, aside) +
      hidden / 100 +
      skew / 1000,
  };
}

/** The index of the nearest spot that lies one way from another, if any does. */
export function nearest(spots: readonly Spot[], from: Spot, way: Point): number | undefined {
  const ahead = spots.map((to, index) => ({ index, ...measure(from, to, way) })).filter((to) => to.isThatWay);
  const best = (among: typeof ahead): (typeof ahead)[number] | undefined =>
    among.reduce((least, to) => (to.cost < least.cost ? to : least), among[0]);
  const closest = best(ahead);
  // What is in line wins, so that the arrows pass over the gaps of a grid. It must not be outside the window.
  const inLine =
    closest && best(ahead.filter(({ isInLine, cost }) => isInLine && cost < closest.cost + FAR / 2));
  if (!inLine || way.x) return (inLine ?? closest)?.index;
  // Up and Down skip no line of a menu. So they go aside to a spot on the way, unless that is in another column.
  const between = best(
    ahead.filter(({ far, cost }) => far <= inLine.near + TOUCH && cost < inLine.cost + FAR / 2),
  );
  const isColumnOfIt = (spot: Spot): boolean =>
    measure(from, spot, WAYS[0]).isInLine && measure(spot, spots[between?.index ?? 0], way).isInLine;
  return between && !spots.some(isColumnOfIt) ? between.index : inLine.index;
}

/** Every spot that can be reached from the first, each with the spot that it was reached from. */
function explore(routes: Routes): Map<number, number> {
  const found = new Map([[0, -1]]);
  for (const [from] of found)
    for (const to of routes[from]) if (to !== undefined && !found.has(to)) found.set(to, from);
  return found;
}

/** Every spot from which the first can be reached. */
function exploreBackwards(routes: Routes): Map<number, number> {
  const sources: Routes = routes.map(() => []);
  routes.forEach((route, from) => route.forEach((to) => to !== undefined && sources[to].push(from)));
  return explore(sources);
}

/**
 * Each arrow leads to the nearest spot that way. Where that would leave a spot cut off, as with two sliders side by
 * side, an arrow that led nowhere is made to lead there. So every spot can be reached from every other.
 */
export function routesBetween(spots: readonly Spot[]): Routes {
  const freeWays = spots.map(({ keeps }) => [3, 1, 2, 0].filter((way) => !keeps || !WAYS[way][keeps]));
  const routes: Routes = spots.map((spot, index) =>
    WAYS.map((way, number) => (freeWays[index].includes(number) ? nearest(spots, spot, way) : undefined)),
  );
  const all = [...spots.keys()];

  /** The best arrow to turn towards one of some spots. One that leads nowhere yet comes first, and then one that points there. */
  const chooseArrow = (starts: number[], ends: number[], cameFrom?: Map<number, number>): Arrow => {
    let best = { from: 0, way: 0, to: 0, cost: Infinity };
    for (const from of starts)
      for (const way of freeWays[from].filter((number) => cameFrom?.get(routes[from][number] ?? -1) !== from))
        for (const to of ends) {
          const { isThatWay, cost: distance } = measure(spots[from], spots[to], WAYS[way]);
          // As in reading, Down leads on to the next column, and Right to the next line.
          const across = WAYS[way].x ? 'y' : 'x';
          const isAgainstOrder = spots[to].box[across] >= spots[from].box[across] !== !!(way & 1);
          // A neighbour in the order stays one however its windows are scrolled, so the same arrow is always chosen.
          const isFar = Math.abs(from - to) > 1;
          const flaws =
            8 * +(routes[from][way] !== undefined) + 4 * +isFar + 2 * +!isThatWay + +isAgainstOrder;
          const cost = flaws * FAR + (distance % FAR);
          if (cost < best.cost) best = { from, way, to, cost };
        }
    return best;
  };

  if (!spots.length) return routes;
  for (let found; (found = explore(routes)).size < spots.length;) {
    const reached = found;
    const { from, way, to } = chooseArrow([...found.keys()], [all.findIndex((spot) => !reached.has(spot))]);
    const before = routes[from][way];
    routes[from][way] = to;
    if (freeWays[to].includes(way ^ 1)) routes[to][way ^ 1] ??= from;
    // An arrow that did lead somewhere now gets there through the new spot.
    if (before !== undefined) routes[to][freeWays[to].includes(way) ? way : freeWays[to][0]] = before;
  }
  for (let found; (found = exploreBackwards(routes)).size < spots.length;) {
    const returning = found;
    // An arrow by which a spot is first reached must stay. The last spot on any path has no such arrow.
    const { from, way, to } = chooseArrow(
      all.filter((spot) => !returning.has(spot)),
      [...found.keys()],
      explore(routes),
    );
    routes[from][way] = to;
  }
  return routes;
}
