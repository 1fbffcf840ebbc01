// Collects whatever a page complains of. Anything that a test leaves untaken fails it.
import { expect } from '@playwright/test';

/** Chromium's remarks on software rendering. */
const BROWSER_NOISE = /GL Driver Message|software WebGL/;

export class Problems {
  #page;
  #lines = [];

  static watch(page, serverUrl) {
    const problems = new Problems();
    const add = (line) => problems.#lines.push(line);
    problems.#page = page;

    page.on('pageerror', (error) => add(`uncaught: ${error.message}`));
    page.on('console', (message) => {
      const [type, text] = [message.type(), message.text()];
      if (BROWSER_NOISE.test(text)) return;
      if (type === 'warning' || type === 'error') add(`${type}: ${text}`);
      else if (text.includes('p5.js says')) add(`p5: ${text}`);
    });

    // The browser's launch arguments block these. Routing would too, but it turns the cache off.
    page.context().on('request', (request) => {
      const { hostname, protocol, href } = new URL(request.url());
      if (protocol.startsWith('http') && hostname !== new URL(serverUrl).hostname) add(`request: ${href}`);
    });
    return problems;
  }

  /** The lines since the last call, each starting "warning:", "error:", "uncaught:", "p5:" or "request:". */
  async take() {
    // A round trip to the page lets the messages already on their way arrive.
    await this.#page.evaluate(() => {});
    return this.#lines.splice(0);
  }

  /** The same, once there are at least so many. */
  async next(count = 1) {
    await expect.poll(() => this.#lines.length, { intervals: [50] }).toBeGreaterThanOrEqual(count);
    return this.take();
  }
}
