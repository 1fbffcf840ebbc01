// A desktop with a browser on it, for one group of tests.
import { after, before, it } from 'node:test';
import { expect } from '@playwright/test';
import { serve } from '../../../scripts/lib/server.mjs';
import { startChromium } from '../drivers/chromium.js';
import { Desktop } from '../drivers/desktop.js';
import { startFirefox } from '../drivers/firefox.js';
import { Sketch } from '../support/sketch.js';
import { Hands } from './hands.js';

export const BROWSERS = {
  // Marionette would otherwise fake the focus, and keep it from the desktop.
  Firefox: (desktop) =>
    startFirefox(desktop, { 'focusmanager.testmode': false, 'intl.accept_languages': 'en-US' }),
  Chromium: startChromium,
};
const PATIENCE = { timeout: 300_000 };

/** `prepare(desktop)` starts what must be running before the browser is, and gives tools for the flows. */
export async function openRig(browser, prepare) {
  const desktop = new Desktop();
  const server = await serve({ folders: { '/tests/engines/': 'tests/engines' } });
  let driver;
  const close = async () => {
    await driver?.close?.();
    await Promise.all([desktop.close(), server.close()]);
  };
  try {
    await desktop.open();
    await desktop.openSession();
    const tools = await prepare(desktop);
    driver = await BROWSERS[browser](desktop);
    const sketch = new Sketch(driver, server.url, 2);
    return { ...tools, desktop, sketch, hands: new Hands(desktop, sketch), close };
  } catch (cause) {
    await close();
    throw new Error(`The desktop for ${browser} did not start. It printed:\n${desktop.output}`, { cause });
  }
}

/** Declares a test for each flow, all on one rig. */
export function testFlows(browser, prepare, flows) {
  let rig;
  before(async () => (rig = await openRig(browser, prepare)), PATIENCE);
  after(() => rig?.close());
  for (const [name, flow] of Object.entries(flows)) {
    it(`${browser}: ${name}`, PATIENCE, async () => {
      await flow({ ...rig, browser });
      expect(await rig.sketch.problems()).toEqual([]);
    });
  }
}
