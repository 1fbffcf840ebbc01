// Counts the work that createUI does. Nothing here is timed.
/* global ui */
import { expect, test } from './support/index.js';

/** Starts a sketch whose `draw()` calls `rows(ui, p)`. */
async function startUI(sketch, rows) {
  await sketch.start(`(p) => {
    p.setup = () => {
      p.createCanvas(400, 500);
      window.ui = createUI({ sketch: p });
    };
    p.draw = () => {
      p.background(255);
      (${rows})(ui, p);
    };
  }`);
  await sketch.frames(15);
}

/** Runs in the page. Counts what is done to the page and to any canvas but the sketch's, and the controls' layouts. */
function countWork() {
  const work = (window.work = { writes: 0, canvasCalls: 0, placings: 0 });
  const changes = { subtree: true, childList: true, attributes: true, characterData: true };
  new MutationObserver((records) => (work.writes += records.length)).observe(document, changes);
  const count = (owner, method, name, counts = () => true) => {
    const original = owner[method];
    owner[method] = function (...values) {
      if (counts(this)) work[name]++;
      return original.apply(this, values);
    };
  };
  for (const method of ['clearRect', 'drawImage', 'fill', 'fillText', 'measureText'])
    count(
      CanvasRenderingContext2D.prototype,
      method,
      'canvasCalls',
      (context) => context !== p.drawingContext,
    );
  const [node] = ui.gui.scene.tree.nodes;
  count(Object.getPrototypeOf(node), 'place', 'placings');
}

test('an idle menu does no layout, paint or DOM write', async ({ sketch, page }) => {
  await startUI(sketch, (ui) =>
    ui.menu('Menu', () => {
      for (let index = 0; index < 12; index++)
        ui.button(index ? `Button ${index}` : (window.first ?? 'Play'));
    }),
  );
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const layouts = async () =>
    (await session.send('Performance.getMetrics')).metrics.filter(({ name }) =>
      /^(Layout|RecalcStyle)Count$/.test(name),
    );
  await sketch.run(countWork);
  const before = await layouts();
  await sketch.frames(30);
  expect(await sketch.read(() => window.work)).toEqual({ writes: 0, canvasCalls: 0, placings: 0 });
  expect(await layouts()).toEqual(before);

  // The counters do see a change.
  await sketch.run(() => (window.first = 'Resume'));
  expect(Object.values(await sketch.read(() => window.work))).not.toContain(0);
});

test('nothing of earlier screens is kept after many switches @once', async ({ sketch, page }) => {
  await startUI(sketch, (ui) => {
    const title = window.screenName ?? 'Sound';
    ui.menu(title, () => {
      ui.button(`${title} test`, { tooltip: 'Try it' });
      ui.slider(`${title} level`, 1, 0, 10);
      ui.text(`${title} name`, 'Ada');
      ui.row(() => ui.checkbox(`${title} on`, true));
    });
  });
  const session = await page.context().newCDPSession(page);
  const heldAfter = async (switches) => {
    await sketch.read(async (count) => {
      window.seen ??= [];
      for (let step = 0; step < count; step++) {
        window.screenName = step % 2 ? 'Sound' : 'Video';
        await p.redraw();
        for (const node of ui.gui.scene.tree.nodes) window.seen.push(new WeakRef(node));
      }
    }, switches);
    await sketch.frames(3);
    for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
    const { nodes: elements, jsEventListeners: listeners } = await session.send('Memory.getDOMCounters');
    const nodes = await sketch.read(() => new Set(window.seen.map((node) => node.deref())).size);
    return { elements, listeners, nodes };
  };
  const few = await heldAfter(10);
  const many = await heldAfter(300);
  for (const name of Object.keys(few)) expect(many[name], name).toBeLessThanOrEqual(few[name]);
});

test('a list of a million makes as many calls and controls as one of a hundred @once', async ({
  sketch,
  page,
}) => {
  const workFor = async (count) => {
    await startUI(
      sketch,
      `(ui) => {
        window.calls = [];
        ui.at(0, 0, 300, 400).list('Items', ${count}, (item, index) => {
          calls.push(index);
          ui.button('Item ' + index);
        });
      }`,
    );
    await sketch.mouse.move(100, 100);
    await page.mouse.wheel(0, 500);
    await sketch.poll(() => window.calls.at(-1)).toBeGreaterThan(20);
    await sketch.frames(3);
    return sketch.read(() => ({
      calls: window.calls,
      nodes: ui.gui.scene.tree.nodes.size,
      elements: document.querySelectorAll('[data-sketchgui] *').length,
    }));
  };
  const short = await workFor(100);
  expect(short.calls.length).toBeLessThan(30);
  expect(await workFor(1e6)).toEqual(short);
});

test('the overlay shows a control wherever it goes, on a canvas that CSS has stretched @once', async ({
  sketch,
}) => {
  await startUI(sketch, (ui) => ui.at(...(window.corner ?? [10, 10]), 80, 30).button('Go'));
  await sketch.run(() => void Object.assign(p.canvas.style, { width: '600px', height: '250px' }));
  await sketch.run(() => (window.corner = [300, 440]));
  const { left, top, width, height } = (await sketch.picture()).ink();
  expect([left, top, width, height]).toEqual([450, 220, 120, 15].map((size) => expect.closeTo(size, -0.8)));
});
