// What keys do to code and Markdown. In the tables, "|" is the caret and "^" the other end of a selection.
/* global editor */
import { load, marked, numberedLines, startEditor, textOf } from './support/editor.js';
import { expect, test } from './support/index.js';

/** Each case is the text before, the keys with spaces between, and the text after. */
async function play(sketch, language, cases) {
  await sketch.run((language) => editor.language(language), language);
  for (const [before, keys, after] of cases) {
    const head = before.replace('^', '').indexOf('|');
    const anchor = before.includes('^') ? before.replace('|', '').indexOf('^') : head;
    await load(sketch, before.replace(/[|^]/g, ''), anchor, head);
    await sketch.press(...keys.split(' '));
    expect
      .soft(await marked(sketch), `${language}: ${JSON.stringify(before).slice(-80)} ${keys}`)
      .toBe(after);
  }
}

test.describe('@once', () => {
  test('indentation comes from the syntax', async ({ sketch }) => {
    await startEditor(sketch);
    const nested = 'function f() {\n  if (a) {\n    b;\n';
    for (const language of ['js', 'glsl'])
      await play(sketch, language, [
        [`${nested}  |`, '}', `${nested}  }|`],
        [`${nested}    |`, '} Control+z', `${nested}    |`],
        ['if (a) { // why|', 'Enter', 'if (a) { // why\n  |'],
        ['// sad :(|', 'Enter', '// sad :(\n|'],
        ['// {|', 'Enter', '// {\n|'],
        ['if (a) {\n\tif (b) {|', 'Enter', 'if (a) {\n\tif (b) {\n\t\t|'],
        ['if (a) {\n    |b', 'Backspace', 'if (a) {\n  |b'],
        ['a  |', 'Backspace', 'a |'],
      ]);
    const far = `${numberedLines(3000)}\nswitch (a) {\n`;
    await play(sketch, 'js', [
      ['a = "{"|', 'Enter', 'a = "{"\n|'],
      [`${far}  case 1:|`, 'Enter c a s e Space', `${far}  case 1:\n  case |`],
      ['f(|a)', 'Control+Enter', 'f(|a)'],
      ['^if (a) {\nb;\n}|', 'Control+Alt+Backslash', '^if (a) {\n  b;\n}|'],
    ]);
    await play(sketch, 'html', [
      ['<ul>|</ul>', 'Enter', '<ul>\n  |\n</ul>'],
      ['^<div>\n<pre>\n a\n</pre>|', 'Control+Alt+Backslash', '^<div>\n  <pre>\n a\n</pre>|'],
      ['<p>the |</p>', "'", "<p>the '|</p>"],
      ['<ul>\n  </ul|', '>', '<ul>\n</ul>|'],
    ]);
    await play(sketch, 'json', [['{"a": |}', '[ Enter', '{"a": [\n  |\n]}']]);
    for (const language of ['md', 'txt']) await play(sketch, language, [['sad :(|', 'Enter', 'sad :(\n|']]);
    await sketch.run(() => editor.tabWidth(4));
    await play(sketch, 'txt', [['\t|x', 'Tab', '\t    |x']]);
  });

  test('lines are commented, moved, copied, deleted, cut and pasted', async ({ sketch }) => {
    await startEditor(sketch);
    await sketch.run(() => new Grammar('turtle', [['comments', /;.+/]]));
    for (const [language, before, after] of [
      ['js', 'a|;', '// a|;'],
      ['js', '  // a|;', '  a|;'],
      ['glsl', 'a|;', '// a|;'],
      ['bas', 'a|', "' a|"],
      ['turtle', 'a|', '; a|'],
      ['css', 'a| {}', '/* a| {} */'],
      ['css', '^/* a */\nb {}\n/* c */|', '^/* a */\n/* b {} */\n/* c */|'],
      ['css', '^/* a */\n/* c */|', '^a\nc|'],
      ['css', 'a| { /* x */ }', '/* a| { */ /* x */ /* } */'],
      ['html', '<b>|a</b>', '<!-- <b>|a</b> -->'],
      ['html', '<script>\na|;\n</script>', '<script>\n// a|;\n</script>'],
      ['md', '```js\na|;\n```', '```js\n// a|;\n```'],
      ['txt', 'a|', 'a|'],
    ])
      await play(sketch, language, [[before, 'Control+/', after]]);
    await play(sketch, 'js', [
      ['f|(a, b);', 'Alt+ArrowRight', 'f(a, b)|;'],
      ['f(a, b)|;', 'Alt+ArrowLeft', 'f|(a, b);'],
      ['f(^a|);', 'Shift+Alt+A', 'f(/* ^a| */);'],
      ['a\nb|\nc', 'Alt+ArrowUp Alt+ArrowUp', 'b|\na\nc'],
      ['^a\nb|\nc', 'Alt+ArrowDown', 'c\n^a\nb|'],
      ['a|\nb', 'Shift+Alt+ArrowDown', 'a\na|\nb'],
      ['a|\nb', 'Shift+Alt+ArrowUp', 'a|\na\nb'],
      ['a|a\nbb', 'Control+Shift+K', 'b|b'],
      ['a|a\nbb', 'Control+x Control+v Control+v', 'aa\naa\nb|b'],
      ['a|a\nbb', 'Control+c ArrowDown Control+v Control+z', 'aa\nb|b'],
      ['a|a', 'Control+] Control+] Control+[', '  a|a'],
      ['a|a\nb', 'Alt+l', '^aa\n|b'],
      ['f(a|a + 1)', 'Control+i Control+i', 'f(^aa + 1|)'],
      ['f|(a, b)', 'Control+Shift+Backslash', 'f(a, b)|'],
      ['^aa|', 'Escape', 'aa|'],
    ]);
    await sketch.run(() => editor.readOnly(true));
    await play(sketch, 'js', [
      ['a|\nb', 'Control+/ Alt+ArrowDown Control+x Control+Shift+K Control+Enter Control+]', 'a|\nb'],
    ]);
  });

  test('brackets and quotes close, wrap, and are typed over', async ({ sketch }) => {
    await startEditor(sketch);
    await play(sketch, 'js', [
      ['f|', '( [ "', 'f(["|"])'],
      ['f|', '( [ " a " ] ) ;', 'f(["a"]);|'],
      ['f|', '( a ) Control+z', 'f|'],
      ['f|', '( Backspace', 'f|'],
      ['^a|', '( "', '("^a|")'],
      ['|a', '(', '(|a'],
      ['(a|)', ')', '(a)|)'],
      ['// it|', "'", "// it'|"],
      ['// sad :|', '(', '// sad :(|'],
      ['r = /a|', `[ ' "`, `r = /a['"|`],
      ['if (a) |', '{ Enter', 'if (a) {\n  |\n}'],
    ]);
    for (const language of ['md', 'txt'])
      await play(sketch, language, [
        ['the |', "' : (", "the ':(|"],
        ['see |', '(', 'see (|)'],
        ['^a|', "'", "'^a|'"],
      ]);
    await play(sketch, 'bas', [['|', "'", "'|"]]);
    await sketch.run(() => editor.autoClose(false));
    await play(sketch, 'js', [
      ['^a|', '( "', '("|'],
      ['(|)', 'Backspace', '|)'],
    ]);
  });

  test('Markdown lists and quotes go on, end and nest', async ({ sketch }) => {
    await startEditor(sketch);
    await play(sketch, 'md', [
      ['- a|', 'Enter', '- a\n- |'],
      ['- a|', 'Enter Enter', '- a\n|'],
      ['- a|', 'Enter Backspace', '- a\n  |'],
      ['1. a|\n2. b', 'Enter', '1. a\n2. |\n3. b'],
      ['- [x] a|', 'Enter', '- [x] a\n- [ ] |'],
      ['> a|', 'Enter', '> a\n> |'],
      ['\ufeff- a|', 'Enter', '\ufeff- a\n- |'],
      ['---\na: 1\n---\n- a|', 'Enter', '---\na: 1\n---\n- a\n- |'],
      ['```\n- a|\n```', 'Enter', '```\n- a\n|\n```'],
      ['- a|', 'Enter Tab b Enter', '- a\n  - b\n  - |'],
      ['- a|', 'Enter Tab Enter', '- a\n- |'],
      ['- a\n- b|\n  - c\n- d', 'Tab', '- a\n  - b|\n    - c\n- d'],
      ['- a\n  - b|\n    - c', 'Shift+Tab', '- a\n- b|\n  - c'],
      ['1. a\n2. b|\n3. c\n\nd\n\n7. e', 'Tab', '1. a\n   1. b|\n2. c\n\nd\n\n7. e'],
      ['- a|', 'Shift+Enter', '- a\n|'],
      ['1. a\n   1. b\n2. c|', 'Tab', '1. a\n   1. b\n   2. c|'],
      ['1. a\n   1. b|', 'Shift+Tab', '1. a\n2. b|'],
      ['> - a\n> - b|', 'Tab', '> - a\n>   - b|'],
      ['- a|', 'Tab', '- a|'],
    ]);
  });

  test('a word is one word, however long', async ({ sketch, page }) => {
    await startEditor(sketch);
    const long = 'x'.repeat(3000);
    await play(sketch, 'js', [
      [`|${long} a`, 'Control+ArrowRight', `${long}| a`],
      [`a ${long}|`, 'Control+Shift+ArrowLeft', `a |${long}^`],
      [`a ${long}|`, 'Control+Backspace', 'a |'],
      [
        '|a.b_c += 1',
        'Control+ArrowRight Control+ArrowRight Control+ArrowRight Control+ArrowRight',
        'a.b_c +=| 1',
      ],
    ]);
    await sketch.run(() => editor.wordWrap(true));
    await load(sketch, `a ${'x'.repeat(600)} b`);
    await page.mouse.dblclick(...(await sketch.toPage(200, 150)));
    expect(await sketch.read(() => editor.selection())).toEqual({ anchor: 2, head: 602 });
  });

  test('a click takes back an Escape, and Ctrl+M gives Tab to the page', async ({ sketch, page }) => {
    await startEditor(sketch, {}, { body: '<main></main><a href="#">after</a>' });
    await load(sketch, '');
    await sketch.press('Escape');
    await sketch.mouse.click(200, 150);
    await sketch.press('Tab');
    expect(await textOf(sketch)).toBe('  ');
    await sketch.press('Control+m', 'Tab');
    await expect(page.getByText('after')).toBeFocused();
  });
});

test('a sketch can cancel a key, and undo and redo', async ({ sketch }) => {
  await startEditor(sketch, { language: 'js' });
  await load(sketch, 'a', 1);
  await sketch.run(() => {
    window.keys = [];
    editor.addEventListener('keydown', (event) => {
      if (event.key === 'Control') return true;
      window.keys.push(event);
      if (event.ctrlKey || event.key === 'x') event.preventDefault();
      // As in the page, what a listener returns means nothing.
      return false;
    });
  });
  await sketch.press('Control+Enter', 'Control+s', 'x', 'y');
  expect(
    await sketch.read(() => window.keys.map(({ key, event }) => `${key} ${event.defaultPrevented}`)),
  ).toEqual(['Enter true', 's true', 'x true', 'y false']);
  expect(
    await sketch.read(() => [
      editor.text(),
      editor.undo().text(),
      editor.undo().redo().text(),
      editor.focused,
      editor.hovered,
    ]),
  ).toEqual(['ay', 'a', 'ay', true, false]);
  expect(await sketch.actions()).toMatchObject([{ value: 'ay' }]);
});
