// The search page, and its list of the guides' sections and the reference's members.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { writePage, writeSiteFile } from './page.mjs';

/** Where the reference's build leaves its entries. */
export const REFERENCE_ENTRIES = 'site/reference/entries.json';

/** What a student may call the subject of a section, where the guide has other words for it. */
const EVERYDAY_WORDS = JSON.parse(readFileSync(new URL('everyday-words.json', import.meta.url), 'utf8'));

export function writeSearch(guideEntries) {
  for (const [address, words] of Object.entries(EVERYDAY_WORDS)) {
    const entry = guideEntries.find((each) => each.address === address);
    if (!entry) throw new Error(`everyday-words.json names ${address}, which is no section of a guide.`);
    entry.words = words;
  }
  const entries = [...guideEntries, ...JSON.parse(readFileSync(REFERENCE_ENTRIES, 'utf8'))];
  rmSync(REFERENCE_ENTRIES);
  writeSiteFile('assets/search-entries.js', `window.searchEntries = ${JSON.stringify(entries)};\n`);
  cpSync('node_modules/minisearch/dist/umd/index.js', 'site/assets/minisearch.js');
  cpSync('node_modules/minisearch/LICENSE.txt', 'site/assets/minisearch-licence.txt');
  const body = `<h1>Search</h1>
<input type="search" aria-label="Words to look for" placeholder="A word from the guides, or a name such as slider" autofocus>
<p id="count" role="status"></p>
<ul id="results"></ul>`;
  const scripts = ['minisearch', 'search-entries', 'search'].map((name) => `assets/${name}.js`);
  writePage('search.html', { title: 'Search', body, kind: 'search', scripts });
}
