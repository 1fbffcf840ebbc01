// Firefox, through its built-in Marionette server: WebDriver's commands as "length:json" messages over TCP.
import { once } from 'node:events';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { connect } from 'node:net';
import { join } from 'node:path';
import { eventually } from '../support/eventually.js';

/** Firefox never uses a proxy for loopback, so this shuts off everything else. */
const preferences = (deadEndPort) => ({
  'marionette.port': 0,
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': deadEndPort,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': deadEndPort,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
});

/** Gives a function that sends one command and waits for its answer. */
function commandsOver(socket) {
  const waiting = new Map();
  let received = Buffer.alloc(0);
  let lastId = 0;
  socket.setNoDelay().on('error', () => {});
  socket.on('close', () => waiting.forEach((settle) => settle({ message: 'Firefox has closed.' })));
  socket.on('data', (chunk) => {
    received = Buffer.concat([received, chunk]);
    for (let colon; (colon = received.indexOf(':')) > 0;) {
      const end = colon + 1 + Number(received.toString('utf8', 0, colon));
      if (received.length < end) return;
      // The greeting is no array, and answers nothing.
      const [, id, error, result] = Array.from(JSON.parse(received.toString('utf8', colon + 1, end)));
      received = received.subarray(end);
      waiting.get(id)?.(error, result);
      waiting.delete(id);
    }
  });
  return (name, parameters = {}) =>
    new Promise((resolve, reject) => {
      if (socket.destroyed) throw new Error('Firefox has closed.');
      const message = JSON.stringify([0, ++lastId, `WebDriver:${name}`, parameters]);
      waiting.set(lastId, (error, result) => (error ? reject(new Error(error.message)) : resolve(result)));
      socket.write(`${Buffer.byteLength(message)}:${message}`);
    });
}

export async function startFirefox(desktop, morePreferences = {}) {
  const profile = join(desktop.home, 'profile');
  const lines = Object.entries({ ...preferences(desktop.deadEndPort), ...morePreferences }).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  await mkdir(profile);
  await writeFile(join(profile, 'user.js'), lines.join(''));
  // Not headless, which would have no WebGL 2.
  desktop.start('firefox-esr', ['--marionette', '--no-remote', '--profile', profile]);

  const socket = await eventually(async () => {
    const attempt = connect(Number(await readFile(join(profile, 'MarionetteActivePort'))), '127.0.0.1');
    await once(attempt, 'connect');
    return attempt;
  }, 90_000);
  const send = commandsOver(socket);
  const { capabilities } = await send('NewSession');
  await send('SetWindowRect', { x: 0, y: 0, width: 1100, height: 1150 });
  return {
    version: capabilities.browserVersion,
    visit: (url) => send('Navigate', { url }),
    execute: async (script) => (await send('ExecuteScript', { script, args: [] })).value,
    perform: (actions) => send('PerformActions', { actions }),
    release: () => send('ReleaseActions'),
    screenshot: async () => (await send('TakeScreenshot', { full: false })).value,
  };
}
