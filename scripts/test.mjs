// `npm test`: every check, quickest first. Arguments after `--` go to the browser tests.
import { findBrowser, installBrowser } from './lib/browser.mjs';
import { installMissing } from './lib/install.mjs';
import { runNpm } from './lib/run.mjs';

installMissing();
// The site's build makes the bundles first.
for (const script of ['lint', 'typecheck', 'test:unit', 'docs', 'size', 'test:package'])
  runNpm('run', script);
runNpm('run', 'api', '--', '--check');

if (!findBrowser()) installBrowser();
console.log(`Running the browser tests in ${findBrowser()}`);
runNpm('run', 'test:browser', '--', ...process.argv.slice(2));
