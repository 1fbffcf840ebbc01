import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The comment at the top of a bundle: our own notice, and that of each package bundled into it. */
export function licenceBanner(chunk) {
  const folders = new Set(
    chunk.moduleIds.flatMap((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
  );
  const namesByNotice = new Map();
  for (const folder of [...folders].sort()) {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const notice = readFileSync(join(folder, file), 'utf8').trim();
    namesByNotice.set(notice, [...(namesByNotice.get(notice) ?? []), readManifest(folder).name]);
  }
  const notices = [...namesByNotice].map(([notice, names]) => `\n\nIncludes ${names.join(', ')}:\n${notice}`);
  return `/*! SketchGUI ${readManifest('.').version}, MIT licence${notices.join('')} */`;
}
