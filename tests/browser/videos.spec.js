// A video can be given wherever an image can.
import { expect, test } from './support/index.js';

const scripts = ['p5', 'library', '/tests/browser/support/video.js'];
const [RED, BLUE, BLACK] = ['100', '001', '000'];

/** The colour at a point, as one digit for each channel, since a video's colours are inexact. */
const colorAt = (sketch, x, y) =>
  expect.poll(
    async () =>
      (await sketch.picture([x, y, 1, 1]))
        .at(0, 0)
        .map((level) => Math.round(level / 255))
        .join(''),
    { timeout: 20_000 },
  );

/** Gives `window.video` to each kind of control, one to a row. */
function addControls() {
  const { video } = window;
  gui.image('image', 0, 0, video).setAction(record);
  gui.viewer('viewer', 0, 40, 40, 30).layers(video);
  gui.button('button', 0, 80, 100, 36).icon(video);
  gui.checkbox('checkbox', 0, 120, 100, 36).icons([video, video]);
  gui.poster('poster', 0, 160, 100, 36).icon(video);
}
async function expectEverywhere(sketch, color) {
  for (const y of [15, 55, 98, 138, 175]) await colorAt(sketch, 16, y).toBe(color);
}

const SOURCES = {
  createVideo: async () => void (window.video = p.createVideo(await window.film.record()).hide()),
  createCapture: () => void (window.video = p.createCapture(p.VIDEO).hide()),
  'a <video>': async () =>
    void (window.video = Object.assign(document.createElement('video'), { src: await window.film.record() })),
};

for (const [name, make] of Object.entries(SOURCES)) {
  test(`${name} is shown once it has a frame`, async ({ sketch }) => {
    await sketch.build(() => {}, { scripts });
    await sketch.read(`(async () => { await (${make})(); (${addControls})(); })()`);
    await expectEverywhere(sketch, RED);
    expect(await sketch.read(() => [gui.$('image').w, gui.$('image').h])).toEqual([40, 30]);
    await sketch.mouse.click(30, 15);
    expect(await sketch.fired()).toEqual(['image']);
  });
}

test('later frames are shown, with the loop stopped and after loadPixels()', async ({ sketch }) => {
  await sketch.build(() => {}, { scripts });
  await sketch.read(SOURCES.createCapture);
  await sketch.run(addControls);
  await sketch.run(() => gui.poster('inline', 200, 0, 100, 100).graphics(window.video).text('<g0>'));
  await expectEverywhere(sketch, RED);
  await sketch.run(() => {
    window.video.loadPixels();
    p.noLoop();
    window.film.color = 'blue';
  });
  await expectEverywhere(sketch, BLUE);
  await expect(async () => {
    const picture = await sketch.picture([200, 0, 100, 100]);
    const pixels = Array.from({ length: 10_000 }, (_, index) =>
      picture.at(index % 100, Math.floor(index / 100)),
    );
    expect(pixels.filter(([red, green, blue]) => blue > 200 && red + green < 60).length).toBeGreaterThan(400);
  }).toPass({ timeout: 20_000 });
});

test('a camera keeps its size() and its flip', async ({ sketch }) => {
  await sketch.build(
    (gui, p) => {
      const camera = p.createCapture(p.VIDEO, { flipped: true }).hide();
      camera.size(80, 60);
      gui.image('image', 0, 0, camera);
    },
    { scripts },
  );
  await colorAt(sketch, 70, 50).toBe(RED);
  await colorAt(sketch, 10, 50).toBe(BLACK);
});

test('a video that cannot be played gets one warning', async ({ sketch, problems }) => {
  await sketch.build((gui, p) =>
    gui.image('image', 0, 0, p.createVideo(URL.createObjectURL(new Blob(['no'])))),
  );
  expect(await problems.next()).toEqual([expect.stringContaining('no size')]);
});

test('an image from createImg is shown', async ({ sketch }) => {
  await sketch.build((gui, p) => {
    const face = p.createGraphics(40, 30);
    face.background('red');
    gui.image('image', 0, 0, p.createImg(face.canvas.toDataURL(), 'Red').hide());
  });
  await colorAt(sketch, 20, 15).toBe(RED);
});
