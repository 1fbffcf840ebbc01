import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../scripts/lib/run.mjs';
import { expect, test } from './support/index.js';

const samples = readdirSync(join(projectRoot, 'sketches'), { recursive: true }).flatMap(
  (path) => /^([^/\\]+)[/\\]sketch\.js$/.exec(path)?.[1] ?? [],
);

const axeFindings = (page) =>
  page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ['violations'] });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  });

for (const name of samples) {
  test(`the ${name} sketch is listed, and runs offline, and satisfies axe`, async ({ page, p5Version }) => {
    await page.setViewportSize({ width: 1200, height: 900 });
    await page.goto('/sketches/');
    await expect(page.locator(`a[href*="${name}"]`).first()).toBeVisible();

    await page.goto(`/sketches/${name}/${p5Version === 1 ? '?p5=1' : ''}`);
    await page
      .locator('[data-sketchgui] :is([role], input, textarea)')
      .first()
      .waitFor({ state: 'attached' });
    // A lit frame of WebGL takes half a second in software, so frames come only when they are needed.
    await page.evaluate(() => void window.frameRate(0));
    expect(await page.evaluate(() => parseInt(p5.VERSION))).toBe(p5Version);
    await page.addScriptTag({ url: '/axe/axe.min.js' });
    expect(await axeFindings(page)).toEqual([]);

    // One control of each role, and every button. A click may move the others, so each is measured in its turn.
    const mirror = page.locator('[data-sketchgui]');
    const others = ['checkbox', 'radio', 'slider'].map((role) => mirror.getByRole(role).first());
    for (const twins of [...others, mirror.getByRole('button')]) {
      for (const twin of await twins.elementHandles()) {
        const box = await twin.boundingBox();
        if (box) await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
        await page.evaluate(() => window.redraw());
      }
    }
    if (p5Version === 2) expect(await axeFindings(page)).toEqual([]);
    // An error in draw() would stop the count.
    const frameCount = await page.evaluate(() => (window.frameRate(60), window.frameCount));
    await page.waitForFunction(
      (start) => window.frameCount > start + 2 || void (window.isLooping() || window.redraw()),
      frameCount,
    );
  });
}

for (const [width, height] of [
  [390, 844],
  [844, 390],
]) {
  test.describe(`on a phone of ${width} by ${height} @once`, () => {
    test.use({ viewport: { width, height }, hasTouch: true, isMobile: true });

    test('each sketch fits the width, with its controls at their full size', async ({ page }) => {
      for (const name of samples) {
        await page.goto(`/sketches/${name}/`);
        const twins = page.locator('[data-sketchgui] [tabindex="0"]');
        await twins.first().waitFor({ state: 'attached' });
        await page.evaluate(() => void window.frameRate(0));
        expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(width);
        // This one's editor is a texture, and its twin is out of sight.
        if (name === 'plane') continue;
        const misfits = await twins.evaluateAll((all) =>
          all.flatMap((twin) => {
            const { left, right, width } = twin.getBoundingClientRect();
            return left < -1 || right > innerWidth + 1 || width < 0.97 * twin.offsetWidth
              ? twin.ariaLabel
              : [];
          }),
        );
        expect(misfits, name).toEqual([]);
      }
    });

    test('the ship game is played, set up, paused, lost and started again', async ({ page }) => {
      await page.goto('/sketches/ship/');
      const tap = async (role, name) => {
        const box = await page.getByRole(role, { name, exact: true }).boundingBox();
        await page.touchscreen.tap(box.x + box.width / 2, box.y + box.height / 2);
      };
      await tap('button', 'Ship');
      await tap('textbox', 'Pilot');
      await page.keyboard.press('Control+a');
      await page.keyboard.type('Wasp');
      for (const key of ['ArrowDown', 'Control+a', '9', 'Enter']) await page.keyboard.press(key);
      await tap('button', 'Fly');
      expect(await page.evaluate('settings')).toMatchObject({ pilot: 'Wasp', thrust: 9 });

      await page.evaluate(
        'ship.shield = Infinity, rocks = [newRock(createVector(ship.place.x, ship.place.y - 90), 19)]',
      );
      await page.evaluate('rocks[0].speed.set(0, 0), settings.rocks = 0');
      await tap('button', 'Fire');
      await expect(page.locator('[aria-live]')).toHaveText('Wasp 10, 3 lives');
      await page.keyboard.press('p');
      await tap('button', 'Carry on');
      await page.evaluate('lives = 1, ship.shield = 0, rocks = [newRock(ship.place.copy(), 34)]');
      await expect(page.getByRole('dialog', { name: 'Game over. Wasp scored 10.' })).toBeAttached();
      await page.keyboard.press('Enter');
      await expect.poll(() => page.evaluate('[score, lives, isWaiting]')).toEqual([0, 3, false]);
    });
  });
}

test('the server has an empty translation for any language @once', async ({ request }) => {
  for (const language of ['fr', 'en-GB', 'es-419', 'zh-Hans-CN']) {
    expect(await (await request.get(`/sketches/desk/${language}.json`)).json()).toEqual({});
  }
  expect((await request.get('/sketches/desk/levels.json')).status()).toBe(404);
});
