// `npm test`: the checks for every change. test-more.mjs has the rest. Arguments after `--` go to the browser tests.
import { ensureBrowser } from './lib/browser.mjs';
import { installMissing } from './lib/install.mjs';
import { check } from './lib/run.mjs';

installMissing();
ensureBrowser();

async function checkSource() {
  await check('test:unit');
  await check('lint');
}

async function checkBundles() {
  // The build checks the types.
  if (!(await check('build'))) return;
  await check('size');
  await check('api', ['--check']);
  await check('test:browser', [...process.argv.slice(2), '--project=p5-v2'], { live: true });
}

await Promise.all([checkSource(), checkBundles()]);
