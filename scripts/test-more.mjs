// `npm run test:more`: what `npm test` leaves out for time. Arguments after `--` go to the Chromium tests.
import { ensureBrowser } from './lib/browser.mjs';
import { installMissing } from './lib/install.mjs';
import { check } from './lib/run.mjs';

installMissing();
ensureBrowser();

// The site's build makes the bundles first.
if (await check('docs')) {
  await check('test:package');
  await check('test:browser', [...process.argv.slice(2), '--project=more', '--project=p5-v1'], {
    live: true,
  });
  await check('test:browsers', ['--no-build'], { live: true });
  await check('test:assistive', ['--no-build'], { live: true });
}
