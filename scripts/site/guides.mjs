// Turns the README and docs/*.md into pages.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { classHighlighter, highlightCode } from '@lezer/highlight';
import { parser } from '@lezer/javascript';
import { Marked } from 'marked';
import { EXAMPLE_PICTURE, EXAMPLE_WIDTH, examplePage, examples, pictureFile } from '../lib/examples.mjs';
import { sketchFromSample } from '../lib/samples.mjs';
import { escapeHtml, writePage, writeSiteFile } from './page.mjs';
import { STARTER } from './starter.mjs';

/** An example that opens a list or a picker needs room for it. */
const OPENS = /dropdown|colorpicker|palette|\.(select|color|inspect|editor)\(/;
const ROOM_TO_OPEN = 270;

function highlight(code, language) {
  if (language !== 'js' && language !== 'ts') return escapeHtml(code);
  let html = '';
  const put = (text, classes) =>
    (html += classes ? `<span class="${classes}">${escapeHtml(text)}</span>` : escapeHtml(text));
  highlightCode(
    code,
    parser.configure({ dialect: 'ts' }).parse(code),
    classHighlighter,
    put,
    () => (html += '\n'),
  );
  return html;
}

/** The same anchors as a repository's own view of Markdown gives, so that one link works in both. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');

function siteLink(href) {
  return href
    .replace(/README\.md\b/, 'index.html')
    .replace(/\.md\b/, '.html')
    .replace(/\bLICENSE$/, 'LICENSE.txt')
    .replace(/\bsketches\/([\w-]+)\/.*/, 'gallery/$1.html');
}

function listOf(headings) {
  const items = headings.map(
    ({ heading, anchor }) => `<li><a href="#${anchor}">${escapeHtml(heading)}</a></li>`,
  );
  return items.length ? `<ul>${items.join('')}</ul>` : '';
}

/** The README's list of the guides, with the sections of the one that is open. */
function sideBarFor(source, headings) {
  const [, list] = /^## Docs\n([^]*?)^## /m.exec(readFileSync('README.md', 'utf8').replaceAll('\r\n', '\n'));
  const groups = list
    .split(/^### /m)
    .slice(1)
    .map((group) => {
      const items = Array.from(group.matchAll(/\[(.*?)\]\((docs\/.*?)\)/g), ([, name, file]) =>
        file === source
          ? `<li><a href="#" aria-current="page">${name}</a>${listOf(headings)}</li>`
          : `<li><a href="../${siteLink(file)}">${name}</a></li>`,
      );
      return `<b>${group.split('\n')[0]}</b><ul>${items.join('')}</ul>`;
    });
  if (!groups.join().includes('aria-current')) throw new Error(`The README's list of docs lacks ${source}.`);
  return `<nav class="side-bar" aria-label="Guides">${groups.join('')}</nav>`;
}

/** The picture of an example, in a box where examples.js runs it. */
function stageFor([, name, words], code, root) {
  // A PNG's height stands 20 bytes in, and these are at twice their size.
  const height = readFileSync(pictureFile(name)).readUInt32BE(20) / 2;
  const room = Math.max(height, OPENS.test(code) ? ROOM_TO_OPEN : 0);
  return `<div class="stage${/\bui\./.test(code) ? ' has-rows' : ''}" data-page="${root}examples/${name}.html" style="--height: ${room}px"><img src="${root}docs/images/examples/${name}.png" alt="${words}" width="${EXAMPLE_WIDTH}" height="${height}" loading="lazy"></div>`;
}

const plainText = (markdown) =>
  markdown
    .replace(/\]\([^)]*\)|^\|[-| ]+\|$|<\/?(img|details|summary)[^>]*>|[`*[|]/gm, ' ')
    .replace(/\s+/g, ' ')
    .replace(/ (?=[.,:;])/g, '')
    .trim();

/** Returns the page's samples, each as a sketch for the gallery to run, and its sections, for the search. */
function writeGuide(source, path) {
  const markdown = readFileSync(source, 'utf8');
  const title = /^# (.*)/.exec(markdown)[1].trim();
  const root = path.includes('/') ? '../' : '';
  const sketches = [];
  /** The heading that the next sample comes under, and the text that the section starts with. */
  let section = {};
  const headings = [];
  let picture;
  const renderer = {
    html({ text }) {
      picture = EXAMPLE_PICTURE.exec(text);
      return picture ? '' : text;
    },
    paragraph({ tokens }) {
      const html = this.parser.parseInline(tokens);
      section.lead ??= html;
      return `<p>${html}</p>\n`;
    },
    heading({ tokens, depth, text }) {
      section = { heading: depth > 1 && text.replaceAll('`', ''), anchor: anchorOf(text) };
      if (depth === 2) headings.push(section);
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    code({ text, lang }) {
      const block = `<pre tabindex="0"><code>${highlight(text, lang)}</code></pre>\n`;
      if (lang !== 'js') return block;
      const name = `${basename(path, '.html')}-${sketches.length + 1}`;
      // An exercise's solution is shown with its task, less the links, which start from another folder.
      const task = title === 'Exercises' ? `${section.lead.replace(/<\/?a\b[^>]*>/g, '')} ` : '';
      sketches.push({
        name,
        title: section.heading ? `${title}: ${section.heading}` : root ? title : 'A first panel',
        about: `${task}From <a href="../${path}#${section.anchor}">${root ? escapeHtml(title) : 'the front page'}</a>.`,
        source: sketchFromSample(text),
      });
      const stage = picture && stageFor(picture, text, root);
      picture = undefined;
      const sample = `<div class="sample">${block}<a href="${root}gallery/${name}.html" aria-label="Try it: sample ${sketches.length}">Try it</a></div>\n`;
      return stage ? `<div class="example">${stage}${sample}</div>` : sample;
    },
  };
  const walkTokens = (token) => {
    if (token.type === 'link') token.href = siteLink(token.href);
  };
  const html = new Marked({ renderer, walkTokens }).parse(markdown);
  const start = `<p class="start"><a href="docs/first-gui.html">Start in five minutes</a><a href="${STARTER}">Download the starter zip</a></p>`;
  // On a phone the side bar comes after the page, which is too far to scroll for a list of its sections.
  const contents =
    headings.length > 1
      ? `<details class="contents"><summary>On this page</summary>${listOf(headings)}</details>`
      : '';
  writePage(path, {
    title,
    body: root
      ? html.replace('the starter zip', `<a href="../${STARTER}">$&</a>`).replace('<h1', `${contents}<h1`)
      : html.replace('</p>', `</p>${start}`),
    scripts: ['assets/examples.js'],
    sideBar: root && sideBarFor(source, headings),
  });
  const entries = markdown
    .replace(/^```[^]*?^```/gm, '')
    .split(/^#+ /m)
    .slice(1)
    .map((part) => {
      const [heading] = part.split('\n');
      const text = plainText(part.slice(heading.length));
      return {
        title: plainText(heading),
        place: title,
        text,
        address: `${path}#${anchorOf(heading.trim())}`,
      };
    });
  return { sketches, entries };
}

export function writeGuides() {
  for (const name of ['images', 'api-report.txt'])
    cpSync(`docs/${name}`, `site/docs/${name}`, { recursive: true });
  cpSync('docs/site', 'site/assets', { recursive: true });
  cpSync('LICENSE', 'site/LICENSE.txt');
  const guides = readdirSync('docs').filter((file) => file.endsWith('.md'));
  cpSync('node_modules/p5-v2/lib/p5.min.js', 'site/assets/p5.min.js');
  cpSync('node_modules/p5-v2/license.txt', 'site/assets/p5-licence.txt');
  const libraries = ['../assets/offline-p5.js', '../assets/p5.min.js', '../dist/sketchgui.min.js'];
  for (const example of examples())
    writeSiteFile(
      `examples/${example.name}.html`,
      examplePage(example, libraries, '../dist/sketchgui.editor.min.js'),
    );
  const pages = [
    writeGuide('README.md', 'index.html'),
    ...guides.map((file) => writeGuide(`docs/${file}`, `docs/${siteLink(file)}`)),
  ];
  return { sketches: pages.flatMap((page) => page.sketches), entries: pages.flatMap((page) => page.entries) };
}
