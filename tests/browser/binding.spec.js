/* global state */

import { expect, test } from './support/index.js';
import { clickOn } from './support/places.js';

test.describe('@once', () => {
  for (const [kind, way] of [
    ['numberfield', 'bind'],
    ['numberfield', 'value'],
    ['textfield', 'bind'],
  ]) {
    test(`a value written in every frame through ${way}() leaves typing in a ${kind} alone`, async ({
      sketch,
    }) => {
      await sketch.build(
        (gui, p, { kind, way }) => {
          const field = gui[kind]('field', 10, 10).setAction(record);
          if (way === 'bind') field.bind((window.state = { value: 0 }), 'value');
        },
        {
          data: { kind, way },
          draw: (gui, p, { way }) => {
            if (way === 'bind') state.value = p.frameCount;
            else gui.$('field').value(p.frameCount);
            gui.draw();
          },
        },
      );
      await sketch.press('Tab');
      await sketch.frames(3);
      const shown = [];
      for (const key of ['-', '0', '.', '5', 'ArrowLeft', '2']) {
        await sketch.press(key);
        await sketch.frames(2);
        const [text, caret] = await sketch.read(() => [
          document.activeElement.value,
          document.activeElement.selectionStart,
        ]);
        shown.push(`${text.slice(0, caret)}|${text.slice(caret)}`);
      }
      expect(shown).toEqual(['-|', '-0|', '-0.|', '-0.5|', '-0.|5', '-0.2|5']);
      await sketch.press('Enter');
      expect((await sketch.actions()).map(({ value }) => String(value))).toEqual(['-0.25']);
    });
  }
});

test('a stopped sketch that redraws on a final value gets exactly one frame', async ({ sketch }) => {
  await sketch.build((gui, p) => {
    p.noLoop();
    gui
      .slider('size', 0, 0, 200, 24)
      .limits(0, 100)
      .step(20)
      .setAction((info) => info.final && p.redraw());
  });
  const before = await sketch.read(() => p.frameCount);
  await clickOn(sketch, 'size', 0.41);
  await sketch.frames(6);
  expect(await sketch.read(() => [gui.$('size').value(), p.frameCount])).toEqual([40, before + 1]);
});

test('select-all survives a property that changes in every frame, so typing replaces the text @once', async ({
  sketch,
}) => {
  await sketch.build(
    (gui) =>
      gui
        .textfield('field', 20, 20, 200, 30)
        .bind((window.state = { text: '' }), 'text')
        .setAction(record),
    {
      draw: (gui, p) => {
        // The length changes too, in both directions.
        window.state.text = `${p.frameCount}`.padEnd(4 + (p.frameCount % 5), '.');
        gui.draw();
      },
    },
  );
  for (let round = 0; round < 12; round++) {
    await sketch.mouse.click(30 + 15 * round, 35);
    await sketch.press('Control+a');
    if (round % 4) await sketch.frames(round % 4);
    await sketch.keyboard.type('new\n');
    expect(await sketch.actions(), `round ${round}`).toMatchObject([{ value: 'new' }]);
  }
});
