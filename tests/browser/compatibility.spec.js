import { libraryGlobals } from '../../scripts/lib/sketch-globals.mjs';

import { expect, test } from './support/index.js';

test('a sketch written for canvasGUI runs unchanged @smoke', async ({ sketch }) => {
  await sketch.open({
    code: `var gui, shade = 0, filled = false, clicks = 0;
      function setup() {
        const canvas = createCanvas(300, 200);
        gui = GUI.get(canvas);
        gui.slider('shade', 10, 10, 200, 30).limits(0, 255).value(0).setAction((info) => (shade = info.value));
        gui.checkbox('fill', 10, 50, 100, 30).text('Fill').setAction((info) => (filled = info.selected));
        gui.button('go', 10, 90, 100, 30).text('Go').scheme('red').setAction(() => clicks++);
      }
      function draw() { background(shade); gui.draw(); }`,
  });
  await sketch.poll('window.frameCount').toBeGreaterThan(1);
  await sketch.mouse.drag([20, 25], [280, 25]);
  await sketch.mouse.click(20, 65);
  await sketch.mouse.click(60, 105);
  await sketch.poll('[shade, filled, clicks]').toEqual([255, true, 1]);
  expect((await sketch.picture([0, 85, 300, 40])).ink().width).toBeGreaterThan(90);
});

test.describe('@once', () => {
  test('the bundles define exactly the globals that sketches are linted against', async ({ sketch }) => {
    const namesWith = async (scripts) => {
      await sketch.open({ scripts });
      return sketch.read(() => Object.keys(window));
    };
    const before = await namesWith([]);
    const added = (await namesWith(['library', 'editor'])).filter((name) => !before.includes(name));
    expect(added.sort()).toEqual(Object.keys(libraryGlobals).sort());
  });

  test('the global classes are those of the controls', async ({ sketch }) => {
    await sketch.plain();
    const strangers = await sketch.read(() => {
      const kinds = 'label button textfield joystick checkbox option slider ranger knob panel viewer'.split(
        ' ',
      );
      return [
        ...kinds.map((kind) => gui[kind](kind, 0, 0)),
        gui.pane('pane', 'west', 50),
        gui.image('image', 0, 0, new OffscreenCanvas(4, 4)),
      ]
        .filter((control) => !(control instanceof window[`Cvs${control.type}`]))
        .map(({ id }) => id);
    });
    expect(strangers).toEqual([]);
  });
});
