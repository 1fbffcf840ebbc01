// The engine and the field, judged by the browser's own text and its own input.
import fc from 'fast-check';
import { loadFonts } from './support/fonts.js';
import { expect, test } from './support/index.js';

const ARABIC = 'السلام عليكم ورحمة الله مَرْحَبًا';
/** A name, a family, a text, and the indexes at which the caret is known to differ. */
const SAMPLES = [
  ['Latin, kerned', 'Tinos', 'AVATAR To Wave, Yo. P. A WAY'],
  ['Latin, with ligatures', 'DejaVu Serif', 'office waffle fjord affix'],
  ['Latin, in several runs', 'Arimo', 'AWAY To a very tall Tower. '.repeat(12).trim()],
  ['Arabic', 'DejaVu Sans', ARABIC],
  ['Arabic, in Naskh', 'Noto Naskh Arabic', ARABIC],
  // A canvas cannot say how this font's lam-alef divides. Its outer edges still agree.
  ['Arabic, with ligatures', 'Noto Sans Arabic', ARABIC, [4]],
  ['Arabic with Latin', 'DejaVu Sans', 'abc سلام (123) عليكم def'],
  ['Hebrew with digits', 'DejaVu Sans', 'שלום 2026, עולם (abc) 3.5% סוף!'],
  ['Devanagari', 'Noto Sans Devanagari', 'नमस्ते दुनिया क्षत्रिय हिन्दी'],
  ['CJK', 'Noto Sans SC Variable, Noto Sans KR Variable', '日本語の文章、中文。한국어'],
  ['CJK punctuation', 'Noto Sans SC Variable', '彼は「はい。」「（そう）」、と'],
  ['Thai', 'Noto Sans Thai', 'ภาษาไทยที่น้ำใจ'],
  ['emoji', 'Noto Color Emoji', 'a👨‍👩‍👧‍👦🇳🇿👋🏽❤️1️⃣b'],
];

function compare([family, text, size]) {
  const element = document.body.appendChild(document.createElement('div'));
  const font = gui.font({ family, size });
  element.style = `position:absolute;left:0;top:0;white-space:pre;font:${font.css}`;
  element.dir = 'auto';
  element.textContent = text;
  const layout = gui.layoutText(text, { font });
  const range = new Range();
  const carets = layout.clusters.flatMap(({ index, text, rtl }) => {
    range.setStart(element.firstChild, index);
    range.setEnd(element.firstChild, index + text.length);
    const { left, right } = range.getBoundingClientRect();
    return [true, false].map((leading) => ({
      at: leading ? index : index + text.length,
      error: Math.abs(layout.caretAt({ index, leading }).x - (leading === rtl ? right : left)),
    }));
  });
  element.remove();
  return carets;
}

test.describe('@once', () => {
  test("carets are within a pixel of the page's", async ({ sketch }) => {
    await sketch.plain();
    for (const [name, family, text, exceptions = []] of SAMPLES) {
      await loadFonts(sketch, family, text);
      for (const size of [16, 32]) {
        const carets = await sketch.read(compare, [family, text, size]);
        expect(carets.length, name).toBeGreaterThan(10);
        // With both edges of every character in place, so is their order.
        expect
          .soft(
            carets.filter(({ at, error }) => !(error <= (exceptions.includes(at) ? size / 3 : 1))),
            name,
          )
          .toEqual([]);
      }
    }
  });

  test('lines break where the page breaks them', async ({ sketch }) => {
    await sketch.plain();
    const texts = [
      '"안녕하세요"라고',
      '他说“你好”然后',
      'COVID-19 2020-2021 (-5)',
      'ｺﾝﾋﾟｭｰﾀｰ｡ｶﾅ､｢ｱｲ｣ｳ',
      'བོད་ཡིག་ནི། ཀ།ཁ༌ག',
      'ሰላም፡ዓለም',
      'नमस्ते।दुनिया',
      'one—two–three…four',
      'x.com/a?b=c',
    ];
    const [ours, theirs] = await sketch.read((texts) => {
      const inPage = (text) => {
        const element = document.body.appendChild(document.createElement('div'));
        Object.assign(element, { style: 'width:0;white-space:pre-wrap', textContent: text });
        const lines = new Map();
        for (const { index, segment } of new Intl.Segmenter().segment(text)) {
          const range = new Range();
          range.setStart(element.firstChild, index);
          range.setEnd(element.firstChild, index + segment.length);
          const { top } = [...range.getClientRects()].at(-1);
          lines.set(top, (lines.get(top) ?? '') + segment);
        }
        return [...lines.values()];
      };
      const inLayout = (text) => gui.layoutText(text, { width: 0 }).lines.map((line) => line.text);
      return [texts.map(inLayout), texts.map(inPage)];
    }, texts);
    expect(ours).toEqual(theirs);
  });

  const moves = ['ArrowLeft', 'ArrowRight', 'Home', 'End', 'Control+ArrowLeft', 'Control+ArrowRight'];
  const edits = ['Backspace', 'Delete', 'Control+Backspace', ...[...'azzyxv'].map((key) => `Control+${key}`)];
  const keys = [...moves, ...moves.map((key) => `Shift+${key}`), ...edits, 'a', 'B', '1', 'Space', 'Space'];
  const inserts = ['שלום', 'سلام', '👩‍👩‍👧', 'e\u0301', '日本', 'कि', 'two words'].map((text) => ({ text }));

  for (const seed of [1, 2, 3]) {
    test(`random keys leave a field as they leave an input, seed ${seed}`, async ({ sketch, page }) => {
      await sketch.build((gui) => gui.textfield('field', 20, 20, 200, 30));
      const steps = fc.sample(fc.constantFrom(...keys, ...inserts), { seed, numRuns: 80 });
      const play = async (read) => {
        const states = [];
        // Both begin with the same clipboard.
        await sketch.keyboard.insertText('start here');
        await sketch.press('Control+a', 'Control+c', 'End');
        for (const step of steps) {
          await (step.text ? sketch.keyboard.insertText(step.text) : sketch.press(step));
          states.push([step, ...(await sketch.read(read))]);
        }
        return states;
      };
      await sketch.mouse.click(100, 35);
      const ours = await play(async () => {
        await harness.nextFrame();
        const { anchor, head } = toolsOf(gui.$('field')).part(LineEditor).state;
        return [gui.$('field').text(), anchor, head];
      });
      // A page has one undo history for all its inputs.
      await sketch.open({ scripts: [], body: '<input dir="auto" style="font:16px sans-serif">' });
      await page.getByRole('textbox').click();
      const theirs = await play(() => {
        const {
          value,
          selectionStart: start,
          selectionEnd: end,
          selectionDirection,
        } = document.activeElement;
        return selectionDirection === 'backward' ? [value, end, start] : [value, start, end];
      });
      expect(ours).toEqual(theirs);
    });
  }
});
