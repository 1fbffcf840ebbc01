import fc from 'fast-check';
import { CvsButton } from '../../src/controls/buttons/button';
import { CvsPanel } from '../../src/controls/containers/panel';
import { CvsScrollPanel } from '../../src/controls/containers/scroll-panel';
import { GridLayout } from '../../src/layout/grid-layout';
import { makeScene, watchWarnings } from './support/scene';

const boxOf = ({ x, y, w, h }) => [x, y, w, h];

function makeButtons(count, { gui } = makeScene()) {
  return Array.from({ length: count }, (_, index) => new CvsButton(gui, `b${index}`).text('Go'));
}

test('a placed control follows its grid, and added ones flow round it and close up', () => {
  const [wide, first, second] = makeButtons(3);
  const grid = new GridLayout(0, 0, 320, 50).cols(3).gaps(10).place(wide, 0, 0, 2).add(first, second);
  expect([wide, first, second].map(boxOf)).toEqual([
    [0, 0, 210, 20],
    [220, 0, 100, 20],
    [0, 30, 100, 20],
  ]);
  grid.xy(5, 5).direction('rtl');
  expect(boxOf(wide)).toEqual([115, 5, 210, 20]);
  first.remove();
  expect(boxOf(second)).toEqual([5, 5, 100, 50]);
});

test('a grid with only rows set grows columns', () => {
  const grid = new GridLayout(0, 0, 100, 100).rows(2).add(makeButtons(5));
  expect([grid.nbrCols, grid.nbrRows]).toEqual([3, 2]);
});

test('nested grids follow the panel that they fill, and refuse a cycle', () => {
  const warnings = watchWarnings();
  const scene = makeScene();
  const [first, second] = makeButtons(2, scene);
  const panel = new CvsPanel(scene.gui, 'panel', 50, 50, 120, 60);
  const inner = new GridLayout().rows(1).gaps(0).add(first);
  const outer = new GridLayout().gaps(0).add(inner).fill(panel, 10);
  inner.add(second);
  panel.w = 220;
  expect(panel.children).toEqual([first, second]);
  expect(boxOf(second)).toEqual([110, 10, 100, 40]);
  inner.add(outer).add('b0');
  expect(warnings).toEqual([
    expect.stringContaining('inside itself'),
    expect.stringContaining('needs a control'),
  ]);
});

test('rows added to a nested grid in a scroll panel keep their height', () => {
  const scene = makeScene();
  const buttons = makeButtons(20, scene);
  const inner = new GridLayout();
  new GridLayout().add(inner).fill(new CvsScrollPanel(scene.gui, 'list', 0, 0, 100, 100));
  inner.add(buttons);
  expect(buttons[19].h).toBeGreaterThanOrEqual(buttons[19].preferredSize()[1]);
});

test('at the preferred size every control has room, and none overlaps', () => {
  const weights = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 4 });
  const lengths = fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 1, maxLength: 12 });
  const property = fc.property(
    weights,
    lengths,
    fc.nat(9),
    fc.constantFrom('ltr', 'rtl'),
    (columns, texts, gap, way) => {
      const buttons = makeButtons(texts.length).map((button, index) => button.text('x'.repeat(texts[index])));
      const grid = new GridLayout().cols(columns).gaps(gap).direction(way).add(buttons);
      const { w, h } = grid.preferredSize();
      grid.wh(w, h);
      for (const a of buttons) {
        expect(Math.min(a.w - a.preferredSize()[0], a.h - a.preferredSize()[1])).toBeGreaterThanOrEqual(0);
        expect(Math.min(a.x, a.y, w - a.x - a.w, h - a.y - a.h)).toBeGreaterThanOrEqual(0);
        expect(buttons.filter((b) => a.x < b.x + b.w && b.x < a.x + a.w && a.y === b.y)).toHaveLength(1);
      }
    },
  );
  fc.assert(property, { seed: 5 });
});
