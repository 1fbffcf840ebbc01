// The library as someone who installs it gets it: from the tarball and from git, in a folder outside the checkout.
import { execSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { projectRoot } from '../../scripts/lib/run.mjs';
import { codeSamples } from '../../scripts/lib/samples.mjs';
import { expect, test } from './support/index.js';

const ours = (path) => join(projectRoot, path);
const firstGui = (language) => codeSamples(language).find(({ file }) => file === 'docs/first-gui.md').code;

const SOURCES = {
  tarball: (run) =>
    `./${run(`npm pack --silent --ignore-scripts "${ours('.')}"`)
      .trim()
      .split('\n')
      .at(-1)}`,
  git: () => `"git+${pathToFileURL(ours('.')).href}"`,
};
/** The package that gives p5's types, where it must lie, and the settings of a project that uses it. */
const P5_TYPES = [
  ['@types/p5', '@types/p5', ['--module', 'nodenext']],
  ['p5-v2', 'p5', ['--module', 'esnext', '--moduleResolution', 'bundler']],
];

for (const [source, address] of Object.entries(SOURCES)) {
  test(`installed from ${source}, it runs by script tag and by import, and has strict types @once`, async ({
    page,
  }) => {
    test.setTimeout(600_000);
    const project = mkdtempSync(join(tmpdir(), 'sketchgui-'));
    const inProject = (path) => join(project, path);
    const run = (command) => execSync(command, { cwd: project, encoding: 'utf8', stdio: 'pipe' });
    const node = (...nodeArguments) => {
      const { stdout, stderr } = spawnSync(process.execPath, nodeArguments, {
        cwd: project,
        encoding: 'utf8',
      });
      return (stdout + stderr).trim();
    };
    const compile = (...options) =>
      node(ours('node_modules/typescript/bin/tsc'), '--strict', '--target', 'es2022', ...options);
    const open = async (file, html) => {
      writeFileSync(inProject(file), html);
      await page.goto(pathToFileURL(inProject(file)).href);
    };
    const click = async (name) => {
      const { x, y } = await page.getByRole('button', { name }).boundingBox();
      await page.mouse.click(x + 9, y + 9);
    };
    try {
      writeFileSync(inProject('package.json'), '{ "type": "module" }');
      // Building from git takes its tools from npm's cache, which installing this project has filled.
      run(`npm install --silent --offline --no-audit ${address(run)}`);
      expect(readdirSync(inProject('node_modules')).filter((name) => name[0] !== '.')).toEqual(['sketchgui']);
      expect(readdirSync(inProject('node_modules/sketchgui')).sort()).toEqual([
        'LICENSE',
        'README.md',
        'dist',
        'package.json',
      ]);

      const probe = (load) =>
        `${load}.then((library) => console.log(typeof library.createGUI, typeof library.GUI.prototype.editor, typeof createGUI))`;
      expect(node('--eval', probe(`import('sketchgui/editor').then(() => import('sketchgui'))`))).toBe(
        'function function undefined',
      );
      expect(
        node(
          '--input-type=commonjs',
          '--eval',
          probe(`require('sketchgui/editor'), Promise.resolve(require('sketchgui'))`),
        ),
      ).toBe('function function undefined');

      cpSync(ours('node_modules/p5-v1/lib/p5.min.js'), inProject('p5.min.js'));
      cpSync(inProject('node_modules/sketchgui/dist/sketchgui.min.js'), inProject('sketchgui.min.js'));
      writeFileSync(inProject('sketch.js'), firstGui('js'));
      await open('index.html', firstGui('html'));
      await click('New colour');
      await page.waitForFunction('ink instanceof p5.Color');

      const readme = codeSamples('js').find(({ file }) => file === 'README.md').code;
      writeFileSync(inProject('sketch.js'), readme);
      await open('readme.html', firstGui('html'));
      await page.getByRole('slider', { name: 'Seeds' }).press('Home');
      await page.waitForFunction('seeds === 10');

      cpSync(ours('tests/package'), project, { recursive: true });
      const samples = codeSamples('ts').map(
        ({ code }, index) => (writeFileSync(inProject(`sample-${index}.ts`), code), `sample-${index}.ts`),
      );
      mkdirSync(inProject('node_modules/@types'));
      for (const [from, to, settings] of P5_TYPES) {
        symlinkSync(ours(`node_modules/${from}`), inProject(`node_modules/${to}`), 'junction');
        expect(compile(...settings, 'types.ts', ...samples), from).toBe('');
        rmSync(inProject(`node_modules/${to}`));
      }
      expect(compile('--noEmit', '--allowJs', '--checkJs', '--module', 'nodenext', 'global-mode.js')).toBe(
        '',
      );

      const bundle = await rollup({
        input: inProject('sample-0.js'),
        external: ['p5'],
        plugins: [nodeResolve()],
      });
      await bundle.write({ file: inProject('bundle.js'), format: 'iife', globals: { p5: 'p5' } });
      await open(
        'bundled.html',
        '<!doctype html><script src="p5.min.js"></script><body><script src="bundle.js"></script>',
      );
      await click('Grow');
      await expect(page.getByRole('button')).toHaveAccessibleName('Size 90');
      expect(await page.evaluate(() => typeof createGUI)).toBe('undefined');
    } finally {
      rmSync(project, { recursive: true, force: true });
    }
  });
}
