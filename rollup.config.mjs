// Bundles what tsc has written to build/. Run it through `npm run build`.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { licenceBanner } from './scripts/lib/licence-banner.mjs';

const plugins = [nodeResolve()];
const banner = licenceBanner;
// Class names are kept: p5's friendly errors and the console show them to beginners.
const minify = terser({
  ecma: 2022,
  keep_classnames: /^(Cvs|GUI|GridLayout|ColorScheme)/,
  compress: { passes: 2 },
});

function scriptBundles(input, name) {
  return {
    input,
    plugins,
    output: [
      { file: `dist/${name}.js`, format: 'iife', banner },
      { file: `dist/${name}.min.js`, format: 'iife', banner, plugins: [minify] },
    ],
  };
}

export default [
  scriptBundles('build/script-tag.js', 'sketchgui'),
  { input: 'build/index.js', plugins, output: { file: 'dist/sketchgui.mjs', format: 'es', banner } },
];
