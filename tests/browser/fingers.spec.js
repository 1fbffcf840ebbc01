import { near } from './support/controls.js';
import { expect, test } from './support/index.js';

test.use({ hasTouch: true });

test('seven fingers work six controls at once, and the page stays still', async ({ sketch }) => {
  await sketch.build(
    (gui) => {
      gui.slider('s', 40, 10, 220, 20);
      gui.ranger('r', 40, 50, 220, 20);
      gui.knob('k', 40, 100, 60, 60);
      gui.panel('p', 200, 100, 60, 60);
      gui.checkbox('c', 40, 200, 100, 30);
      gui.button('b', 200, 240, 100, 30);
    },
    { css: 'body { height: 3000px }' },
  );
  const strokes = [
    [150, 20, 190, 0],
    [100, 60, 70, 60],
    [200, 60, 230, 60],
    [70, 130, 110, 90],
    [230, 130, 280, 150],
    [60, 215, 70, 215],
    [250, 255, 255, 255],
  ];
  const fingers = [];
  for (const [x, y] of strokes) fingers.push(await sketch.touch.down(x, y));
  for (const [index, finger] of fingers.entries()) await finger.move(...strokes[index].slice(2));
  expect(await sketch.read(() => gui.$('b').isPressed)).toBe(true);
  for (const finger of fingers) await finger.up();
  expect(
    await sketch.read(() => [
      gui.$('s').value(),
      gui.$('r').values(),
      gui.$('k').value(),
      gui.$('p').x,
      gui.$('c').isSelected(),
      gui.$('b').isPressed,
      scrollY,
    ]),
  ).toEqual([near(0.7), [near(0.1), near(0.9)], near(0.7), 250, true, false, 0]);
});

test('a finger has 24 px to hit a small thumb, knob, checkbox or tab @once', async ({ sketch }) => {
  await sketch.build((gui) => {
    gui.slider('s', 100, 45, 100, 10).weight(4).setAction(record);
    gui.knob('k', 142, 92, 16, 16).setAction(record);
    gui.checkbox('c', 143, 143, 14, 14).setAction(record);
    gui.pane('p', 'south', 20).setAction(record);
  });
  for (const [y, action] of [
    [50, { id: 's', value: 0.5 }],
    [100, { id: 'k', value: 0.5 }],
    [150, { id: 'c' }],
  ]) {
    for (const [across, down] of [
      [11, 0],
      [-11, 0],
      [0, 11],
      [0, -11],
    ]) {
      await sketch.touch.tap(150 + across, y + down);
      expect(await sketch.actions(), `${action.id} ${across} ${down}`).toMatchObject([action]);
    }
  }
  await sketch.touch.tap(200, 281);
  expect(await sketch.fired()).toEqual(['p']);
});

test('a ranger hidden under two fingers sends one final event @once', async ({ sketch }) => {
  await sketch.build((gui) => gui.ranger('r', 40, 50, 220, 20).setAction(record));
  const fingers = [await sketch.touch.down(100, 60), await sketch.touch.down(200, 60)];
  await sketch.run(() => gui.$('r').hide());
  for (const finger of fingers) await finger.up();
  expect(await sketch.actions()).toMatchObject([{ final: true }]);
});
