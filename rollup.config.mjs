// Bundles what tsc has written to build/. Run it through `npm run build`.
import { dirname, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { dts } from 'rollup-plugin-dts';
import { droppableBidi, droppableConstants } from './scripts/lib/droppable.mjs';
import { licenceBanner as banner } from './scripts/lib/licence-banner.mjs';
import { withoutView } from './scripts/lib/without-view.mjs';

// The other entries leave the main one out, and share the copy that is already loaded.
const main = fileURLToPath(new URL('build/index.js', import.meta.url));
const needsMain = `if (!window.SketchGUI?.GUI) throw new Error('SketchGUI: sketchgui.editor.js must come after sketchgui.js. Put its script tag second.');
if (!window.SketchGUI.forwardHooks) throw new Error('SketchGUI: sketchgui.js is older than sketchgui.editor.js. Use two of the same version.');`;
const MODULE_FORMATS = { m: 'es', c: 'cjs' };

/** In another entry's types, all that is not its own comes from the main one's. */
const mainTypes = {
  name: 'main-types',
  resolveId(source, importer) {
    const isMain = importer && !resolve(dirname(importer), source).includes(`${sep}types${sep}editor`);
    return isMain ? { id: './sketchgui.mjs', external: true } : null;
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

const sourcesOf = (entry, isMain) => ({
  input: `build/${entry}.js`,
  plugins: [droppableBidi, withoutView, nodeResolve()],
  external: isMain ? [] : [main],
});

function scriptTag(name, entry) {
  const isMain = name === 'sketchgui';
  const script = {
    format: 'iife',
    banner,
    intro: isMain ? '' : needsMain,
    globals: { [main]: 'window.SketchGUI' },
  };
  return {
    ...sourcesOf(entry, isMain),
    output: { ...script, file: `dist/${name}.js` },
  };
}

function moduleAndTypes(name, entry) {
  const isMain = name === 'sketchgui';
  return [
    {
      ...sourcesOf(entry, isMain),
      output: Object.entries(MODULE_FORMATS).map(([letter, format]) => ({
        file: `dist/${name}.${letter}js`,
        format,
        banner,
        plugins: format === 'es' ? [droppableConstants] : [],
        paths: { [main]: `./sketchgui.${letter}js` },
      })),
    },
    {
      input: `build/types/${entry}.d.ts`,
      plugins: [!isMain && mainTypes, dts(), commonTypes],
      output: { file: `dist/${name}.d.mts`, format: 'es' },
      // The plugin cannot follow the editor's addition to the main GUI, which commonTypes then sees to.
      onwarn: (warning, warn) => warning.message.includes('declare module') || warn(warning),
    },
  ];
}

export default [
  scriptTag('sketchgui', 'script-tag'),
  scriptTag('sketchgui.editor', 'editor-script-tag'),
  ...moduleAndTypes('sketchgui', 'index'),
  ...moduleAndTypes('sketchgui.core', 'core'),
  ...moduleAndTypes('sketchgui.editor', 'editor'),
];
