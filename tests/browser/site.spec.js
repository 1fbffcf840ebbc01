// The built site, from a sub-path of a server and from the disk.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { examples } from '../../scripts/lib/examples.mjs';
import { projectRoot } from '../../scripts/lib/run.mjs';
import { sampleSketches } from '../../scripts/lib/samples.mjs';
import { brokenLinks } from '../../scripts/site/links.mjs';
import { expect, test } from './support/index.js';

const sandbox = (page) => page.frameLocator('iframe');
const aTwinIn = (scope) => scope.locator('[data-sketchgui] :is([role], input, textarea)').first();

async function replaceSource(page, source) {
  await page.locator('#editor canvas').click({ force: true });
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
}

async function inScratchFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), 'sketchgui-'));
  try {
    await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function unpack(zip, folder) {
  for (const [path, bytes] of Object.entries(unzipSync(readFileSync(zip)))) {
    mkdirSync(dirname(join(folder, `${path}_`)), { recursive: true });
    if (!path.endsWith('/')) writeFileSync(join(folder, path), bytes);
  }
}

test.use({ viewport: { width: 1400, height: 900 } });

test.describe('@once', () => {
  test('a reader gets from the front page to a guide, the gallery and the reference', async ({ page }) => {
    const axeFindings = async () => {
      await page.addScriptTag({ url: '/axe/axe.min.js' });
      return page.evaluate(async () =>
        (await window.axe.run({ iframes: false })).violations.map(
          ({ id, nodes }) => `${id}: ${nodes[0].html}`,
        ),
      );
    };
    await page.goto('/');
    for (const link of ['Tune a sketch', 'Try it: sample 1', 'Gallery']) {
      await page.getByRole('link', { name: link, exact: true }).click();
      await page.waitForLoadState();
      expect(await axeFindings(), link).toEqual([]);
    }
    await expect(page.locator('.cards img')).toHaveCount(sampleSketches().length);
    await page.getByRole('link', { name: 'Reference' }).click();
    await page.getByRole('link', { name: 'Guides and gallery' }).waitFor();
    await page.goto('/site/reference/classes/index.CvsSlider.html');
    await expect(page.locator('#logarithmic')).toBeAttached();
    await expect(page.locator('#valuescale, #node, #checks')).toHaveCount(0);
  });

  test("the reference has categories, and a control's own members come first", async ({ page }) => {
    await page.goto('/site/reference/modules/index.html');
    await expect(page.getByRole('heading', { level: 2 }).first()).toHaveText('Start here');
    await page.goto('/site/reference/classes/index.CvsButton.html');
    const groups = page.locator('.tsd-index-section');
    await expect(groups.locator('h3')).toHaveText([
      'Properties',
      'Methods',
      'Inherited',
      'Hooks for subclasses',
      'Older spellings',
    ]);
    const own = await groups.nth(1).locator('.tsd-index-link').allTextContents();
    expect([own.includes('trigger'), own.includes('text'), own.includes('hide')]).toEqual([
      true,
      true,
      false,
    ]);
    await expect(page.getByText('Which gamepad: 0 is')).toBeAttached();
  });

  test('the front page and the guides run their examples, from the disk too', async ({ page }) => {
    await page.goto(pathToFileURL(join(projectRoot, 'site/index.html')).href);
    const seeds = sandbox(page).getByRole('slider', { name: 'Seeds' });
    await seeds.press('End');
    await expect(seeds).toHaveAttribute('aria-valuenow', '500');

    await page.getByRole('link', { name: 'Controls', exact: true }).click();
    await page
      .getByRole('navigation', { name: 'Guides' })
      .getByRole('link', { name: 'Things that only show' })
      .click();
    await expect(page.frameLocator('[title*="Progress bar"]').getByRole('progressbar')).toBeAttached();
    await expect(page.locator('iframe[title*="Checkbox"]'), 'one that is far away has stopped').toHaveCount(
      0,
    );
  });

  test('every control and row has an example', () => {
    const report = readFileSync(join(projectRoot, 'docs/api-report.txt'), 'utf8');
    const membersOf = (name, pattern) =>
      Array.from(
        new RegExp(`class ${name} [^]*?^}`, 'm').exec(report)[0].matchAll(pattern),
        (match) => match[1],
      );
    // The guides teach `text`, `range`, `number`, `color` and `select` in their place.
    const olderNames = ['textfield', 'ranger', 'numberfield', 'colorpicker', 'dropdown'];
    const calls = [
      ...membersOf('GUI', /^ {4}(\w+).*\): Cvs/gm)
        .filter((name) => !olderNames.includes(name))
        .map((name) => `gui.${name}(`),
      ...membersOf('Ui', /^ {4}(\w+)[(<]/gm).map((name) => `ui.${name}(`),
    ];
    const code = examples()
      .map(({ code }) => code.replace(/\s+\./g, '.'))
      .join();
    expect(calls.length).toBeGreaterThan(60);
    expect(
      [...new Set(calls)].filter((call) => !new RegExp(`\\b${call.replace('(', '\\(')}`).test(code)),
    ).toEqual([]);
  });

  test('one search finds guides and the reference', async ({ page }) => {
    await page.goto('/site/docs/rows.html');
    await page.getByRole('searchbox').fill('logarithmc');
    await page.keyboard.press('Enter');
    await expect(page.locator('#results').getByRole('link', { name: 'Steps and scales' })).toBeVisible();
    await page
      .locator('#results')
      .getByRole('link', { name: /Cvs\w+\.logarithmic/ })
      .first()
      .click();
    await expect(page.locator('#logarithmic')).toBeInViewport();
  });

  test("the search knows a student's words", async ({ page }) => {
    await page.goto('/site/search.html');
    for (const [query, title] of Object.entries({
      mobile: 'On a phone',
      'text box': /^(Text field|One line)$/,
      'hide button': 'What they all share',
      'button color': 'Colour schemes',
      'on click': 'Actions',
      install: 'Get the files',
      popup: 'Dialogs',
    })) {
      await page.getByRole('searchbox').fill(query);
      await expect(page.locator('#results a').first(), query).toHaveText(title);
    }
  });

  test('from the disk, the reference starts with where to look, and logs no errors', async ({ page }) => {
    await page.goto(pathToFileURL(join(projectRoot, 'site/reference/index.html')).href);
    await page.getByRole('cell').getByRole('link', { name: 'CvsControl' }).click();
    await expect(page.locator('#hide')).toBeAttached();
    await page.goto('/site/reference/classes/index.CvsTextField.html');
    await expect(page.getByText(/Inherited from StandaloneEditor/)).toHaveCount(0);
  });

  test('the starter zip opens from the disk', async ({ page }) => {
    await inScratchFolder(async (folder) => {
      unpack(join(projectRoot, 'site/sketchgui-starter.zip'), folder);
      await page.goto(pathToFileURL(join(folder, 'my-sketch/index.html')).href);
      await page.getByRole('slider', { name: 'Size' }).press('End');
      await page.waitForFunction('size === 200');
    });
  });

  test('every sample runs in the sandbox, with nothing to report', async ({ page }) => {
    test.slow();
    for (const { name } of sampleSketches()) {
      await page.goto(`/site/gallery/${name}.html`);
      await aTwinIn(sandbox(page)).waitFor({ state: 'attached' });
      await expect(page.locator('#messages li'), name).toHaveCount(0);
    }
  });

  test.describe('on a phone', () => {
    test.use({ hasTouch: true, isMobile: true });
    const PAGES = [
      '',
      'docs/games.html',
      'docs/controls.html',
      'search.html?q=slider',
      'gallery/',
      'gallery/ship.html',
      'gallery/desk.html',
      'reference/',
    ];

    test('a guide starts with a list of its sections', async ({ page }) => {
      await page.setViewportSize({ width: 390, height: 844 });
      await page.goto('/site/docs/rows.html');
      await page.getByText('On this page').tap();
      await page.getByRole('main').getByRole('link', { name: 'Ids', exact: true }).tap();
      await expect(page.locator('#ids')).toBeInViewport();
    });

    test('no page is wider than the screen, either way up, and a sample keeps its size', async ({ page }) => {
      for (const [width, height] of [
        [390, 844],
        [844, 390],
      ]) {
        await page.setViewportSize({ width, height });
        for (const path of PAGES) {
          await page.goto(`/site/${path}`);
          if (/gallery\/./.test(path)) {
            const twin = sandbox(page).locator('[tabindex="0"]').first();
            const scale = await twin.evaluate(
              (twin) => twin.getBoundingClientRect().width / twin.offsetWidth,
            );
            expect(scale, path).toBeGreaterThan(0.9);
          }
          expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(width);
        }
      }
    });
  });

  test('edited source runs apart from the page, and its errors show by line', async ({ page, problems }) => {
    const messages = page.locator('#messages');
    await page.goto('/site/gallery/first-gui-1.html');
    await replaceSource(
      page,
      `function setup() {\n  createCanvas(99, 99);\n  console.log('<b>' + origin);\n  nothing();\n}`,
    );
    await page.keyboard.press('ControlOrMeta+Enter');
    await expect(messages).toContainText('Line 3: <b>null');
    await expect(messages).toContainText('Line 4: nothing is not defined');
    await expect(page.locator('#editor').getByRole('alert')).toContainText('Line 4');

    await replaceSource(page, `function setup() {\n  let 3;\n}`);
    await page.getByRole('button', { name: 'Run' }).click();
    await expect(messages).toContainText('Line 2: Unexpected');

    await replaceSource(
      page,
      `function draw() {\n  console.log({ frame: frameCount });\n  if (frameCount > 40) nothing();\n}`,
    );
    await page.keyboard.press('ControlOrMeta+Enter');
    await expect(messages.locator('li').first(), 'after a flood of logs').toHaveText(
      'Line 3: nothing is not defined',
    );
    await expect(messages.locator('li').last()).toHaveText('Line 2: {"frame":41}');

    await replaceSource(
      page,
      `function setup() {\n  for (let i = 0; i < 500; i++) console.log(i);\n\n  nothing();\n}`,
    );
    await page.keyboard.press('ControlOrMeta+Enter');
    await expect(messages.locator('li').first(), 'after a burst of logs').toHaveText(
      'Line 4: nothing is not defined',
    );
    await expect(messages.locator('li').last()).toHaveText('Line 2: 499');

    await replaceSource(page, `function setup() {\n  noLoop();\n`);
    await page.keyboard.press('ControlOrMeta+Enter');
    await expect(messages).toContainText('Line 2: Unexpected end of input');

    await page.reload();
    await expect(messages).toContainText('Your changes are still in the editor');
    await page.getByRole('button', { name: 'Start again' }).click();
    await expect(sandbox(page).getByRole('button', { name: 'New colour' })).toBeAttached();
    expect((await problems.take()).filter((line) => !/nothing is not defined|Unexpected/.test(line))).toEqual(
      [],
    );
  });

  test("the editor offers p5's names and ours", async ({ page }) => {
    await page.goto(pathToFileURL(join(projectRoot, 'site/gallery/first-gui-1.html')).href);
    await replaceSource(page, ' ');
    for (const [typed, offered] of [
      ['circ', 'circle (x, y, d)'],
      [' createPa', 'createPanel (title?, options?)'],
      [' gui.slid', 'slider (id, x?, y?, w?, h?)'],
    ]) {
      await page.keyboard.type(typed);
      await expect(page.getByRole('option', { name: offered })).toBeAttached();
    }
  });

  test('opened from the disk, a sketch runs, and downloads as a folder that does too', async ({ page }) => {
    await page.goto(pathToFileURL(join(projectRoot, 'site/gallery/first-gui-1.html')).href);
    await expect(sandbox(page).getByRole('button', { name: 'New colour' })).toBeAttached();
    await replaceSource(
      page,
      `let gui; function setup() { gui = createGUI(createCanvas(99, 99)); gui.button('Mine', 0, 0); } function draw() { gui.draw(); }`,
    );
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Download' }).click(),
    ]);
    await inScratchFolder(async (folder) => {
      unpack(await download.path(), folder);
      await page.goto(pathToFileURL(join(folder, 'first-gui-1/index.html')).href);
      await expect(page.getByRole('button', { name: 'Mine' })).toBeAttached();
    });
  });

  test('the link check finds missing pages and anchors, rooted paths and outside scripts', async () => {
    await inScratchFolder((folder) => {
      const bad = ['gone.html', '#gone', '/index.html'];
      const links = ['index.html#top', 'https://example.invalid/', ...bad].map(
        (href) => `<a href="${href}">`,
      );
      writeFileSync(
        join(folder, 'index.html'),
        `<h1 id="top">${links.join('')}<script src="https://example.invalid/a.js">`,
      );
      expect(brokenLinks(folder).map((line) => line.split(': ')[1])).toEqual([
        ...bad,
        'https://example.invalid/a.js',
      ]);
    });
  });
});
