// `npm run screenshots`: remakes docs/images from the sample sketches. Run it when the look changes.
import { chromium } from '@playwright/test';
import { findBrowser, launchArguments } from './lib/browser.mjs';
import { projectRoot, runNode } from './lib/run.mjs';
import { sampleSketches } from './lib/samples.mjs';
import { serve } from './lib/server.mjs';

/** Long enough for trails to build up and panes to open. */
const SETTLING_TIME = 4000;
const SAMPLE_WIDTH = 880;
const README_SKETCH = 'desk';

/** What a visitor would do first, for the sketches that are blank or shut without it. */
const POSES = {
  async paint(mouse, at) {
    await mouse.move(...at(560, 260));
    await mouse.down();
    for (let step = 0; step < 70; step++)
      await mouse.move(...at(545 + 62 * Math.cos(step / 5) - step / 2, 260 + 130 * Math.sin(step / 11)), {
        steps: 2,
      });
    await mouse.up();
  },
  map: (mouse, at) => mouse.click(...at(850, 260)),
  gradient: (mouse, at) => mouse.click(...at(128, 74)),
};

process.chdir(projectRoot);
runNode('scripts/build.mjs');
const server = await serve();
const browser = await chromium.launch({ executablePath: findBrowser(), args: launchArguments });

async function photograph(name) {
  const page = await browser.newPage({
    viewport: name === 'ship' ? { width: SAMPLE_WIDTH, height: 600 } : { width: 1000, height: 1500 },
    deviceScaleFactor: 2,
  });
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => Promise.reject(error));
  await page.goto(`${server.url}/sketches/${name}/`);
  await page.addStyleTag({
    content: 'main > canvas { border-radius: 0 !important; box-shadow: none !important }',
  });
  await page.waitForFunction(() => window.frameCount > 0);
  const clip = await page.locator('main > canvas').first().boundingBox();
  // Room for a panel beside a narrow canvas.
  clip.width = Math.max(clip.width, SAMPLE_WIDTH);
  await POSES[name]?.(page.mouse, (x, y) => [clip.x + x, clip.y + y]);
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLING_TIME);
  const picture = await page.screenshot({
    clip,
    path: name === README_SKETCH ? 'docs/images/screenshot.png' : undefined,
  });
  await page.close();
  return `data:image/png;base64,${picture.toString('base64')}`;
}

const sketches = sampleSketches();
const pictures = [];
for (const { name } of sketches) pictures.push(await photograph(name));

const sheet = await browser.newPage({ viewport: { width: 1360, height: 400 }, deviceScaleFactor: 1.5 });
await sheet.setContent(`<style>
  body { display: flex; flex-wrap: wrap; gap: 16px; margin: 16px; font: 600 15px/2 system-ui, sans-serif }
  img { display: block; width: 430px; height: 260px; object-fit: cover; object-position: left top }
  #schemes { width: 1322px; height: auto }
</style>${sketches.map(({ name, title }, index) => `<div><img id="${name}" src="${pictures[index]}">${title}</div>`).join('')}
<div><img id="schemes" src="${pictures[sketches.findIndex(({ name }) => name === 'controls')]}">All schemes</div>`);
for (const { name } of sketches)
  await sheet.locator(`#${name}`).screenshot({ path: `docs/images/${name}.jpg`, quality: 82 });
await sheet.screenshot({ path: 'docs/images/contact-sheet.jpg', quality: 82, fullPage: true });
await browser.close();
await server.close();
