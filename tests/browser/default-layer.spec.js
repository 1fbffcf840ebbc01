// With no layer chosen, the controls are in the canvas where the sketch repaints, and on the overlay where it does not.
import { expect, test } from './support/index.js';

const addButton = (gui) => gui.button('go', 20, 20, 100, 40, 'Go').setAction(record);
const layerOf = (sketch) => sketch.read(() => gui.layer);
const BUTTON = { left: 20, top: 20, right: 120, bottom: 60 };

test('each way to repaint keeps the controls in the canvas, and nothing else does', async ({
  sketch,
  problems,
}) => {
  await sketch.build(
    (gui, p) => {
      gui.button('go', 20, 20, 100, 40, 'Go');
      const [solid, sheer] = [255, 100].map((alpha) => {
        const picture = p.createGraphics(40, 30);
        picture.background(9, 99, 9, alpha);
        return picture;
      });
      const gradient = (end) => {
        const fill = (p.drawingContext.fillStyle = p.drawingContext.createLinearGradient(0, 0, 400, 0));
        fill.addColorStop(0, 'red');
        fill.addColorStop(1, end);
        p.drawingContext.fillRect(0, 0, 400, 300);
      };
      const tiles = (side, paint) => {
        p.noStroke();
        for (let y = 0; y < 80; y += side) for (let x = 0; x < 140; x += side) paint(x, y);
      };
      const lines = (step, paint) => {
        for (let at = 0; at < 140; at += step) paint(at);
      };
      window.ways = {
        tiles: () => tiles(4, (x, y) => p.rect(x, y, 4, 4)),
        'tiles that meet inside pixels': () => tiles(7.3, (x, y) => p.rect(x, y, 7.3, 7.3)),
        'mirrored tiles': () => (
          p.translate(140, 0),
          p.scale(-1, 1),
          tiles(10, (x, y) => p.rect(x, y, 10, 10))
        ),
        'image tiles': () => tiles(20, (x, y) => p.image(solid, x, y, 20, 20)),
        'level lines': () => lines(1, (y) => p.line(0, y, 400, y)),
        'thick upright lines': () => (p.strokeWeight(4), lines(4, (x) => p.line(x, 300, x, 0))),
        updatePixels: () => (p.loadPixels(), p.pixels.fill(255), p.updatePixels()),
        'not: tiles with one missing': () =>
          tiles(10, (x, y) => (x === 50 && y === 30) || p.rect(x, y, 10, 10)),
        'not: sheer tiles': () => (p.fill(0, 99), tiles(10, (x, y) => p.rect(x, y, 10, 10))),
        'not: sheer image tiles': () => tiles(20, (x, y) => p.image(sheer, x, y, 20, 20)),
        'not: dots': () => tiles(10, (x, y) => p.circle(x, y, 10)),
        'not: every other line': () => lines(2, (y) => p.line(0, y, 400, y)),
        'not: sheer lines': () => (p.stroke(0, 99), lines(1, (y) => p.line(0, y, 400, y))),
        'not: dashed lines': () => (
          p.drawingContext.setLineDash([4, 4]),
          lines(1, (y) => p.line(0, y, 400, y))
        ),
        background: () => p.background(200),
        clear: () => p.clear(),
        'a rectangle': () => p.rect(0, 0, 400, 300),
        'a side bar': () => p.rect(10, 10, 130, 280, 4),
        'an image': () => p.image(solid, 0, 0, 400, 300),
        'a gradient': () => gradient('blue'),
        'new pixels': () => p.drawingContext.putImageData(new ImageData(400, 300), 0, 0),
        'a blur afterwards': () => (p.background(200), p.filter(p.BLUR, 1)),
        'one pixel read first': () => (p.get(5, 5), p.background(200)),
        'not: nothing': () => {},
        'not: a sheer background': () => p.background(200, 50),
        'not: a sheer image': () => p.image(sheer, 0, 0, 400, 300),
        'not: a sheer gradient': () => gradient('transparent'),
        'not: half of the button': () => p.rect(0, 0, 70, 300),
        'not: a blended background': () => (p.blendMode(p.ADD), p.background(9)),
        'not: the picture read first': () => (p.get(), p.background(200)),
      };
    },
    {
      draw: (gui, p) => {
        p.push();
        window.ways[window.way]?.();
        p.pop();
        gui.draw();
      },
    },
  );
  const layers = await sketch.read(async () => {
    const found = {};
    for (window.way in window.ways) {
      await harness.frames(2);
      found[window.way] = gui.layer;
    }
    return found;
  });
  expect(layers).toEqual(
    Object.fromEntries(Object.keys(layers).map((way) => [way, way.startsWith('not') ? 'overlay' : 'canvas'])),
  );
  expect((await problems.take()).filter((line) => !line.includes('willReadFrequently'))).toEqual([]);
});

test('a sketch that carries its pixels on can draw over the controls, and never reads them back', async ({
  sketch,
  problems,
}) => {
  await sketch.open({
    code: `var gui, seen, strays = 0;
      function carryOn() {
        loadPixels();
        strays += pixels.some((level, index) => index % 4 === 2 && level > 0);
        updatePixels();
      }
      function setup() { gui = createGUI(createCanvas(200, 100)); gui.button('go', 20, 20, 100, 40); background(0); }
      function draw() {
        carryOn();
        gui.draw();
        noStroke();
        fill(255, 0, 0);
        square(60, 30, 20);
        seen = [gui.layer, get(30, 40)[2] > 0, get(70, 40)];
        if (window.readsLate) carryOn();
      }`,
  });
  await expect.poll(() => sketch.read('seen')).toEqual(['canvas', true, [255, 0, 0, 255]]);
  await sketch.read('carryOn(); window.readsLate = true');
  const frame = await sketch.read('frameCount');
  await expect.poll(() => sketch.read('frameCount')).toBeGreaterThan(frame + 2);
  expect(await sketch.read('strays')).toBe(0);
  expect((await problems.take()).filter((line) => !line.includes('willReadFrequently'))).toEqual([]);
});

test.describe('GUIs that are made again', () => {
  const survivors = async (sketch, page) => {
    await page.requestGC();
    return sketch.read('scenes.filter((scene) => scene.deref()).length');
  };
  const sketchWith = (inDraw) => `var gui, display, scenes = [];
    function make() { gui = createGUI(display); scenes.push(new WeakRef(gui.scene)); }
    function setup() { display ??= createCanvas(200, 100); make(); }
    function draw() { ${inDraw}; background(200); gui.draw(); if (scenes.length > 100) noLoop(); }`;

  for (const [name, inDraw, warnings] of [
    ['in every frame are warned of once', 'make()', [expect.stringContaining('once, in setup()')]],
    ['by 100 restarts are not warned of', 'if (frameCount % 2) setup()', []],
  ]) {
    test(`${name}, and do not pile up`, async ({ sketch, page, problems }) => {
      await sketch.open({ code: sketchWith(inDraw) });
      await expect.poll(() => sketch.read('scenes.length')).toBe(101);
      expect(await problems.take()).toEqual(warnings);
      await expect.poll(() => survivors(sketch, page)).toBeLessThan(3);
      await sketch.read('remove(); gui = undefined');
      await expect.poll(() => survivors(sketch, page)).toBe(0);
    });
  }
});

test('get() sees the controls of a sketch that repaints, in draw(), between frames and when stopped', async ({
  sketch,
  problems,
}) => {
  await sketch.build(addButton, {
    draw: (gui, p) => {
      p.background(0);
      gui.draw();
      window.inDraw = p.get().get(30, 30);
    },
  });
  const face = [...(await sketch.picture()).at(30, 30), 255];
  expect(face).not.toEqual([0, 0, 0, 255]);
  const reads = () => sketch.read(() => [window.inDraw, p.get().get(30, 30)]);
  expect(await reads()).toEqual([face, face]);
  await sketch.run(() => p.noLoop());
  expect(await reads()).toEqual([face, face]);
  expect(await problems.take()).toEqual([]);
});

for (const stops of [true, false]) {
  test(`what is drawn over the controls is still there when they leave, ${stops ? 'after noLoop()' : 'once the repainting ends'}`, async ({
    sketch,
  }) => {
    const finalArt = async (shown) => {
      await sketch.build((gui, p, { shown }) => gui.button('go', 20, 20, 100, 40, 'Go').setVisible(shown), {
        data: { shown, stops },
        draw: (gui, p, { stops }) => {
          if (p.frameCount > 2) return gui.draw();
          p.background(250, 230, 200);
          p.push();
          p.translate(7, 3);
          gui.draw();
          p.fill(0, 0, 255, 90);
          p.circle(60, 50, 70);
          p.pop();
          p.line(0, 0, 200, 90);
          p.text('Over it', 70, 35);
          if (stops) p.noLoop();
        },
      });
      await sketch.frames(4);
      await sketch.run(() => gui.$('go').hide());
      return () => sketch.picture();
    };
    const alone = await (await finalArt(false))();
    const picture = await finalArt(true);
    await expect.poll(async () => (await picture()).difference(alone)).toBeNull();
  });
}

test('a tooltip leaves no mark on a sketch that never clears', async ({ sketch }) => {
  await sketch.build(
    (gui, p) => {
      p.background(0, 90, 0);
      gui.button('go', 20, 20, 100, 40, 'Go').tooltip('Some advice');
    },
    { draw: (gui) => gui.draw() },
  );
  const covered = () => expect.poll(async () => (await sketch.picture()).ink([0, 90, 0]));
  await sketch.mouse.move(70, 40);
  await covered().not.toMatchObject(BUTTON);
  await sketch.mouse.move(300, 200);
  await covered().toMatchObject(BUTTON);
});

test('a stopped sketch that wipes or paints from a handler or a timer keeps its controls', async ({
  sketch,
}) => {
  await sketch.build(addButton, {
    draw: (gui, p) => {
      p.background(255);
      gui.draw();
      p.noLoop();
      p.mousePressed = () => void p.background(0, 90, 0);
    },
  });
  await sketch.mouse.click(300, 200);
  expect((await sketch.picture()).ink([0, 90, 0])).toMatchObject(BUTTON);
  await sketch.run(() => p.redraw());
  expect(await layerOf(sketch)).toBe('canvas');
  await sketch.run(() => (p.noStroke(), p.fill(0, 90, 0), p.circle(200, 150, 900)));
  expect((await sketch.picture()).ink([0, 90, 0])).toMatchObject(BUTTON);
  expect((await sketch.bitmap()).ink([0, 90, 0])).toBeNull();
  await sketch.mouse.click(70, 40);
  expect(await sketch.fired()).toEqual(['go']);
});

test('a frame measures the page only for an overlay, which never lags behind the canvas @once', async ({
  sketch,
}) => {
  await sketch.build(addButton, {
    draw: (gui, p) => {
      if (!window.keepsArt) p.background(255);
      gui.draw();
    },
  });
  await sketch.run(() => p.noLoop());
  const moveAndDraw = (left, keepsArt) =>
    sketch.read(
      async ([left, keepsArt]) => {
        const measure = Element.prototype.getBoundingClientRect;
        let measured = false;
        window.keepsArt = keepsArt;
        harness.canvas().style.translate = `${left}px`;
        Element.prototype.getBoundingClientRect = function () {
          measured = true;
          return measure.call(this);
        };
        await p.redraw();
        Element.prototype.getBoundingClientRect = measure;
        const box = document.querySelector('[data-sketchgui]');
        return { measured, lag: Math.round(measure.call(harness.canvas()).x - measure.call(box).x) };
      },
      [left, keepsArt],
    );
  for (const left of [10, 50]) {
    expect(await moveAndDraw(left, false)).toMatchObject({ measured: false });
    expect(await moveAndDraw(left + 10, true)).toEqual({ measured: true, lag: 0 });
    expect(await moveAndDraw(left + 20, true)).toEqual({ measured: true, lag: 0 });
    await moveAndDraw(left + 30, false);
  }
});

test("the 'canvas' layer stays in the canvas of a sketch that never clears", async ({ sketch }) => {
  await sketch.build(addButton, { guiOptions: { layer: 'canvas' }, draw: (gui) => gui.draw() });
  expect((await sketch.bitmap()).ink([0, 0, 0])).toMatchObject(BUTTON);
  expect(
    await sketch.read(() => Object.getPrototypeOf(p.drawingContext) === CanvasRenderingContext2D.prototype),
  ).toBe(true);
});

test('on the overlay too, the GUI that is drawn last is on top @once', async ({ sketch }) => {
  await sketch.build(
    (gui) => {
      gui.button('first', 20, 20, 100, 40);
      createGUI('other', gui.context()).scheme('red').button('second', 70, 20, 100, 40);
    },
    {
      draw: (gui) =>
        (window.isSwapped ? [getGUI('other'), gui] : [gui, getGUI('other')]).forEach((each) => each.draw()),
    },
  );
  const before = await sketch.picture();
  expect(before.at(95, 40)).toEqual(before.at(145, 40));
  await sketch.run(() => (window.isSwapped = true));
  expect((await sketch.picture()).at(95, 40)).toEqual(before.at(45, 40));
});

for (const layer of [undefined, 'canvas']) {
  test(`an await between two GUIs leaves no old thumb, on the ${layer ?? 'default'} layer`, async ({
    sketch,
  }) => {
    await sketch.build(
      (gui, p, { layer }) => {
        gui.slider('level', 20, 20, 200, 24).value(0);
        createGUI('other', gui.context(), { layer }).button('go', 20, 48, 200, 12);
      },
      {
        guiOptions: { layer },
        data: { layer },
        draw: async (gui, p) => {
          p.background(255);
          gui.draw();
          await null;
          getGUI('other').draw();
          p.noLoop();
        },
      },
    );
    await sketch.run(() => gui.$('level').value(1));
    const mended = await sketch.picture();
    await sketch.run(() => p.redraw());
    expect(mended.difference(await sketch.picture(), 8)).toBeNull();
  });
}

test('removing the GUI gives the context and the browser their own methods back @once', async ({
  sketch,
  page,
}) => {
  await page.addInitScript(() => (window.drawImage = CanvasRenderingContext2D.prototype.drawImage));
  await sketch.build(addButton);
  const untouched = () =>
    sketch.read(() => [
      Object.getPrototypeOf(p.drawingContext) === CanvasRenderingContext2D.prototype,
      CanvasRenderingContext2D.prototype.drawImage === window.drawImage,
    ]);
  expect(await untouched()).toEqual([false, false]);
  await sketch.run(() => gui.remove());
  expect(await untouched()).toEqual([true, true]);
});

test.describe('without p5 @once', () => {
  const open = (sketch, style = '') =>
    sketch.open({
      scripts: ['library'],
      body: `<main><canvas id="plain" width="400" height="300" style="${style}"></canvas></main>`,
    });

  test('a loop that never clears is unharmed, and one that clears has the controls in its canvas', async ({
    sketch,
  }) => {
    await open(sketch);
    await sketch.run(() => {
      const context = harness.canvas().getContext('2d');
      context.fillStyle = '#005a00';
      context.fillRect(0, 0, 400, 300);
      (window.gui = createGUI('plain', undefined)).button('go', 200, 200, 100, 40);
      (function loop() {
        if (window.clears) context.fillRect(0, 0, 400, 300);
        gui.draw();
        requestAnimationFrame(loop);
      })();
    });
    await sketch.run(() => gui.$('go').moveTo(20, 20));
    expect((await sketch.picture()).ink([0, 90, 0])).toMatchObject(BUTTON);
    expect((await sketch.bitmap()).ink([0, 90, 0])).toBeNull();
    await sketch.run(() => (window.clears = true));
    expect((await sketch.bitmap()).ink([0, 90, 0])).toMatchObject(BUTTON);
  });

  test('a canvas that is out of sight, as a texture is, always holds its controls', async ({ sketch }) => {
    await open(sketch, 'display: none');
    await sketch.run(() => {
      (window.gui = createGUI('plain')).button('go', 20, 20, 100, 40);
      for (let frame = 0; frame < 3; frame++) gui.draw();
    });
    expect((await sketch.bitmap()).ink([0, 0, 0])).toMatchObject(BUTTON);
  });

  test('a fresh canvas can still be given a WebGL context', async ({ sketch }) => {
    await open(sketch, 'width: 200px');
    const found = await sketch.read(async () => {
      const made = createGUI('plain');
      made.button('go', 20, 20, 100, 40);
      await harness.frames(2);
      const context = harness.canvas().getContext('webgl');
      made.draw();
      return [!!context, made.is3D, made.layer];
    });
    expect(found).toEqual([true, true, 'overlay']);
  });

  for (const layer of [undefined, 'canvas']) {
    test(`wide-gamut art keeps its colours, on the ${layer ?? 'default'} layer`, async ({ sketch }) => {
      await open(sketch);
      const colours = await sketch.read((layer) => {
        const context = harness
          .canvas()
          .getContext('2d', { colorSpace: 'display-p3', willReadFrequently: true });
        context.fillStyle = 'color(display-p3 0 1 0)';
        context.fillRect(0, 0, 400, 300);
        const made = createGUI('plain', { layer });
        const slider = made.slider('level', 20, 20, 200, 24);
        made.draw();
        slider.moveTo(20, 100);
        made.snapshot();
        return [...context.getImageData(120, 32, 1, 1).data];
      }, layer);
      expect(colours).toEqual([0, 255, 0, 255]);
    });
  }
});
