// Prints the gzipped size of the bundles, and fails if one is over its budget. With --parts, says where the core's goes.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { minify } from './lib/minify.mjs';
import { projectRoot } from './lib/run.mjs';
import { bundlers } from './lib/user-bundles.mjs';

/** In KB. They stop growth that nobody has noticed. */
const BUDGETS = { 'sketchgui.min.js': 170, 'sketchgui.editor.min.js': 150 };
/** The same for programs in tests/package that a user's bundler is given. */
const PROGRAM_BUDGETS = { 'core-sketch.js': 75, 'scheme-only.js': 3 };

const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1024;

function weigh(name, code, budget) {
  const size = kilobytes(code);
  console.log(`${name}: ${size.toFixed(1)} KB gzipped, of ${budget} KB`);
  if (size > budget) process.exitCode = 1;
}

process.chdir(projectRoot);
for (const [file, budget] of Object.entries(BUDGETS)) weigh(file, readFileSync(`dist/${file}`), budget);
for (const [file, budget] of Object.entries(PROGRAM_BUDGETS))
  for (const [name, bundle] of Object.entries(bundlers))
    weigh(`${file} by ${name}`, await bundle(`tests/package/${file}`), budget);

if (process.argv.includes('--parts')) {
  const [{ rollup }, { default: bundles }] = await Promise.all([
    import('rollup'),
    import('../rollup.config.mjs'),
  ]);
  const { input, plugins } = bundles[0];
  const [{ modules }] = (await (await rollup({ input, plugins })).generate({})).output;
  const parts = new Map();
  for (const [id, { code }] of Object.entries(modules)) {
    const part = /(?:node_modules|build)[\\/]([^\\/]+)[\\/]/.exec(id)?.[1] ?? 'entry points';
    parts.set(part, `${parts.get(part) ?? ''}${code ?? ''}\n`);
  }
  // Each part is compressed alone, so they add up to more than the whole.
  for (const [part, code] of parts) console.log(`  ${part}: ${kilobytes(minify(code)).toFixed(1)} KB`);
}
