// A page for each sketch, where it runs beside its source, and an index of the samples.
import { cpSync, readFileSync } from 'node:fs';
import { sampleSketches } from '../lib/samples.mjs';
import { sketchCompletions } from './completions.mjs';
import { escapeHtml, writePage, writeSiteFile } from './page.mjs';

const LIBRARIES = {
  'p5.min.js': 'node_modules/p5-v2/lib/p5.min.js',
  'p5-licence.txt': 'node_modules/p5-v2/license.txt',
  'sketchgui.min.js': 'dist/sketchgui.min.js',
  'sketchgui.editor.min.js': 'dist/sketchgui.editor.min.js',
  'offline-p5.js': 'docs/site/offline-p5.js',
  'frame.js': 'docs/site/frame.js',
};
const SCRIPTS = [
  'dist/sketchgui.min.js',
  'dist/sketchgui.editor.min.js',
  'assets/fflate.js',
  'assets/libraries.js',
  'assets/completions.js',
  'assets/playground.js',
];

function writePlayground({ name, title, about, source }) {
  const body = `<h1>${escapeHtml(title)}</h1>
<p>${about}</p>
<div class="bench" data-name="${name}">
  <section aria-label="The running sketch"><div id="stage"></div><ul id="messages" aria-live="polite"></ul></section>
  <section aria-label="Its source">
    <div class="tools">
      <button id="run" class="primary">Run</button><button id="restore">Start again</button><button id="download">Download</button>
      <span>Ctrl+Enter or ⌘+Enter runs it</span>
    </div>
    <div id="editor"></div>
  </section>
</div>
<template id="source">${escapeHtml(source)}</template>`;
  writePage(`gallery/${name}.html`, { title, body, kind: 'playground', scripts: SCRIPTS });
}

export function writeGallery(guideSketches) {
  for (const name of ['sketchgui', 'sketchgui.editor'])
    cpSync(`dist/${name}.min.js`, `site/dist/${name}.min.js`);
  const notice = readFileSync('node_modules/fflate/LICENSE', 'utf8');
  writeSiteFile(
    'assets/fflate.js',
    `/*! fflate\n${notice}*/\n${readFileSync('node_modules/fflate/umd/index.js', 'utf8')}`,
  );
  // As strings in a script, they reach the sandbox and the download even from a file: page, where nothing can be fetched.
  const sources = Object.fromEntries(
    Object.entries(LIBRARIES).map(([name, path]) => [name, readFileSync(path, 'utf8')]),
  );
  writeSiteFile('assets/libraries.js', `window.libraries = ${JSON.stringify(sources)};\n`);
  writeSiteFile('assets/completions.js', `window.completions = ${JSON.stringify(sketchCompletions())};\n`);

  const samples = sampleSketches();
  [...samples, ...guideSketches].forEach(writePlayground);
  const cards = samples.map(
    ({ name, title, about }) =>
      `<li><a href="${name}.html"><img src="../docs/images/${name}.jpg" alt="" width="430" height="260"><b>${escapeHtml(title)}</b></a><p>${about}</p></li>`,
  );
  const body = `<h1>Gallery</h1>\n<p>Open one to run it, change its source, and download it.</p>\n<ul class="cards">\n${cards.join('\n')}\n</ul>`;
  writePage('gallery/index.html', { title: 'Gallery', body, kind: 'gallery' });
}
