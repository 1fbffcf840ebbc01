// `npm test`: every check, quickest first. Arguments after `--` go to the browser tests.
import { findBrowser, installBrowser } from './lib/browser.mjs';
import { installMissing } from './lib/install.mjs';
import { runNpm } from './lib/run.mjs';

installMissing();
for (const script of ['lint', 'typecheck', 'build', 'test:unit']) runNpm('run', script);

if (!findBrowser()) installBrowser();
console.log(`Running the browser tests in ${findBrowser()}`);
runNpm('run', 'test:browser', '--', ...process.argv.slice(2));
