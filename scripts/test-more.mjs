// `npm run test:more`: what `npm test` leaves out for time. Arguments after `--` go to the Chromium tests.
import { ensureBrowser } from './lib/browser.mjs';
import { installMissing } from './lib/install.mjs';
import { check } from './lib/run.mjs';

installMissing();
ensureBrowser();

await check('test:unit', ['--testNamePattern=@more']);
// The site's build makes the bundles first.
if (await check('docs')) {
  await check('test:package');
  await check('test:browser', [...process.argv.slice(2), '--grep-invert=@smoke'], {
    live: true,
  });
  await check('test:browsers', ['--no-build'], { live: true });
  await check('test:assistive', ['--no-build'], { live: true });
}
