// Starts and stops the programs that one engine needs.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

const KEPT_OUTPUT = 4000;

const running = new Set();

/** Signals a program's whole process group, since browsers have many children. */
function signal(child, name) {
  try {
    process.kill(-child.pid, name);
  } catch {
    // It has already gone.
  }
}

process.on('exit', () => running.forEach((child) => signal(child, 'SIGTERM')));
for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => process.exit(1));

/** A private X display and home folder, so that engines share no focus, clipboard or settings with anything. */
export class Desktop {
  home;
  /** The end of what its programs have printed, to explain a failure to start. */
  output = '';
  /** The port of a proxy that drops every connection, which keeps a browser off the network. */
  deadEndPort;
  #deadEnd = createServer((socket) => socket.destroy());
  #children = [];
  /** What its programs get as their environment. */
  environment = {};

  async open() {
    this.home = await mkdtemp(join(tmpdir(), 'sketchgui-engine-'));
    // No LANG: WebKit would report "C.UTF-8" as the language "C", for which p5 2 seeks a translation on a CDN.
    this.environment = { PATH: process.env.PATH, HOME: this.home };
    await once(this.#deadEnd.listen(0, '127.0.0.1'), 'listening');
    this.deadEndPort = this.#deadEnd.address().port;
    // With -displayfd, Xvfb picks a free display and prints its number once it is ready.
    const server = this.start('Xvfb', '-displayfd 1 -screen 0 1280x1200x24 -nolisten tcp'.split(' '));
    const [display] = await Promise.race([once(server.stdout, 'data'), once(server, 'close')]);
    if (!Buffer.isBuffer(display)) throw new Error('Xvfb did not start.');
    this.environment = {
      ...this.environment,
      DISPLAY: `:${String(display).trim()}`,
      XDG_RUNTIME_DIR: this.home,
      LIBGL_ALWAYS_SOFTWARE: '1',
      NO_AT_BRIDGE: '1',
      GSETTINGS_BACKEND: 'memory',
      GIO_USE_PROXY_RESOLVER: 'dummy',
    };
  }

  /** Adds what screen readers and input methods need: a session bus, settings that last, and a window manager. */
  async openSession() {
    delete this.environment.NO_AT_BRIDGE;
    Object.assign(this.environment, {
      // Anthy runs the first python3 that it finds, which must be Debian's.
      PATH: `/usr/bin:/bin:${process.env.PATH}`,
      LANG: 'C.UTF-8',
      LANGUAGE: 'en_US',
      GSETTINGS_BACKEND: 'keyfile',
      GIO_USE_VFS: 'local',
      GTK_USE_PORTAL: '0',
    });
    const bus = this.start('dbus-daemon', ['--session', '--nofork', '--print-address']);
    this.environment.DBUS_SESSION_BUS_ADDRESS = String(await once(bus.stdout, 'data')).trim();
    this.start('openbox', []);
  }

  /** Runs a program to its end, and gives what it printed. */
  async run(program, ...programArguments) {
    const options = { env: this.environment, timeout: 60_000 };
    return (await promisify(execFile)(program, programArguments.map(String), options)).stdout.trim();
  }

  start(program, programArguments) {
    const child = spawn(program, programArguments, { env: this.environment, detached: true });
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (this.output = (this.output + text).slice(-KEPT_OUTPUT)));
    running.add(child);
    this.#children.unshift({ child, exited: once(child, 'exit') });
    return child;
  }

  async close() {
    for (const { child, exited } of this.#children.splice(0)) {
      signal(child, 'SIGTERM');
      const timer = setTimeout(() => signal(child, 'SIGKILL'), 5000);
      await exited;
      clearTimeout(timer);
      signal(child, 'SIGKILL');
      running.delete(child);
    }
    this.#deadEnd.close();
    await rm(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}
