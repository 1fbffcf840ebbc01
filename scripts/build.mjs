// Compiles src/ with tsc, then bundles it into dist/.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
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

const read = (name) => readFileSync(`dist/${name}`, 'utf8');

/** Minifying takes most of the build's time, so its result is kept for as long as all that it depends on is the same. */
async function writeMinified(name, minifyScript) {
  const inputs = ['src', 'scripts/lib'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).flatMap((file) =>
      /\.(ts|mjs)$/.test(file) ? `${folder}/${file}` : [],
    ),
  );
  const hash = createHash('sha256');
  for (const file of [`dist/${name}.js`, 'package.json', 'package-lock.json', ...inputs].filter(existsSync))
    hash.update(readFileSync(file));
  const [path, key] = [`node_modules/.cache/${name}.min.js`, `${hash.digest('hex')}\n`];
  const kept = existsSync(path) ? readFileSync(path, 'utf8') : '';
  const code = kept.startsWith(key) ? kept.slice(key.length) : await minifyScript(read(`${name}.js`));
  mkdirSync('node_modules/.cache', { recursive: true });
  // It is renamed into place, as two builds may run at once.
  writeFileSync(`${path}.${process.pid}`, key + code);
  renameSync(`${path}.${process.pid}`, path);
  write(`${name}.min.js`, code);
}

const program = compile();
await Promise.all(bundles.map(make));
await writeMinified('sketchgui', (script) =>
  minifyAndReorder(script, internalNames(program, read('sketchgui.d.mts'))),
);
await writeMinified('sketchgui.editor', minify);
write('global.d.ts', globalTypes());
for (const name of readdirSync('dist')) if (!written.has(name)) rmSync(`dist/${name}`, { recursive: true });
