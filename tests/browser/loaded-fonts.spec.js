// A font from loadFont is drawn from its own file, wherever that came from.
import { expect, test } from './support/index.js';

const FONTS = '/tests/browser/fonts';

/** Loads `files` in order, and draws with the last, beside the same file as a FontFace and no font at all. */
async function expectOwnFile(sketch, { scripts, files, from = 'file' }) {
  await sketch.open({ scripts });
  await sketch.read(
    async ({ files, from }) => {
      const addresses = [];
      for (const file of files) {
        const blob = from === 'file' || (await (await fetch(file)).blob());
        if (from === 'file') addresses.push(file);
        else if (from === 'blob') addresses.push(URL.createObjectURL(blob));
        else
          addresses.push(
            `data:font/ttf;base64,${btoa(String.fromCharCode(...new Uint8Array(await blob.arrayBuffer())))}`,
          );
      }
      performance.clearResourceTimings();
      if (!window.createGUI) window.createGUI = (await import('/dist/sketchgui.mjs')).createGUI;
      await new Promise((resolve) => {
        new p5((p) => {
          window.p = p;
          let fonts;
          const load = () => (fonts = addresses.map((address) => p.loadFont(address)));
          if (p5.prototype.registerMethod) p.preload = load;
          p.setup = async () => {
            window.gui = createGUI(p.createCanvas(400, 300));
            for (const [row, id] of ['fallback', 'face', 'loaded'].entries())
              gui
                .label(id, 0, row * 100, 400, 100, 'سلام عليكم')
                .textSize(50)
                .transparent();
            const font = (await Promise.all(fonts ?? load())).at(-1);
            if (from === 'blob') addresses.forEach(URL.revokeObjectURL);
            gui.$('loaded').textFont(font);
            gui
              .$('face')
              .textFont(
                await new FontFace('Reference', await (await fetch(files.at(-1))).arrayBuffer()).load(),
              );
            resolve();
          };
          p.draw = () => {
            p.background(255);
            gui.draw();
          };
        }, document.querySelector('main'));
      });
    },
    { files, from },
  );
  await expect(async () => {
    const picture = await sketch.picture();
    const [fallback, face, loaded] = [0, 100, 200].map((top) => picture.crop([0, top, 400, 100]));
    expect(face.difference(fallback)).not.toBeNull();
    expect(loaded.difference(face)).toBeNull();
  }).toPass({ timeout: 20_000 });
}

const ARABIC = [`${FONTS}/arabic.ttf`];
const NAMED_FILES = {
  'no Latin letters': { files: ARABIC },
  'two subsets with the same Latin letters': { files: [`${FONTS}/latin.ttf`, `${FONTS}/both.ttf`] },
  'a WOFF among subsets': { files: [`${FONTS}/latin.ttf`, `${FONTS}/both.woff`] },
};
const CASES = {
  ...NAMED_FILES,
  'an address with no extension': { files: ['/font?id=7'] },
  'a data URL': { files: ARABIC, from: 'data' },
  'a blob URL that is then revoked': { files: ARABIC, from: 'blob' },
};

test.beforeEach(({ page }) =>
  page.route('**/font?id=7', (route) => route.fulfill({ path: `.${ARABIC[0]}`, contentType: 'font/ttf' })),
);

for (const [name, options] of Object.entries(CASES)) {
  test(name, async ({ sketch, problems }) => {
    await expectOwnFile(sketch, options);
    // p5 2 itself sends a HEAD request, which a blob URL refuses.
    expect((await problems.take()).filter((line) => !line.includes('ERR_METHOD_NOT_SUPPORTED'))).toEqual([]);
  });
  test(`${name}, on p5 1.4 loaded after the library @once`, ({ sketch }) =>
    expectOwnFile(sketch, { ...options, scripts: ['library', '/vendor/p5-v1.4/p5.min.js'] }));
}

for (const [name, options] of Object.entries(NAMED_FILES)) {
  test(`${name}, on p5 1 with the library as a module @once`, ({ sketch }) =>
    expectOwnFile(sketch, { ...options, scripts: ['/vendor/p5-v1/p5.min.js'] }));
}
