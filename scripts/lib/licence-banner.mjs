import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The comment at the top of a bundle: our own notice, and that of each package bundled into it. */
export function licenceBanner(chunk) {
  const folders = new Set(
    chunk.moduleIds.flatMap((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
  );
  const ownersByTerms = new Map();
  for (const folder of [...folders].sort()) {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const notice = readFileSync(join(folder, file), 'utf8').trim();
    // Packages with the same terms share one copy of them, under all their copyright lines.
    const [, copyright = '', terms = notice] =
      /^(Copyright.*?)\s+(Permission is hereby.*)/ms.exec(notice) ?? [];
    const plainTerms = terms.replace(/\s+/g, ' ').replaceAll("'", '"');
    const owner = `\nIncludes ${readManifest(folder).name}. ${copyright.replace(/\s+/g, ' ')}`;
    ownersByTerms.set(plainTerms, (ownersByTerms.get(plainTerms) ?? '') + owner);
  }
  const notices = [...ownersByTerms].map(([terms, owners]) => `\n${owners}\n${terms}`);
  return `/*! SketchGUI ${readManifest('.').version}, MIT licence${notices.join('')} */`;
}
