// WebKitGTK's MiniBrowser, through WebKitWebDriver: W3C WebDriver over HTTP.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { eventually } from '../support/eventually.js';

/** WebKitWebDriver cannot pick a port itself. */
async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function startWebKit(desktop) {
  const port = await freePort();
  const request = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  desktop.start('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`]);
  await eventually(() => request('GET', '/status'), 60_000);

  const deadEnd = `127.0.0.1:${desktop.deadEndPort}`;
  const proxy = { proxyType: 'manual', httpProxy: deadEnd, sslProxy: deadEnd, noProxy: ['127.0.0.1'] };
  const { sessionId, capabilities } = await request('POST', '/session', {
    capabilities: { alwaysMatch: { proxy } },
  });
  const send = (method, path, body) => request(method, `/session/${sessionId}/${path}`, body);
  return {
    version: capabilities.browserVersion,
    // WebKitGTK leaves Ctrl+Z to the application, and MiniBrowser ignores it even in a plain textarea.
    lacksUndoKeys: true,
    visit: (url) => send('POST', 'url', { url }),
    execute: (script) => send('POST', 'execute/sync', { script, args: [] }),
    perform: (actions) => send('POST', 'actions', { actions }),
    release: () => send('DELETE', 'actions'),
    screenshot: () => send('GET', 'screenshot'),
  };
}
