// Japanese, Korean and dead keys, typed with the desktop's own input methods.
import { expect } from '@playwright/test';
import { eventually } from '../support/eventually.js';

/** Where to click each, and what it holds. The page's own text area shows that the input method is working. */
const PLACES = {
  'the page’s text area': {
    at: [30, -15],
    read: () => document.querySelector('#before').value,
    hasLines: true,
  },
  'a field': { at: [200, 25], read: () => gui.$('field').text() },
  'a row': { at: [600, 55], read: () => window.row },
  'a text area': { at: [200, 80], read: () => gui.$('area').text(), hasLines: true },
  'the editor': { at: [200, 180], read: () => gui.$('code').text(), hasLines: true },
};

function addPlaces(gui, p) {
  gui.textSize(20).textFont('IPAGothic, NanumGothic');
  gui.textfield('field', 10, 10, 380, 36);
  gui.textarea('area', 10, 60, 380, 70);
  gui.editor('code', 10, 150, 380, 100).lineNumbers(false);
  createPanel('Look', (ui) => (window.row = ui.text('Name', window.row ?? '')), { sketch: p, dock: 'right' });
  window.drafts = 0;
  addEventListener('compositionstart', () => window.drafts++, true);
}

/** Clicks a place, and waits until the input method has its keys. `probe` is a key that starts a draft. */
async function begin({ sketch, hands, useEngine }, { at, read }, engine, probe) {
  await sketch.build(addPlaces);
  await hands.click(...at);
  await useEngine(engine);
  await eventually(async () => {
    await hands.press(probe, 'BackSpace');
    await eventually(async () => expect(await sketch.read(read)).toBe(''), 3000);
    expect(await sketch.read(() => window.drafts)).toBeGreaterThan(0);
  });
  return async (keys, text) => {
    await hands.press(...keys.split(' '));
    await sketch.sees(read, text);
  };
}

const hasKeyboard = () => document.activeElement.matches('input, textarea');

const CASES = {
  async Japanese(rig, place) {
    const type = await begin(rig, place, 'anthy', 'a');
    await type('n i h o n g o', 'にほんご');
    await type('space', '日本語');
    await type('Return d e s u', '日本語です');
    await type('Return a Escape k a Return Left n e Return', '日本語ですねか');
    expect(await rig.sketch.read(hasKeyboard)).toBe(true);
  },

  async Korean(rig, place) {
    const type = await begin(rig, place, 'hangul', 'g');
    await type('g k s r m f', '한글');
    await type('BackSpace', '한그');
    // As in the page's own, the Enter that confirms also starts a new line where there can be one.
    await type('f Return r k', place.hasLines ? '한글\n가' : '한글가');
    if (place.hasLines) return;
    await rig.hands.press('Return', 'Return');
    await rig.sketch.sees(hasKeyboard, false);
  },

  async 'dead keys'(rig, place) {
    await rig.desktop.run('setxkbmap', 'us', '-variant', 'intl');
    const type = await begin(rig, place, 'xkb:us:intl:eng', 'dead_acute');
    await type('dead_acute e dead_diaeresis u', 'éü');
    await type('dead_acute BackSpace a', 'éüa');
    await rig.desktop.run('setxkbmap', 'us', '-variant', '');
  },
};

/** Where the underline is thick, from left to right, in a strip of the canvas. */
async function thickPart(sketch, top, height) {
  return sketch.read(
    ([top, height]) => {
      const { data } = gui.snapshot().getContext('2d').getImageData(15, top, 360, height);
      const isInk = (x, y) => data[4 * (360 * y + x)] < 110;
      const columns = [...Array(360).keys()];
      const rows = [...Array(height).keys()].map((y) => columns.filter((x) => isInk(x, y)));
      // The lowest ink belongs to the thick line alone.
      const lowest = rows.findLast((row) => row.length > 5);
      return [lowest[0], lowest.at(-1)];
    },
    [top, height],
  );
}

const placeFlows = Object.entries(CASES).flatMap(([language, flow]) =>
  Object.entries(PLACES).map(([name, place]) => [`${language} in ${name}`, (rig) => flow(rig, place)]),
);

const clauseFlows = [
  ['a field', 13, 31],
  ['a text area', 63, 40],
  ['the editor', 153, 40],
].map(([name, top, height]) => [
  `the clause that is being converted is marked in ${name}`,
  async (rig) => {
    const type = await begin(rig, PLACES[name], 'anthy', 'a');
    await type(`${[...'watashihagakuseidesu'].join(' ')} space`, '私は学生です');
    const expectMark = (from, to) =>
      eventually(async () => {
        const [left, right] = await thickPart(rig.sketch, top, height);
        // Each letter is 20 pixels wide.
        expect([Math.round(left / 20), Math.round(right / 20)]).toEqual([from, to]);
      });
    await expectMark(0, 1);
    await rig.hands.press('Right');
    await expectMark(2, 4);
    await rig.hands.press('Return');
  },
]);

export const inputMethodFlows = Object.fromEntries([...placeFlows, ...clauseFlows]);
