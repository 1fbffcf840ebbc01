// Runs other programs in the project's folder, sharing this terminal.
import { spawn, spawnSync } from 'node:child_process';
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

/** The program, arguments and options that run npm. */
function npmCommand(npmArguments) {
  // On Windows `npm` is a batch file that needs a shell, so prefer the script behind it.
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js')) return [process.execPath, [script, ...npmArguments], {}];
  return ['npm', npmArguments, { shell: process.platform === 'win32' }];
}

export function runNpm(...npmArguments) {
  run(...npmCommand(npmArguments));
}

/**
 * Runs one of package.json's scripts alongside others, and resolves to whether it passed. A failure also sets this
 * process's exit code. The output comes in one piece at the end, unless it is to be `live`.
 */
export async function check(script, scriptArguments = [], { live = false } = {}) {
  const [command, commandArguments, options] = npmCommand([
    'run',
    '--silent',
    script,
    '--',
    ...scriptArguments,
  ]);
  const started = performance.now();
  const stdio = live ? 'inherit' : ['ignore', 'pipe', 'pipe'];
  const child = spawn(command, commandArguments, { cwd: projectRoot, stdio, ...options });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => output.push(chunk));
  child.on('error', (error) => output.push(Buffer.from(`Could not run ${command}: ${error.message}\n`)));
  const passed = (await new Promise((resolve) => child.on('close', resolve))) === 0;

  const seconds = Math.round((performance.now() - started) / 1000);
  console.log(`\n${script} ${passed ? 'passed' : 'FAILED'} in ${seconds} s`);
  process.stdout.write(Buffer.concat(output));
  if (!passed) {
    process.exitCode = 1;
    process.once('exit', () => console.error(`Failed: npm run ${script}`));
  }
  return passed;
}
