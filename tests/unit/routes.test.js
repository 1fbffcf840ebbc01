// Where the arrows lead, worked out from boxes alone.
import { routesBetween } from '../../src/parts/navigation/routes';

const [LEFT, RIGHT, UP, DOWN] = [0, 1, 2, 3];
const spot = (x, y, w, h, more) => ({ box: { x, y, w, h }, windows: [], ...more });
const cells = (picture) =>
  picture.flatMap((line, row) =>
    [...line].flatMap((name, column) => (name === '.' ? [] : spot(column * 44, row * 44, 40, 40, { name }))),
  );

/** The names of the spots that some arrows lead through. */
function walk(spots, start, ...ways) {
  const routes = routesBetween(spots);
  let at = spots.findIndex(({ name }) => name === start);
  return ways.map((way) => spots[(at = routes[at][way] ?? at)].name).join('');
}

function seeded(seed) {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

test('in a grid they pass over gaps, and stay put at an edge', () => {
  const grid = cells(['abc', 'd.e', 'fgh']);
  expect(walk(grid, 'b', DOWN, DOWN, LEFT, LEFT, UP, RIGHT, RIGHT, UP, UP)).toBe('ggffdeecc');
});

test('Down skips no line of a menu, and Right does not go to a line below', () => {
  const menu = [
    spot(0, 0, 60, 30, { name: 'a' }),
    spot(200, 40, 30, 30, { name: 'b' }),
    spot(0, 80, 60, 30, { name: 'c' }),
    spot(170, 80, 60, 30, { name: 'd' }),
    spot(80, 120, 60, 30, { name: 'e' }),
  ];
  expect(walk(menu, 'a', DOWN, DOWN, LEFT, RIGHT, DOWN)).toBe('bdcde');
});

test('two columns of sliders are read one after the other', () => {
  const sliders = cells(['ab', 'cd']).map((one) => ({ ...one, keeps: 'x' }));
  expect(walk(sliders, 'a', DOWN, DOWN, DOWN, UP, UP, UP)).toBe('cbdbca');
});

test('a list is gone through before what lies under it, and entered where it is on show', () => {
  const windows = [{ x: 0, y: 0, w: 100, h: 80 }];
  const lines = [...'abcd'].map((name, line) => spot(0, line * 40, 100, 40, { name, windows }));
  const menu = [...lines, spot(0, 84, 100, 30, { name: 'z' })];
  expect(walk(menu, 'a', DOWN, DOWN, DOWN, DOWN, UP)).toBe('bcdzb');
});

test('every spot can be reached from every other, whatever the layout', () => {
  for (let seed = 1; seed <= 1500; seed++) {
    const random = seeded(seed);
    // A coarse grain makes boxes that are equal, touching, nested or of no size.
    const grain = [1, 20, 100][random(3)];
    const length = (limit) => grain * random(limit / grain + 1);
    const box = () => ({ x: length(300), y: length(300), w: length(200), h: length(100) });
    const [outer, inner, other] = [box(), box(), box()];
    const spots = Array.from({ length: 1 + random(20) }, () => ({
      box: box(),
      windows: [[], [], [outer], [outer, inner], [other]][random(seed % 2 ? 5 : 1)],
      keeps: ['x', 'y', undefined, undefined][random(1 + (seed % 4))],
    }));
    const routes = routesBetween(spots);
    const faults = spots.flatMap(({ keeps }, start) => {
      const reached = new Set([start]);
      for (const from of reached) for (const to of routes[from]) if (to !== undefined) reached.add(to);
      const kept = { x: [LEFT, RIGHT], y: [UP, DOWN] }[keeps] ?? [];
      return reached.size < spots.length || kept.some((way) => routes[start][way] !== undefined) ? start : [];
    });
    expect({ seed, faults }).toEqual({ seed, faults: [] });
  }
});
