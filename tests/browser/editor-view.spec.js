// What the editor shows, how it scrolls, and how little it does for a key.
/* global editor, calls */
import { caretOf, load, marked, numberedLines, SCRIPTS, startEditor } from './support/editor.js';
import { expect, test } from './support/index.js';

const scrollOf = async (sketch) => {
  await sketch.frames(1);
  return sketch.read(() => [editor.scrollX, editor.scrollY]);
};
const channels = (hex) => [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16));

/** Keeps every string that is measured or drawn, and every area that is cleared, in `calls`. */
const watchCanvases = (page) =>
  page.addInitScript(() => {
    const { prototype } = CanvasRenderingContext2D;
    window.calls = { measureText: [], fillText: [], clearRect: [] };
    for (const name in calls) {
      const original = prototype[name];
      prototype[name] = function (...values) {
        // Other canvases are cleared in every frame; this one holds the GUI's picture.
        if (name !== 'clearRect' || this === window.gui?.scene.buffer.context)
          calls[name].push({ values, color: this.fillStyle, font: this.font });
        return original.apply(this, values);
      };
    }
  });
const takeCalls = async (sketch) => {
  await sketch.frames(2);
  return sketch.read(() =>
    Object.fromEntries(Object.entries(calls).map(([name, list]) => [name, list.splice(0)])),
  );
};
const drawn = ({ fillText }, text) => fillText.findLast(({ values }) => values[0].includes(text));

test('the wheel over it scrolls it, and leaves an orbiting camera alone', async ({ sketch, page }) => {
  await sketch.build(
    (gui, p, text) => {
      window.editor = gui.editor('code', 10, 10, 200, 150).text(text);
      window.eye = p.createCamera();
      p.setCamera(window.eye);
    },
    {
      scripts: SCRIPTS,
      renderer: 'webgl',
      data: numberedLines(30),
      draw: (gui, p) => {
        p.background(255);
        p.orbitControl();
        gui.draw();
      },
    },
  );
  const distance = () => sketch.read(() => window.eye.eyeZ);
  const start = await distance();
  await sketch.mouse.move(100, 80);
  for (const delta of [60, 2000, 100]) {
    await page.mouse.wheel(0, delta);
    await sketch.frames(3);
  }
  expect((await scrollOf(sketch))[1]).toBeGreaterThan(300);
  expect(await distance()).toBe(start);
  await sketch.mouse.move(300, 250);
  await page.mouse.wheel(0, 100);
  await expect.poll(distance).not.toBe(start);
});

test.describe('@once', () => {
  test('the mouse selects, and scrolls by the bars and by dragging outside', async ({ sketch, page }) => {
    await startEditor(sketch);
    await load(sketch, 'one two.three\nfour', 5);
    const { x, y } = await caretOf(sketch);
    await sketch.mouse.click(x + 3, y + 8, { clickCount: 2 });
    expect(await marked(sketch)).toBe('one ^two|.three\nfour');
    await sketch.mouse.click(x + 3, y + 8, { clickCount: 3 });
    expect(await marked(sketch)).toBe('^one two.three\n|four');
    await sketch.mouse.click(x + 3, y + 8);
    expect(await marked(sketch), 'a click after a pause').toBe('one t|wo.three\nfour');
    await sketch.mouse.click(300, 200);
    await sketch.keyboard.down('Shift');
    await sketch.mouse.click(x + 1, y + 8);
    await sketch.keyboard.up('Shift');
    expect(await marked(sketch)).toBe('one t|wo.three\nfour^');

    await load(sketch, `${'wide '.repeat(40)}\n${numberedLines(200)}`);
    await sketch.mouse.drag([60, 284], [160, 284]);
    expect((await scrollOf(sketch))[0]).toBeGreaterThan(300);
    await sketch.mouse.drag([384, 18], [384, 295]);
    expect(
      await sketch.read(() => [editor.selectionEnd, editor.scrollY > 3000, editor.scrollBy(0, 1)]),
    ).toEqual([0, true, true]);

    await sketch.run(() => editor.scrollTo(0, 0));
    await sketch.mouse.move(100, 100);
    await page.mouse.wheel(30, 50);
    await expect.poll(() => scrollOf(sketch)).toEqual([30, 50]);
    await sketch.mouse.down(100, 100);
    await sketch.mouse.move(100, 340, 2);
    await expect.poll(() => sketch.read(() => editor.selectedText().split('\n').length)).toBeGreaterThan(30);
    await sketch.mouse.up();
    const stopped = await scrollOf(sketch);
    await sketch.frames(3);
    expect(await scrollOf(sketch)).toEqual(stopped);

    await load(sketch, '');
    await sketch.keyboard.insertText('m'.repeat(80));
    const edge = await caretOf(sketch);
    expect(edge.x > 350 && edge.x < 388, 'the caret stays in view').toBe(true);
    expect((await sketch.picture([394, 0, 6, 300])).ink()).toBeNull();
  });

  test.describe('with a finger', () => {
    test.use({ hasTouch: true });
    test('a swipe scrolls, and only a tap asks for the keyboard', async ({ sketch, page }) => {
      await startEditor(sketch, { text: numberedLines(200) });
      const finger = await sketch.touch.down(200, 250);
      for (const y of [220, 150, 100]) await finger.move(200, y);
      await finger.up();
      expect(await scrollOf(sketch)).toEqual([0, 150]);
      await expect(page.getByRole('textbox')).not.toBeFocused();
      await sketch.run(() => p.noLoop());
      await sketch.touch.tap(300, 60);
      await expect(page.getByRole('textbox')).toBeFocused();
      await expect(page.getByRole('textbox')).toHaveCSS('font-size', '64px');
      expect((await caretOf(sketch)).y).toBeCloseTo(50, -1.5);
    });
  });

  test('scrolling up through lines that were never measured moves the text evenly', async ({
    sketch,
    page,
  }) => {
    const text = Array.from(
      { length: 300 },
      (_, index) => `${index % 4 ? '' : '# '}${index} ${'word '.repeat((index * 7) % 31)}`,
    ).join('\n');
    await startEditor(sketch, { language: 'md', wordWrap: true, text });
    await sketch.run(() => editor.scrollTo(0, Infinity));
    await sketch.frames(5);
    expect(await sketch.read(() => editor.scrollBy(0, 1))).toBe(true);
    await sketch.mouse.move(200, 100);
    for (const step of [7, 40, 100, 100, 150, 13, 100, 60]) {
      const before = await sketch.picture([20, 20, 350, 100]);
      await page.mouse.wheel(0, -step);
      await sketch.frames(3);
      expect(
        (await sketch.picture([20, 20 + step, 350, 100])).difference(before, 40),
        `a step of ${step}`,
      ).toBeNull();
    }
    await sketch.run(() => editor.selection(editor.text().indexOf('# 100 ')).focus());
    for (const step of [60, 60, 60, 60]) {
      const before = await sketch.picture([20, 20 + step, 350, 100]);
      await page.mouse.wheel(0, step);
      await sketch.frames(3);
      expect(
        (await sketch.picture([20, 20, 350, 100])).difference(before, 40),
        'the caret leaves, on a heading',
      ).toBeNull();
    }
    for (const key of [
      'PageUp',
      'PageUp',
      'ArrowUp',
      'Control+End',
      'PageUp',
      'Control+Home',
      'PageDown',
      'PageDown',
    ]) {
      await sketch.press(key);
      await sketch.frames(2);
      const { y, h } = await caretOf(sketch);
      expect(y >= 10 && y + h <= 290, `the caret is in view after ${key}, at ${y}`).toBe(true);
    }
    const caret = await caretOf(sketch);
    await sketch.press('x');
    expect((await caretOf(sketch)).y).toBe(caret.y);
  });

  test('each language colours its tokens, and Markdown sizes its lines', async ({ sketch, page }) => {
    await watchCanvases(page);
    await startEditor(sketch);
    const theme = await sketch.read(() => editor.theme());
    await sketch.run(
      () =>
        new Grammar('Turtle', [
          ['error', /x*/],
          ['comments', /\(\*[^]*?\*\)/],
          ['strings', /"/, /"/],
          ['keywords', /fd/],
        ]),
    );
    for (const [language, text, expected] of [
      [
        'JS',
        'const a = go(/re/, "str", 42).size; // note',
        {
          const: 'keywords',
          go: 'functions',
          '/re/': 'regexes',
          str: 'strings',
          42: 'numbers',
          size: 'members',
          note: 'comments',
        },
      ],
      [
        'html',
        '<div id="top"><!-- note -->\n<script>return 42</script>',
        { div: 'keywords', top: 'strings', note: 'comments', 42: 'numbers' },
      ],
      [
        'Bas',
        '90 print "hi" REM note',
        { 90: 'numbers', print: 'keywords', hi: 'strings', note: 'comments' },
      ],
      [
        'GLSL',
        '/* a\nnote */ vec3 c = mix(p.xy, 0.5);',
        { note: 'comments', vec3: 'keywords', mix: 'functions', xy: 'members', 0.5: 'numbers' },
      ],
      ['md', '- `tick` [site](url)\n\n> said', { '-': 'list', tick: 'code', site: 'link', said: 'quote' }],
      [
        'css',
        'p { color: "str"; top: 42px } /* note */',
        { color: 'members', str: 'strings', 42: 'numbers', note: 'comments' },
      ],
      ['html', '<style>p { top: 42px }</style>', { top: 'members', 42: 'numbers' }],
      [
        'json',
        '{"name": [42, "str", true]}',
        { name: 'members', 42: 'numbers', str: 'strings', true: 'keywords' },
      ],
      ['txt', 'const', { const: 'text' }],
      [
        'turtle',
        '(* a\nnote *) "b\nstr" fd xx',
        { note: 'comments', str: 'strings', fd: 'keywords', xx: 'error' },
      ],
    ]) {
      await sketch.run(([language, text]) => editor.language(language).text(text), [language, text]);
      await sketch.frames(3);
      const seen = await takeCalls(sketch);
      for (const [word, type] of Object.entries(expected))
        expect.soft(drawn(seen, word)?.color, `${word} in ${language}`).toBe(theme[type].color);
    }
    await sketch.run(() => editor.language(new Grammar('Turtle', [['numbers', /fd/]]).name.toLowerCase()));
    expect(drawn(await takeCalls(sketch), 'fd')?.color, 'a grammar made anew').toBe(theme.numbers.color);

    await sketch.run(() => editor.language('markdown'));
    await load(sketch, '**strong** *slant*\n\n');
    const seen = await takeCalls(sketch);
    expect([drawn(seen, 'strong').font, drawn(seen, 'slant').font]).toEqual([
      expect.stringMatching(/bold|700/),
      expect.stringContaining('italic'),
    ]);
    await load(sketch, 'Title');
    const heights = [(await caretOf(sketch)).h];
    await sketch.press('Space', 'ArrowLeft');
    for (let level = 1; level <= 3; level++) {
      await sketch.press('#');
      heights.push((await caretOf(sketch)).h);
    }
    expect(heights[1] > heights[2] && heights[2] > heights[3] && heights[3] > heights[0], `${heights}`).toBe(
      true,
    );
  });

  test('themes follow the scheme, and brackets, the current line and errors are marked', async ({
    sketch,
    page,
  }) => {
    await startEditor(sketch, { language: 'js' });
    const themes = await sketch.read(() => window.editorThemes);
    const background = async () => (await sketch.picture()).at(200, 200);
    expect(await background()).toEqual(channels(themes.light.background));
    await sketch.run(() => gui.scheme('dark'));
    expect(await background()).toEqual(channels(themes.dark.background));
    await sketch.run(() =>
      editor.theme({ background: '#ffffee', selection: '#00ff00', currentLine: '#00ffff', caret: '#ff00ff' }),
    );
    expect(await sketch.read(() => editor.theme().text)).toEqual(themes.light.text);

    await load(sketch, 'f(")",\n  [1]\n)', 2);
    const picture = (await sketch.picture()).crop([0, 0, 400, 200]);
    const { h } = await caretOf(sketch);
    expect(picture.find([0, 255, 255]).height).toBe(h);
    expect(picture.find([255, 0, 255]).width).toBe(2);
    expect(picture.find([0, 255, 0]).height, 'the partner is two lines down').toBeGreaterThan(2.5 * h);
    await sketch.run(() => editor.selection(4));
    expect((await sketch.picture([0, 0, 400, 200])).find([0, 255, 0])).toBeNull();

    const inside = [16, 16, 368, 268];
    const before = await sketch.picture(inside);
    await sketch.run(() => editor.markError(2, 'No such thing'));
    expect((await sketch.picture(inside)).difference(before).height).toBe(h);
    await expect(page.getByRole('alert')).toHaveText('Line 2: No such thing');
    await sketch.press('x');
    await expect(page.getByRole('alert')).toHaveCount(0);

    await sketch.run(() =>
      editor
        .text(`${'x'.repeat(90)}\n\n`)
        .selection(92)
        .markError(1, 'One thing'),
    );
    const red = channels(themes.light.error.color);
    expect(
      (await sketch.picture([20, 20, 360, 60])).find(red)?.width,
      'the message of a long line is in view',
    ).toBeGreaterThan(40);
  });

  test('a long message wraps under its line and hides nothing, and columns get a wavy line', async ({
    sketch,
    page,
  }) => {
    await watchCanvases(page);
    await startEditor(sketch, { language: 'js' });
    await load(sketch, 'let wrong = 1;\nsecond', 2);
    const red = channels(await sketch.read(() => editor.theme().error.color));
    const first = await caretOf(sketch);
    await takeCalls(sketch);
    await sketch.run(() =>
      editor.markError(1, Array.from({ length: 30 }, (_, index) => `word${index}`).join(' '), 5, 9),
    );
    const seen = await takeCalls(sketch);
    const rows = ['let', 'word0', 'word29', 'second'].map((word) => drawn(seen, word).values[2]);
    expect(rows, 'each is below the last').toEqual([...new Set(rows)].sort((one, other) => one - other));
    expect((await sketch.picture([20, 0, 380, 300])).find(red).width).toBeLessThan(345);
    const wavy = await sketch.picture([44, first.y, 340, first.h]);
    await sketch.run(() => editor.markError(1, 'word '.repeat(30)));
    const wave = (await sketch.picture([44, first.y, 340, first.h])).difference(wavy);
    expect(wave.width / (await sketch.read(() => gui.font('monospace-14').width('wrong')))).toBeCloseTo(
      1,
      0.5,
    );
    await sketch.press('ArrowDown');
    expect(await marked(sketch)).toBe('let wrong = 1;\nse|cond');
    await sketch.run(() => editor.clearErrors());
    expect((await caretOf(sketch)).y).toBe(first.y + first.h);
  });

  test('the caret stays in sight after spaces at a wrap, and wrapped items hang', async ({ sketch }) => {
    await startEditor(sketch, { wordWrap: true, language: 'md' });
    const caretAt = async (text, index) => (await load(sketch, text, index), caretOf(sketch));
    const edge = await caretAt(`${'x'.repeat(70)}${' '.repeat(12)}`, 82);
    expect([edge.x > 340, edge.x < 385]).toEqual([true, true]);
    expect((await sketch.picture([edge.x, edge.y + 5, 2, 2])).ink(channels('#f1f5fb'))).not.toBeNull();
    const item = `- [ ] ${'word '.repeat(12)}`;
    const start = await caretAt(item, 6);
    await sketch.press('ArrowDown', 'Home');
    expect(await caretOf(sketch)).toMatchObject({ x: start.x, y: start.y + start.h });
  });

  test('code keeps its tokens in order round Hebrew, and shows hidden characters', async ({
    sketch,
    page,
  }) => {
    await watchCanvases(page);
    await startEditor(sketch, { language: 'js' });
    await load(sketch, 's = "שלום"; // 1');
    let seen = await takeCalls(sketch);
    const places = ['s =', 'שלום', ';', '1'].map((piece) => drawn(seen, piece).values[1]);
    expect(places).toEqual([...places].sort((one, other) => one - other));

    const text = 'a\u00a0b\u200bc\u202ed 👩‍👩‍👧';
    await load(sketch, text, 2);
    seen = await takeCalls(sketch);
    const red = await sketch.read(() => editor.theme().error.color);
    const marks = (calls) =>
      new Set(calls.fillText.filter(({ color }) => color === red).map(({ values }) => values[1])).size;
    expect([marks(seen), !!drawn(seen, 'U+00A0'), await sketch.read(() => editor.text())]).toEqual([
      3,
      true,
      text,
    ]);
    await sketch.run(() => editor.language('md'));
    expect(marks(await takeCalls(sketch)), 'prose is left alone').toBe(0);
  });

  test('a theme can underline a kind of token', async ({ sketch }) => {
    await startEditor(sketch, { language: 'js', text: 'let a', theme: { keywords: { color: 'red' } } });
    const plain = await sketch.picture();
    await sketch.run(() => editor.theme({ keywords: { color: 'red', underline: true } }));
    const { width, height } = (await sketch.picture()).difference(plain);
    expect([
      height,
      Math.abs(width - (await sketch.read(() => gui.font('monospace-14').width('let')))) < 2,
    ]).toEqual([1, true]);
  });

  test('a key costs as many calls in 10,000 lines as in 100, and idle frames none', async ({
    sketch,
    page,
  }) => {
    await watchCanvases(page);
    await startEditor(sketch, { language: 'js' });
    const costs = [];
    for (const [count, keys] of [
      [100, 'abc'],
      [10_000, 'def'],
    ]) {
      const text = numberedLines(count);
      // The first colouring goes in slices of time. That for the keys must not, or the counts would vary.
      await sketch.clock.release();
      await load(sketch, text, text.indexOf(`line${count / 2} `));
      await sketch.frame.waitForFunction(() => !toolsOf(editor).scene.animating);
      await sketch.clock.hold();
      expect((await takeCalls(sketch)).measureText.length).toBeLessThan(600);
      for (const key of keys) {
        await sketch.press(key);
        await sketch.frames(2);
      }
      const { measureText, fillText } = await takeCalls(sketch);
      expect(drawn({ fillText }, 'let').color).toBe(await sketch.read(() => editor.theme().keywords.color));
      costs.push([measureText.length, fillText.length]);
    }
    expect(costs[0][1]).toBeGreaterThan(0);
    for (const kind of [0, 1]) expect(costs[1][kind]).toBeLessThanOrEqual(costs[0][kind] * 1.25 + 6);
    expect(await takeCalls(sketch)).toMatchObject({ measureText: [], fillText: [] });

    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await sketch.press('End');
    await takeCalls(sketch);
    for (let blink = 0; blink < 2; blink++) {
      await sketch.clock.advance(600);
      await sketch.frames(1);
    }
    const blinking = await takeCalls(sketch);
    expect(blinking.clearRect.length).toBeGreaterThan(1);
    expect(blinking.measureText).toEqual([]);
    expect(Math.max(...blinking.clearRect.map(({ values }) => values[2]))).toBeLessThan(20);
  });

  test('a line of a million characters is measured only where it shows', async ({ sketch, page }) => {
    await watchCanvases(page);
    await startEditor(sketch);
    // Text this long is coloured in slices of time.
    await sketch.clock.release();
    for (const [language, unit, wrap] of [
      ['js', 'f(1)+', false],
      ['md', '*a [b', true],
      ['glsl', '/* a ', false],
      ['html', '<a 😀', true],
    ]) {
      await sketch.run(
        ([language, unit, wrap]) =>
          editor.text(unit.repeat(200_000)).language(language).wordWrap(wrap).selection(500_000).focus(),
        [language, unit, wrap],
      );
      await sketch.press('x', 'ArrowDown', 'Control+End', 'y');
      expect(await sketch.read(() => [editor.text().indexOf('x'), editor.text().indexOf('y')])).toEqual([
        500_000, 1_000_001,
      ]);
      const { measureText } = await takeCalls(sketch);
      expect(
        measureText.reduce((sum, { values }) => sum + values[0].length, 0),
        language,
      ).toBeLessThan(400_000);
    }
    await sketch.run(() =>
      editor
        .language('glsl')
        .text(`${'a '.repeat(500_000)}\nreturn`)
        .selection(2e6),
    );
    await sketch.frame.waitForFunction(() => !toolsOf(editor).scene.animating);
    expect(drawn(await takeCalls(sketch), 'return').color, 'the next line is coloured').toBe(
      await sketch.read(() => editor.theme().keywords.color),
    );
  });
});
