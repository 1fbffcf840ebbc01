/* global state */
import { readFileSync } from 'node:fs';
import { call, expectWarnings, near } from './support/controls.js';
import { addEveryValue } from './support/every-value.js';
import { expect, test } from './support/index.js';
import { clickOn, pointOn } from './support/places.js';

const preset = JSON.parse(readFileSync(new URL('../fixtures/preset-v1.json', import.meta.url), 'utf8'));
const values = Object.fromEntries(Object.entries(preset.values).filter(([id]) => !id.includes('/')));

test.describe('@once', () => {
  test('every control with a value binds both ways, with no echo', async ({ sketch }) => {
    await sketch.build(addEveryValue);
    await sketch.run(() => {
      window.state = gui.save().values;
      for (const id in state) gui.$(id).bind(state, id);
    });
    await sketch.run((values) => Object.assign(state, values), values);
    await sketch.frames(2);
    expect(await sketch.read(() => [gui.save().values, state])).toEqual([values, values]);
    expect(await sketch.fired()).toEqual([]);

    for (const id of ['slider', 'ranger', 'checkbox', 'small', 'pad']) await clickOn(sketch, id, 0.9);
    for (const id of ['knob', 'joystick', 'viewer'])
      await sketch.mouse.drag(await pointOn(sketch, id, 0.4, 0.4), await pointOn(sketch, id, 0.7, 0.2));
    for (const [id, text] of Object.entries({
      number: '3',
      text: '!',
      colour: 'red',
      dropdown: 'd',
      sides: '3',
    })) {
      await clickOn(sketch, id, 0.2);
      await sketch.keyboard.type(`${text}\n`);
    }
    await sketch.frames(2);
    const [shown, state] = await sketch.read(() => [gui.save().values, window.state]);
    // A joystick saves its position rounded.
    expect(state).toEqual({ ...shown, joystick: { x: near(shown.joystick.x), y: near(shown.joystick.y) } });
    for (const id in values) expect(state[id], id).not.toEqual(values[id]);
  });

  test('options share a property, and labels and plots follow one', async ({ sketch, problems }) => {
    await sketch.build((gui) => {
      window.state = { size: 'large', score: 1 };
      ['small', 'large'].forEach((id, row) =>
        gui
          .option(id, 10, 30 * row, 99, 24, id)
          .group('g')
          .bind(state, 'size'),
      );
      gui.label('label', 200, 10).bind(state, 'score');
      gui.plot('plot', 200, 50).bind(state, 'score');
      gui.button('button', 10, 200).bind(state, 'score');
      gui.slider('slider', 10, 250).bind(state, 'scroe');
    });
    await expectWarnings(problems, 'no value', 'score');
    expect(await call(sketch, 'large', 'isSelected')).toBe(true);
    await clickOn(sketch, 'small');
    expect(await sketch.read(() => state)).toEqual({ size: 'small', score: 1 });
    await sketch.run(() => Object.assign(state, { size: 'large', score: 8 }));
    expect(await call(sketch, 'large', 'isSelected')).toBe(true);
    expect([await call(sketch, 'label', 'text'), await call(sketch, 'plot', 'value')]).toEqual(['8', 8]);
  });

  test('a save sees a property that has just changed, and a colour keeps its kind', async ({ sketch }) => {
    await sketch.build((gui) => gui.colorpicker('ink').bind((window.state = { ink: [1, 2, 3] }), 'ink'));
    expect(
      await sketch.read(() => ((state.ink = [0, 0, 255]), [gui.save().values, gui.$('ink').value()])),
    ).toEqual([{ ink: '#0000ff' }, [0, 0, 255]]);
  });

  test('linked controls agree, and do not echo', async ({ sketch }) => {
    await sketch.build((gui) => {
      const link = (other) => (info) => (record(info), gui.$(other).value(info.value));
      gui.slider('slider', 10, 10, 200, 24).limits(0, 100).step(1).setAction(link('field'));
      gui.numberfield('field', 10, 50).setAction(link('slider'));
    });
    await sketch.mouse.drag([50, 22], [390, 22]);
    expect(new Set(await sketch.fired())).toEqual(new Set(['slider']));
    expect([await call(sketch, 'slider', 'value'), await call(sketch, 'field', 'value')]).toEqual([100, 100]);
    await clickOn(sketch, 'field');
    await sketch.keyboard.type('40\n');
    expect(await call(sketch, 'slider', 'value')).toBe(40);
    expect(await sketch.fired()).toEqual(['field']);
    await sketch.run(() => [gui.$('slider').value(3), gui.$('field').value(7)]);
    expect(await sketch.fired(), 'changes from code').toEqual([]);
    expect([await call(sketch, 'slider', 'value'), await call(sketch, 'field', 'value')]).toEqual([3, 7]);
  });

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
