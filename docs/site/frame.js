// Runs inside the sandbox: starts the sketch that the gallery page sends, and reports back.
// A function declaration would leak from this block, and clash with p5's names or the sketch's.
{
  const MOST_WAITING = 20;
  const MOST_PROBLEMS = 100;
  const tell = (message) => parent.postMessage(message, '*');
  const lineIn = (stack) => Number(/sketch\.js:(\d+)/.exec(stack)?.[1]) || undefined;
  const report = (error, line) => {
    // Chromium blames a syntax error on the call that added the script.
    const text = String(error?.message ?? error).replace(/^Failed to execute 'append' on 'Element': /, '');
    send({ kind: 'error', text, line: lineIn(error?.stack) ?? line });
  };
  /** The number of the sketch's last line, while it is being read. */
  let lastLine;
  const waitingLogs = [];
  const problems = { warning: 0, error: 0 };

  const describe = (value) => {
    const isData =
      Array.isArray(value) || (Object(value) === value && value.toString === Object.prototype.toString);
    try {
      return isData ? JSON.stringify(value) : String(value);
    } catch {
      return 'an object';
    }
  };

  /** A flood must not drown the page: it gets the first warnings and errors, and now and then the latest logs. */
  const send = (message) => {
    if (message.kind !== 'log') {
      if (problems[message.kind]++ < MOST_PROBLEMS) tell(message);
      return;
    }
    if (!waitingLogs.length) setTimeout(() => waitingLogs.splice(0).forEach(tell), 100);
    if (waitingLogs.push(message) > MOST_WAITING) waitingLogs.shift();
  };

  // A syntax error has no stack, only the event's own line.
  addEventListener('error', ({ error, message, lineno }) =>
    report(error ?? message, lastLine && Math.min(lineno, lastLine)),
  );
  addEventListener('unhandledrejection', ({ reason }) => report(reason));
  for (const [method, kind] of Object.entries({ log: 'log', warn: 'warning', error: 'error' })) {
    const original = console[method];
    console[method] = (...values) => {
      original(...values);
      send({ kind, text: values.map(describe).join(' '), line: lineIn(new Error().stack) });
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
      lastLine = source.trimEnd().split('\n').length;
      runScript(`${source}\n//# sourceURL=sketch.js`);
      lastLine = undefined;
      runScript(after);
      new ResizeObserver(() =>
        tell({
          kind: 'size',
          width: window.p5?.instance?.width,
          height: Math.ceil(document.body.getBoundingClientRect().height),
        }),
      ).observe(document.body);
    },
    { once: true },
  );
}
