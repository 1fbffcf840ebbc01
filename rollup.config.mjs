// Bundles what tsc has written to build/. Run it through `npm run build`.
import { fileURLToPath } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { licenceBanner } from './scripts/lib/licence-banner.mjs';

const plugins = [nodeResolve()];
const banner = licenceBanner;
// Class names are kept: p5's friendly errors and the console show them to beginners.
const minify = terser({
  ecma: 2022,
  keep_classnames: /^(Cvs|GUI|GridLayout|ColorScheme|Grammar|StandaloneEditor)/,
  compress: { passes: 2 },
});

// The editor's bundles leave the core out, and share the one that is already loaded.
const core = fileURLToPath(new URL('build/index.js', import.meta.url));
const needsCore = `if (!window.GUI?.editorKit) throw new Error('SketchGUI: sketchgui.editor.js must come after sketchgui.js. Put its script tag second.');`;

function scriptBundles(input, name, external = [], intro = '') {
  const shared = { format: 'iife', banner, intro, globals: { [core]: 'window' } };
  return {
    input,
    plugins,
    external,
    output: [
      { ...shared, file: `dist/${name}.js` },
      { ...shared, file: `dist/${name}.min.js`, plugins: [minify] },
    ],
  };
}

export default [
  scriptBundles('build/script-tag.js', 'sketchgui'),
  { input: 'build/index.js', plugins, output: { file: 'dist/sketchgui.mjs', format: 'es', banner } },
  scriptBundles('build/editor-script-tag.js', 'sketchgui.editor', [core], needsCore),
  {
    input: 'build/editor.js',
    plugins,
    external: [core],
    output: { file: 'dist/sketchgui.editor.mjs', format: 'es', banner, paths: { [core]: './sketchgui.mjs' } },
  },
];
