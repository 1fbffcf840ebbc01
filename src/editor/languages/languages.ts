import { cssLanguage } from '@codemirror/lang-css';
import { htmlLanguage } from '@codemirror/lang-html';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { jsonLanguage } from '@codemirror/lang-json';
import { markdownLanguage } from '@codemirror/lang-markdown';
import { defineLanguageFacet, type Language as TreeLanguage } from '@codemirror/language';
import { getOrAdd } from '../../support/lists.js';
import { GrammarHighlighter } from './grammar-highlighter.js';
import { GrammarParser } from './grammar-parser.js';
import { Grammar, grammars } from './grammar.js';
import type { CommentTokens, Language } from './highlighter.js';
import { LezerHighlighter } from './lezer-highlighter.js';
import { MarkdownHighlighter, markdownParser } from './markdown.js';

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
  ['comments', /'.*/],
  ['comments', /REM\b.*/i],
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

const CLOSING_BRACE = /^\s*\}$/;
/** A pattern's source that starts with plain signs or letters, and at most goes on to the end of the line. */
const PLAIN_START = /^\^?((?:\\[^\w]|[^\\.[\](){}*+?|^$])+)(?:\\b)?(?:(?:\.|\[\^\\n\])[*+]\$?)?$/;

const byTree = ({ name, data, parser }: TreeLanguage): Language => ({
  name,
  data,
  parser,
  highlight: (text) => new LezerHighlighter(parser, text),
});
const ofGrammar = new WeakMap<Grammar, Language>();

/** How a comment is written, as far as a grammar's own rules for comments show it. */
function commentTokensOf({ rules }: Grammar): CommentTokens {
  const literal = (pattern?: RegExp): string | undefined =>
    pattern && PLAIN_START.exec(pattern.source)?.[1].replace(/\\(.)/g, '$1');
  const marks = rules.flatMap(({ type, start, end }) => {
    const [open, close] = [literal(start), literal(end)];
    return type === 'comments' && open && (close || !end) ? { open, close: close ?? '' } : [];
  });
  return { line: marks.find(({ close }) => !close)?.open, block: marks.find(({ close }) => close) };
}

/** A grammar always gives the same object, so that setting it again costs nothing. */
function byGrammar(grammar: Grammar): Language {
  return getOrAdd(ofGrammar, grammar, () => {
    const commentTokens = commentTokensOf(grammar);
    const brackets = [...'([{\'"'].filter((sign) => sign !== commentTokens.line);
    const plain: Language = {
      name: grammar.name,
      data: defineLanguageFacet({ commentTokens, closeBrackets: { brackets }, indentOnInput: CLOSING_BRACE }),
      highlight: (text) => new GrammarHighlighter(grammar, text),
    };
    return { ...plain, parser: new GrammarParser(plain) };
  });
}

const MARKDOWN_PARSER = markdownParser((name) => findLanguage(name)?.parser);

export const PLAIN_TEXT: Language = {
  name: 'plaintext',
  data: defineLanguageFacet({ indentOnInput: CLOSING_BRACE }),
  isProse: true,
};

const BUILT_IN: Language[] = [
  ...[javascriptLanguage, htmlLanguage, cssLanguage, jsonLanguage].map(byTree),
  {
    name: 'markdown',
    data: markdownLanguage.data,
    isProse: true,
    highlight: (text) => new MarkdownHighlighter(MARKDOWN_PARSER, text),
  },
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
  // A sketch may have a grammar of its own for CSS or JSON, from before these were built in.
  if (grammar && /^(css|json)$/.test(wanted)) return byGrammar(grammar);
  return (
    BUILT_IN.find(({ name }) => name === (SHORT_NAMES.get(wanted) ?? wanted)) ??
    (grammar && byGrammar(grammar))
  );
}
