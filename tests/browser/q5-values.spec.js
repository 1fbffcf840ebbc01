// q5's images, videos, fonts and colours are taken as p5's are.
import { expect, test } from './support/index.js';

test.beforeEach(async ({ sketch }) => {
  await sketch.open({ scripts: ['/vendor/q5/q5.min.js', 'library', '/tests/browser/support/video.js'] });
  await sketch.read(async () => {
    const q = (window.q = new window.Q5('instance', document.querySelector('main')));
    await q.createCanvas(400, 300);
    window.gui = createGUI(q.canvas);
    q.draw = () => {
      q.background('white');
      gui.draw();
    };
  });
});

const eventually = (check) => expect(check).toPass({ timeout: 20_000 });

test('images and graphics @once', async ({ sketch }) => {
  await sketch.read(async () => {
    const { q } = window;
    const graphics = q.createGraphics(40, 30, { pixelDensity: 2 });
    graphics.background('magenta');
    const made = q.createImage(40, 30);
    made.ctx.drawImage(graphics.canvas, 0, 0);
    const address = URL.createObjectURL(await made.canvas.convertToBlob());
    const awaited = await q.loadImage(address);
    for (const [row, image] of [graphics, made, awaited, q.loadImage(address)].entries())
      gui
        .image(`image ${row}`, 0, row * 50, image)
        .corners(0)
        .setAction(record);
  });
  for (let row = 0; row < 4; row++) {
    await eventually(async () =>
      expect((await sketch.picture([0, row * 50, 100, 50])).find([255, 0, 255])).toMatchObject({
        width: 40,
        height: 30,
      }),
    );
    await sketch.mouse.click(20, row * 50 + 15);
    expect(await sketch.fired()).toEqual([`image ${row}`]);
  }
});

test('videos, and a camera, which q5 mirrors @once', async ({ sketch }) => {
  await sketch.read(async () => {
    const { q } = window;
    const address = await window.film.record();
    gui.image('early', 0, 0, q.createVideo(address));
    gui.image('awaited', 0, 50, await q.createVideo(address));
    gui.image('camera', 0, 100, q.createCapture(q.VIDEO));
  });
  await eventually(async () => {
    const picture = await sketch.picture();
    const reds = [15, 65, 115].map((y) => [10, 30].map((x) => picture.at(x, y)[0] > 128));
    expect(reds).toEqual([
      [true, false],
      [true, false],
      [false, true],
    ]);
  });
});

test('fonts, awaited or not @once', async ({ sketch }) => {
  await sketch.read(async () => {
    const { q } = window;
    const awaited = await q.loadFont('/tests/browser/fonts/both.ttf');
    const early = q.loadFont('/tests/browser/fonts/arabic.ttf');
    const face = new FontFace('Reference', 'url(/tests/browser/fonts/both.ttf)');
    for (const [row, font] of ['sans-serif', face, awaited, early, gui.font(early)].entries())
      gui
        .label(`label ${row}`, 0, row * 60, 400, 60, 'سلام عليكم')
        .textFont(font)
        .textSize(30)
        .transparent();
  });
  await eventually(async () => {
    const picture = await sketch.picture();
    const [fallback, face, ...others] = [0, 1, 2, 3, 4].map((row) => picture.crop([0, row * 60, 400, 60]));
    expect(face.difference(fallback)).not.toBeNull();
    for (const other of others) expect(other.difference(face)).toBeNull();
  });
});

test('colours in every mode, with alpha @once', async ({ sketch, problems }) => {
  const colors = [
    [['rgb', 255], [255, 128, 0, 102], '#ff800066'],
    [['rgb', 1], [1, 0.2, 0, 0.4], '#ff330066'],
    [['hsb'], [120, 100, 60, 0.4], '#00990066'],
    [['hsl'], [240, 100, 30, 0.4], '#00009966'],
    [['oklch'], [0.62796, 0.25768, 29.234, 0.4], '#ff000066'],
    [['oklch'], [1, 0, 0], '#ffffff'],
    [['hsb'], ['teal'], '#008080'],
  ];
  for (const [mode, levels, hex] of colors) {
    const found = await sketch.read(
      ([mode, levels, id]) => {
        window.q.colorMode(...mode);
        const color = window.q.color(...levels);
        gui.poster(`poster ${id}`, 0, 0, 10, 10).colors(color);
        gui.colorpicker(id, 0, 0, 150, 30).value(color);
        return gui.save().values[id];
      },
      [mode, levels, hex],
    );
    expect(found, `${mode}`).toBe(hex);
  }
  await sketch.run(() => gui.$('#008080').value(window.q.color('tael')));
  expect(await problems.take()).toEqual([expect.stringContaining('warning')]);
});
