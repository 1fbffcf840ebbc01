// `npm run bench -- [--rounds 3] [--only sketchgui,floor] [--no-build] [scene or group ...]`. docs/performance.md gives the method.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { ensureBrowser, findBrowser, launchArguments } from '../scripts/lib/browser.mjs';
import { installMissing } from '../scripts/lib/install.mjs';
import { runNpm } from '../scripts/lib/run.mjs';
import { serve } from '../scripts/lib/server.mjs';
import { measure, medianOf } from './measure.mjs';
import { GROUPS, SCENES, TARGETS } from './scenes.mjs';

const HEADINGS = {
  frame: 'ms per frame',
  move: 'ms per move',
  key: 'ms per key',
  wheel: 'ms per turn of the wheel',
  switch: 'Main thread, ms per switch',
  rest: 'ms per second',
  start: 'Script to first painted panel, ms',
  build: 'Build and first paint, ms',
};
const FOLDERS = {
  '/bench/': 'bench',
  '/vendor/built/': 'build/bench',
  '/vendor/lil-gui/': 'node_modules/lil-gui/dist',
  '/vendor/tweakpane/': 'node_modules/tweakpane/dist',
};

const { values: options, positionals } = parseArgs({
  options: {
    rounds: { type: 'string', default: '3' },
    only: { type: 'string' },
    'no-build': { type: 'boolean' },
  },
  allowPositionals: true,
});
const names = positionals.length ? positionals.flatMap((name) => GROUPS[name] ?? name) : Object.keys(SCENES);
const unknown = names.find((name) => !SCENES[name]);
if (unknown) throw new Error(`There is no scene "${unknown}". There are: ${Object.keys(SCENES).join(', ')}.`);
const subjectsOf = (name) =>
  SCENES[name].subjects.filter((subject) => options.only?.split(',').includes(subject) ?? true);

installMissing();
ensureBrowser();
if (!options['no-build']) runNpm('run', '--silent', 'build');
const [{ rollup }, { nodeResolve }, { chromium }] = await Promise.all(
  ['rollup', '@rollup/plugin-node-resolve', '@playwright/test'].map((name) => import(name)),
);
await (
  await rollup({ input: 'bench/codemirror-entry.mjs', plugins: [nodeResolve()] })
).write({ file: 'build/bench/codemirror.js' });

const server = await serve({ folders: FOLDERS });
const browser = await chromium.launch({ executablePath: findBrowser(), args: launchArguments });
const samples = new Map();
for (let round = 1; round <= Number(options.rounds); round++) {
  console.error(`Round ${round} of ${options.rounds}`);

  for (const name of names) {
    const subjects = subjectsOf(name);
    const results = await measure(browser, server.url, SCENES[name], subjects);
    subjects.forEach((subject, index) => {
      const key = `${name} ${subject}`;
      samples.set(key, [...(samples.get(key) ?? []), results[index]]);
    });
  }
}
console.log(
  `Chromium ${browser.version()}, ${cpus().length} cores (${cpus()[0].model}), medians of ${options.rounds} rounds`,
);
await browser.close();
await server.close();

function median(field, name, subject = 'sketchgui') {
  return medianOf((samples.get(`${name} ${subject}`) ?? []).map((sample) => sample[field]));
}
const medians = { time: (...key) => median('time', ...key), heap: (...key) => median('heap', ...key) };
const format = (value) =>
  Number.isNaN(value) ? '' : value.toFixed(Math.abs(value) < 2 ? 2 : Math.abs(value) < 20 ? 1 : 0);
/** The median, and half the distance from the least figure to the greatest. */
function withSpread(name, subject) {
  const times = samples.get(`${name} ${subject}`)?.map(({ time }) => time);
  return times
    ? `${format(medians.time(name, subject))} ± ${format((Math.max(...times) - Math.min(...times)) / 2)}`
    : '';
}
const printTable = ([heading, ...rows]) =>
  console.log(
    ['', ...[heading, heading.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`)].join('\n'),
  );

for (const [unit, heading] of Object.entries(HEADINGS)) {
  const group = names.filter((name) => (SCENES[name].measure ?? 'frame') === unit);
  const subjects = [...new Set(group.flatMap(subjectsOf))];
  const heap = (cell) => (unit === 'build' || unit === 'switch' ? [cell] : []);
  const rows = group.map((name) => [
    SCENES[name].title,
    ...subjects.map((subject) => withSpread(name, subject)),
    ...heap(format(medians.heap(name))),
  ]);
  if (rows.length) printTable([[heading, ...subjects, ...heap('Our heap grew by, MB')], ...rows]);
}
const results = TARGETS.map(([title, compare, most]) => [title, compare(medians), most]).filter(
  ([, value]) => !Number.isNaN(value),
);
printTable([
  ['Target', 'Measured', 'At most', 'Met'],
  ...results.map(([title, value, most]) => [
    title,
    value.toFixed(2),
    +most.toFixed(2),
    value <= most ? 'yes' : 'no',
  ]),
]);
