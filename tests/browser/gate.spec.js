// Input that a control uses stays out of the sketch; all other input gets through.
import { expect, test } from './support/index.js';

const addControls = (gui) => {
  gui.button('go', 20, 20, 100, 40, 'Go').setAction(record);
  gui.textfield('name', 20, 80, 100, 30);
  gui.joystick('stick', 200, 20, 100, 100).setAction(record);
  gui.checkbox('tick', 20, 130, 100, 24, 'Tick').setAction(record);
  gui.slider('level', 200, 140, 120, 24).setAction(record);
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

test('a sketch that paints while the mouse is pressed paints only its own strokes', async ({ sketch }) => {
  await sketch.build((gui) => gui.slider('level', 40, 140, 220, 20).limits(0, 100).setAction(record), {
    guiOptions: { layer: 'overlay' },
    draw: (gui, p) => {
      if (p.frameCount === 1) p.background(255);
      p.fill(0);
      if (p.mouseIsPressed) p.rect(p.mouseX - 2, p.mouseY - 2, 4, 4);
      gui.draw();
    },
  });
  const strokeSlowly = async (start, ...points) => {
    const busy = [];
    await sketch.mouse.down(...start);
    for (const point of [start, ...points]) {
      await sketch.mouse.move(...point);
      await sketch.frames(2);
      busy.push(await sketch.read(() => gui.isBusy));
    }
    await sketch.mouse.up();
    return busy;
  };
  expect(await strokeSlowly([150, 150], [180, 150], [210, 250])).toEqual([true, true, true]);
  expect((await sketch.actions()).at(-1)).toMatchObject({ value: 80, final: true });
  expect((await sketch.bitmap()).ink()).toBeNull();

  await strokeSlowly([100, 100], [100, 150], [100, 200]);
  const art = await sketch.bitmap();
  for (const y of [100, 150, 200]) expect(art.at(100, y)).toEqual([0, 0, 0]);
  expect([await sketch.actions(), await sketch.read(() => gui.$('level').value())]).toEqual([[], 80]);
});

test('keys typed in a field stay there, and none sticks', async ({ sketch }) => {
  await sketch.build((gui, p) => {
    gui.textfield('name', 20, 80, 100, 30);
    p.keyPressed = () => {
      harness.heard.push('keyPressed');
      return false;
    };
    // p5 1 knows keys by number and p5 2 by name.
    const numbers = {
      KeyW: 87,
      KeyS: 83,
      Delete: 46,
      ArrowLeft: 37,
      ArrowUp: 38,
      ArrowRight: 39,
      ArrowDown: 40,
    };
    window.keysDown = () =>
      Object.keys(numbers).filter((code) => p.keyIsDown(p5.VERSION < '2' ? numbers[code] : code));
  });
  const whileHeld = async (key) => {
    await sketch.keyboard.down(key);
    const state = await sketch.read(() => [window.keysDown(), p.keyIsPressed]);
    await sketch.keyboard.up(key);
    return state;
  };
  const bound = ['KeyS', 'ArrowLeft', 'Delete', 'ArrowRight', 'ArrowUp', 'ArrowDown'];
  for (const key of bound) expect(await whileHeld(key), 'with no field in use').toEqual([[key], true]);

  await sketch.keyboard.down('w');
  expect(await sketch.read(() => window.keysDown())).toEqual(['KeyW']);
  await sketch.mouse.click(70, 95);
  await sketch.keyboard.up('w');
  expect(await sketch.read(() => [window.keysDown(), p.keyIsPressed])).toEqual([[], false]);
  await sketch.heard();

  for (const key of ['KeyS', 'a', 'b', 'ArrowLeft', ...bound.slice(1), 'Enter'])
    expect(await whileHeld(key), key).toEqual([[], false]);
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
  await sketch.mouse.click(70, 142);
  await expectSketchGets(['w', 'Space'], true);
  expect(await sketch.fired()).toEqual(['tick']);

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
  for (const [name, y] of Object.entries({ joystick: 70, slider: 152 })) {
    const before = await sketch.read(() => scrollY);
    await sketch.mouse.move(260, y);
    expect(await sketch.read(() => gui.isBusy), name).toBe(true);
    await page.mouse.wheel(0, 40);
    await expect.poll(() => sketch.read(() => scrollY), name).toBe(before + 40);
    expect(await sketch.heard(), name).toEqual(['mouseWheel']);
  }
  expect([await sketch.actions(), await sketch.read(() => gui.$('level').value())]).toEqual([[], 0.5]);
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
