// Chromium in a window of a desktop, through Playwright. Its keys and pointer come from that desktop.
import { chromium } from '@playwright/test';
import { findBrowser, launchArguments } from '../../../scripts/lib/browser.mjs';

export async function startChromium(desktop) {
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    headless: false,
    env: desktop.environment,
    // Input methods reach it through GTK 3.
    args: [...launchArguments, '--gtk-version=3', '--force-renderer-accessibility', '--start-maximized'],
  });
  const page = await browser.newPage({ viewport: null });
  return {
    version: browser.version(),
    visit: (url) => page.goto(url),
    execute: (script) => page.evaluate(`(() => { ${script} })()`),
    release() {},
    screenshot: async () => (await page.screenshot({ caret: 'initial' })).toString('base64'),
    close: () => browser.close(),
  };
}
