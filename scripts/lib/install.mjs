// Runs before node_modules exists, so it may import only Node's own modules.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot, runNpm } from './run.mjs';

function readJson(...path) {
  const file = join(projectRoot, ...path);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/** Runs `npm ci` unless every dependency is already there at its locked version. */
export function installMissing() {
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = readJson('package-lock.json').packages;
  const isInstalled = (name) => {
    const installed = readJson('node_modules', name, 'package.json');
    return installed !== undefined && installed.version === locked[`node_modules/${name}`]?.version;
  };
  if (Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) return;

  console.log('Installing dependencies with npm ci.');
  // Without --include=dev, NODE_ENV=production would leave out the build tools. Callers build for themselves.
  runNpm('ci', '--include=dev', '--no-audit', '--no-fund', '--ignore-scripts');
}
