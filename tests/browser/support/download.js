import { readFile } from 'node:fs/promises';

/** The bytes of the file that the page offers when `ask` has run. */
export async function downloaded(page, ask) {
  const [download] = await Promise.all([page.waitForEvent('download'), ask()]);
  return readFile(await download.path());
}
