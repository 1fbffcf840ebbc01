import { expect, test } from './support/index.js';

/** A panel of controls, with its corner at (10, 10). */
function addForm(gui, p, { scale, density = 1 }) {
  p.pixelDensity(density);
  const form = gui.panel('form', 10 / density, 10 / density, 150, 130);
  gui.button('go', 10, 10, 60, 22, 'Go').parent(form).setAction(record);
  gui.checkbox('tick', 80, 10, 60, 22).text('Tick').parent(form);
  gui.slider('level', 10, 40, 130, 20).parent(form);
  gui.textfield('name', 10, 68, 130, 22).text('Some words').parent(form);
  gui.dropdown('pick', 10, 98, 130, 22).options(['One', 'Two', 'Three']).parent(form);
  SketchGUI.toolsOf(form).place({ scale });
}

test('a scale of 2 paints what a screen of twice the density does @once', async ({ sketch }) => {
  await sketch.build(addForm, { data: { scale: 1, density: 2 }, width: 200, height: 150 });
  const dense = await sketch.bitmap();
  await sketch.build(addForm, { data: { scale: 2 } });
  expect((await sketch.bitmap()).difference(dense, 24)).toBeNull();
});

for (const scale of [0.6, 1.37]) {
  test(`at a scale of ${scale}, controls work and leave no marks`, async ({ sketch }) => {
    await sketch.build(addForm, { data: { scale }, looksInside: true });
    const click = (x, y) => sketch.mouse.click(10 + x * scale, 10 + y * scale);
    await click(40, 20);
    expect(await sketch.fired()).toEqual(['go']);
    await click(75, 50);
    expect(await sketch.read(() => gui.$('level').value())).toBeCloseTo(0.5, 1);
    await click(135, 78);
    await sketch.keyboard.type('!');
    await sketch.frames(2);
    const caret = await sketch.read(() => parseFloat(document.activeElement.style.left));
    expect((caret - 10) / scale).toBeGreaterThan(70);
    expect((caret - 10) / scale).toBeLessThan(100);
    await click(70, 108);
    await sketch.frames(1);
    await click(70, 160);
    expect(await sketch.read(() => [gui.$('name').text(), gui.$('pick').getValue()])).toEqual([
      'Some words!',
      'Two',
    ]);

    const patched = await sketch.picture();
    await sketch.run(() => gui.scene.tree.damageAll());
    expect((await sketch.picture()).difference(patched, 24)).toBeNull();
  });
}
