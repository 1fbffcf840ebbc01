// A tab that serves one test after another. Each test gets a new document, and so its own globals, prototypes,
// timers and focus, while the browser keeps p5 compiled. A new tab would cost six times as much.
// This file undoes what outlives a document. A tab that has had anything else done to it is closed.

const BLANK_PAGE = '/tests/browser/support/blank.html';

/** Methods whose effects are not undone here. */
const LASTING = {
  page: ['addLocatorHandler', 'exposeBinding', 'exposeFunction', 'routeWebSocket', 'setExtraHTTPHeaders'],
  context: [
    ...['addCookies', 'addInitScript', 'exposeBinding', 'exposeFunction', 'grantPermissions', 'route'],
    ...['routeWebSocket', 'setExtraHTTPHeaders', 'setGeolocation', 'setOffline', 'setStorageState'],
  ],
  both: ['routeFromHAR', 'setDefaultNavigationTimeout', 'setDefaultTimeout'],
  clock: ['fastForward', 'install', 'pauseAt', 'resume', 'runFor', 'setFixedTime', 'setSystemTime'],
};
/** Protocol commands whose effects end with the document or the session. */
const PASSING_COMMAND = /^(Input|Runtime|DOMDebugger|HeapProfiler)\.|^Page\.captureScreenshot$/;

/** Tells `listener` of each call to a method, and of its result. */
function spy(object, name, listener) {
  const method = object[name];
  object[name] = (...values) => {
    const result = method.apply(object, values);
    listener(values, result);
    return result;
  };
}

export class Tab {
  page;
  #options;
  #session;
  #undoings = [];
  #isSpoilt = false;
  #isBlank = false;

  static async open(browser, options) {
    const tab = new Tab();
    const context = await browser.newContext(options);
    tab.#options = options;
    tab.page = await context.newPage();
    tab.#session = await context.newCDPSession(tab.page);
    tab.#watch();
    await tab.reset();
    return tab;
  }

  /** Gives the test an empty document. The one that it started with will do, the first time. */
  async newDocument() {
    if (!this.#isBlank || this.#isSpoilt) await this.#goToBlank();
    this.#isBlank = false;
  }

  /** Makes the tab as good as new, and says whether that could be done. */
  async reset() {
    const { page } = this;
    if (this.#isSpoilt || page.isClosed() || page.context().pages().length > 1) return false;
    for (const undo of this.#undoings.splice(0).reverse()) await undo();
    // Or else the next document would find the pointer over it.
    await page.mouse.move(-1, -1);
    await this.#goToBlank();
    await Promise.all([
      this.#session.send('Storage.clearDataForOrigin', {
        origin: this.#options.baseURL,
        storageTypes: 'cookies,indexeddb,service_workers,cache_storage',
      }),
      this.#session.send('Page.resetNavigationHistory'),
      this.#session.send('Runtime.evaluate', {
        expression: `localStorage.clear(), sessionStorage.clear(), (window.name = '')`,
      }),
    ]);
    this.#undoings = [];
    return true;
  }

  close() {
    return this.page.context().close();
  }

  async #goToBlank() {
    await this.page.goto(BLANK_PAGE);
    this.#isBlank = true;
  }

  #watch() {
    const { page } = this;
    const context = page.context();
    const { viewport, colorScheme, contrast, forcedColors, reducedMotion } = this.#options;
    const spoil = () => (this.#isSpoilt = true);
    const undo = (object, name, act) =>
      spy(object, name, (...call) => this.#undoings.push(() => act(...call)));

    for (const name of [...LASTING.page, ...LASTING.both]) spy(page, name, spoil);
    for (const name of [...LASTING.context, ...LASTING.both]) spy(context, name, spoil);
    for (const name of LASTING.clock) spy(page.clock, name, spoil);
    page.on('crash', spoil);
    // All files share one store, which only a file can clear.
    page.on('framenavigated', (frame) => frame.url().startsWith('file:') && spoil());

    // Init scripts run only in documents that come after them.
    for (const name of ['addInitScript', 'goto', 'setContent'])
      spy(page, name, () => (this.#isBlank = false));

    undo(page, 'addInitScript', async (values, script) => (await script).dispose());
    undo(page, 'route', () => page.unrouteAll({ behavior: 'ignoreErrors' }));
    undo(page, 'setViewportSize', () => page.setViewportSize(viewport));
    undo(page, 'emulateMedia', () =>
      page.emulateMedia({
        media: null,
        colorScheme: colorScheme ?? 'light',
        contrast: contrast ?? 'no-preference',
        forcedColors: forcedColors ?? 'none',
        reducedMotion: reducedMotion ?? 'no-preference',
      }),
    );
    for (const emitter of [page, context])
      for (const name of ['on', 'once', 'addListener', 'prependListener'])
        undo(emitter, name, ([event, listener]) => emitter.off(event, listener));

    this.#releaseHeld(
      page.keyboard,
      (key) => key,
      (key) => key,
    );
    this.#releaseHeld(
      page.mouse,
      (options) => options?.button ?? 'left',
      (button) => ({ button }),
    );

    spy(context, 'newCDPSession', async (values, opening) => {
      const session = await opening;
      spy(session, 'send', ([command]) => PASSING_COMMAND.test(command) || spoil());
      // The test may have detached it.
      this.#undoings.push(() => session.detach().catch(() => {}));
    });
  }

  /** Lifts the keys or buttons that a test leaves down. */
  #releaseHeld(device, nameOf, argumentFor) {
    const held = new Set();
    spy(device, 'up', ([value]) => held.delete(nameOf(value)));
    spy(device, 'down', ([value]) => {
      const name = nameOf(value);
      held.add(name);
      this.#undoings.push(() => held.has(name) && device.up(argumentFor(name)));
    });
  }
}
