// Compiles src/ with tsc, then bundles it into dist/.
import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { rollup } from 'rollup';
import bundles from '../rollup.config.mjs';
import { globalTypes } from './lib/global-types.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });

const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const { status } = spawnSync(process.execPath, [compiler], { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

for (const { output, ...input } of bundles) {
  const bundle = await rollup({
    onwarn(warning) {
      throw new Error(warning.message);
    },
    ...input,
  });
  for (const options of [output].flat()) await bundle.write(options);
  await bundle.close();
}
writeFileSync('dist/global.d.ts', globalTypes());
