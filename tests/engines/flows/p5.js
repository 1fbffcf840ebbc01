// The flows in which p5's version matters.
import { expect } from '@playwright/test';
import { eventually } from '../support/eventually.js';
import { DOWN, UP } from '../support/sketch.js';

const FONT = '/fonts/DejaVuSerif-Bold.ttf';

export const p5Flows = {
  async 'the gate keeps from the sketch only what controls use'(sketch) {
    await sketch.build((gui) => {
      gui.slider('level', 20, 20, 200, 30).limits(0, 100).value(50);
      gui.textfield('field', 20, 70, 200, 30);
    });
    await sketch.mouse([120, 35], DOWN, [300, 200]);
    expect(await sketch.read(() => [p.mouseIsPressed, gui.$('level').value()])).toEqual([false, 100]);
    await sketch.mouse(UP, [100, 85], DOWN, UP, DOWN, UP);
    await sketch.type('wasd');
    await sketch.sees(() => gui.$('field').text(), 'wasd');
    expect(await sketch.heard()).toEqual([]);

    await sketch.drag([300, 200], [60, 35]);
    await sketch.type('w');
    expect(await sketch.heard()).toEqual(
      expect.arrayContaining(['mousePressed', 'mouseDragged', 'mouseReleased', 'keyPressed', 'keyReleased']),
    );
    expect(await sketch.read(() => [p.mouseIsPressed, p.keyIsPressed, gui.$('level').value()])).toEqual([
      false,
      false,
      100,
    ]);
  },

  async 'over WEBGL, a slider shows and drags, and only other drags orbit'(sketch) {
    await sketch.build(
      (gui, p) => {
        window.camera = p.createCamera();
        p.setCamera(window.camera);
        gui.slider('level', 20, 20, 200, 30).limits(0, 100).value(50).opaque();
      },
      {
        renderer: 'webgl',
        draw: (gui, p) => {
          p.background(255);
          p.orbitControl();
          p.noStroke();
          p.fill(255, 0, 255);
          p.box(60);
          gui.draw();
        },
      },
    );
    const picture = await sketch.picture();
    expect(await sketch.read(() => gui.layer)).toBe('overlay');
    expect(picture.at(200, 150)).toEqual([255, 0, 255]);
    expect(picture.crop([0, 0, 400, 80]).ink()).toMatchObject({ left: 20, top: 20, right: 220, bottom: 50 });

    const state = () => ({ orbited: Math.abs(window.camera.eyeX) > 1, level: gui.$('level').value() });
    await sketch.drag([120, 35], [180, 35], [300, 100]);
    expect(await sketch.read(state)).toEqual({ orbited: false, level: 100 });
    await sketch.drag([300, 200], [260, 200], [220, 200]);
    await sketch.sees(state, { orbited: true, level: 100 });
  },

  async 'a font from loadFont or a FontFace is the one drawn'(sketch) {
    await sketch.build((gui) =>
      ['fallback', 'face', 'loaded', 'installed'].forEach((id, row) =>
        gui
          .label(id, 20, row * 70, 300, 70, 'AVATAR fig')
          .textFont('DejaVu Sans')
          .textSize(40)
          .transparent(),
      ),
    );
    // Names with spaces are the ones that engines quote differently. Only p5 2 takes a name.
    const loadArguments = sketch.p5Version === 2 ? [FONT, 'Loaded Serif'] : [FONT];
    await sketch.run(async (loadArguments) => {
      gui.$('installed').textFont('DejaVu Serif').textStyle('bold');
      gui.$('face').textFont(new FontFace('Some Serif', `url(${loadArguments[0]})`));
      gui.$('loaded').textFont(await new Promise((resolve) => p.loadFont(...loadArguments, resolve)));
    }, loadArguments);
    await eventually(async () => {
      const picture = await sketch.picture();
      const [fallback, face, loaded, installed] = [0, 70, 140, 210].map((top) =>
        picture.crop([20, top, 300, 70]),
      );
      expect(face.ink().width - fallback.ink().width).toBeGreaterThan(20);
      // An installed font may be hinted differently from the same file when loaded.
      expect(Math.abs(face.ink().width - installed.ink().width)).toBeLessThanOrEqual(5);
      expect(loaded.difference(face)).toBeNull();
    });
  },

  async 'under noLoop(), controls answer and repaint without a frame of the sketch'(sketch) {
    await sketch.build((gui) => gui.slider('level', 20, 20, 200, 30).value(0).transparent(), {
      draw: (gui, p) => {
        p.background(255, 255, 0);
        gui.draw();
        p.noLoop();
      },
    });
    const before = await sketch.picture();
    await sketch.drag([32, 35], [120, 35], [300, 35]);
    await eventually(async () => {
      const after = await sketch.picture();
      expect(after.difference(before)?.width).toBeGreaterThan(150);
      // The art shows again where the thumb was.
      expect(after.crop([20, 20, 40, 30]).find([255, 255, 0])).not.toBeNull();
    });
    expect(await sketch.read(() => [gui.$('level').value(), p.frameCount])).toEqual([1, 1]);
  },
};
