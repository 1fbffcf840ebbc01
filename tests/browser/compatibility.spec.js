import { libraryGlobals } from '../../scripts/lib/sketch-globals.mjs';

import { expect, test } from './support/index.js';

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
