import fc from 'fast-check';
import { CvsButton } from '../../src/controls/buttons/button';
import { CvsPanel } from '../../src/controls/containers/panel';
import { blocksOf, cellsOf } from '../../src/core/tree/spatial-index';
import { makeScene } from './support/scene';

function paintedGrid() {
  const world = makeScene(1000, 1000);
  const painted = [];
  class Counted extends CvsButton {
    paint(painter) {
      painted.push(this.id);
      super.paint(painter);
    }
  }
  const buttons = Array.from({ length: 100 }, (_, index) =>
    new Counted(world.gui, `b${index}`, (index % 10) * 50, Math.floor(index / 10) * 20, 50, 20).text(index),
  );
  const frame = () => (world.scene.render(), painted.splice(0).sort());
  expect(frame()).toHaveLength(100);
  return { ...world, buttons, frame };
}

test('an idle frame paints and measures nothing, even when settings are repeated', () => {
  const { scene, buttons, frame, measuring } = paintedGrid();
  const { calls } = measuring;
  buttons[5].text(5).moveTo(250, 0).show().enable().scheme('blue').corners(4).textSize(12).opaque();
  scene.restyle({ textSize: 12 });
  expect(frame()).toEqual([]);
  expect(measuring.calls).toBe(calls);
});

test('a change repaints that control, and not the neighbours that touch it', () => {
  const { scene, buttons, frame } = paintedGrid();
  buttons[44].text('new');
  expect(frame()).toEqual(['b44']);
  scene.pointers.hover({ x: 60, y: 5 });
  expect(frame()).toEqual(['b1']);
});

test('moving a control repaints what it covers and what it uncovers', () => {
  const { buttons, frame } = paintedGrid();
  buttons[99].moveTo(25, 0);
  expect(frame()).toEqual(['b0', 'b1', 'b99']);
  buttons[99].remove();
  expect(frame()).toEqual(['b0', 'b1']);
});

test('editing a scheme repaints only its users', () => {
  const { scene, buttons, frame } = paintedGrid();
  const mine = scene.schemes.copy(buttons[0].checks, 'mine', 'red');
  buttons[7].scheme(mine);
  frame();
  mine.setGreys([[9]]);
  expect(frame()).toEqual(['b7']);
});

test('blocks cover exactly the cells that they were made from', () => {
  const area = fc.record({ x: fc.nat(500), y: fc.nat(500), w: fc.nat(200), h: fc.nat(200) });
  const covers = (areas) => {
    const cells = new Set(areas.flatMap(cellsOf));
    expect(blocksOf(cells).flatMap(cellsOf).sort()).toEqual([...cells].sort());
  };
  fc.assert(fc.property(fc.array(area), covers), { seed: 1 });
});

test.each([1, 1.5])('at density %d, a control in a panel repaints only itself and the panel', (density) => {
  const { scene, gui, buttons, frame } = paintedGrid();
  const panel = new CvsPanel(gui, 'panel', 0, 0, 600, 300);
  const paintPanel = jest.spyOn(panel, 'paint');
  for (const button of buttons) button.parent(panel).moveBy(1, 1);
  scene.buffer.resize(1000 * density, 1000 * density, density);
  frame();
  // The first lies in a rounded corner of the panel, and the second in its plain middle.
  for (const index of [0, 44]) {
    paintPanel.mockClear();
    buttons[index].text('new');
    expect(frame()).toEqual([`b${index}`]);
    expect(paintPanel).toHaveBeenCalledTimes(1);
  }
});
