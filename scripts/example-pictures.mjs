// `npm run pictures -- [name ...]`: remakes the pictures of the examples in the docs. Run it when one changes, or the look does.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { chromium } from '@playwright/test';
import { PNG } from 'pngjs';
import { findBrowser, launchArguments } from './lib/browser.mjs';
import { EXAMPLE_WIDTH, examplePage, examples, pictureFile } from './lib/examples.mjs';
import { projectRoot, runNode } from './lib/run.mjs';
import { serve } from './lib/server.mjs';

const DENSITY = 2;
const MARGIN = 10;
/** Enough for a graph to fill a little, and a bar to be part of the way. */
const FRAMES = 70;

/** Cuts off the empty rows at the bottom. */
function trimmed(bytes) {
  const image = PNG.sync.read(bytes);
  const lastInk = image.data.findLastIndex((level, index) => index % 4 < 3 && level !== 250);
  image.height = Math.min(image.height, 2 * Math.ceil((lastInk / 4 / image.width + MARGIN * DENSITY) / 2));
  return PNG.sync.write(image, { colorType: 2, deflateStrategy: 0, filterType: 0 });
}

process.chdir(projectRoot);
runNode('scripts/build.mjs');
const chosen = process.argv.slice(2);
const server = await serve();
const browser = await chromium.launch({ executablePath: findBrowser(), args: launchArguments });
const page = await browser.newPage({ deviceScaleFactor: DENSITY, reducedMotion: 'reduce' });
page.on('pageerror', (error) => Promise.reject(error));
for (const example of examples().filter(({ name }) => !chosen.length || chosen.includes(name))) {
  const address = `${server.url}/example/${example.name}`;
  const body = examplePage(
    example,
    ['/vendor/p5-v2/p5.min.js', '/dist/sketchgui.js'],
    '/dist/sketchgui.editor.js',
  );
  await page.setViewportSize({ width: EXAMPLE_WIDTH, height: body.includes('windowHeight') ? 170 : 600 });
  await page.route(address, (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(address);
  await page.waitForFunction((frames) => globalThis.frameCount >= frames && !globalThis.noLoop(), FRAMES);
  mkdirSync(dirname(pictureFile(example.name)), { recursive: true });
  writeFileSync(pictureFile(example.name), trimmed(await page.screenshot()));
}
await browser.close();
await server.close();
