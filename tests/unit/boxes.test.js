// The pure layout of containers. SEED=5 RUNS=2000 tries other trees, and more.
import fc from 'fast-check';
import { ContainerBox, LeafBox } from '../../src/layout/boxes';

const BAR = 10;

/** A box of text that wraps, or else of a fixed size. */
const leaf = (w, h, wishes = {}, { wraps = false, least = { w: Math.min(w, 20), h } } = {}) =>
  new LeafBox(wishes, { w, least, heightAt: (width) => (wraps ? h * Math.ceil(w / Math.max(1, width)) : h) });

const container = (direction, children, flow = {}, wishes = {}) =>
  new ContainerBox(
    wishes,
    { direction, gap: 0, padding: 0, align: 'stretch', barRoom: BAR, ...flow },
    children,
  );

function laidOut(box, w = box.width, h = box.heightAt(w)) {
  box.layOut({ x: 0, y: 0, w, h });
  return box.children.map((child) => [child.x, child.y, child.w, child.h]);
}

test('a column and a row are as large as they need', () => {
  const children = () => [leaf(50, 20), leaf(80, 30)];
  const flow = { gap: 4, padding: 6 };
  const column = container('column', children(), flow);
  expect([laidOut(column), column.w, column.h]).toEqual([
    [
      [6, 6, 80, 20],
      [6, 30, 80, 30],
    ],
    92,
    66,
  ]);
  const row = container('row', children(), { ...flow, align: 'center' });
  expect([laidOut(row), row.w, row.h]).toEqual([
    [
      [6, 11, 50, 20],
      [60, 6, 80, 30],
    ],
    146,
    42,
  ]);
});

test.each([
  ['start', [0, 0, 50, 20]],
  ['center', [25, 0, 50, 20]],
  ['end', [50, 0, 50, 20]],
  ['stretch', [0, 0, 100, 20]],
])('align %s', (align, box) => {
  expect(laidOut(container('column', [leaf(50, 20)], { align }), 100)).toEqual([box]);
});

test('the spare room is shared by grow, to the pixel', () => {
  const children = [leaf(10, 20, { grow: 1 }), leaf(30, 20), leaf(10, 20, { grow: 2 })];
  expect(laidOut(container('row', children), 150).map(([, , w]) => w)).toEqual([43, 30, 77]);
});

test('wrapped text is measured at the width that it gets', () => {
  const column = container('column', [leaf(300, 10, {}, { wraps: true }), leaf(50, 20)], {}, { width: 100 });
  expect(laidOut(column)).toEqual([
    [0, 0, 100, 30],
    [0, 30, 100, 20],
  ]);
});

test('what does not fit scrolls, and leaves room for the bar', () => {
  const column = container('column', [leaf(50, 40), leaf(50, 40)], {}, { height: 60 });
  expect([laidOut(column)[1], column.w, column.content]).toEqual([[0, 40, 50, 40], 60, { w: 0, h: 80 }]);
  const row = container(
    'row',
    [leaf(60, 20, { width: 60 }), leaf(60, 20, { width: 60 })],
    {},
    { width: 100 },
  );
  expect([laidOut(row)[1], row.h, row.content]).toEqual([[60, 0, 60, 20], 30, { w: 120, h: 0 }]);
});

test('a grid squeezes its cells while they can be used, and otherwise scrolls', () => {
  const cells = (count) =>
    Array.from({ length: count }, () => leaf(100, 30, {}, { least: { w: 10, h: 20 } }));
  expect(laidOut(container('grid', cells(4), { columns: [1, 3] }), 80, 40).at(-1)).toEqual([20, 20, 60, 20]);
  const long = container('grid', cells(8), { columns: [1, 1] });
  expect([laidOut(long, 80, 40).at(-1), long.content.h]).toEqual([[35, 90, 35, 30], 120]);
});

test('calls fill the cells that a block has left free, and a block may add rows', () => {
  const block = (...cells) => leaf(10, 10, { spot: { kind: 'cell', block: cells } });
  const grid = container('grid', [leaf(10, 10), block(0, 0, 2, 1), leaf(10, 10), block(2, 3, 1, 1)], {
    columns: [1, 1, 1],
  });
  expect(laidOut(grid)).toEqual([
    [20, 0, 10, 10],
    [0, 0, 20, 10],
    [0, 10, 10, 10],
    [20, 30, 10, 10],
  ]);
});

test('at and anchor count from the box, and take no room', () => {
  const children = [
    leaf(50, 20),
    leaf(10, 10, { spot: { kind: 'at', x: -5, y: 3 } }),
    leaf(10, 10, { spot: { kind: 'anchor', place: 'bottom-right', x: 2, y: 1 } }),
  ];
  expect(laidOut(container('column', children, { padding: 5 }))).toEqual([
    [5, 5, 50, 20],
    [-5, 3, 10, 10],
    [48, 19, 10, 10],
  ]);
});

const length = fc.integer({ min: 0, max: 260 });
const wishes = fc.record({ width: length, height: length, grow: fc.nat(3) }, { requiredKeys: [] });
const weights = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 4 });
const { tree } = fc.letrec((tie) => ({
  tree: fc.record({
    wishes,
    flow: fc.record({
      direction: fc.constantFrom('column', 'row', 'grid'),
      align: fc.constantFrom('start', 'center', 'end', 'stretch'),
      gap: fc.nat(9),
      padding: fc.nat(9),
      columns: weights,
      rows: fc.option(weights, { nil: undefined }),
    }),
    children: fc.array(
      fc.oneof(
        { maxDepth: 3 },
        fc.record({ w: length, h: fc.nat(60), wraps: fc.boolean(), wishes }),
        tie('tree'),
      ),
      { maxLength: 5 },
    ),
  }),
}));

const build = (plan) =>
  plan.flow
    ? container(plan.flow.direction, plan.children.map(build), plan.flow, plan.wishes)
    : leaf(plan.w, plan.h, plan.wishes, plan);

function check(box) {
  if (!box.children) return;
  const { children, content, flow } = box;
  for (const [index, child] of children.entries()) {
    expect([child.x, child.y, child.w, child.h].every((value) => Number.isInteger(value) && value >= 0)).toBe(
      true,
    );
    if (child.w && child.h) {
      expect(child.x + child.w).toBeLessThanOrEqual(content.w || box.w);
      expect(child.y + child.h).toBeLessThanOrEqual(content.h || box.h);
      for (const other of children.slice(0, index).filter(({ w, h }) => w && h))
        expect(
          other.x + other.w <= child.x ||
            child.x + child.w <= other.x ||
            other.y + other.h <= child.y ||
            child.y + child.h <= other.y,
        ).toBe(true);
    }
    const before = children[index - 1];
    const isStretched = (one) => flow.align === 'stretch' && one.wishes.width === undefined && one.w > 0;
    if (flow.direction === 'grid' && index % flow.columns.length && isStretched(child) && isStretched(before))
      expect(child.x).toBe(before.x + before.w + flow.gap);
    check(child);
  }
}

test('in any tree, children lie inside their container and do not overlap, and cells tile', () => {
  fc.assert(
    fc.property(tree, length, length, (plan, w, h) => {
      const box = build(plan);
      box.layOut({ x: 0, y: 0, ...box.sizeWithin({ w: 2 * w, h: 2 * h }) });
      check(box);
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) },
  );
});
