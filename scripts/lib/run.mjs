// Runs other programs in the project's folder, sharing this terminal.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a program, and ends this process if it fails: the program has already printed why. */
export function run(command, commandArguments, options = {}) {
  const result = spawnSync(command, commandArguments, { cwd: projectRoot, stdio: 'inherit', ...options });
  if (result.status === 0) return;
  if (result.error) console.error(`Could not run ${command}: ${result.error.message}`);
  process.exit(result.status ?? 1);
}

export function runNode(...nodeArguments) {
  run(process.execPath, nodeArguments);
}

export function runNpm(...npmArguments) {
  // On Windows `npm` is a batch file that needs a shell, so prefer the script behind it.
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js')) runNode(script, ...npmArguments);
  else run('npm', npmArguments, { shell: process.platform === 'win32' });
}
