// `npm run test:browsers`: the main flows in Firefox and WebKit. With `--assistive`: Orca and IBus, in Firefox and Chromium.
// `--no-build` takes dist/ as it is. Other arguments after `--` go to Node's test runner.
import { ASSISTIVE_PACKAGES, ENGINE_PACKAGES, missingAmong } from '../tests/engines/support/packages.js';
import { ensureBrowser } from './lib/browser.mjs';
import { installMissing } from './lib/install.mjs';
import { runNode } from './lib/run.mjs';

const isAssistive = process.argv.includes('--assistive');
const missing = missingAmong(isAssistive ? ASSISTIVE_PACKAGES : ENGINE_PACKAGES);
if (missing.length) {
  console.error(
    `These tests need Linux. To install what is missing on Debian:\n\n  sudo apt-get install ${missing.join(' ')}\n`,
  );
  process.exit(1);
}

installMissing();
if (isAssistive) ensureBrowser();
const options = process.argv.slice(2).filter((option) => !['--no-build', '--assistive'].includes(option));
if (!process.argv.includes('--no-build')) runNode('scripts/build.mjs');
runNode('--test-reporter=spec', ...options, `tests/engines/${isAssistive ? 'assistive' : 'engines'}.test.js`);
