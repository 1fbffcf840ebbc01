// One small GUI, in every setting that the library supports.
import { expect, test } from './support/index.js';

const addControls = (gui) => {
  gui.button('go', 20, 20, 100, 40, 'Go').setAction(record);
  gui.textfield('name', 20, 80, 100, 30).setAction(record);
  gui.joystick('stick', 200, 20, 100, 100).setAction(record);
};

async function expectWorkingControls(sketch) {
  expect((await sketch.picture([0, 0, 150, 150])).ink()).toMatchObject({
    left: 20,
    top: 20,
    right: 120,
    bottom: 110,
  });
  await sketch.mouse.click(70, 40);
  await sketch.mouse.click(70, 95);
  await sketch.keyboard.type('hi\n');
  await sketch.mouse.drag([250, 70], [350, 70]);
  const actions = (await sketch.actions()).filter((action) => action.final !== false);
  expect(actions).toMatchObject([{ id: 'go' }, { value: 'hi' }, { x: 1 }]);
}

/** A see-through control would come out darker if it were painted twice in a frame. */
async function expectPaintedOnce(sketch) {
  await sketch.run(() => {
    gui.label('solid', 20, 180, 100, 40).scheme('dark');
    gui.label('half', 20, 240, 100, 40).scheme('dark').opaque(128);
  });
  await sketch.frames(3);
  const picture = await sketch.picture();
  expect(picture.at(70, 200)[0]).toBeLessThan(128);
  expect(Math.abs(picture.at(70, 260)[0] - (picture.at(70, 200)[0] + 255) / 2)).toBeLessThan(2);
}

for (const mode of ['global', 'instance']) {
  for (const minified of [true, false]) {
    for (const renderer of [undefined, 'webgl']) {
      test(`${mode} mode, ${minified ? 'minified' : 'unminified'}, ${renderer ?? '2D'}`, async ({
        sketch,
      }) => {
        await sketch.build(addControls, { mode, minified, renderer });
        expect(await sketch.read(() => [gui.mode, gui.layer])).toEqual([
          'p5js',
          renderer ? 'overlay' : 'canvas',
        ]);
        await expectWorkingControls(sketch);
        expect(await sketch.heard()).toEqual([]);
        await expectPaintedOnce(sketch);
      });
    }
  }
}

test('the script tag may come before p5', async ({ sketch }) => {
  await sketch.build(addControls, { mode: 'global', minified: false, scripts: ['library', 'p5'] });
  await expectWorkingControls(sketch);
  expect(await sketch.heard()).toEqual([]);
});

for (const mode of ['global', 'instance']) {
  test(`an async setup, on p5 2 in ${mode} mode @once`, async ({ sketch }) => {
    await sketch.start(
      `(p) => {
        p.setup = async () => {
          await harness.nextFrame();
          window.gui = createGUI(p.createCanvas(400, 300));
          await harness.nextFrame();
          (${addControls})(gui);
        };
        p.draw = () => {
          p.background(255);
          gui.draw();
        };
      }`,
      { mode },
    );
    await expectWorkingControls(sketch);
    await expectPaintedOnce(sketch);
  });
}

test.describe('without p5 @once', () => {
  async function startPlain(sketch, { contextType = '2d', density = 1, options }) {
    const canvas = `<canvas id="plain" width="${400 * density}" height="${300 * density}" style="width: 400px">`;
    await sketch.open({ scripts: ['library'], body: `<main>${canvas}</canvas></main>` });
    await sketch.run(
      ({ contextType, options }) => {
        const context = harness.canvas().getContext(contextType);
        window.gui = createGUI('plain', 'plain', options);
        const frame = () => {
          context.reset?.();
          gui.draw();
          requestAnimationFrame(frame);
        };
        frame();
      },
      { contextType, options },
    );
    await sketch.run(`() => (${addControls})(gui)`);
  }

  for (const contextType of ['2d', 'webgl2']) {
    test(`a plain ${contextType} canvas`, async ({ sketch }) => {
      await startPlain(sketch, { contextType });
      expect(await sketch.read(() => [gui.mode, gui.contextType])).toEqual(['JS', contextType]);
      await expectWorkingControls(sketch);
    });
  }

  test('the density option', async ({ sketch }) => {
    await startPlain(sketch, { density: 3, options: { density: 3 } });
    await expectWorkingControls(sketch);
  });

  test.describe('on a dense screen', () => {
    test.use({ deviceScaleFactor: 2 });

    test('density is inferred only from a bitmap that matches the screen', async ({ sketch }) => {
      for (const [density, width] of [
        [1, 400],
        [2, 400],
        [3, 1200],
      ]) {
        await startPlain(sketch, { density });
        expect(await sketch.read(() => gui.canvasWidth), `bitmap at ${density}`).toBe(width);
      }
    });
  });
});
