// Writes the public API to docs/api-report.txt, or with --check fails if that is out of date.
// A change to the report shows in review, where a break can be seen before it is released.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from './lib/run.mjs';

const read = (path) => readFileSync(join(projectRoot, path), 'utf8').replaceAll('\r\n', '\n');
const REPORT = 'docs/api-report.txt';

/** A declaration's name. Imports and exports go last. */
const sortKey = (statement) =>
  /^(import|export) /.test(statement)
    ? `1 ${statement}`
    : `0 ${/^(?:declare )?(?:abstract )?\w+ (\S\w*)/.exec(statement)[1]}`;

const report = ['sketchgui', 'sketchgui.core', 'sketchgui.editor']
  .map((name) => {
    const declarations = read(`dist/${name}.d.mts`)
      .replace(/\/\*\*[^]*?\*\//g, '')
      .replace(/^export (type )?\{(.*)\};$/gm, (line, type = '', names) =>
        names
          .split(',')
          .map((entry) => `export ${type}${entry.trim()}`)
          .join('\n'),
      );
    const lines = declarations.split('\n').filter((line) => line.trim() && line.trim() !== '#private;');
    // Sorted, so that moving code between files changes nothing here. The sort is stable, and keeps overloads in order.
    const statements = lines.join('\n').split(/\n(?=\w)/);
    return [`// ${name}`, ...statements.sort((a, b) => sortKey(a).localeCompare(sortKey(b), 'en'))].join(
      '\n',
    );
  })
  .join('\n\n');

if (!process.argv.includes('--check')) writeFileSync(join(projectRoot, REPORT), `${report}\n`);
else if (read(REPORT) !== `${report}\n`) {
  console.error(
    `The public API differs from ${REPORT}. Run "npm run api", and check in the diff that nothing was taken away.`,
  );
  process.exit(1);
}
