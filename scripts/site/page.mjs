// The frame that all of the site's pages share. Every link is relative, so the site works from any path.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const SECTIONS = {
  Start: 'docs/first-gui.html',
  Guides: 'index.html#docs',
  Gallery: 'gallery/index.html',
  Exercises: 'docs/exercises.html',
  Reference: 'reference/index.html',
};

export const escapeHtml = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function writeSiteFile(path, contents) {
  mkdirSync(dirname(join('site', path)), { recursive: true });
  writeFileSync(join('site', path), contents);
}

export function writePage(path, { title, body, kind = 'guide', scripts = [], sideBar = '' }) {
  const root = '../'.repeat(path.split('/').length - 1);
  const links = Object.entries(SECTIONS).map(([name, target]) => `<a href="${root}${target}">${name}</a>`);
  const search = `<form action="${root}search.html" role="search"><input type="search" name="q" aria-label="Search" placeholder="Search"></form>`;
  writeSiteFile(
    path,
    `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title === 'SketchGUI' ? title : `${title} · SketchGUI`)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${root}assets/site.css">
${scripts.map((script) => `<script defer src="${root}${script}"></script>`).join('\n')}
</head>
<body>
<nav aria-label="Site"><a class="home" href="${root}index.html">SketchGUI</a>${links.join('')}${kind === 'search' ? '' : search}</nav>
<div class="${sideBar ? 'with-side-bar' : ''}">
<main class="${kind}">
${body}
</main>
${sideBar}
</div>
</body>
</html>
`,
  );
}
