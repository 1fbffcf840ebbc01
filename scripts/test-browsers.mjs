// `npm run test:browsers`: the main flows in Firefox and WebKit.
// `--no-build` takes dist/ as it is. Other arguments after `--` go to Node's test runner.
import { missingPackages } from '../tests/engines/support/packages.js';
import { installMissing } from './lib/install.mjs';
import { runNode } from './lib/run.mjs';

const missing = missingPackages();
if (missing.length) {
  console.error(
    `These tests need Linux with Firefox ESR, WebKitGTK's WebDriver, Xvfb and the DejaVu fonts.\nTo install what is missing on Debian:\n\n` +
      `  sudo apt-get install ${missing.join(' ')}\n`,
  );
  process.exit(1);
}

installMissing();
const options = process.argv.slice(2).filter((option) => option !== '--no-build');
if (!process.argv.includes('--no-build')) runNode('scripts/build.mjs');
runNode('--test-reporter=spec', ...options, 'tests/engines/engines.test.js');
