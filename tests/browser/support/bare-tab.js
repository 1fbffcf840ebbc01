// A tab that Playwright does not know of. Playwright makes its own pages believe that they are always on show.
import { Picture } from './picture.js';

export class BareTab {
  #browser;
  #targetId;
  #sessionId;
  #replies = new Map();
  #nextId = 0;
  /** The page's warnings and errors. */
  problems = [];

  /** Opens a tab in front of any other. `browser` is a protocol session with the whole browser. */
  static async open(browser) {
    const tab = new BareTab();
    tab.#browser = browser;
    const { targetId } = await browser.send('Target.createTarget', { url: 'about:blank' });
    const { sessionId } = await browser.send('Target.attachToTarget', { targetId, flatten: false });
    [tab.#targetId, tab.#sessionId] = [targetId, sessionId];
    browser.on('Target.receivedMessageFromTarget', (event) => {
      if (event.sessionId === sessionId) tab.#receive(JSON.parse(event.message));
    });
    await tab.send('Runtime.enable');
    return tab;
  }

  async send(method, params) {
    const id = ++this.#nextId;
    const reply = new Promise((resolve) => this.#replies.set(id, resolve));
    const message = JSON.stringify({ id, method, params });
    await this.#browser.send('Target.sendMessageToTarget', { sessionId: this.#sessionId, message });
    const { result, error } = await reply;
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }

  /** Runs a function in the page and returns its result. */
  async read(getValue, argument) {
    const { result, exceptionDetails } = await this.send('Runtime.evaluate', {
      expression: `(${getValue})(${JSON.stringify(argument)})`,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(result.description);
    return result.value;
  }

  /** Goes to a page, and adds scripts to it in order. */
  async load(url, scripts) {
    await this.send('Page.navigate', { url });
    await this.read(async (scripts) => {
      if (document.readyState !== 'complete')
        await new Promise((resolve) => addEventListener('load', resolve));
      document.body.style.margin = 0;
      document.body.append(document.createElement('main'));
      for (const src of scripts) {
        await new Promise((onload, onerror) =>
          document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror })),
        );
      }
    }, scripts);
  }

  /** `type` is "mouseMoved", "mousePressed" or "mouseReleased". */
  mouse(type, x, y, { held = type === 'mousePressed' } = {}) {
    const button = held || type === 'mouseReleased' ? 'left' : 'none';
    return this.send('Input.dispatchMouseEvent', { type, x, y, button, buttons: +held, clickCount: 1 });
  }

  async picture({ width, height }) {
    const clip = { x: 0, y: 0, width, height, scale: 1 };
    return new Picture(Buffer.from((await this.send('Page.captureScreenshot', { clip })).data, 'base64'));
  }

  bringToFront() {
    return this.#browser.send('Target.activateTarget', { targetId: this.#targetId });
  }

  close() {
    return this.#browser.send('Target.closeTarget', { targetId: this.#targetId });
  }

  #receive({ id, method, params, ...reply }) {
    this.#replies.get(id)?.(reply);
    this.#replies.delete(id);
    if (method === 'Runtime.exceptionThrown')
      this.problems.push(params.exceptionDetails.exception?.description);
    if (method === 'Runtime.consoleAPICalled' && ['warning', 'error'].includes(params.type))
      this.problems.push(params.args[0]?.value);
  }
}
