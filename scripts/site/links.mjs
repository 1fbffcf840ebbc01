// Checks the links of a built site.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

// The icons that the reference's <use> elements name are added by a script.
const valuesOf = (html, attribute) =>
  Array.from(
    html.matchAll(new RegExp(`<(?!use )[a-z][^<>]*?\\s(?:${attribute})="([^"]*)"`, 'g')),
    (match) => match[1],
  );

/** A line for each link that leads nowhere, that would fail under a sub-path, or that loads something from outside. */
export function brokenLinks(folder) {
  const pages = new Map(
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.html'))
      .map((file) => [join(folder, file), readFileSync(join(folder, file), 'utf8')]),
  );
  const anchors = new Map([...pages].map(([path, html]) => [path, new Set(valuesOf(html, 'id'))]));
  return [...pages].flatMap(([path, html]) => {
    const works = (link) => {
      const [file, anchor] = link.split('#').map(decodeURIComponent);
      const target = file ? join(dirname(path), file) : path;
      return (
        !file.startsWith('/') && existsSync(target) && (!anchor || (anchors.get(target)?.has(anchor) ?? true))
      );
    };
    const leaves = (link) => /^(https?|data):/.test(link);
    const links = [...valuesOf(html, 'href').filter((link) => !leaves(link)), ...valuesOf(html, 'src')];
    return [...new Set(links)].filter((link) => !works(link)).map((link) => `${path}: ${link}`);
  });
}
