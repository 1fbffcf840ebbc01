// The packed library, as someone who installs it gets it.
import { execSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { projectRoot } from '../../scripts/lib/run.mjs';
import { expect, test } from './support/index.js';

const CONSUMER = `
import { createGUI } from 'sketchgui';

const canvas = document.querySelector('canvas')!;
canvas.getContext('2d');
const gui = createGUI(canvas);
const size: number = gui.textSize(14).textSize();
gui.button('go', 20, 20, 100, 40).text('Go').setAction(({ source }) => source.text(\`Size \${size}\`));
gui.joystick('stick', 150, 20, 80, 80).mode('X8').setAction(({ mag }) => mag.toFixed());
gui.textfield('name', 20, 80, 100, 30).validation((text) => [text.length > 1, text.trim()]);
gui.draw();

export function mistake() {
  // @ts-expect-error The types must be real, not "any".
  gui.button('bad', 0, 0, 10, 10).moveTo('left', 0);
}
`;

test('the package type-checks, imports under Node, and runs as a module @once', async ({ sketch, page }) => {
  const project = mkdtempSync(join(tmpdir(), 'sketchgui-'));
  const inProject = { cwd: project, encoding: 'utf8' };
  const nodeOutput = (...nodeArguments) => {
    const { stdout, stderr } = spawnSync(process.execPath, nodeArguments, inProject);
    return (stdout + stderr).trim();
  };
  try {
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(project, 'consumer.ts'), CONSUMER);
    const archive = execSync(
      `npm pack --silent --ignore-scripts "${join(projectRoot, '.')}"`,
      inProject,
    ).trim();
    execSync(`npm install --silent --offline --no-audit ./${archive}`, inProject);

    const compiler = join(projectRoot, 'node_modules/typescript/bin/tsc');
    expect(
      nodeOutput(compiler, '--strict', '--module', 'nodenext', '--target', 'es2022', 'consumer.ts'),
    ).toBe('');
    const probe = `import('sketchgui').then((library) => console.log(typeof library.createGUI, typeof createGUI))`;
    expect(nodeOutput('--eval', probe)).toBe('function undefined');

    await page.route('**/installed/**', (route) =>
      route.fulfill({ path: join(project, route.request().url().split('/installed/')[1]) }),
    );
    const imports = { sketchgui: '/installed/node_modules/sketchgui/dist/sketchgui.mjs' };
    await sketch.open({
      scripts: [],
      body: `<main><canvas></canvas></main>
        <script type="importmap">${JSON.stringify({ imports })}</script>
        <script type="module" src="/installed/consumer.js"></script>`,
    });
    await sketch.mouse.click(70, 40);
    await expect(page.getByRole('button')).toHaveAccessibleName('Size 14');
    expect(await sketch.read(() => typeof createGUI)).toBe('undefined');
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
});

test("the README's first sketch runs, and its button works", async ({ sketch, page }) => {
  const readme = readFileSync(join(projectRoot, 'README.md'), 'utf8');
  const blocks = Array.from(readme.matchAll(/```(?:js|html)\r?\n(.*?)```/gs), (match) => match[1]);
  const block = blocks.find((code) => code.includes('function setup'));
  const code = /<script>(.*?)<\/script>/s.exec(block)?.[1] ?? block;
  await sketch.open({ code, minified: false });

  const box = await page.getByRole('button').first().boundingBox();
  await page.evaluate(() => {
    // The sketch's own variable, which a top-level `let` keeps off `window`.
    const { x, y, width, height } = document
      .querySelector('[data-sketchgui] :is(button, [role=button])')
      .getBoundingClientRect();
    const canvas = harness.canvas().getBoundingClientRect();
    const { control } = gui.getPicked(x + width / 2 - canvas.x, y + height / 2 - canvas.y);
    const { action } = control;
    control.setAction((info) => {
      action.call(control, info);
      record(info);
    });
  });
  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
  expect(await sketch.fired()).toHaveLength(1);
});
