// Writes the public API to docs/api-report.txt, or with --check fails if that is out of date.
// A change to the report shows in review, where a break can be seen before it is released.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from './lib/run.mjs';

const read = (path) => readFileSync(join(projectRoot, path), 'utf8').replaceAll('\r\n', '\n');
const REPORT = 'docs/api-report.txt';

const report = ['sketchgui', 'sketchgui.editor']
  .map((name) => {
    const declarations = read(`dist/${name}.d.mts`)
      .replace(/\/\*\*[^]*?\*\//g, '')
      .replace(/^export (type )?\{(.*)\};$/gm, (line, type = '', names) =>
        names
          .split(',')
          .map((entry) => `export ${type}${entry.trim()}`)
          .join('\n'),
      );
    return [
      `// ${name}`,
      ...declarations.split('\n').filter((line) => line.trim() && line.trim() !== '#private;'),
    ].join('\n');
  })
  .join('\n\n');

if (!process.argv.includes('--check')) writeFileSync(join(projectRoot, REPORT), `${report}\n`);
else if (read(REPORT) !== `${report}\n`) {
  console.error(
    `The public API differs from ${REPORT}. Run "npm run api", and check in the diff that nothing was taken away.`,
  );
  process.exit(1);
}
