// The twins can be found by the browser's hit test, and yet real input reaches the canvas as if they were not there.
import { expect, test } from './support/index.js';

test.use({ hasTouch: true });

function addControls(gui, p) {
  gui.button('go', 0, 10, 100, 30, 'Go').setAction(record);
  gui.label('title', 0, 60, 100, 30, 'Title');
  const list = gui.scrollpanel('list', 200, 10, 100, 60);
  gui.button('far', 10, 100, 60, 30, 'Far').parent(list);
  window.onCanvas = [];
  for (const type of 'pointerdown pointerup touchstart touchend mousedown click wheel mouseover mouseout'.split(
    ' ',
  ))
    p.drawingContext.canvas.addEventListener(type, () => window.onCanvas.push(type));
}

const nameAt = async (sketch, x, y) =>
  sketch.read(
    (point) => {
      const { ariaLabel, textContent, tagName } = document.elementFromPoint(...point);
      return ariaLabel || textContent || tagName;
    },
    await sketch.toPage(x, y),
  );
const twinsAreBack = (sketch) => expect.poll(() => nameAt(sketch, 90, 35)).toBe('Go');
const onCanvas = (sketch) => sketch.read(() => window.onCanvas.splice(0));

test('a mouse that comes straight onto a twin, rests, and moves on is the canvas’s all the while', async ({
  sketch,
  page,
}) => {
  await sketch.build(addControls);
  expect([await nameAt(sketch, 50, 75), await nameAt(sketch, 240, 125)]).toEqual(['Title', 'CANVAS']);
  await sketch.mouse.click(50, 75);
  expect(await onCanvas(sketch)).toEqual(['mouseover', 'pointerdown', 'mousedown', 'pointerup', 'click']);
  await twinsAreBack(sketch);
  await page.mouse.down();
  await page.mouse.up();
  await page.mouse.wheel(0, 10);
  await expect
    .poll(() => sketch.read('onCanvas'))
    .toEqual(['pointerdown', 'mousedown', 'pointerup', 'click', 'wheel']);
  await Promise.all([onCanvas(sketch), sketch.heard(), twinsAreBack(sketch)]);
  await sketch.mouse.click(50, 25);
  expect([await sketch.fired(), await sketch.heard(), await onCanvas(sketch)]).toEqual([['go'], [], []]);
  await twinsAreBack(sketch);
  await page.mouse.move(0, 0);
  expect(await onCanvas(sketch)).toEqual(['mouseout']);
  expect(await sketch.read(() => document.activeElement.tagName)).toBe('BODY');
});

test('a finger on a label is the sketch’s, and one on a button is not', async ({ sketch }) => {
  await sketch.build(addControls);
  await sketch.touch.tap(50, 25);
  expect([await sketch.fired(), await sketch.heard(), await onCanvas(sketch)]).toEqual([['go'], [], []]);
  await twinsAreBack(sketch);
  await sketch.touch.tap(50, 75);
  const heard = async () => (await sketch.read('onCanvas')).filter((type) => type !== 'mouseover');
  await expect
    .poll(heard)
    .toEqual(['pointerdown', 'touchstart', 'pointerup', 'touchend', 'mousedown', 'click']);
  expect(await sketch.heard()).toContain('mousePressed');
});
