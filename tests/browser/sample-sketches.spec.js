import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../scripts/lib/run.mjs';
import { expect, test } from './support/index.js';

const samples = readdirSync(join(projectRoot, 'sketches'), { recursive: true }).flatMap(
  (path) => /^([^/\\]+)[/\\]sketch\.js$/.exec(path)?.[1] ?? [],
);

for (const name of samples) {
  test(`the ${name} sketch is listed, and runs offline without complaint`, async ({ page, p5Version }) => {
    await page.setViewportSize({ width: 1200, height: 900 });
    await page.goto('/sketches/');
    await expect(page.locator(`a[href*="${name}"]`).first()).toBeVisible();

    await page.goto(`/sketches/${name}/${p5Version === 1 ? '?p5=1' : ''}`);
    const buttons = page.locator('[data-sketchgui]').getByRole('button');
    await buttons.first().waitFor({ state: 'attached' });
    expect(await page.evaluate(() => parseInt(p5.VERSION))).toBe(p5Version);
    for (const button of await buttons.all()) {
      const { x, y, width, height } = await button.boundingBox();
      await page.mouse.click(x + width / 2, y + height / 2);
    }
    // An error in draw() would stop the count.
    const frameCount = await page.evaluate(() => window.frameCount);
    await page.waitForFunction((start) => window.frameCount > start + 2, frameCount);
  });
}
