// sketchgui/core, as a user's bundler leaves it.
import { join } from 'node:path';
import { projectRoot } from '../../scripts/lib/run.mjs';
import { bundlers } from '../../scripts/lib/user-bundles.mjs';
import { expect, test } from './support/index.js';

const CANVAS = '<canvas id="art" width="300" height="120"></canvas>';

for (const [name, bundle] of Object.entries(bundlers)) {
  test(`bundled by ${name}, a button and a slider work, and the other controls are left out @once`, async ({
    sketch,
    page,
  }) => {
    const code = await bundle(join(projectRoot, 'tests/package/core-sketch.js'));
    // Minifiers differ in the quotes that they write.
    const quoted = code.replaceAll('`', '"');
    expect(
      ['"Slider"', '"Knob"', '"TextField"', 'createPanel option'].filter((text) => quoted.includes(text)),
    ).toEqual(['"Slider"']);
    await sketch.open({ scripts: [], body: CANVAS });
    await page.evaluate(async (code) => {
      const { start } = await import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
      window.heard = [];
      window.gui = start(document.querySelector('#art'), ({ source, value }) =>
        window.heard.push([source.id, value]),
      );
      gui.draw();
    }, code);
    const { x, y } = await page.getByRole('button', { name: 'Go' }).boundingBox();
    await page.mouse.click(x + 9, y + 9);
    await page.getByRole('slider').press('End');
    expect(
      await page.evaluate(() => [
        window.heard[0][0],
        window.heard.at(-1),
        gui.save().values,
        typeof gui.slider,
      ]),
    ).toEqual(['go', ['size', 100], { size: 100 }, 'undefined']);
  });
}

test('it has the same classes as the main entry, no side effects, and the same look @once', async ({
  sketch,
  page,
}) => {
  await sketch.open({ scripts: [], body: CANVAS + CANVAS });
  const found = await page.evaluate(async () => {
    const traces = () => [Object.keys(window).length, document.querySelectorAll('*').length];
    const before = traces();
    const [core, main] = [await import('/dist/sketchgui.core.mjs'), await import('/dist/sketchgui.mjs')];
    const after = traces();
    // The core goes first: a full GUI brings in the bidirectional algorithm for the whole page.
    const pictures = [core, main].map((library, index) => {
      const gui = library.createGUI(`gui${index}`, document.querySelectorAll('canvas')[index]);
      new core.CvsButton(gui, 'plain', 10, 10, 200, 30).text('Start (12)');
      new core.CvsButton(gui, 'arabic', 10, 50, 200, 30).text('مرحبا بالعالم');
      gui.draw();
      return gui.snapshot().toDataURL();
    });
    const blank = Object.assign(document.createElement('canvas'), { width: 300, height: 120 }).toDataURL();
    return {
      before,
      after,
      pictures,
      blank,
      differing: Object.keys(main).filter((name) => core[name] !== main[name]),
    };
  });
  expect(found.differing).toEqual(['createGUI']);
  expect(found.after).toEqual(found.before);
  expect(found.pictures[0]).not.toBe(found.blank);
  expect(found.pictures[0]).toBe(found.pictures[1]);
});
