import { TreeCursor } from '@lezer/common';
import fc from 'fast-check';
import { EditorDocument } from '../../src/editor/text/document';
import { Grammar, TOKEN_TYPES } from '../../src/editor/languages/grammar';
import { findLanguage } from '../../src/editor/languages/languages';
import { watchWarnings } from './support/scene';
import { SEEDED } from './support/text';

function open(language, text) {
  const document = new EditorDocument((changes) => highlighter.change(document.text, changes));
  const highlighter = findLanguage(language).highlight(document.text);
  document.reset(text);
  const tokens = (from = 0, to = document.text.length) => {
    highlighter.work(to, () => false, from);
    return highlighter.tokens(from, to);
  };
  return { document, highlighter, tokens };
}

const named = (language, text) =>
  open(language, text)
    .tokens()
    .map(({ from, to, types }) => `${types} ${text.slice(from, to)}`);
const textFrom = (pieces, maxLength) =>
  fc.string({ unit: fc.constantFrom(...pieces), maxLength, size: 'max' });
const editsFrom = (pieces) =>
  fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(5), textFrom(pieces, 2), fc.boolean()), { maxLength: 8 });

/** Asked for all at once, a highlighter could start from the top, and so never use what it had kept. */
function tokensByLine({ document: { text }, tokens }) {
  tokens();
  return Array.from({ length: text.lines }, (_, index) => text.line(index + 1)).map(({ from, to }) =>
    JSON.stringify(tokens(from, to)),
  );
}

function expectSameAsFresh(language, start, edits) {
  const edited = open(language, start);
  const { document, highlighter } = edited;
  const compare = () =>
    expect(tokensByLine(edited)).toEqual(tokensByLine(open(language, document.toString())));
  edited.tokens();
  for (const [place, length, insert, interrupted] of edits) {
    const { text } = document;
    const from = place % (text.length + 1);
    document.edit({ from, to: Math.min(text.length, from + length * length), insert });
    if (interrupted) highlighter.work(document.text.length, () => true);
    else compare();
  }
  compare();
}

describe('after random edits, the tokens are those of a fresh pass @more', () => {
  test.each([
    ['glsl', ['/*', '*/', '//', '\n', ' ', 'vec3', 'f(', '.x', '1.5', '#if']],
    ['basic', ['REM', '"', "'", '\n', ' ', 'PRINT', 'f(', '10']],
    [
      'markdown',
      [
        '# ',
        '\n',
        '\n\n',
        '*',
        '**',
        '`',
        '```\n',
        '> ',
        '- ',
        '[a](b)',
        'some words ',
        '===',
        '    ',
        '---\n',
        'a: ',
        '[a]',
        ']: b',
        '```js\n',
        '|',
        '$',
      ],
    ],
    [
      'html',
      [
        '<p>',
        '</p>',
        '<a b="c">',
        '</a>',
        '<!-- d -->',
        '\n',
        'some words ',
        '&amp;',
        '<script>f(1)</script>',
        '<',
        '"',
        '<!--',
      ],
    ],
    [
      'javascript',
      [
        'let a = 1;',
        '\n',
        'f(/b/, "c");',
        '/*',
        '*/',
        '//',
        '`',
        '{',
        '}',
        '(',
        ')',
        'function g() { return a.b; }\n',
        '"',
      ],
    ],
  ])('%s', (language, pieces) => {
    fc.assert(
      fc.property(textFrom(pieces, 600), editsFrom(pieces), (start, edits) =>
        expectSameAsFresh(language, start, edits),
      ),
      { ...SEEDED, numRuns: 60, endOnFailure: true },
    );
    // Far down a text, where a highlighter need not start from the top.
    const lead = `${language === 'html' ? '<p>a</p>' : 'a = 1;'}\n\n`.repeat(400);
    fc.assert(
      fc.property(textFrom(pieces, 60), editsFrom(pieces), (end, edits) => {
        const { document, tokens } = open(language, lead + end);
        for (const [place, length, insert, anywhere] of edits) {
          const shown = Math.min(lead.length, document.text.length);
          tokens(shown);
          const least = anywhere ? 0 : shown;
          const from = least + (place % (document.text.length - least + 1));
          document.edit({ from, to: Math.min(document.text.length, from + length), insert });
          const first = document.text.lineAt(Math.min(shown, document.text.length)).from;
          expect(tokens(first)).toEqual(open(language, document.toString()).tokens(first));
        }
      }),
      { ...SEEDED, numRuns: 30, endOnFailure: true },
    );
  });

  test('random grammars', () => {
    const patterns = [
      /a+/,
      /a*/,
      /(?:)/,
      /\s+/,
      /"[^"]*"/,
      /"/,
      /<[^]*?>/,
      /<.*>/s,
      />/,
      /^b/,
      /b\s?$/,
      /$/,
      /^$/,
      /a(?=\s*<)/,
      /b(?=[^>]*>)/,
      /a(?![^"]*")/,
      /(?<=a)b/,
      /b.*\n/,
      /\n/,
      /😀/u,
      /a\nb|a/,
      /.\n.(?=[^>]*>)/,
      /(?<=\n)\s?a/,
    ];
    const pattern = fc.constantFrom(...patterns);
    const type = fc.constantFrom(...TOKEN_TYPES);
    const rules = fc.array(fc.oneof(fc.tuple(type, pattern), fc.tuple(type, pattern, pattern)), {
      maxLength: 4,
    });
    const pieces = [...'ab"<> \n\n😀'];
    fc.assert(
      fc.property(rules, textFrom(pieces, 40), editsFrom(pieces), (rules, start, edits) =>
        expectSameAsFresh(new Grammar('random', rules), start, edits),
      ),
      { ...SEEDED, numRuns: 2000 },
    );
  });
});

test('a token spans lines by one pattern, or by a pair', () => {
  const grammar = new Grammar('spans', [
    ['comments', /\/\*[^]*?\*\//],
    ['strings', /"/, /(?<!\\)"/],
    ['error', /!/, /^$/],
    ['members', /#\s.*$/],
    ['numbers', /\d+/],
  ]);
  expect(named(grammar, '/* 1\n2 */ 3 "4\\"\n5" 6 # 7\n!8\n\n9')).toEqual([
    'comments /* 1\n2 */',
    'numbers 3',
    'strings "4\\"',
    'strings 5"',
    'numbers 6',
    'members # 7',
    'error !8',
    'numbers 9',
  ]);
});

test('a grammar whose tokens take in every newline can still be interrupted', () => {
  const { document, highlighter } = open(new Grammar('spaces', [['comments', /\s+/]]), '  a\n'.repeat(1000));
  expect(highlighter.work(document.text.length, () => true)).toBe(false);
});

test.each([
  ['\ufeff# a', ['heading h1 marks #', 'heading h1  a']],
  ['---\ntitle: a\n---\nb', ['comments fixed ---\ntitle: a\n---\n']],
  ['- [x] a', ['list -', 'list [x]']],
  ['arr[0] grid[i][j]', []],
  ['[a]\n\n[A]: b', ['link marks [', 'link a', 'link marks ]', 'marks [A]', 'marks :', 'link b']],
  ['$a*b*c$ costs $5 *or* $6', ['code $a*b*c$', 'italic marks *', 'italic or', 'italic marks *']],
  ['~~a~~ www.example.com', ['struck marks ~~', 'struck a', 'struck marks ~~', 'link www.example.com']],
  ['a|b\n-|-', ['bold fixed a', 'bold marks fixed |', 'bold fixed b', 'fixed \n', 'marks fixed -|-']],
  [
    '```js\nlet a\n```',
    ['marks fixed ```', 'marks fixed js', 'fixed \n', 'keywords fixed let', 'fixed  a\n', 'marks fixed ```'],
  ],
  ['~~~GLSL\nvec2', ['marks fixed ~~~', 'marks fixed GLSL', 'fixed \n', 'keywords fixed vec2']],
])('Markdown reads %j as GitHub does', (text, tokens) => {
  expect(named('md', text)).toEqual(tokens);
});

test('brackets become a link when their label is defined, and stop when it is not', () => {
  const { document, tokens } = open('md', '[a]\n\n[a] b');
  const isLink = () => tokens(0, 3).length > 0;
  const seen = [isLink()];
  document.edit({ from: 8, insert: ':' });
  seen.push(isLink());
  document.edit({ from: 6, insert: 'z' });
  expect([...seen, isLink()]).toEqual([false, true, false]);
});

test('Markdown sees no line break in the middle of a long line', () => {
  expect(named('md', `${'a'.repeat(2049)}# b **c**`).join()).not.toContain('heading');
});

test('a line counts for nothing while it is very long, and again when it is not', () => {
  const start = `/*${'a'.repeat(3998)}\nlet b; /* */`;
  const { document, tokens } = open('js', start);
  const second = () => tokens(document.text.line(2).from)[0].types;
  expect(second()).toBe('comments');
  document.edit({ from: 3000, insert: 'a' });
  expect(second()).toBe('keywords');
  document.travel('undo');
  expect(second()).toBe('comments');
});

test('nesting too deep for the stack throws nothing', () => {
  expect(() => named('js', `${'('.repeat(1000)}\n`.repeat(30))).not.toThrow();
});

test.each([
  ['javascript', 'function f(a) {\n  return a + 1;\n}\n'],
  ['html', '<p class="a">Some <b>words</b></p>\n'],
  ['markdown', '# Title\n\nSome *words*\n\n'],
  ['glsl', 'float a = 1.0; /* b */\n'],
])('a key in a long %s text takes about as many steps as in a short one', (language, unit) => {
  const [short, long] = [300, 10_000].map((count) => {
    const { document, tokens } = open(language, unit.repeat(count));
    const middle = (unit.length * count) / 2;
    tokens(middle - 500, middle + 500);
    const reads = ['sliceString', 'lineAt'].map((name) =>
      jest.spyOn(Object.getPrototypeOf(document.text), name),
    );
    reads.push(jest.spyOn(TreeCursor.prototype, 'nextSibling'));
    for (let key = 0; key < 5; key++) {
      document.edit({ from: middle, insert: ' ' });
      tokens(middle - 500, middle + 500);
    }
    const steps = reads.reduce((sum, read) => sum + read.mock.calls.length, 0);
    jest.restoreAllMocks();
    return steps;
  });
  expect(long).toBeLessThan(1.5 * short);
});

test('whatever a grammar is given, it throws nothing and its tokens are in order', () => {
  const warnings = watchWarnings();
  const anyPattern = textFrom([...'ab.*?|^$', '\\b', '\\s', '[^]', '(?=a)', '()'], 5).map((source) => {
    try {
      return new RegExp(source, 'gy');
    } catch {
      return source;
    }
  });
  const rule = fc.oneof(
    fc.anything(),
    fc.tuple(
      fc.oneof(fc.constantFrom(...TOKEN_TYPES), fc.anything()),
      anyPattern,
      fc.option(anyPattern, { nil: undefined }),
    ),
  );
  fc.assert(
    fc.property(
      fc.oneof(fc.string(), fc.anything({ withNullPrototype: true })),
      fc.oneof(fc.array(rule), fc.anything()),
      textFrom([...'ab \n😀'], 30),
      (name, rules, text) => {
        let reached = 0;
        for (const { from, to } of open(new Grammar(name, rules), text).tokens()) {
          expect(reached <= from && from < to && to <= text.length).toBe(true);
          reached = to;
        }
      },
    ),
    SEEDED,
  );
  expect(warnings.length).toBeGreaterThan(0);
});
