// What every spec imports: Playwright's `test`, with a server, a watched console and a `sketch` to drive.
import { fileURLToPath } from 'node:url';
import { test as base, expect } from '@playwright/test';
import { serve } from '../../../scripts/lib/server.mjs';
import { FONT_FOLDERS } from './fonts.js';
import { Problems } from './problems.js';
import { Sketch } from './sketch.js';

export { expect };

export const test = base.extend({
  p5Version: [2, { option: true }],

  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await serve({ port: 0, folders: FONT_FOLDERS });
      await use(server);
      await server.close();
    },
    { scope: 'worker' },
  ],

  baseURL: ({ server }, use) => use(server.url),

  context: async ({ context }, use) => {
    await context.addInitScript({ path: fileURLToPath(new URL('paced-intervals.js', import.meta.url)) });
    await use(context);
  },

  problems: [
    async ({ page, server }, use) => {
      const problems = await Problems.watch(page, server.url);
      await use(problems);
      expect(await problems.take(), 'warnings, errors and requests that the test did not expect').toEqual([]);
    },
    { auto: true },
  ],

  sketch: ({ page, p5Version }, use) => use(new Sketch(page, p5Version)),
});
