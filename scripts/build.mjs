// Compiles src/ with tsc, then bundles it into dist/.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { rollup } from 'rollup';
import bundles from '../rollup.config.mjs';
import { globalTypes } from './lib/global-types.mjs';
import { minify } from './lib/minify.mjs';
import { projectRoot, runNode } from './lib/run.mjs';

const written = new Set(['global.d.ts']);

/** Leaves an unchanged file alone: some versions of `npm pack` rebuild while tests are reading dist/. */
function write(name, contents) {
  const path = `dist/${name}`;
  written.add(name);
  if (!existsSync(path) || readFileSync(path, 'utf8') !== contents) writeFileSync(path, contents);
}

async function make({ output, ...input }) {
  const bundle = await rollup({
    onwarn(warning) {
      throw new Error(warning.message);
    },
    ...input,
  });
  for (const options of [output].flat()) {
    for (const { fileName, code, source } of (await bundle.generate(options)).output)
      write(fileName, code ?? source);
  }
  await bundle.close();
}

process.chdir(projectRoot);
mkdirSync('dist', { recursive: true });
runNode('node_modules/typescript/bin/tsc');
for (const bundle of bundles) await make(bundle);
for (const name of ['sketchgui', 'sketchgui.editor'])
  write(`${name}.min.js`, minify(readFileSync(`dist/${name}.js`, 'utf8')));
for (const name of readdirSync('dist')) if (!written.has(name)) rmSync(`dist/${name}`, { recursive: true });
// Its time tells `npm test` when a build last finished.
writeFileSync('dist/global.d.ts', globalTypes());
