// Runs every flow in each engine. Start it with `npm run test:browsers`.
import { relative } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { expect } from '@playwright/test';
import { projectRoot } from '../../scripts/lib/run.mjs';
import { serve } from '../../scripts/lib/server.mjs';
import { Desktop } from './drivers/desktop.js';
import { startFirefox } from './drivers/firefox.js';
import { startWebKit } from './drivers/webkit.js';
import { keyboardFlows } from './flows/keyboard.js';
import { p5Flows } from './flows/p5.js';
import { pointerFlows } from './flows/pointer.js';
import { textFlows } from './flows/text.js';
import { FONT_FOLDER } from './support/packages.js';
import { Sketch } from './support/sketch.js';

const ENGINES = { Firefox: startFirefox, WebKit: startWebKit };
const FLOWS_BY_P5_VERSION = {
  1: p5Flows,
  2: { ...p5Flows, ...pointerFlows, ...keyboardFlows, ...textFlows },
};
const FOLDERS = { '/tests/engines/': 'tests/engines', '/fonts/': relative(projectRoot, FONT_FOLDER) };
/** Software rendering on a busy machine is slow, not broken. */
const PATIENCE = { timeout: 240_000 };

describe('engines', { concurrency: true }, () => {
  for (const [engine, start] of Object.entries(ENGINES)) {
    describe(engine, { concurrency: false }, () => {
      const desktop = new Desktop();
      let server, driver;

      before(async () => {
        server = await serve({ folders: FOLDERS });
        try {
          await desktop.open();
          driver = await start(desktop);
        } catch (cause) {
          throw new Error(`${engine} did not start. It printed:\n${desktop.output}`, { cause });
        }
        console.log(`Running in ${engine} ${driver.version}`);
      }, PATIENCE);
      after(() => Promise.all([desktop.close(), server.close()]));

      for (const [p5Version, flows] of Object.entries(FLOWS_BY_P5_VERSION)) {
        for (const [name, flow] of Object.entries(flows)) {
          it(`${engine}, p5 ${p5Version}: ${name}`, PATIENCE, async () => {
            const sketch = new Sketch(driver, server.url, Number(p5Version));
            await flow(sketch);
            expect(await sketch.problems()).toEqual([]);
          });
        }
      }
    });
  }
});
