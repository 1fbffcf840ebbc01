// Compiles src/ with tsc, then bundles it into dist/.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { rollup } from 'rollup';
import ts from 'typescript';
import bundles from '../rollup.config.mjs';
import { globalTypes } from './lib/global-types.mjs';
import { internalNames } from './lib/internal-names.mjs';
import { minify } from './lib/minify.mjs';
import { projectRoot } from './lib/run.mjs';

const written = new Set(['global.d.ts']);

const read = (name) => readFileSync(`dist/${name}`, 'utf8');

/** Leaves an unchanged file alone: some versions of `npm pack` rebuild while tests are reading dist/. */
function write(name, contents) {
  const path = `dist/${name}`;
  written.add(name);
  if (!existsSync(path) || read(name) !== contents) writeFileSync(path, contents);
}

/** Does what `tsc` does, and returns what it has learnt of the types. */
function compile() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const builder = ts.createIncrementalProgram({ rootNames: fileNames, options });
  const problems = [...errors, ...ts.getPreEmitDiagnostics(builder), ...builder.emit().diagnostics];
  if (!problems.length) return builder.getProgram();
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

process.chdir(projectRoot);
mkdirSync('dist', { recursive: true });
const program = compile();
for (const bundle of bundles) await make(bundle);
const shortNames = internalNames(program, read('sketchgui.d.mts'));
write('sketchgui.min.js', minify(read('sketchgui.js'), { shortNames }));
write('sketchgui.editor.min.js', minify(read('sketchgui.editor.js')));
for (const name of readdirSync('dist')) if (!written.has(name)) rmSync(`dist/${name}`, { recursive: true });
// Its time tells `npm test` when a build last finished.
writeFileSync('dist/global.d.ts', globalTypes());
