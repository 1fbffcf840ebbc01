// Compiles src/ with tsc, then bundles it into dist/.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { rollup } from 'rollup';
import ts from 'typescript';
import bundles from '../rollup.config.mjs';
import { globalTypes } from './lib/global-types.mjs';
import { internalNames } from './lib/internal-names.mjs';
import { minify, minifyAndReorder } from './lib/minify.mjs';
import { projectRoot } from './lib/run.mjs';

const written = new Set();

/** Leaves an unchanged file alone: some versions of `npm pack` rebuild while tests are reading dist/. */
function write(name, contents) {
  const path = `dist/${name}`;
  written.add(name);
  if (!existsSync(path) || readFileSync(path, 'utf8') !== contents) writeFileSync(path, contents);
}

process.chdir(projectRoot);
rmSync('build', { recursive: true, force: true });
mkdirSync('dist', { recursive: true });

/** Does what `tsc` does, and keeps what it has learnt of the types. */
function compile() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const program = ts.createProgram(fileNames, options);
  const problems = [...errors, ...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  if (!problems.length) return program;
  console.error(ts.formatDiagnostics(problems, ts.createCompilerHost(options)));
  return process.exit(1);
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

const program = compile();
await Promise.all(bundles.map(make));
const read = (name) => readFileSync(`dist/${name}`, 'utf8');
write(
  'sketchgui.min.js',
  await minifyAndReorder(read('sketchgui.js'), internalNames(program, read('sketchgui.d.mts'))),
);
write('sketchgui.editor.min.js', await minify(read('sketchgui.editor.js')));
write('global.d.ts', globalTypes());
for (const name of readdirSync('dist')) if (!written.has(name)) rmSync(`dist/${name}`, { recursive: true });
