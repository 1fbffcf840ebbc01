// Input that a control uses stays out of the sketch; all other input gets through.
import { expect, test } from './support/index.js';

const addControls = (gui) => {
  gui.button('go', 20, 20, 100, 40, 'Go').setAction(record);
  gui.textfield('name', 20, 80, 100, 30);
  gui.joystick('stick', 200, 20, 100, 100).setAction(record);
};

for (const mode of ['global', 'instance']) {
  test(`a drag belongs to whoever it began on, in ${mode} mode`, async ({ sketch }) => {
    await sketch.build(addControls, {
      mode,
      draw: (gui, p) => {
        window.hasPainted ||= p.mouseIsPressed;
        gui.draw();
      },
    });
    await sketch.mouse.move(70, 40);
    expect(await sketch.read(() => [p.mouseX, p.mouseY]), 'hover').toEqual([70, 40]);
    await sketch.mouse.click(70, 40, { clickCount: 2 });
    await sketch.mouse.click(70, 95);
    await sketch.mouse.down(250, 70);
    await sketch.mouse.move(350, 250, 3);
    await sketch.frames(2);
    expect(await sketch.read(() => [p.mouseX, p.mouseY, gui.isBusy, gui.$('stick').state.mag])).toEqual([
      350,
      250,
      true,
      1,
    ]);
    await sketch.mouse.up();
    await sketch.frames(2);
    expect(await sketch.heard()).toEqual([]);
    expect(await sketch.read(() => window.hasPainted)).toBe(false);

    await sketch.actions();
    await sketch.mouse.down(150, 70);
    await sketch.heard();
    await sketch.mouse.move(270, 70);
    await sketch.frames(2);
    expect(await sketch.read(() => [window.hasPainted, p.mouseIsPressed])).toEqual([true, true]);
    await sketch.mouse.up();
    expect(await sketch.heard()).toEqual(['mouseDragged', 'mouseReleased', 'mouseClicked']);
    expect(await sketch.actions()).toEqual([]);
    expect(await sketch.read(() => [p.mouseIsPressed, p.touches.length])).toEqual([false, 0]);
  });
}

test('keys typed in a field stay there, and none sticks', async ({ sketch }) => {
  await sketch.build((gui, p) => {
    gui.textfield('name', 20, 80, 100, 30);
    p.keyPressed = () => {
      harness.heard.push('keyPressed');
      return false;
    };
    // p5 1 knows keys by number and p5 2 by name.
    window.isDown = (letter) =>
      Boolean(p.keyIsDown(p5.VERSION < '2' ? letter.charCodeAt(0) : `Key${letter}`));
  });
  await sketch.keyboard.down('w');
  expect(await sketch.read(() => window.isDown('W'))).toBe(true);
  await sketch.mouse.click(70, 95);
  await sketch.keyboard.up('w');
  expect(await sketch.read(() => [window.isDown('W'), p.keyIsPressed])).toEqual([false, false]);
  await sketch.heard();

  await sketch.keyboard.down('s');
  expect(await sketch.read(() => [window.isDown('S'), p.keyIsPressed])).toEqual([false, false]);
  await sketch.keyboard.up('s');
  await sketch.press('a', 'b', 'ArrowLeft', 'ArrowLeft', 'Delete', 'ArrowRight', 'Enter');
  expect(await sketch.read(() => gui.$('name').text())).toBe('sb');
  expect(await sketch.heard()).toEqual([]);
});

test('controls take only the keys that they use', async ({ sketch }) => {
  await sketch.build(addControls);
  const expectSketchGets = async (keys, isHeard) => {
    for (const key of keys) {
      await sketch.heard();
      await sketch.press(key);
      const heard = (await sketch.heard()).filter((name) => name !== 'keyTyped');
      expect(heard, key).toEqual(isHeard ? ['keyPressed', 'keyReleased'] : []);
    }
  };
  await sketch.mouse.click(250, 70);
  await sketch.actions();
  await expectSketchGets(['ArrowLeft'], true);
  await sketch.mouse.click(70, 40);
  await expectSketchGets(['w', 'Space', 'Enter'], true);
  expect(await sketch.fired()).toEqual(['go']);

  await sketch.mouse.click(70, 95);
  await sketch.mouse.click(350, 250);
  await expectSketchGets(['w'], true);
  expect(await sketch.read(() => gui.$('name').text())).toBe('');

  await sketch.run(() => gui.$('go').focus());
  await expectSketchGets(['Space', 'Enter'], false);
  await expectSketchGets(['w', 'ArrowLeft'], true);
  await sketch.run(() => gui.$('stick').focus());
  await expectSketchGets(['ArrowLeft'], false);
  await expectSketchGets(['Space'], true);
});

test('passThrough lets the sketch hear everything', async ({ sketch }) => {
  await sketch.build(addControls, { guiOptions: { passThrough: true } });
  await sketch.mouse.click(70, 40);
  expect(await sketch.fired()).toEqual(['go']);
  expect(await sketch.heard()).toEqual(['mousePressed', 'mouseReleased', 'mouseClicked']);
  await sketch.mouse.click(70, 95);
  await sketch.heard();
  await sketch.press('a');
  expect(await sketch.heard()).toEqual(['keyPressed', 'keyTyped', 'keyReleased']);
  expect(await sketch.read(() => [gui.$('name').text(), p.mouseIsPressed])).toEqual(['a', false]);
});

test('the wheel over a control scrolls the page', async ({ sketch, page }) => {
  await sketch.build(addControls, { css: 'body { height: 3000px }' });
  await sketch.mouse.move(250, 70);
  await page.mouse.wheel(0, 40);
  await expect.poll(() => sketch.read(() => scrollY)).toBeGreaterThan(0);
  expect(await sketch.actions()).toEqual([]);
  expect(await sketch.heard()).toEqual(['mouseWheel']);
});

test('in an iframe, a press on a control brings the keyboard in', async ({ sketch, page }) => {
  await sketch.build(addControls, { inIframe: true });
  const outer = page.getByLabel('Outer page');
  await outer.click();
  await sketch.mouse.click(70, 95);
  await sketch.keyboard.type('hi');
  expect(await sketch.read(() => gui.$('name').text())).toBe('hi');

  await outer.click();
  await sketch.mouse.click(250, 70);
  await sketch.press('w');
  expect(await sketch.heard()).toContain('keyPressed');
  await expect(outer).toHaveValue('');
});

test('dragging a control does not orbit the camera, and dragging the scene does', async ({ sketch }) => {
  await sketch.build(addControls, {
    renderer: 'webgl',
    draw: (gui, p) => {
      if (!window.view) p.setCamera((window.view = p.createCamera()));
      p.background(255);
      p.orbitControl();
      gui.draw();
    },
  });
  const eye = () => sketch.read(() => [window.view.eyeX, window.view.eyeY, window.view.eyeZ].map(Math.round));
  const dragSlowly = async (x, y) => {
    await sketch.mouse.down(x, y);
    for (const distance of [30, 60, 100]) {
      await sketch.frames(1);
      await sketch.mouse.move(x + distance, y);
    }
    await sketch.frames(1);
    await sketch.mouse.up();
  };
  const start = await eye();
  await dragSlowly(250, 70);
  expect((await sketch.actions()).at(-1)).toMatchObject({ x: 1, final: true });
  expect(await eye()).toEqual(start);
  await dragSlowly(100, 220);
  expect(await eye()).not.toEqual(start);
});
