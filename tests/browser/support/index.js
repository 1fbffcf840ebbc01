// What every spec imports: Playwright's `test`, with a server, a watched console and a `sketch` to drive.
import { test as base, expect } from '@playwright/test';
import { serve } from '../../../scripts/lib/server.mjs';
import { FONT_FOLDERS } from './fonts.js';
import { Problems } from './problems.js';
import { Sketch } from './sketch.js';
import { Tab } from './tab.js';

export { expect };

export const test = base.extend({
  p5Version: [2, { option: true }],
  /** Whether a test gets a tab that no other has used or will use. FRESH_TABS=1 gives one to every test. */
  freshTab: [Boolean(process.env.FRESH_TABS), { option: true }],

  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const folders = { ...FONT_FOLDERS, '/axe/': 'node_modules/axe-core' };
      const server = await serve({ port: 0, folders, cacheScripts: true });
      await use(server);
      await server.close();
    },
    { scope: 'worker' },
  ],

  baseURL: ({ server }, use) => use(server.url),

  /** The worker's tabs that are ready for a test, by their options. */
  idleTabs: [
    // eslint-disable-next-line no-unused-vars -- Asking for the browser makes it outlast the tabs.
    async ({ browser }, use) => {
      const tabs = new Map();
      await use(tabs);
      for (const tab of tabs.values()) await tab.close();
    },
    { scope: 'worker' },
  ],

  /** Tests share a tab only if these are the same. Add any other option that a spec gives to `test.use`. */
  tabOptions: (
    { contextOptions, baseURL, viewport, deviceScaleFactor, hasTouch, isMobile, locale, colorScheme },
    use,
  ) =>
    use({ ...contextOptions, baseURL, viewport, deviceScaleFactor, hasTouch, isMobile, locale, colorScheme }),

  tab: async ({ browser, idleTabs, freshTab, tabOptions: options }, use, testInfo) => {
    const key = JSON.stringify([options, freshTab]);
    const tab = idleTabs.get(key) ?? (await Tab.open(browser, options));
    idleTabs.delete(key);
    await use(tab);
    const mayStay = testInfo.status === 'passed' && !freshTab;
    if (mayStay && (await tab.reset())) idleTabs.set(key, tab);
    else await tab.close();
  },
  page: ({ tab }, use) => use(tab.page),
  context: ({ page }, use) => use(page.context()),

  problems: [
    async ({ page, server }, use) => {
      const problems = Problems.watch(page, server.url);
      await use(problems);
      expect(await problems.take(), 'warnings, errors and requests that the test did not expect').toEqual([]);
    },
    { auto: true },
  ],

  sketch: ({ tab, p5Version }, use) => use(new Sketch(tab, p5Version)),
});
