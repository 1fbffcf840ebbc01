// Finds, or installs, the Chrome or Chromium that the browser tests drive.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { run, runNode } from './run.mjs';

// Playwright is loaded on demand, because this file is imported before it is installed.
const require = createRequire(import.meta.url);

const DISABLED_FEATURES = [
  // The address bar's pop-ups are web pages, which take more time to load than a test's own.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'PreloadTopChromeWebUI'],
  ...['InitialWebUI', 'WebUIReloadButton', 'SpareRendererForSitePerProcess'],
  // Chromium reads only the last such list, so this one repeats what matters in Playwright's.
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'AvoidCorsURLLoaderRestartOnRedirect', 'PaintHolding'],
  ...['DestroyProfileOnBrowserClose', 'HttpsUpgrades', 'HttpsFirstBalancedModeAutoEnable', 'LensOverlay'],
  ...['MediaRouter', 'ThirdPartyStoragePartitioning', 'OptimizationHints', 'NetworkTimeServiceQuerying'],
  ...['AimEnabled', 'PreconnectToSearch', 'TcpPortRandomizationWin'],
];

export const launchArguments = [
  // No name or address resolves, so neither a page nor the browser itself reaches the network.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--no-proxy-server',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  // WebGL in software, for machines with no graphics card.
  '--enable-unsafe-swiftshader',
  // The same pixels on every machine, and a wheel that scrolls in one step.
  '--disable-accelerated-2d-canvas',
  '--disable-smooth-scrolling',
  `--disable-features=${DISABLED_FEATURES}`,
];

function systemCandidates() {
  if (process.platform === 'win32') {
    const folders = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap(
      (name) => process.env[name] ?? [],
    );
    return ['Google/Chrome', 'Chromium'].flatMap((product) =>
      folders.map((folder) => join(folder, product, 'Application', 'chrome.exe')),
    );
  }
  if (process.platform === 'darwin') {
    return ['Google Chrome', 'Chromium'].flatMap((name) =>
      ['/', homedir()].map((folder) => join(folder, 'Applications', `${name}.app`, 'Contents/MacOS', name)),
    );
  }
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return ['chromium', 'google-chrome-stable', 'google-chrome', 'chromium-browser'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
}

/** The browser's path: CHROME_PATH, else the system's, else Playwright's own. Undefined if there is none. */
export function findBrowser() {
  const chosen = process.env.CHROME_PATH;
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`CHROME_PATH is "${chosen}", but there is no such file.`);
    return chosen;
  }
  const system = systemCandidates().find((path) => existsSync(path));
  if (system) return system;
  const downloaded = require('@playwright/test').chromium.executablePath();
  return existsSync(downloaded) ? downloaded : undefined;
}

function isRootOnDebian() {
  // Ubuntu also has /etc/debian_version, but its Chromium package only points to a snap.
  return (
    process.getuid?.() === 0 &&
    existsSync('/etc/os-release') &&
    /^ID="?debian"?$/m.test(readFileSync('/etc/os-release', 'utf8'))
  );
}

function installBrowser() {
  if (isRootOnDebian()) {
    console.log("No Chrome or Chromium found. Installing Debian's chromium package.");
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    run('apt-get', ['update'], { env });
    run('apt-get', ['install', '--yes', '--no-install-recommends', 'chromium', 'fonts-liberation'], { env });
  } else {
    console.log("No Chrome or Chromium found. Downloading Playwright's Chromium.");
    runNode(require.resolve('@playwright/test/cli'), 'install', '--no-shell', 'chromium');
  }
}

export function ensureBrowser() {
  if (!findBrowser()) installBrowser();
  console.log(`The browser tests use ${findBrowser()}`);
}
