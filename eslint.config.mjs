import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { architecture } from './scripts/lib/lint-rules.mjs';
import { libraryGlobals, p5Callbacks, p5Globals, readOnly } from './scripts/lib/sketch-globals.mjs';

const foundations = ['support', 'theme', 'layout', 'text'];

/** Plain functions, which know nothing of the engine. Anyone could write them. */
const helpers = [
  'support',
  'text/editing.ts',
  'text/segments.ts',
  'text/shortened.ts',
  'text/text-style.ts',
  'theme/hsv.ts',
];

/** Each folder of src/, and what it may import besides itself. The files directly in src/ import anything. */
const rooms = {
  support: [],
  theme: ['support'],
  layout: ['support'],
  text: ['support'],
  core: foundations,
  parts: [...foundations, 'core'],
  controls: ['control-api.ts', ...helpers],
  platform: ['support', 'text', 'core'],
  immediate: [...foundations, 'core', 'parts', 'controls'],
  canvas: [...foundations, 'core', 'immediate'],
  panel: [...foundations, 'core', 'parts', 'controls', 'platform', 'immediate'],
  gui: [...foundations, 'core', 'parts', 'controls', 'platform', 'immediate', 'panel', 'canvas', 'compat'],
  compat: ['support', 'text'],
  editor: ['index.ts', ...helpers],
};

const roomZones = Object.entries(rooms).map(([room, allowed]) => ({
  target: `./src/${room}`,
  from: './src',
  except: [room, ...allowed].map((name) => `./${name}`),
  message: `src/${room} may import ${allowed.join(', ') || 'nothing'}.`,
}));

const pageGlobals = ['window', 'document', 'globalThis', 'self', 'navigator'].map((name) => ({
  name,
  message: 'Only src/platform and the entry points touch the page.',
}));

export default defineConfig(
  globalIgnores(['dist', 'build', 'site', 'coverage', 'test-results']),
  js.configs.recommended,
  { rules: { eqeqeq: ['error', 'always', { null: 'ignore' }], 'no-eval': 'error', 'no-var': 'error' } },
  { ignores: ['src/**', 'sketches/**'], languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], extends: [typescript.configs.strict] },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX, architecture },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      'architecture/no-cycle': 'error',
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones: roomZones }],
      // The two rules above pass over an import that they cannot follow, such as one without ".js".
      'import-x/no-unresolved': 'error',
      'import-x/order': ['error', { alphabetize: { order: 'asc' } }],
    },
  },
  {
    files: ['src/*/**/*.ts'],
    ignores: [
      'src/platform/**',
      'src/panel/page/**',
      'src/editor/standalone/standalone.ts',
      'src/editor/standalone/hosts.ts',
      'src/editor/standalone/create-editor.ts',
    ],
    rules: { 'no-restricted-globals': ['error', ...pageGlobals] },
  },
  {
    files: ['src/controls/**/*.ts', 'src/editor/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { 'architecture/public-members-only': 'error' },
  },
  {
    files: ['src/immediate/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          // `ui.panel` is the released name for a host's control, which is a `CvsScrollPanel`. `colors.panel` is a colour.
          selector:
            'Identifier[name=/(?<!Scroll)panel/i]:not(MethodDefinition > .key, [object.name="colors"] > .property)',
          message: 'Immediate mode serves any host, and knows nothing of panels. See immediate/host.ts.',
        },
      ],
    },
  },
  { files: ['tests/unit/**'], languageOptions: { globals: { ...globals.browser, ...globals.jest } } },
  {
    // These files hold functions that run in the page, beside what support/in-page.js defines there.
    files: ['tests/browser/**', 'tests/engines/**'],
    languageOptions: {
      globals: {
        ...globals.browser,
        ...libraryGlobals,
        ...readOnly(['p5', 'p', 'gui', 'record', 'harness']),
      },
    },
  },
  {
    files: ['docs/site/**'],
    languageOptions: { sourceType: 'script', globals: { ...globals.browser, ...libraryGlobals } },
  },
  { files: ['scripts/screenshots.mjs'], languageOptions: { globals: globals.browser } },
  {
    files: ['bench/**', 'tests/package/**'],
    languageOptions: { globals: { ...globals.browser, ...libraryGlobals, ...readOnly(['p5', 'bench']) } },
  },
  {
    files: ['sketches/**/*.js'],
    languageOptions: {
      sourceType: 'script',
      globals: { ...globals.browser, ...p5Globals(), ...libraryGlobals },
    },
    rules: {
      'no-redeclare': ['error', { builtinGlobals: false }],
      'no-unused-vars': ['error', { varsIgnorePattern: `^(${p5Callbacks.join('|')})$` }],
    },
  },
);
