import { expect, test } from './support/index.js';

const addControls = (gui) => {
  gui.button('go', 20, 20, 100, 40, 'Go').setAction(record);
  gui.textfield('name', 20, 80, 100, 30).setAction(record);
};

/** Starts a second sketch, under the first, whose GUI has the id "guest". */
const startGuest = (layer = 'overlay') =>
  new Promise((resolve) => {
    window.guest = new p5((guest) => {
      guest.setup = () => {
        const made = createGUI('guest', guest.createCanvas(200, 100), { layer });
        made.button('guest button', 20, 20, 100, 40).tooltip('Tip').setAction(record);
        made.textfield('guest field', 20, 65, 100, 30).focus();
      };
      guest.draw = () => {
        guest.background(255);
        getGUI('guest').draw();
        resolve();
      };
    }, document.querySelector('aside'));
  });
const body = '<main></main><aside></aside>';

async function countResources(sketch, page) {
  const session = await page.context().newCDPSession(page);
  const listeners = {};
  for (const expression of ['window', 'document', 'document.fonts', 'harness.canvas()']) {
    const { result } = await session.send('Runtime.evaluate', { expression });
    const found = await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
    listeners[expression] = found.listeners.map((listener) => listener.type).sort();
  }
  const rest = await sketch.read(() => ({
    elements: document.querySelectorAll('*').length,
    hooks: Object.values(p5.lifecycleHooks ?? p5.prototype._registeredMethods).flat().length,
  }));
  return { listeners, ...rest };
}

test('removing a sketch cleans up its GUI, twenty times over', async ({ sketch, page }) => {
  await sketch.build(addControls, { body });
  const baseline = await countResources(sketch, page);
  for (let round = 0; round < 20; round++) {
    await sketch.read(startGuest, round % 2 ? 'canvas' : 'overlay');
    await sketch.read(() => window.guest.remove());
    expect(await sketch.read(() => getGUI('guest') === undefined)).toBe(true);
  }
  expect(await countResources(sketch, page)).toEqual(baseline);

  await sketch.mouse.click(70, 40);
  await sketch.mouse.click(70, 95);
  await sketch.keyboard.type('hi\n');
  expect(await sketch.actions()).toMatchObject([{ id: 'go' }, { value: 'hi' }]);
});

test('gui.remove() gives everything back to the sketch', async ({ sketch }) => {
  await sketch.build(addControls, { guiOptions: { layer: 'overlay' } });
  await sketch.mouse.click(70, 95);
  await sketch.run(() => gui.remove());
  expect((await sketch.picture()).ink()).toBeNull();
  await expect(sketch.frame.locator('[data-sketchgui]')).toHaveCount(0);
  await expect(sketch.frame.locator('canvas')).toHaveCSS('cursor', 'auto');
  await sketch.mouse.click(70, 40);
  await sketch.press('w');
  expect(await sketch.heard()).toEqual(expect.arrayContaining(['mousePressed', 'keyPressed']));
  expect(await sketch.fired()).toEqual([]);

  await sketch.run(() => {
    gui.remove();
    window.gui = createGUI('test', gui.context());
    gui.button('again', 20, 20, 100, 40).setAction(record);
  });
  await sketch.mouse.click(70, 40);
  expect(await sketch.fired()).toEqual(['again']);
});

test('two sketches keep their input apart', async ({ sketch }) => {
  await sketch.build(addControls, { body });
  await sketch.read(startGuest);
  await sketch.keyboard.type('there');
  await sketch.mouse.click(70, 95);
  await sketch.keyboard.type('here\n');
  await sketch.mouse.click(70, 40);
  await sketch.mouse.click(70, 340);
  expect(await sketch.fired()).toEqual(['name', 'go', 'guest button']);
  expect(await sketch.read(() => [gui.$('name').text(), getGUI('guest').$('guest field').text()])).toEqual([
    'here',
    'there',
  ]);
  expect(await sketch.heard()).toEqual([]);
});

test('of two GUIs on one canvas, the one drawn last is on top, also with the loop stopped', async ({
  sketch,
}) => {
  await sketch.build(
    (gui) => {
      gui.button('top', 20, 20, 100, 40).setAction(record);
      const other = createGUI('other', gui.context()).scheme('red');
      other.button('under', 70, 20, 100, 40).setAction(record);
    },
    {
      draw: (gui, p) => {
        p.background(255);
        getGUI('other').draw();
        gui.draw();
      },
    },
  );
  const resting = await sketch.picture();
  expect(resting.at(95, 40)).toEqual(resting.at(45, 40));
  for (const isLooping of [true, false]) {
    if (!isLooping) await sketch.run(() => p.noLoop());
    for (const x of [45, 95, 145]) await sketch.mouse.click(x, 40);
    expect(await sketch.fired()).toEqual(['top', 'top', 'under']);
    await sketch.mouse.move(300, 250);
    expect((await sketch.picture()).difference(resting), `looping: ${isLooping}`).toBeNull();
  }
});
