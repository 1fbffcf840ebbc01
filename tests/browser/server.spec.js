import { get } from 'node:http';
import { serve } from '../../scripts/lib/server.mjs';
import { expect, test } from './support/index.js';

/** Unlike fetch, this sends the path exactly as written. */
const statusOf = (url, path) =>
  new Promise((resolve, reject) => {
    get(url, { path }, (response) => resolve(response.resume().statusCode)).on('error', reject);
  });

test('the server offers only its own folders, and passes over a taken port @once', async ({ server }) => {
  const second = await serve({ port: Number(new URL(server.url).port) });
  try {
    expect(second.url).not.toBe(server.url);
    for (const [path, status] of Object.entries({
      '/': 302,
      '/sketches': 302,
      '/sketches/': 200,
      '/vendor/p5-v1/p5.min.js': 200,
      '/package.json': 404,
      '/dist/../package.json': 404,
      '/dist/..%2Fpackage.json': 404,
      '/dist/%': 404,
    })) {
      expect(await statusOf(second.url, path), path).toBe(status);
    }
  } finally {
    await second.close();
  }
});
