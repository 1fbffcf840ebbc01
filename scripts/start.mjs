// `npm start`: from a fresh clone to the sample sketches and the site in a browser.
import { installMissing } from './lib/install.mjs';
import { runNode } from './lib/run.mjs';
import { serve } from './lib/server.mjs';

const port = Number(process.env.PORT || 8080);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  console.error(`PORT is "${process.env.PORT}", but it must be a whole number from 0 to 65535.`);
  process.exit(1);
}

installMissing();
runNode('scripts/docs.mjs');
const { url } = await serve({ port });
console.log(
  `\nThe sketches are at ${url}/sketches/\nThe guides, gallery and reference are at ${url}/site/\nPress Ctrl+C to stop.`,
);
