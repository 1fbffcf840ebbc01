// A gallery page: runs the editor's text in a sandboxed frame, shows what goes wrong, and packs a download.
const { libraries, completions, fflate } = window;
const bench = document.querySelector('.bench');
const sketchName = bench.dataset.name;
const original = document.querySelector('#source').content.textContent;
const messages = document.querySelector('#messages');
const MOST_MESSAGES = 10;
const DRAFT_KEY = `sketchgui draft ${sketchName}`;
const SCRIPTS = ['offline-p5.js', 'sketchgui.min.js', 'sketchgui.editor.min.js'];
const PANEL_ROOM = 290;
const PAGE_STYLE =
  'body { margin: 0 } main > canvas { display: block; max-width: 100%; height: auto !important }';
let frame, hasPanel;

/** Storage may be blocked, and the page must work without it. */
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

const editor = createEditor({
  element: '#editor',
  label: 'Source of the sketch',
  language: 'javascript',
  textSize: 13,
  wordWrap: true,
  completions: (word, { before }) => (before.endsWith('.') ? completions.members : completions.globals),
  text: withStorage((storage) => storage.getItem(DRAFT_KEY)) ?? original,
}).corners(8);
editor.addEventListener('change', () => withStorage((storage) => storage.setItem(DRAFT_KEY, editor.text())));

function run(source) {
  messages.replaceChildren();
  editor.clearErrors();
  hasPanel = source.includes('createPanel');
  // A sketch that fills its window must not start in the narrow one of the run before.
  if (source.includes('windowWidth')) bench.style.removeProperty('--sketch-width');
  frame = Object.assign(document.createElement('iframe'), { title: 'The sketch' });
  frame.sandbox = 'allow-scripts allow-downloads';
  // p5 listens for tilt, whether or not a sketch uses it.
  frame.allow = 'accelerometer *; gyroscope *; magnetometer *; gamepad *; clipboard-read *';
  if (source.includes('windowHeight')) frame.style.height = 'min(560px, 90vh)';
  frame.srcdoc = `<!doctype html><html lang="en"><title>Sketch</title><style>${PAGE_STYLE}</style><main></main><script>${libraries['frame.js']}</script>`;
  const scripts = SCRIPTS.map((script) => libraries[script]);
  frame.addEventListener(
    'load',
    () => frame.contentWindow.postMessage({ before: scripts, source, after: libraries['p5.min.js'] }, '*'),
    { once: true },
  );
  document.querySelector('#stage').replaceChildren(frame);
}

function showMessage(kind, text, line) {
  // Old logs make way for new ones. The first warnings and errors stay, as they are the causes of the rest.
  const alike = messages.querySelectorAll(`.${kind}`);
  if (alike.length >= MOST_MESSAGES && kind !== 'log') return;
  if (alike.length >= MOST_MESSAGES) alike[0].remove();
  const known = Number.isInteger(line) && line >= 1 && line <= editor.text().split('\n').length;
  const item = Object.assign(document.createElement('li'), {
    className: kind,
    textContent: known ? `Line ${line}: ${text}` : text,
  });
  messages.insertBefore(item, kind === 'log' ? null : messages.querySelector('.log'));
  if (known && kind !== 'log') editor.markError(line, text).scrollToLine(line - 3);
}

/** A small sketch leaves its spare width to the source. */
function fitStage(width, height) {
  // A panel stands beside the canvas, or else below it, and its lists need room to open.
  const panelRoom = hasPanel ? PANEL_ROOM : 0;
  // Until its own canvas is made, p5 has one of 100 pixels.
  if (width > 100) bench.style.setProperty('--sketch-width', `${width + panelRoom}px`);
  const isBelow = frame.clientWidth < width + 200;
  frame.style.height = `${Math.min(2000, isBelow ? height + panelRoom : Math.max(height, panelRoom))}px`;
}

function download() {
  const scripts = [...SCRIPTS, 'p5.min.js'];
  const page = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${sketchName}</title>
    <style>${PAGE_STYLE}</style>
${[...scripts, 'sketch.js'].map((script) => `    <script src="${script}"></script>`).join('\n')}
  </head>
  <body>
    <main></main>
  </body>
</html>
`;
  const files = [
    ['index.html', page],
    ['sketch.js', editor.text()],
    ...[...scripts, 'p5-licence.txt'].map((file) => [file, libraries[file]]),
  ];
  const archive = fflate.zipSync({
    [sketchName]: Object.fromEntries(files.map(([file, text]) => [file, fflate.strToU8(text)])),
  });
  const href = URL.createObjectURL(new Blob([archive], { type: 'application/zip' }));
  Object.assign(document.createElement('a'), { href, download: `${sketchName}.zip` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

addEventListener('message', ({ source, data }) => {
  if (source !== frame.contentWindow) return;
  if (data.kind === 'size') fitStage(Number(data.width), Number(data.height));
  else
    showMessage(
      ['log', 'warning'].includes(data.kind) ? data.kind : 'error',
      String(data.text).slice(0, 500),
      data.line,
    );
});
// On the window and capturing, as the editor keeps its keys from the rest of the page.
addEventListener(
  'keydown',
  (event) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    run(editor.text());
  },
  true,
);
document.querySelector('#run').addEventListener('click', () => run(editor.text()));
document.querySelector('#download').addEventListener('click', download);
document.querySelector('#restore').addEventListener('click', () => {
  // Replacing the selection, and not the text, leaves the way back open to undo.
  editor.selection(0, editor.text().length).selectedText(original).selection(0);
  run(original);
});

// A draft waits for Run: it may hold the endless loop that made the page need reloading.
run(original);
if (editor.text() !== original)
  showMessage('log', 'Your changes are still in the editor. Press Run to see them.');
