// `npm test`: the quick checks, for every change. test-more.mjs has the rest.
// `npm test -- slider editor` runs instead every test whose file has one of those words in its path.
// Options after the words go to the browser tests.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { ensureBrowser } from './lib/browser.mjs';
import { installMissing } from './lib/install.mjs';
import { check, projectRoot } from './lib/run.mjs';

const given = process.argv.slice(2);
const firstOption = given.findIndex((argument) => argument.startsWith('-'));
const areas = firstOption < 0 ? given : given.slice(0, firstOption);
const options = given.slice(areas.length);

const pathsIn = (folder) =>
  readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path.replaceAll('\\', '/')}`);

/** The build writes global.d.ts last, and always. Folders count as sources, as they change when a file goes. */
function isBuilt() {
  if (!existsSync('dist/global.d.ts')) return false;
  const builtAt = statSync('dist/global.d.ts').mtimeMs;
  const settings = ['package.json', 'package-lock.json', 'rollup.config.mjs', 'tsconfig.json'];
  const sources = ['src', ...pathsIn('src'), ...pathsIn('scripts'), ...settings];
  return sources.every((path) => statSync(path).mtimeMs < builtAt);
}

async function checkAreas() {
  const files = pathsIn('tests').filter((path) => areas.some((area) => path.includes(area)));
  const units = files.filter((path) => /^tests\/unit\/.*\.test\.js$/.test(path));
  const specs = files.filter((path) => /^tests\/browser\/.*\.spec\.js$/.test(path));
  if (!units.length && !specs.length) {
    console.error(`No test in tests/unit or tests/browser has "${areas.join('" or "')}" in its path.`);
    process.exit(1);
  }
  if (units.length) await check('test:unit', units, { live: true });
  if (!specs.length) return;
  // The site's build makes the bundles first.
  const build = specs.includes('tests/browser/site.spec.js') ? 'docs' : !isBuilt() && 'build';
  if (!build || (await check(build))) await check('test:browser', [...specs, ...options], { live: true });
}

async function checkBundles() {
  // The build checks the types.
  if (!(await check('build'))) return;
  await check('size');
  await check('api', ['--check']);
  await check('test:browser', ['--grep=@smoke', '--workers=2', ...options]);
}

process.chdir(projectRoot);
installMissing();
ensureBrowser();
if (areas.length) await checkAreas();
else
  await Promise.all([checkBundles(), check('lint'), check('test:unit', ['--testNamePattern=^(?!.*@more)'])]);
