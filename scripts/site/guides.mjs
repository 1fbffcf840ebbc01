// Turns the README and docs/*.md into pages.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { classHighlighter, highlightCode } from '@lezer/highlight';
import { parser } from '@lezer/javascript';
import { Marked } from 'marked';
import { sketchFromSample } from '../lib/samples.mjs';
import { escapeHtml, writePage } from './page.mjs';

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

/** Returns the page's samples, each as a sketch for the gallery to run. */
function writeGuide(source, path) {
  const markdown = readFileSync(source, 'utf8');
  const title = /^# (.*)/.exec(markdown)[1].trim();
  const root = path.includes('/') ? '../' : '';
  const sketches = [];
  /** The heading that the next sample comes under, and the text that the section starts with. */
  let section = {};
  const renderer = {
    paragraph({ tokens }) {
      const html = this.parser.parseInline(tokens);
      section.lead ??= html;
      return `<p>${html}</p>\n`;
    },
    heading({ tokens, depth, text }) {
      section = { heading: depth > 1 && text.replaceAll('`', ''), anchor: anchorOf(text) };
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
        title: section.heading ? `${title}: ${section.heading}` : title,
        about: `${task}From <a href="../${path}#${section.anchor}">${escapeHtml(title)}</a>.`,
        source: sketchFromSample(text),
      });
      return `<div class="sample">${block}<a href="${root}gallery/${name}.html" aria-label="Run sample ${sketches.length}">Run</a></div>\n`;
    },
  };
  const walkTokens = (token) => {
    if (token.type === 'link') token.href = siteLink(token.href);
  };
  writePage(path, { title, body: new Marked({ renderer, walkTokens }).parse(markdown) });
  return sketches;
}

export function writeGuides() {
  for (const name of ['images', 'api-report.txt'])
    cpSync(`docs/${name}`, `site/docs/${name}`, { recursive: true });
  cpSync('docs/site', 'site/assets', { recursive: true });
  cpSync('LICENSE', 'site/LICENSE.txt');
  const guides = readdirSync('docs').filter((file) => file.endsWith('.md'));
  return [
    writeGuide('README.md', 'index.html'),
    ...guides.map((file) => writeGuide(`docs/${file}`, `docs/${siteLink(file)}`)),
  ].flat();
}
