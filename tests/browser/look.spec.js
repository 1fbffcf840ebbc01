// Compares every control, in every state, with the pictures in look/pictures. The states are in look/scenes.js.
//   npm run test:look -- -u    renews the pictures
//   LOOK_EXACT=1               forgives nothing, for pictures that the same browser made
//   LOOK_ONLY=knob,pad         takes only these scenes
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { PNG } from 'pngjs';
import { SCENES } from './look/scenes.js';
import { Session } from './look/session.js';
import { expect, test } from './support/index.js';

const PICTURES = new URL('look/pictures/', import.meta.url);
const DENSITIES = [1, 2];
const EXACT = !['', '0'].includes(process.env.LOOK_EXACT ?? '');
const CHOSEN = process.env.LOOK_ONLY ? process.env.LOOK_ONLY.split(',') : Object.keys(SCENES);
const RENEW = 'If that is meant, run `npm run test:look -- -u`.';
/** Exported only to be extended. */
const BASE_CLASSES = ['CvsControl', 'CvsTextControl', 'CvsPane'];

const fileName = (name, density) => `${name}@${density}x.png`;
const fileOf = (name, density) => new URL(fileName(name, density), PICTURES);
const bytesOf = (dataUrl) => Buffer.from(dataUrl.split(',')[1], 'base64');
const isRenewing = () => ['all', 'changed'].includes(test.info().config.updateSnapshots);

/** The browser's own PNGs are several times larger. No row filter suits flat colour, and the first suits gradients. */
function shrink(png) {
  const image = PNG.sync.read(png);
  const write = (filterType) => PNG.sync.write(image, { colorType: 2, deflateStrategy: 0, filterType });
  return [0, 1].map(write).sort((a, b) => a.length - b.length)[0];
}

function report(path, dataUrl) {
  const file = test.info().outputPath(path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, bytesOf(dataUrl));
}

/** Takes a scene's pictures, and lists what is wrong with them. */
async function check(session, name, density) {
  const file = fileOf(name, density);
  await session.shoot(name);
  const faults = await session.call('findLookAlikes');
  const exact = EXACT || isRenewing();
  const cells =
    existsSync(file) && (await session.call('compareSheet', readFileSync(file, 'base64'), { exact }));
  if (cells?.length === 0) return faults;

  const sheet = await session.call('finishSheet');
  if (isRenewing()) {
    writeFileSync(file, shrink(bytesOf(sheet)));
    return faults;
  }
  report(`${name}/sheet-actual.png`, sheet);
  if (!cells) return [...faults, `${name}: there are no pictures of this size and these states`];
  for (const { state, scheme, pixels, pictures } of cells) {
    for (const [kind, picture] of Object.entries(pictures))
      report(`${name}/${state.replace(/\W+/g, '-')}-${scheme}-${kind}.png`, picture);
    faults.push(`${name}, ${state}, ${scheme}: ${pixels} pixels differ`);
  }
  return faults;
}

/** Faults in the drawing, made by wrapping the canvas's methods. They run in the page. */
const TAMPERINGS = {
  'text between other pixels': {
    fillText: (draw, context, [text, x, y]) => draw(text, x + 0.3 / devicePixelRatio, y),
  },
  'heavier text': {
    fillText: (draw, context, values) => {
      draw(...values);
      context.globalAlpha *= 0.4;
      draw(...values);
    },
  },
  'curves smoothed otherwise': {
    arc: (draw, context, [x, y, ...rest]) =>
      draw(x + 0.2 / devicePixelRatio, y + 0.2 / devicePixelRatio, ...rest),
  },
  'no thumb': { arc: () => {} },
  'a thumb one pixel off': { arc: (draw, context, [x, ...rest]) => draw(x + 1, ...rest) },
  'a box one pixel off': { roundRect: (draw, context, [x, y, ...rest]) => draw(x, y + 1, ...rest) },
  'text two pixels off': { fillText: (draw, context, [text, x, y]) => draw(text, x, y + 2) },
  'another letter': { fillText: (draw, context, [text, ...rest]) => draw(text.replace('a', 'l'), ...rest) },
  'no tick': { lineTo: () => {} },
  'slightly darker fills': {
    fill: (draw, context, values) => ((context.filter = 'brightness(0.96)'), draw(...values)),
  },
  'lighter text': {
    fillText: (draw, context, values) => ((context.filter = 'brightness(1.3)'), draw(...values)),
  },
};

/** A tampering, the scene and state that it is tried on, and the least density at which the verdict holds. */
const FORGIVEN = [
  ['text between other pixels', 'editor', 'selection'],
  ['text between other pixels', 'poster', 'fonts, icon'],
  ['heavier text', 'editor', 'markdown'],
  ['heavier text', 'button', 'idle'],
  ['curves smoothed otherwise', 'joystick', 'idle'],
];
const CAUGHT = [
  ['no thumb', 'pad', 'idle'],
  ['no tick', 'checkbox', 'selected'],
  ['another letter', 'button', 'idle'],
  ['a box one pixel off', 'slider', 'idle'],
  ['text two pixels off', 'button', 'idle'],
  ['slightly darker fills', 'slider', 'idle'],
  // At density 1, these are no more than smoothing may do.
  ['a thumb one pixel off', 'pad', 'idle', 2],
  ['lighter text', 'button', 'idle', 2],
];

/** Whether a state still matches its untouched self when it is drawn with a fault. */
async function survives(session, sketch, tampering, name, state) {
  await session.shoot(name, [state]);
  const reference = (await session.call('finishSheet')).split(',')[1];
  const [[method, wrapper]] = Object.entries(TAMPERINGS[tampering]);
  await sketch.read(`{
    const { prototype } = CanvasRenderingContext2D;
    const original = prototype.${method};
    window.untamper = () => void (prototype.${method} = original);
    prototype.${method} = function (...values) {
      this.save();
      (${wrapper})(original.bind(this), this, values);
      this.restore();
    };
    undefined;
  }`);
  await session.shoot(name, [state]);
  await sketch.read(() => window.untamper());
  const differences = (exact) => session.call('compareSheet', reference, { exact, onlyState: state });
  expect(await differences(true), `the exact comparison sees ${tampering}`).not.toEqual([]);
  return !(await differences(false)).length;
}

for (const density of DENSITIES) {
  test.describe(`at density ${density}`, () => {
    test.use({ deviceScaleFactor: density, viewport: { width: 400, height: 780 } });

    test('controls look as in their pictures @once', async ({ page, sketch }) => {
      const session = await Session.open(page, sketch);
      const faults = [];
      for (const name of CHOSEN) faults.push(...(await check(session, name, density)));
      expect(faults, `The look has changed: see ${test.info().outputDir}. ${RENEW}`).toEqual([]);
    });

    test('the comparison forgives smoothing, and no change of look @once', async ({ page, sketch }) => {
      const session = await Session.open(page, sketch);
      const wrong = [];
      for (const [tampering, name, state, least = 1] of [...FORGIVEN, ...CAUGHT]) {
        if (density < least) continue;
        const wanted = FORGIVEN.some(([forgiven]) => forgiven === tampering);
        if ((await survives(session, sketch, tampering, name, state)) !== wanted)
          wrong.push(`${tampering} on ${name}: ${wanted ? 'caught' : 'forgiven'}`);
      }
      expect(wrong).toEqual([]);
    });
  });
}

test('every exported control and every kind of row has pictures @once', async ({ page, sketch }) => {
  const session = await Session.open(page, sketch);
  const exported = await sketch.read(() => Object.keys(window.SketchGUI).filter((name) => /^Cvs/.test(name)));
  const covered = [...BASE_CLASSES, ...(await session.call('listPictured'))];
  expect(exported).toContain('CvsEditor');
  expect(
    exported.filter((name) => !covered.includes(name)),
    'controls with no scene in look/scenes.js',
  ).toEqual([]);

  const api = readFileSync(new URL('../../docs/api-report.txt', import.meta.url), 'utf8');
  const rows = /^declare class Ui \{$.*?^\}/ms.exec(api)[0].match(/(?<=^ +)\w+(?=[(<])/gm);
  const source = ['every-row', 'more-rows', 'game-rows', 'preset-rows', 'canvas-menu', 'canvas-layout']
    .map((name) => SCENES[name].rows)
    .join();
  expect(
    rows.filter((row) => !source.includes(`.${row}(`)),
    'rows that no scene shows',
  ).toEqual([]);
});

test('no picture is left over from a scene that has gone @once', () => {
  const wanted = Object.keys(SCENES).flatMap((name) => DENSITIES.map((density) => fileName(name, density)));
  const strays = readdirSync(PICTURES).filter((file) => file.endsWith('.png') && !wanted.includes(file));
  if (isRenewing()) for (const file of strays) rmSync(new URL(file, PICTURES));
  else expect(strays, RENEW).toEqual([]);
});
