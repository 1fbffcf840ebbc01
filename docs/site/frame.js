// Runs inside the sandbox: starts the sketch that the gallery page sends, and reports back.
{
  const tell = (message) => parent.postMessage(message, '*');
  const lineIn = (stack) => Number(/sketch\.js:(\d+)/.exec(stack)?.[1]) || undefined;
  const report = (error, line) =>
    tell({ kind: 'error', text: String(error?.message ?? error), line: lineIn(error?.stack) ?? line });
  let loadingSketch = false;
  let logs = 0;

  // A syntax error has no stack, only the event's own line.
  addEventListener('error', ({ error, message, lineno }) =>
    report(error ?? message, loadingSketch ? lineno : undefined),
  );
  addEventListener('unhandledrejection', ({ reason }) => report(reason));
  for (const [method, kind] of Object.entries({ log: 'log', warn: 'warning', error: 'error' })) {
    const original = console[method];
    console[method] = (...values) => {
      original(...values);
      if (logs++ < 100) tell({ kind, text: values.map(String).join(' '), line: lineIn(new Error().stack) });
    };
  }
  Error.stackTraceLimit = 40;

  // A sandbox has no storage, so values last as long as this run does.
  const stored = new Map();
  const storage = {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, value) => void stored.set(key, String(value)),
    removeItem: (key) => void stored.delete(key),
  };
  Object.defineProperty(window, 'localStorage', { value: storage });

  const runScript = (textContent) =>
    document.head.append(Object.assign(document.createElement('script'), { textContent }));
  addEventListener(
    'message',
    ({ data: { before, source, after } }) => {
      before.forEach(runScript);
      loadingSketch = true;
      runScript(`${source}\n//# sourceURL=sketch.js`);
      loadingSketch = false;
      runScript(after);
      new ResizeObserver(() =>
        tell({ kind: 'size', height: Math.ceil(document.body.getBoundingClientRect().height) }),
      ).observe(document.body);
    },
    { once: true },
  );
}
