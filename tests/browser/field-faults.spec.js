// Retained fields in the ways that forms, quizzes and puzzles use them.
/* global answers */
import { expectWarnings } from './support/controls.js';
import { expect, test } from './support/index.js';

const focused = (sketch) => sketch.read(() => document.activeElement.ariaLabel);
const textOf = (sketch, id) => sketch.read((id) => gui.$(id).value(), id);

/** Presses each key, and gives the name of the field that then has the keyboard. */
async function walk(sketch, ...arrows) {
  const stops = [];
  for (const arrow of arrows) {
    await sketch.press(`Arrow${arrow}`);
    stops.push(await focused(sketch));
  }
  return stops.map(String).join(' ');
}

test.describe('@once', () => {
  test('arrows pass through a read-only field, even with its text selected', async ({ sketch }) => {
    await sketch.build((gui) => {
      for (const n of [1, 2, 3]) gui.text(`${n}`, 100 * n - 90, 10, 90, 28).index(n);
      gui.$('2').value('given').readOnly(true);
    });
    await sketch.mouse.click(50, 20);
    expect(await walk(sketch, 'Right', 'Right', 'Left', 'Left')).toBe('2 3 2 1');
    await sketch.press('Tab');
    expect(await walk(sketch, 'Right')).toBe('3');
  });

  test('with skip, arrows pass over gaps and stay put at an edge', async ({ sketch }) => {
    await sketch.build((gui) => {
      for (const n of [1, 3, 4, 7, 8, 9])
        gui
          .text(`${n}`, 10 + 50 * ((n - 1) % 3), 10 + 40 * Math.floor((n - 1) / 3), 40, 30)
          .index(n, 3, { skip: true });
      gui.$('8').disable();
    });
    await sketch.mouse.click(30, 20);
    expect(await walk(sketch, 'Left', 'Up', 'Right', 'Right', 'Down', 'Down', 'Left', 'Left', 'Up')).toBe(
      '1 1 3 3 9 9 7 7 4',
    );
  });

  test('with maxLength 1 a letter replaces the old one, wherever the caret is', async ({ sketch }) => {
    await sketch.build((gui) => {
      for (const n of [1, 2])
        gui
          .text(`${n}`, 50 * n, 10, 40, 30)
          .maxLength(1)
          .value(4)
          .index(n)
          .filter((text) => text.replace(/\D/g, ''));
    });
    await sketch.mouse.click(85, 20);
    const seen = [];
    for (const keys of [['1'], ['1', '2', '3'], ['Home', '5'], ['x'], ['Backspace'], ['7']]) {
      await sketch.press(...keys);
      seen.push(await textOf(sketch, '1'));
    }
    expect(seen).toEqual(['1', '3', '5', '5', '', '7']);
    expect(await walk(sketch, 'Right', 'Left')).toBe('2 1');
  });

  for (const kind of ['text', 'number'])
    test(`a ${kind} field that code has focused, and whose action empties it, takes another answer`, async ({
      sketch,
    }) => {
      await sketch.build(
        (gui, p, kind) => {
          window.answers = [];
          gui[kind]('it', 10, 10, 100, 28).setAction(({ value, source }) => {
            answers.push(`${value}`);
            source.value(kind === 'text' ? '' : 0);
            if (answers.length === 3) source.blur();
          });
        },
        { data: kind },
      );
      await sketch.run(() => gui.$('it').focus());
      await sketch.press('7', 'Enter', '7', 'Enter', '8', 'Enter', '9', 'Enter');
      expect(await sketch.read(() => answers)).toEqual(['7', '7', '8']);
    });

  test("the browser's undo takes back a whole word, and keeps its caret in another field", async ({
    sketch,
  }) => {
    await sketch.build(
      (gui) => {
        gui.text('first', 10, 10, 150, 28).value('xy');
        gui.text('second', 10, 50, 150, 28);
        gui.label('echo', 10, 100, 150, 28);
      },
      { draw: (gui) => (gui.$('echo').text(gui.$('first').value()), gui.draw()) },
    );
    await sketch.mouse.click(140, 20);
    for (const key of 'abc') {
      await sketch.press(key);
      await sketch.frames(2);
    }
    await sketch.mouse.click(140, 60);
    await sketch.press('ControlOrMeta+z', 'Q');
    expect([await textOf(sketch, 'first'), await textOf(sketch, 'second')]).toEqual(['xyQ', '']);
  });

  for (const [device, width] of [
    ['desk', 400],
    ['phone', 330],
  ])
    test(`in a crowded grid on a ${device}, the whole reason shows, and never on the field in use`, async ({
      sketch,
    }) => {
      await sketch.build(
        (gui, p) => {
          const grid = gui.grid(0, 0, p.width, 80).size(3, 2);
          for (let n = 1; n <= 6; n++)
            grid.add(
              gui
                .text(`${n}`)
                .index(n, 3)
                .validation((text) => [text.length !== 1, '', '2 to 12 letters, please']),
            );
        },
        { width, height: 80, looksInside: true },
      );
      const bubbles = () =>
        sketch.read(() =>
          gui.scene.tree.ordered
            .filter((node) => !node.control && node.hooks.place && node.shown)
            .map(({ x, y, w, h }) => ({ x, y, w, h })),
        );
      await sketch.mouse.click(width / 2, 20);
      await sketch.mouse.move(width + 50, 200);
      await sketch.press('a');
      for (const arrow of ['Down', 'Right']) {
        await sketch.press(`Arrow${arrow}`);
        await sketch.frames(2);
        const field = await sketch.read(() =>
          (({ x, y, w, h }) => ({ x, y, w, h }))(gui.$(document.activeElement.ariaLabel)),
        );
        const [bubble] = await bubbles();
        expect(bubble.x >= 0 && bubble.x + bubble.w <= width).toBe(true);
        expect(
          bubble.y + bubble.h <= field.y || bubble.x + bubble.w <= field.x || bubble.x >= field.x + field.w,
        ).toBe(true);
      }
    });

  test('a click lands on the right letter of aligned text', async ({ sketch }) => {
    await sketch.build((gui) => gui.text('it', 0, 10, 200, 28).value('mmmm').textAlign('center'));
    await sketch.mouse.click(100, 20);
    await sketch.press('x');
    await sketch.run(() => gui.$('it').textAlign('right'));
    await sketch.mouse.click(100, 20);
    await sketch.press('y');
    expect(await textOf(sketch, 'it')).toBe('ymmxmm');
  });

  test('every control with a value gives back what value() was given', async ({ sketch }) => {
    await sketch.build(() => {});
    const values = {
      checkbox: true,
      option: true,
      toggle: true,
      text: 'a',
      textarea: 'a\nb',
      number: 4,
      range: [0.1, 0.2],
      color: '#102030',
    };
    const results = await sketch.read((values) => {
      const results = {};
      for (const [kind, value] of Object.entries(values))
        results[kind] = gui[kind](kind, 0, 0).setAction(record).value(value).value();
      results.select = gui.select('select', 0, 0, 80, 24, ['a', 'b']).value('b').value();
      results.ends = gui.range('ends').value({ low: 0, high: 1 }).value();
      results.stick = gui.joystick('stick').sticky(true).value({ x: 1, y: 0 }).value();
      return results;
    }, values);
    expect(results).toEqual({ ...values, select: 'b', ends: { low: 0, high: 1 }, stick: { x: 1, y: 0 } });
    expect(await sketch.fired()).toEqual([]);
  });
});

test('createGUI names the real cause for a picture that is not on the page', async ({ sketch }) => {
  await sketch.build(() => {});
  const messages = await sketch.read(() =>
    [p.createGraphics(50, 50), p.createImage(5, 5)].map((picture) => {
      try {
        return createGUI(picture) && 'no error';
      } catch (error) {
        return error.message;
      }
    }),
  );
  expect(messages).toEqual(
    Array(2).fill(expect.stringContaining('createGraphics() or loadImage() is not on the page')),
  );
});

for (const given of [
  ["'Play'"],
  ["'Play', 100, 100, 80, 30"],
  ["'play', 100, 100, 80, 30, 'Play'"],
  ["100, 100, 80, 30, 'Play'"],
  [''],
  ["'Play', 10, 10", 'once'],
])
  test(`if (gui.button(${given.join(')) ')} in draw() is told of ui.at, once`, async ({
    sketch,
    problems,
  }) => {
    const calls = `if (gui.button(${given[0]})) window.isPlaying = true;`;
    const draw = `(gui) => { ${given[1] ? `if (!window.isPlaying) ${calls}` : `${calls} gui.button('Quit');`} gui.draw(); }`;
    await sketch.build(() => {}, { draw });
    await sketch.frames(4);
    await expectWarnings(
      problems,
      'createUI() in setup(), and in draw(): if (ui.at(x, y, w, h).button(label))',
    );
  });
