// `npm run docs`: builds the library, then the static site in site/. It fails on an undocumented export or a broken link.
import { rmSync } from 'node:fs';
import { installMissing } from './lib/install.mjs';
import { projectRoot, runNode } from './lib/run.mjs';

process.chdir(projectRoot);
installMissing();
runNode('scripts/build.mjs');
rmSync('site', { recursive: true, force: true });
// The build has checked the types.
runNode('node_modules/typedoc/bin/typedoc', '--skipErrorChecking');

// These need packages that may only just have been installed.
const { writeGuides } = await import('./site/guides.mjs');
const { writeGallery } = await import('./site/gallery.mjs');
const { brokenLinks } = await import('./site/links.mjs');
const { writeSearch } = await import('./site/search.mjs');
const { writeStarter } = await import('./site/starter.mjs');
const { sketches, entries } = writeGuides();
writeGallery(sketches);
writeSearch(entries);
writeStarter();

const broken = brokenLinks('site');
if (broken.length) {
  console.error(`Broken links:\n${broken.join('\n')}`);
  process.exit(1);
}
console.log('The site is in site/. Open site/index.html, or copy the folder to any web server.');
