import type { Text } from '@codemirror/state';
import { parseMixed, type Parser } from '@lezer/common';
import { styleTags, tags } from '@lezer/highlight';
import { parser as html } from '@lezer/html';
import { parser as javascript } from '@lezer/javascript';
import { parser as markdown } from '@lezer/markdown';
import { GrammarHighlighter } from './grammar-highlighter.js';
import { Grammar, grammars } from './grammar.js';
import type { Highlighter } from './highlighter.js';
import { LezerHighlighter } from './lezer-highlighter.js';

/** A language that an editor can be set to. */
export interface Language {
  readonly name: string;
  /** Plain text has none. */
  highlight?(text: Text): Highlighter;
}

const words = (list: string, flags = ''): RegExp =>
  new RegExp(`\\b(?:${list.replaceAll(' ', '|')})\\b`, flags);
const NUMBER = /0x[0-9a-f]+u?|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?[fu]?/i;

const GLSL = new Grammar('glsl', [
  ['comments', /\/\/.*/],
  ['comments', /\/\*/, /\*\//],
  ['regexes', /#[ \t]*\w+/],
  [
    'keywords',
    words(
      'attribute uniform varying const in out inout layout flat smooth centroid invariant precision lowp mediump highp struct ' +
        'if else for while do switch case default break continue return discard true false ' +
        'void bool int uint float [biu]?vec[234] mat[234](?:x[234])? [iu]?sampler(?:2D|3D|Cube)(?:Array)?(?:Shadow)?',
    ),
  ],
  ['numbers', NUMBER],
  ['members', /gl_\w+|(?<=\.)[a-z_]\w*/i],
  ['functions', /[a-z_]\w*(?=[ \t]*\()/i],
]);

const BASIC = new Grammar('basic', [
  ['comments', /(?:REM\b|').*/i],
  ['strings', /"[^"\n]*"?/],
  [
    'keywords',
    words(
      'AND AS CALL CASE CLS DATA DEF DIM DO ELSE ELSEIF END EXIT FN FOR FUNCTION GOSUB GOTO IF INPUT LET LOOP MOD NEXT NOT ON OR ' +
        'PRINT RANDOMIZE READ REPEAT RESTORE RETURN SELECT STEP STOP SUB THEN TO UNTIL WEND WHILE XOR',
      'i',
    ),
  ],
  ['numbers', NUMBER],
  ['functions', /[a-z]\w*\$?(?=\()/i],
]);

const byParser = (name: string, parser: Parser): Language => ({
  name,
  highlight: (text) => new LezerHighlighter(parser, text),
});
const ofGrammar = new WeakMap<Grammar, Language>();

/** A grammar always gives the same object, so that setting it again costs nothing. */
function byGrammar(grammar: Grammar): Language {
  const language = ofGrammar.get(grammar) ?? {
    name: grammar.name,
    highlight: (text) => new GrammarHighlighter(grammar, text),
  };
  ofGrammar.set(grammar, language);
  return language;
}

/** Matching up emphasis and links takes quadratic time, and cannot be interrupted. */
const LONGEST_PARAGRAPH = 10_000;
const MARKDOWN = markdown.configure({
  props: [styleTags({ ListMark: tags.special(tags.list) })],
  parseInline: [
    {
      name: 'Overlong',
      before: 'Escape',
      parse: ({ text, end }) => (text.length > LONGEST_PARAGRAPH ? end : -1),
    },
  ],
});

export const PLAIN_TEXT: Language = { name: 'plaintext' };

const BUILT_IN = [
  byParser('javascript', javascript),
  byParser(
    'html',
    html.configure({
      wrap: parseMixed(({ name }) => (name === 'ScriptText' ? { parser: javascript } : null)),
    }),
  ),
  byParser('markdown', MARKDOWN),
  byGrammar(BASIC),
  byGrammar(GLSL),
  PLAIN_TEXT,
];
const SHORT_NAMES = new Map(
  Object.entries({ js: 'javascript', bas: 'basic', md: 'markdown', txt: 'plaintext' }),
);

export function languageNames(): string[] {
  return [...new Set([...BUILT_IN.map(({ name }) => name), ...SHORT_NAMES.keys(), ...grammars.keys()])];
}

export function findLanguage(given: unknown): Language | undefined {
  const wanted = typeof given === 'string' ? given.toLowerCase() : '';
  const grammar = given instanceof Grammar ? given : grammars.get(wanted);
  return (
    BUILT_IN.find(({ name }) => name === (SHORT_NAMES.get(wanted) ?? wanted)) ??
    (grammar && byGrammar(grammar))
  );
}
