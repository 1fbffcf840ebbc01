// A static file server on loopback, for the site, the sample sketches and the browser tests.
import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { projectRoot } from './run.mjs';

const HOST = '127.0.0.1';
const PORTS_TO_TRY = 100;

/** Address prefix to project folder. Nothing else is served. */
const FOLDERS = {
  '/sketches/': 'sketches',
  '/site/': 'site',
  '/dist/': 'dist',
  '/tests/browser/': 'tests/browser',
  '/vendor/p5-v1/': 'node_modules/p5-v1/lib',
  '/vendor/p5-v2/': 'node_modules/p5-v2/lib',
  // For the tests of other versions and libraries.
  '/vendor/p5-v1.0/': 'node_modules/p5-v1.0/lib',
  '/vendor/p5-v1.4/': 'node_modules/p5-v1.4/lib',
  '/vendor/p5-v2.0/': 'node_modules/p5-v2.0/lib',
  '/vendor/p5.sound/': 'node_modules/p5.sound/dist',
  '/vendor/p5play/': 'node_modules/p5play',
  '/vendor/q5/': 'node_modules/q5',
};

const CONTENT_TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
};

/** A language tag as browsers give it, such as "fr", "en-US" or "zh-Hans-CN", named as a JSON file. */
const TRANSLATION = /\/[a-z]{2,3}(-[A-Za-z\d]{2,8})*\.json$/;

function fileFor(pathname, folders) {
  const path = decodeURIComponent(pathname);
  const prefix = Object.keys(folders).find((candidate) => `${path}/`.startsWith(candidate));
  if (!prefix) return undefined;
  const parts = path.slice(prefix.length).split(/[/\\]/);
  // Refusing every dotted name covers both ".." and hidden files.
  if (parts.some((part) => part.startsWith('.'))) return undefined;
  return join(projectRoot, folders[prefix], ...parts);
}

async function answer(requestUrl, folders) {
  const { pathname, search } = new URL(requestUrl, `http://${HOST}`);
  const redirect = (path) => ({ status: 302, headers: { Location: path + search } });
  if (pathname === '/') return redirect('/site/');
  // Browsers ask for this unprompted, and would log its absence as an error.
  if (pathname === '/favicon.ico') return { status: 204 };

  let file = fileFor(pathname, folders);
  if (!file) return undefined;
  // p5 2 looks for translations beside the page, and turns to a CDN if there are none.
  if (TRANSLATION.test(pathname) && !existsSync(file)) {
    return { status: 200, headers: { 'Content-Type': CONTENT_TYPES['.json'] }, body: '{}' };
  }
  if ((await stat(file)).isDirectory()) {
    // Relative links in an index page need the final slash.
    if (!pathname.endsWith('/')) return redirect(`${pathname}/`);
    file = join(file, 'index.html');
  }
  const headers = { 'Content-Type': CONTENT_TYPES[extname(file)] ?? 'application/octet-stream' };
  return { status: 200, headers, body: await readFile(file) };
}

async function respond(request, response, { folders, cacheScripts }) {
  const found = await answer(request.url, folders).catch(() => undefined);
  const { status, headers, body } = found ?? { status: 404, body: 'Not found' };
  const mayCache = cacheScripts && headers?.['Content-Type'] === CONTENT_TYPES['.js'];
  response
    .writeHead(status, { 'Cache-Control': mayCache ? 'max-age=3600' : 'no-store', ...headers })
    .end(body);
}

function listen(port, settings) {
  return new Promise((resolve, reject) => {
    const server = createServer((request, response) => respond(request, response, settings));
    server.once('error', reject).listen(port, HOST, () => resolve(server));
  });
}

async function listenFrom(firstPort, settings) {
  for (let port = firstPort; ; port++) {
    try {
      return await listen(port, settings);
    } catch (error) {
      if (error.code !== 'EADDRINUSE' || port >= firstPort + PORTS_TO_TRY) throw error;
    }
  }
}

/**
 * Serves on `port` or the next free one; 0 lets the system choose. `folders` adds to what is served.
 * `cacheScripts` lets a browser keep scripts, and so their compiled code. `url` has no final slash.
 */
export async function serve({ port = 0, folders = {}, cacheScripts = false } = {}) {
  const server = await listenFrom(port, { folders: { ...folders, ...FOLDERS }, cacheScripts });
  return {
    url: `http://${HOST}:${server.address().port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(resolve);
        server.closeAllConnections();
      }),
  };
}
