// The zip that a teacher hands out. It holds the first guide's own page and sketch, and opens from the disk.
import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { codeSamples } from '../lib/samples.mjs';
import { writeSiteFile } from './page.mjs';

export const STARTER = 'sketchgui-starter.zip';

const READ_ME = `Open index.html in a browser. Change sketch.js, save it, and reload the page.
It needs no server and no internet.

For a code editor in your sketch, add a script tag for sketchgui.editor.min.js.
`;

export function writeStarter() {
  const firstIn = (language) => codeSamples(language).find(({ file }) => file === 'docs/first-gui.md').code;
  const p5 = '<script src="p5.min.js">';
  const texts = {
    'index.html': firstIn('html').replace(p5, `<script src="offline-p5.js"></script>\n  ${p5}`),
    'sketch.js': firstIn('js'),
    'README.txt': READ_ME,
  };
  const copies = {
    'p5.min.js': 'node_modules/p5-v2/lib/p5.min.js',
    'p5-licence.txt': 'node_modules/p5-v2/license.txt',
    'offline-p5.js': 'docs/site/offline-p5.js',
    'sketchgui.min.js': 'dist/sketchgui.min.js',
    'sketchgui.editor.min.js': 'dist/sketchgui.editor.min.js',
    'sketchgui-licence.txt': 'LICENSE',
  };
  const files = [
    ...Object.entries(texts).map(([name, text]) => [name, strToU8(text)]),
    ...Object.entries(copies).map(([name, path]) => [name, readFileSync(path)]),
  ];
  writeSiteFile(STARTER, zipSync({ 'my-sketch': Object.fromEntries(files) }));
}
