// A uniform scale on a control and all that it holds.
import { CvsControl, toolsOf } from '../../src/index';
import {
  advance,
  drawn,
  fired,
  frame,
  gui,
  mouse,
  press,
  record,
  start,
  touch,
  twinBox,
} from './support/driver';

const scale = (id, factor) => toolsOf(gui.$(id)).place({ scale: factor });
const boxOf = ({ left, top, width, height }) => [left, top, width, height];
const floating = () => gui.scene.tree.ordered.filter((node) => !node.control && node.shown && !node.parent);

test('scales multiply down the tree, and combine with turns', () => {
  const presses = [];
  class Probe extends CvsControl {
    onPress({ x, y }) {
      presses.push([x, y]);
    }
    describe() {
      return { role: 'button', text: 'probe' };
    }
    paint(painter) {
      painter.box(painter.bounds, 0, { fill: '#ff0000' });
    }
  }
  start((gui) => {
    gui.panel('panel', 20, 10, 150, 100);
    new Probe(gui, 'probe', 10, 5, 20, 10).parent('panel');
  });
  scale('panel', 2);
  scale('probe', 1.5);
  expect(twinBox('button', 'probe')).toEqual([40, 20, 60, 30]);
  expect(boxOf(drawn().find([255, 0, 0]))).toEqual([40, 20, 60, 30]);
  mouse.click(70, 26);
  toolsOf(gui.$('probe')).place({ turn: 1 });
  expect(twinBox('button', 'probe')).toEqual([40, 20, 30, 60]);
  expect(boxOf(drawn().find([255, 0, 0]))).toEqual([40, 20, 30, 60]);
  mouse.click(64, 50);
  expect(presses.flat()).toEqual([10, 2, 10, 2].map((value) => expect.closeTo(value)));
});

test('a finger reaches as far on the canvas at any scale', () => {
  start((gui) => gui.button('go', 100, 100, 40, 40).setAction(record));
  scale('go', 0.25);
  touch.down(116, 105).up();
  expect(fired()).toEqual(['go']);
  touch.down(118, 105).up();
  expect(fired()).toEqual([]);
});

test('scrolled content follows the wheel and the finger in canvas pixels, and focus reveals it', () => {
  start((gui) => {
    gui.scrollpanel('list', 0, 0, 100, 100);
    for (let row = 0; row < 10; row++) gui.button(`row ${row}`, 0, 30 * row, 80, 30).parent('list');
  });
  scale('list', 2);
  const top = () => twinBox('button', 'row 0')[1];
  const first = top();
  mouse.move(50, 50);
  mouse.wheel(0, 40);
  expect(top()).toBe(first - 40);
  const finger = touch.down(50, 150);
  finger.move(50, 90);
  finger.up();
  expect(top()).toBe(first - 100);
  gui.$('row 8').focus();
  const [, y, , h] = twinBox('button', 'row 8');
  expect(h).toBe(60);
  expect(y + h).toBeGreaterThan(180);
  expect(y + h).toBeLessThanOrEqual(200);
});

describe.each([
  ['a tooltip', (gui) => gui.button('it', 20, 100, 80, 20).tooltip('Tip'), ['Tab']],
  ['a list', (gui) => gui.dropdown('it', 20, 20, 80, 20).options(['a', 'b']), ['Tab', 'Enter']],
])('%s', (name, add, keys) => {
  const open = () => {
    start(add);
    press(...keys);
    return floating().at(-1).placed;
  };

  test('takes the scale of its control', () => {
    const placed = open();
    const { x, w, h } = placed.box;
    scale('it', 2);
    frame();
    expect(placed.box).toMatchObject({ x, w: 2 * w, h: 2 * h });
  });

  test.each([1e-6, 0.3, 3.7, 1e6])('stays readable and on the canvas at a scale of %d', (factor) => {
    const placed = open();
    scale('it', factor);
    frame();
    const { x, y, w, h } = placed.box;
    expect(Math.min(x, y, 400 - x - w, 300 - y - h)).toBeGreaterThan(-0.001);
    expect(h).toBeGreaterThan(4);
  });
});

test('a scale that keeps changing makes no sprites, and one that rests does', () => {
  start((gui) => gui.slider('level', 10, 10, 100, 20));
  const made = jest.spyOn(gui.scene.environment, 'createContext');
  const sprites = jest.spyOn(gui.scene.buffer.sprites, 'obtain');
  for (let step = 1; step <= 50; step++) {
    scale('level', 1 + step / 100);
    frame();
  }
  expect(sprites).not.toHaveBeenCalled();
  gui.$('level').moveBy(1, 1);
  frame();
  expect(made).toHaveBeenCalledWith(150, 30);
});

test('absurd scales, however deeply nested, leave the rest working', () => {
  start((gui) => {
    for (let depth = 0; depth < 60; depth++) {
      const panel = gui.label(`panel ${depth}`, 0, 0, 50, 50);
      if (depth) panel.parent(`panel ${depth - 1}`);
    }
    gui.button('speck', 300, 200).setAction(record);
    gui.button('go', 200, 200).setAction(record).z = 9999;
  });
  scale('speck', 1e-6);
  for (const factor of [1e6, 1e-6]) {
    for (let depth = 0; depth < 60; depth++) scale(`panel ${depth}`, factor);
    advance(100);
    expect(Object.values(toolsOf(gui.$('panel 59')).node.placed.box).every(Number.isFinite)).toBe(true);
    mouse.click(210, 205);
    touch.down(302, 202).up();
    expect(fired()).toEqual(['go']);
  }
});
