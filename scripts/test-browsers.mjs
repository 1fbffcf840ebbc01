// `npm run test:browsers`: the main flows in Firefox and WebKit. Arguments after `--` go to Node's test runner.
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
runNode('scripts/build.mjs');
runNode('--test-reporter=spec', ...process.argv.slice(2), 'tests/engines/engines.test.js');
