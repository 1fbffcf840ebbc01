// Every code sample in the README, the guides and the reference.
import { codeSamples, sketchFromSample } from '../../scripts/lib/samples.mjs';
import { expect, test } from './support/index.js';

const samples = codeSamples('js');
const SCRIPTS = ['p5', 'library', 'editor'];

for (const file of new Set(samples.map((sample) => sample.file.replace(/^src\/(\w+).*/, 'src/$1')))) {
  const tag = file.startsWith('src') ? '@once' : '';
  test(`the samples in ${file} run without complaint ${tag}`, async ({ sketch, page, problems }) => {
    for (const { code } of samples.filter((sample) => sample.file.startsWith(file))) {
      await sketch.open({ scripts: SCRIPTS, code: sketchFromSample(code) });
      await page.waitForFunction(() => window.frameCount > 3 || (window.frameCount && !window.isLooping()));
      expect(await problems.take(), code).toEqual([]);
    }
  });
}

test.describe('the solutions do what the exercises ask @once', () => {
  const solutions = samples.filter(({ file }) => file === 'docs/exercises.md');
  const open = async (sketch, number) => {
    await sketch.open({ code: solutions[number - 1].code });
    await sketch.frame.waitForFunction(() => window.frameCount > 1 && (window.p = window));
  };

  test('a counter', async ({ sketch, page }) => {
    await open(sketch, 1);
    await expect(page.getByRole('button', { name: 'Back to 0' })).toBeDisabled();
    for (const x of [80, 90]) await sketch.mouse.click(x, 84);
    await expect(page.getByText('Count: 2')).toBeAttached();
    await sketch.mouse.click(230, 84);
    await expect(page.getByText('Count: 0')).toBeAttached();
  });

  test('a colour mixer', async ({ sketch }) => {
    await open(sketch, 2);
    await sketch.press('Tab', 'End', 'Tab', 'Home', 'Tab', 'Home', 'ArrowRight');
    expect((await sketch.bitmap()).at(340, 80)).toEqual([255, 0, 1]);
  });

  test('a sign-up form', async ({ sketch, page }) => {
    await open(sketch, 3);
    for (const entry of [' Ada ', '3']) {
      await sketch.press('Tab');
      await sketch.keyboard.type(entry);
    }
    await sketch.press('Enter');
    await expect(page.getByRole('alert')).toHaveText('Use a number from 5 to 120');
    await expect(page.getByRole('button')).toBeDisabled();
    await sketch.keyboard.type('36');
    await sketch.press('Tab', 'Enter');
    await expect(page.getByText('Welcome, Ada!')).toBeAttached();
  });

  test('a game pad', async ({ sketch, page }) => {
    await open(sketch, 4);
    await sketch.mouse.down(118, 271);
    await expect(page.getByText(/Coins: [1-9]/)).toBeAttached();
  });

  test('a tunable flower', async ({ sketch, page }) => {
    await open(sketch, 5);
    await sketch.press('Tab', 'Tab', 'End');
    await page.waitForFunction(() => localStorage.getItem('flower')?.includes('900'));
    await open(sketch, 5);
    await expect(page.getByRole('slider', { name: 'seeds' })).toHaveAttribute('aria-valuenow', '900');
  });
});
