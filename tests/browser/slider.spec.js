import { afterKeys, call, near } from './support/controls.js';
import { expect, test } from './support/index.js';

// The track runs from x = 50 to 250, so a pixel is half a unit.
const addSlider = (gui) => gui.slider('s', 40, 40, 220, 20).limits(0, 100).setAction(record);

/** Where the thumb is drawn, from the part of it that stands above the track. */
async function thumbMiddle(sketch) {
  const { left, right } = (await sketch.picture([0, 43, 400, 2])).ink();
  return (left + right) / 2;
}

test('a drag reports each change, ends once beyond the canvas, and is kept from the sketch @smoke', async ({
  sketch,
}) => {
  await sketch.build(addSlider);
  await sketch.mouse.down(100, 50);
  await sketch.mouse.move(200, 120);
  expect(await sketch.read(() => [gui.isBusy, p.mouseIsPressed, gui.$('s').isActive])).toEqual([
    true,
    false,
    true,
  ]);
  await sketch.mouse.move(500, 50);
  await sketch.mouse.up();
  await sketch.mouse.move(120, 50);
  expect(await sketch.actions()).toEqual([
    ...[25, 75, 100].map((value) => ({ id: 's', value, final: false })),
    { id: 's', value: 100, final: true },
  ]);
  expect(await sketch.heard()).toEqual([]);

  await sketch.mouse.drag([150, 150], [150, 50]);
  expect(await sketch.actions()).toEqual([]);
  expect(await sketch.heard()).toContain('mouseDragged');
});

test('in an iframe a lost release ends the drag, and a click brings hotkeys to the sketch', async ({
  sketch,
}) => {
  await sketch.build(addSlider, { inIframe: true });
  await sketch.frame.parentFrame().getByRole('textbox').focus();
  await sketch.mouse.drag([150, 50], [700, 50]);
  await sketch.mouse.move(100, 50);
  expect((await sketch.actions()).filter(({ final }) => final)).toMatchObject([{ value: 100 }]);
  await sketch.press('ArrowLeft');
  expect(await sketch.heard()).toContain('keyPressed');
  expect(await call(sketch, 's', 'value')).toBe(100);
});

test('a release that the page never hears of ends the drag at the next move', async ({ sketch, page }) => {
  await sketch.build(addSlider);
  const session = await page.context().newCDPSession(page);
  await sketch.mouse.down(150, 50);
  await sketch.mouse.move(500, 50);
  await sketch.actions();
  for (const back of [120, 80]) {
    const [x, y] = await sketch.toPage(back, 50);
    await session.send('Input.dispatchMouseEvent', { type: 'mouseMoved', x, y, buttons: 0 });
  }
  await sketch.frames(1);
  expect(await sketch.actions()).toEqual([{ id: 's', value: 100, final: true }]);
  expect(await sketch.read(() => [gui.$('s').isActive, p.mouseIsPressed])).toEqual([false, false]);
});

test('under noLoop and a stray translate it repaints in place, and redraws only when asked', async ({
  sketch,
}) => {
  await sketch.build(addSlider, {
    draw: (gui, p) => {
      p.background(255);
      p.translate(70, 90);
      gui.draw();
      p.noLoop();
    },
  });
  expect(await thumbMiddle(sketch)).toBe(150);
  const frame = await sketch.read(() => p.frameCount);
  await sketch.mouse.drag([150, 50], [230, 50]);
  await expect.poll(() => thumbMiddle(sketch)).toBe(230);
  expect(await sketch.read(() => [p.frameCount, gui.$('s').value()])).toEqual([frame, 90]);

  await sketch.run(() => gui.$('s').setAction(({ final }) => final && p.redraw()));
  await sketch.mouse.click(130, 50);
  await sketch.frames(3);
  expect(await sketch.read(() => [p.frameCount, gui.$('s').value()])).toEqual([frame + 1, 40]);
});

test('dragging it leaves an orbiting camera alone', async ({ sketch }) => {
  await sketch.build(
    (gui, p) => {
      window.eye = p.createCamera();
      p.setCamera(window.eye);
      gui.slider('s', 40, 40, 220, 20);
    },
    {
      renderer: 'webgl',
      draw: (gui, p) => {
        p.background(255);
        p.orbitControl();
        gui.draw();
      },
    },
  );
  const dragFrom = async (y) => {
    await sketch.mouse.down(150, y);
    for (const x of [200, 250]) {
      await sketch.mouse.move(x, y);
      await sketch.frames(2);
    }
    await sketch.mouse.up();
    return sketch.read(() => [window.eye.eyeX, gui.$('s').value()]);
  };
  expect(await dragFrom(50)).toEqual([near(0), 1]);
  expect((await dragFrom(200))[0]).not.toBeCloseTo(0);
});

test.describe('@once', () => {
  test('keys move it, and its twin follows', async ({ sketch }) => {
    await sketch.build(addSlider);
    await sketch.press('Tab', 'ArrowRight');
    expect(await sketch.actions()).toEqual([{ id: 's', value: 51, final: true }]);
    expect(
      await afterKeys(
        sketch,
        'value',
        'ArrowUp',
        'ArrowLeft',
        'ArrowDown',
        'PageUp',
        'PageDown',
        'Home',
        'ArrowLeft',
        'End',
      ),
    ).toEqual([52, 51, 50, 60, 50, 0, null, 100]);
    const twin = sketch.frame.getByRole('slider', { name: 's' });
    await sketch.run(() => gui.$('s').limits(9, 3).orient('north'));
    for (const [name, value] of Object.entries({
      valuemin: '3',
      valuemax: '9',
      valuenow: '3',
      orientation: 'vertical',
    }))
      await expect(twin).toHaveAttribute(`aria-${name}`, value);
  });

  test('showValue paints the value of a slider, ranger or knob, and a format is spoken', async ({
    sketch,
  }) => {
    await sketch.build(() => {});
    for (const kind of ['slider', 'ranger', 'knob']) {
      await sketch.run(
        (kind) => (window.shown?.remove(), (window.shown = gui[kind](kind, 10, 10, 240, 80))),
        kind,
      );
      const plain = await sketch.picture();
      await call(sketch, kind, 'showValue', true);
      expect((await sketch.picture()).difference(plain)).not.toBeNull();
      await sketch.run(() => window.shown.showValue((value) => `${value} Hz`));
      await expect(sketch.frame.getByRole('slider').first()).toHaveAttribute('aria-valuetext', /^0\.2?5 Hz$/);
      await call(sketch, kind, 'showValue', false);
      expect((await sketch.picture()).difference(plain)).toBeNull();
    }
  });

  test('the track does not show through a disabled thumb', async ({ sketch }) => {
    await sketch.build(addSlider);
    await call(sketch, 's', 'disable');
    const picture = await sketch.picture();
    expect(picture.at(147, 50)).toEqual(picture.at(153, 50));
    expect(picture.at(130, 50)).not.toEqual(picture.at(170, 50));
  });
});
