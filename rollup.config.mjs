// Bundles what tsc has written to build/. Run it through `npm run build`.
import { dirname, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { dts } from 'rollup-plugin-dts';
import { licenceBanner as banner } from './scripts/lib/licence-banner.mjs';

// Class names are kept: the console shows them to beginners.
export const minify = terser({
  ecma: 2022,
  keep_classnames: /^(Cvs|GUI|GridLayout|ColorScheme|Grammar|StandaloneEditor)/,
  // Inlined into a constructor, a function's closures would keep that object, and so its GUI, for good.
  compress: { passes: 2, inline: false, reduce_funcs: false },
});

// The editor's bundles leave the core out, and share the one that is already loaded.
const core = fileURLToPath(new URL('build/index.js', import.meta.url));
const needsCore = `if (!window.SketchGUI?.GUI?.editorKit) throw new Error('SketchGUI: sketchgui.editor.js must come after sketchgui.js. Put its script tag second.');`;
const MODULE_FORMATS = { m: 'es', c: 'cjs' };

/** In the editor's types, all that is not the editor's own comes from the core's. */
const coreTypes = {
  name: 'core-types',
  resolveId(source, importer) {
    const isCore = importer && !resolve(dirname(importer), source).includes(`${sep}types${sep}editor`);
    return isCore ? { id: './sketchgui.mjs', external: true } : null;
  },
};

/** Writes the declarations a second time, for `require`. */
const commonTypes = {
  name: 'common-types',
  generateBundle(options, bundle) {
    const [chunk] = Object.values(bundle);
    chunk.code = chunk.code.replace(/declare module '.*'/, "declare module './sketchgui.mjs'");
    this.emitFile({
      type: 'asset',
      fileName: chunk.fileName.replace('.mts', '.cts'),
      source: chunk.code.replaceAll('.mjs', '.cjs'),
    });
  },
};

function bundles(name, entry, scriptEntry, isEditor) {
  const shared = { plugins: [nodeResolve()], external: isEditor ? [core] : [] };
  const script = {
    format: 'iife',
    banner,
    intro: isEditor ? needsCore : '',
    globals: { [core]: 'window.SketchGUI' },
  };
  return [
    {
      ...shared,
      input: `build/${scriptEntry}.js`,
      output: [
        { ...script, file: `dist/${name}.js` },
        { ...script, file: `dist/${name}.min.js`, plugins: [minify] },
      ],
    },
    {
      ...shared,
      input: `build/${entry}.js`,
      output: Object.entries(MODULE_FORMATS).map(([letter, format]) => ({
        file: `dist/${name}.${letter}js`,
        format,
        banner,
        paths: { [core]: `./sketchgui.${letter}js` },
      })),
    },
    {
      input: `build/types/${entry}.d.ts`,
      plugins: [isEditor && coreTypes, dts(), commonTypes],
      output: { file: `dist/${name}.d.mts`, format: 'es' },
      // The plugin cannot follow the editor's addition to the core's GUI, which commonTypes then sees to.
      onwarn: (warning, warn) => warning.message.includes('declare module') || warn(warning),
    },
  ];
}

export default [
  ...bundles('sketchgui', 'index', 'script-tag', false),
  ...bundles('sketchgui.editor', 'editor', 'editor-script-tag', true),
];
