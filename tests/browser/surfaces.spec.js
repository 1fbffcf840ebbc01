import { downloaded } from './support/download.js';
import { expect, test } from './support/index.js';
import { Picture } from './support/picture.js';

const addControls = (gui) => {
  gui.button('go', 20, 20, 100, 40, 'Go').setAction(record);
  gui.textfield('name', 20, 80, 100, 30).text('Ada');
  gui.joystick('stick', 200, 20, 100, 100).setAction(record);
};
// Text on a see-through layer is smoothed a little differently once it has been blended.
const BLENDING = 8;

test('both surfaces look alike, but only one paints into the canvas', async ({ sketch }) => {
  await sketch.build(addControls);
  const onCanvas = await sketch.picture();
  expect(onCanvas.ink()).toMatchObject({ left: 20 });
  expect((await sketch.bitmap()).difference(onCanvas)).toBeNull();
  expect((await sketch.bitmap(() => gui.snapshot())).difference(onCanvas)).toBeNull();

  await sketch.build(addControls, { guiOptions: { layer: 'overlay' } });
  expect(await sketch.read(() => gui.layer)).toBe('overlay');
  expect((await sketch.picture()).difference(onCanvas, BLENDING)).toBeNull();
  expect((await sketch.bitmap()).ink()).toBeNull();
  expect((await sketch.bitmap(() => gui.snapshot())).difference(onCanvas, BLENDING)).toBeNull();
});

test('on the canvas surface, what is drawn after gui.draw() covers the GUI', async ({ sketch }) => {
  await sketch.build(addControls, {
    draw: (gui, p) => {
      p.background(255);
      gui.draw();
      p.fill(255, 0, 255);
      p.rect(50, 10, 40, 60);
    },
  });
  expect((await sketch.picture()).at(70, 40)).toEqual([255, 0, 255]);
});

for (const layer of ['canvas', 'overlay']) {
  test(`${layer}: a frame without gui.draw() has no GUI and takes no input`, async ({ sketch }) => {
    await sketch.build(addControls, {
      guiOptions: { layer },
      draw: (gui, p) => {
        p.background(255);
        if (!window.isSkipping) gui.draw();
      },
    });
    await sketch.run(() => (window.isSkipping = true));
    await sketch.mouse.click(70, 40);
    expect((await sketch.picture()).ink()).toBeNull();
    expect(await sketch.fired()).toEqual([]);
    expect(await sketch.heard()).toContain('mousePressed');

    await sketch.run(() => (window.isSkipping = false));
    await sketch.mouse.click(70, 40);
    expect((await sketch.picture()).ink()).not.toBeNull();
    expect(await sketch.fired()).toEqual(['go']);
  });

  test(`${layer}: drawing state leaks neither in nor out`, async ({ sketch }) => {
    await sketch.build(addControls, {
      guiOptions: { layer },
      draw: (gui, p) => {
        const context = p.drawingContext;
        p.push();
        p.blendMode(p.BLEND);
        Object.assign(context, { globalAlpha: 1, shadowColor: 'transparent', filter: 'none' });
        p.background('white');
        p.pop();
        const drawArt = (x) => {
          p.rect(x, 200, 30, 30);
          p.text('Art', x, 250);
        };
        drawArt(40);
        p.translate(30, 10);
        if (!window.isSkipping) gui.draw();
        drawArt(140);
      },
    });
    const [guiPart, artPart] = [
      [0, 0, 400, 150],
      [0, 150, 400, 150],
    ];
    const plain = await sketch.picture(guiPart);
    await sketch.run(() => {
      p.rectMode(p.CENTER);
      p.imageMode(p.CENTER);
      p.colorMode(p.HSB, 1);
      p.angleMode(p.DEGREES);
      p.fill(0.3, 1, 0.8);
      p.tint(0.5, 1, 1);
      p.blendMode(p.DIFFERENCE);
      p.textFont('serif', 30);
      p.textAlign(p.RIGHT, p.TOP);
      p.drawingContext.setLineDash([3, 3]);
      Object.assign(p.drawingContext, {
        globalAlpha: 0.5,
        shadowColor: 'red',
        shadowOffsetX: 6,
        filter: 'invert(20%)',
      });
      ['go', 'name', 'stick'].forEach((id) => gui.$(id).invalidateBuffer());
    });
    const withGui = await sketch.picture();
    expect(withGui.crop(guiPart).difference(plain)).toBeNull();
    await sketch.run(() => (window.isSkipping = true));
    expect((await sketch.picture(artPart)).difference(withGui.crop(artPart))).toBeNull();
  });

  test(`${layer}: the first frames match those of a sketch that has no GUI`, async ({ sketch }) => {
    const firstFrames = async (hasGui) => {
      // The state is set only in setup, so anything that the GUI changes stays changed.
      await sketch.start(`(p) => {
        let stamp;
        p.setup = () => {
          const canvas = p.createCanvas(400, 300);
          stamp = p.createGraphics(30, 30);
          stamp.background(200);
          p.rectMode(p.CENTER);
          p.imageMode(p.CENTER);
          p.colorMode(p.HSB, 1);
          p.angleMode(p.DEGREES);
          p.fill(0.3, 1, 0.8);
          p.tint(0.5, 1, 1);
          p.blendMode(p.DIFFERENCE);
          p.textFont('serif', 30);
          if (${hasGui}) (${addControls})((window.gui = createGUI(canvas, { layer: '${layer}' })));
          window.shots = [];
        };
        const drawArt = (x) => {
          p.rect(x, 200, 30, 30);
          p.image(stamp, x + 40, 200);
          p.text('Art', x, 260);
          p.arc(x + 90, 200, 40, 40, 0, 120);
          p.stroke(p.frameCount / 4, 1, 1);
          p.line(x, 280, x + 90, 280);
        };
        p.draw = () => {
          p.clear();
          drawArt(40);
          window.gui?.draw();
          drawArt(240);
          if (p.frameCount <= 2) shots.push(harness.canvas().toDataURL());
        };
      }`);
      await sketch.frames(2);
      return (await sketch.read(() => window.shots)).map((shot) =>
        new Picture(shot).crop([0, 150, 400, 150]),
      );
    };
    const [alone, withGui] = [await firstFrames(false), await firstFrames(true)];
    expect(alone[0].ink([0, 0, 0]).width).toBeGreaterThan(300);
    expect(withGui.map((frame, index) => frame.difference(alone[index], 0))).toEqual([null, null]);
  });

  test(`${layer}: controls stay live under noLoop() without running draw()`, async ({ sketch }) => {
    await sketch.build(addControls, {
      guiOptions: { layer },
      draw: (gui, p) => {
        window.drawCount = (window.drawCount ?? 0) + 1;
        p.background(p.random(200, 255), 230, 200);
        p.line(0, p.random(40), 400, 100);
        p.translate(70, 90);
        gui.draw();
        // After gui.draw(), so the GUI cannot know in advance that this frame is the last.
        p.noLoop();
      },
    });
    const resting = await sketch.picture();
    await sketch.mouse.down(250, 70);
    await sketch.mouse.move(350, 70);
    expect((await sketch.actions()).at(-1)).toMatchObject({ x: 1 });
    expect((await sketch.picture()).difference(resting)?.left).toBeGreaterThanOrEqual(195);
    await sketch.mouse.up();
    await expect.poll(async () => (await sketch.picture()).difference(resting)).toBeNull();

    await sketch.run(() => gui.$('go').moveBy(0, 200));
    const moved = await sketch.picture();
    expect(moved.at(30, 240)).toEqual(resting.at(30, 40));
    expect(moved.at(30, 57), 'the art shows where the button was').toEqual(resting.at(390, 290));
    expect(await sketch.read(() => window.drawCount)).toBe(1);

    await sketch.run(() => gui.$('go').setAction(() => p.redraw()));
    await sketch.mouse.click(70, 240);
    await sketch.frames(5);
    expect(await sketch.read(() => window.drawCount), 'redraw() in a handler').toBe(2);
  });
}

test('many scattered controls all show, and give the art back under noLoop() @once', async ({ sketch }) => {
  await sketch.build(
    (gui) => {
      for (let index = 0; index < 24; index++)
        gui.button(`b${index}`, 4 + 64 * (index % 6), 4 + 64 * Math.floor(index / 6), 24, 24).hide();
    },
    {
      draw: (gui, p) => {
        p.background(250, 230, 200);
        for (let x = 0; x < 400; x += 9) p.line(x, 0, 400 - x, 300);
        gui.draw();
        p.noLoop();
      },
    },
  );
  const setAll = (visible) =>
    sketch.run((visible) => {
      for (let index = 0; index < 24; index++) gui.$(`b${index}`).setVisible(visible);
    }, visible);
  const art = await sketch.picture();
  await setAll(true);
  await sketch.run(() => p.redraw());
  expect((await sketch.picture()).difference(art)).toMatchObject({
    left: 4,
    top: 4,
    width: 344,
    height: 216,
  });
  await setAll(false);
  await expect.poll(async () => (await sketch.picture()).difference(art, 0)).toBeNull();
});

test('noLoop() called from a handler leaves the controls live @smoke', async ({ sketch }) => {
  await sketch.build(addControls);
  const resting = await sketch.picture();
  await sketch.run(() => gui.$('go').setAction(() => p.noLoop()));
  await sketch.mouse.click(70, 40);
  await sketch.frames(2);
  const frameCount = await sketch.read(() => p.frameCount);
  await sketch.mouse.drag([250, 70], [350, 250]);
  await sketch.run(() => gui.$('name').hide());
  expect((await sketch.picture()).difference(resting)).toMatchObject({
    left: 20,
    top: 80,
    width: 100,
    height: 30,
  });
  expect(await sketch.read(() => p.frameCount)).toBe(frameCount);
});

test('an idle frame paints no control and measures no text; a change repaints only its own @once', async ({
  sketch,
}) => {
  await sketch.build(addControls);
  const callsDuring = (text) =>
    sketch.read(async (text) => {
      const calls = [];
      const prototypes = [CanvasRenderingContext2D.prototype, OffscreenCanvasRenderingContext2D.prototype];
      const undos = prototypes.flatMap((prototype) =>
        ['measureText', 'fillText', 'fill', 'stroke', 'getImageData'].map((name) => {
          const original = prototype[name];
          prototype[name] = function (...values) {
            calls.push(`${name} ${values[0]}`);
            return original.apply(this, values);
          };
          return () => (prototype[name] = original);
        }),
      );
      gui.$('go').text(text);
      await harness.frames(5);
      undos.forEach((undo) => undo());
      return calls;
    }, text);
  expect(await callsDuring('Go')).toEqual([]);
  expect((await callsDuring('Stop')).filter((call) => call.startsWith('fillText'))).toEqual([
    'fillText Stop',
  ]);
});

test('exports with and without the GUI, from a sketch that never clears', async ({ sketch, page }) => {
  await sketch.build(
    (gui, p) => {
      p.background(0, 128, 0);
      window.exportBoth = () => {
        window.withGui = gui.snapshot();
        p.saveCanvas('art', 'png');
      };
      gui.button('save', 20, 20, 100, 40, 'Save').setAction(window.exportBoth);
    },
    {
      guiOptions: { layer: 'overlay' },
      draw: (gui) => {
        gui.draw();
        if (window.isAsked) window.exportBoth();
        window.isAsked = false;
      },
    },
  );
  for (const ask of [() => sketch.run(() => (window.isAsked = true)), () => sketch.mouse.click(70, 40)]) {
    expect(new Picture(await downloaded(page, ask)).ink([0, 128, 0])).toBeNull();
    const withGui = await sketch.bitmap(() => window.withGui);
    expect(withGui.ink([0, 128, 0])).toMatchObject({ left: 20, top: 20, width: 100, height: 40 });
  }
});

test('over WEBGL the GUI ignores camera, lights and shaders, and needs no font @smoke', async ({
  sketch,
  problems,
}) => {
  await sketch.build(addControls, {
    renderer: 'webgl',
    guiOptions: { layer: 'canvas' },
    draw: (gui, p) => {
      p.background(255);
      window.drawScene?.();
      gui.draw();
    },
  });
  expect(await problems.take()).toEqual([expect.stringMatching(/^warning: SketchGUI: .*overlay/)]);
  expect(await sketch.read(() => [gui.layer, gui.is3D, gui.contextType])).toEqual([
    'overlay',
    true,
    'webgl2',
  ]);
  const buttonFace = [26, 24, 88, 32];
  const plain = await sketch.picture(buttonFace);
  expect(plain.ink(plain.at(0, 16))?.width, 'its text').toBeGreaterThan(8);
  const fieldFace = [26, 84, 88, 22];
  const plainField = await sketch.picture(fieldFace);
  expect(plainField.ink(plainField.at(80, 11))?.width, "the field's text").toBeGreaterThan(15);

  await sketch.run(() => {
    const magenta = p.createShader(
      `attribute vec3 aPosition; uniform mat4 uModelViewMatrix, uProjectionMatrix;
       void main() { gl_Position = uProjectionMatrix * uModelViewMatrix * vec4(aPosition, 1.0); }`,
      'precision mediump float; void main() { gl_FragColor = vec4(1.0, 0.0, 1.0, 1.0); }',
    );
    p.setCamera((window.view = p.createCamera()));
    window.view.camera(10, -10, 60, 0, 0, 0, 0, 1, 0);
    window.view.perspective(1, 4 / 3, 1, 500);
    window.drawScene = () => {
      p.noStroke();
      p.shader(magenta);
      p.box(100);
      // Last, because p5 1 sets a shader aside while there are lights.
      p.lights();
    };
  });
  const scene = await sketch.picture();
  expect(scene.at(150, 150)).toEqual([255, 0, 255]);
  expect(scene.crop(buttonFace).difference(plain)).toBeNull();
  expect(scene.crop(fieldFace).difference(plainField)).toBeNull();
  expect((await sketch.bitmap(() => gui.snapshot())).difference(scene, BLENDING)).toBeNull();
  await sketch.mouse.click(70, 40);
  expect(await sketch.fired()).toEqual(['go']);
  expect(await sketch.read(() => [window.view.eyeX, window.view.eyeY, window.view.eyeZ])).toEqual([
    10, -10, 60,
  ]);

  await sketch.run(() => {
    window.view.ortho(-40, 40, -30, 30, 0, 500);
    window.drawScene = () => {
      p.orbitControl();
      p.resetShader();
      p.directionalLight(255, 0, 0, 0, 0, -1);
      // Light is slow in software, so only the part behind the controls is painted.
      const gl = p.drawingContext;
      gl.enable(gl.SCISSOR_TEST);
      gl.scissor(20, 190, 100, 90);
      p.box(70);
      gl.disable(gl.SCISSOR_TEST);
    };
  });
  const lit = await sketch.bitmap();
  expect(lit.at(70, 40), 'a lit box lies behind the button').toEqual([expect.any(Number), 0, 0]);
  await sketch.run(() => gui.hide());
  expect((await sketch.bitmap()).difference(lit, 0), 'the scene without the GUI').toBeNull();
  await sketch.run(() => gui.show());
  await sketch.mouse.down(200, 220);
  for (const x of [230, 260]) {
    await sketch.mouse.move(x, 220);
    await sketch.frames(2);
  }
  await sketch.mouse.up();
  expect(await sketch.read(() => window.view.eyeX)).not.toBeCloseTo(10);
  const orbited = await sketch.picture();
  expect(orbited.crop(buttonFace).difference(plain)).toBeNull();
  expect(orbited.crop(fieldFace).difference(plainField)).toBeNull();
  await sketch.mouse.click(70, 40);
  expect(await sketch.fired()).toEqual(['go']);
});
