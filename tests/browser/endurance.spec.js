// Long use must leave nothing behind.
import { expect, test } from './support/index.js';

/** Runs in the page. Keeps `pending`, the timers and animation frames that have yet to run. */
function watchTimers() {
  const pending = (window.pending = new Set());
  const pairs = {
    setTimeout: 'clearTimeout',
    setInterval: 'clearInterval',
    requestAnimationFrame: 'cancelAnimationFrame',
  };
  for (const [start, stop] of Object.entries(pairs)) {
    const [nativeStart, nativeStop] = [window[start], window[stop]];
    window[start] = (callback, ...rest) => {
      const run = (...values) => {
        if (start !== 'setInterval') pending.delete(`${start} ${id}`);
        callback(...values);
      };
      const id = nativeStart(run, ...rest);
      pending.add(`${start} ${id}`);
      return id;
    };
    window[stop] = (id) => (pending.delete(`${start} ${id}`), nativeStop(id));
  }
}

/** What the page still holds once its garbage has gone. Detached nodes count too. */
async function measure(session) {
  for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners: listeners } = await session.send('Memory.getDOMCounters');
  const { usedSize: heap } = await session.send('Runtime.getHeapUsage');
  return { nodes, listeners, heap };
}

async function makeAndRemove({ count, bare }) {
  for (let round = 0; round < count; round++) {
    let gui;
    const guest = await new Promise((resolve) => {
      new p5((p) => {
        p.setup = () => {
          const canvas = p.createCanvas(200, 150);
          if (bare) return;
          gui = createGUI(canvas, { layer: round % 2 ? 'overlay' : 'canvas' });
          const kinds =
            `label button joystick textfield checkbox option slider ranger knob panel viewer poster
            numberfield pad plot scrollpanel colorpicker dropdown editor`.split(/\s+/);
          for (const kind of kinds) gui[kind](kind, 10, 10, 80, 40).tooltip('Tip');
          gui.pane('pane', 'east', 50).open();
          gui.$('slider').bind({ size: 0.5 }, 'size');
          gui.$(['textfield', 'editor', 'dropdown'][round % 3]).focus();
          gui.persist('endurance');
          window.scenes.push(new WeakRef(gui.scene));
        };
        p.draw = () => {
          gui?.ui().slider('Size', 1);
          gui?.draw();
          resolve(p);
        };
      }, document.querySelector('main'));
    });
    await guest.remove();
    // p5 2 never lets go of a sketch, nor so of its variables.
    gui = undefined;
  }
}

// The counts of memory would include what earlier tests have left.
test.use({ freshTab: true });

test.describe('with carets that blink and panes that slide', () => {
  test.use({ contextOptions: { reducedMotion: 'no-preference' } });

  test('making and removing a full sketch 200 times leaves nothing', async ({ sketch, page }) => {
    test.slow();
    await sketch.open();
    await sketch.frame.addScriptTag({ url: '/dist/sketchgui.editor.min.js' });
    await sketch.read(watchTimers);
    await sketch.read(() => void (window.scenes = []));
    const session = await page.context().newCDPSession(page);
    const after = async (count, bare) => {
      await sketch.read(makeAndRemove, { count, bare });
      await expect.poll(() => sketch.read(() => [...window.pending])).toEqual([]);
      return measure(session);
    };
    const early = await after(80);
    const late = await after(120);
    expect(await sketch.read(() => window.scenes.filter((scene) => scene.deref()).length)).toBe(0);

    // What p5 leaves behind by itself is allowed for.
    const bare = await after(40, true);
    for (const [name, slack] of Object.entries({ nodes: 0, listeners: 0, heap: 1_000_000 })) {
      const byP5 = 3 * Math.max(0, bare[name] - late[name]);
      expect.soft(late[name] - early[name], name).toBeLessThanOrEqual(byP5 + slack);
    }
  });
});

/** Runs in the page. The sketches keep their `ui` or `gui`, as real ones do, and p5 2 keeps the sketches. */
async function makeAndRemoveKept({ count, kind }) {
  for (let round = 0; round < count; round++) {
    const removed = await new Promise((resolve) => {
      new p5((p) => {
        let gui, ui;
        p.setup = () => {
          const canvas = p.createCanvas(200, 150);
          if (kind === 'panel') ({ gui } = ui = createPanel('P', { sketch: p }));
          else gui = createGUI(canvas);
          if (kind === 'GUI') gui.editor('editor', 0, 0, 100, 60).text('let size = 1;').focus();
          gui.persist('kept').announce('Hello');
          window.kept.push(gui, ui);
        };
        p.draw = () => {
          const rows = ui ?? gui.ui();
          rows.slider('Size', 1);
          rows.text('Name', 'Ada');
          rows.file('Data');
          rows.presets();
          gui.draw();
          if (p.frameCount === 2) gui.dialog('Sure?');
          if (p.frameCount !== 3) return;
          window.controls.push(...[...gui.scene.controls.values()].map((control) => new WeakRef(control)));
          resolve(p);
        };
      }, document.querySelector('main'));
    });
    await removed.remove();
  }
}

for (const kind of ['panel', 'GUI']) {
  test(`a removed ${kind} that a variable still holds lets go of its listeners and controls`, async ({
    sketch,
    page,
  }) => {
    await sketch.open({ scripts: ['p5', 'library', 'editor'], code: 'var kept = [], controls = [];' });
    await sketch.read(watchTimers);
    const session = await page.context().newCDPSession(page);
    const after = async (count) => {
      await sketch.read(makeAndRemoveKept, { count, kind });
      await expect.poll(() => sketch.read(() => [...window.pending])).toEqual([]);
      return measure(session);
    };
    const early = await after(2);
    const late = await after(5);
    expect(late.listeners).toBe(early.listeners);
    // The sketch's canvas, ours, and a few empty elements.
    expect(late.nodes - early.nodes).toBeLessThanOrEqual(5 * 5);
    expect(await sketch.read('controls.length')).toBeGreaterThan(7 * 5);
    expect(await sketch.read('controls.flatMap((control) => control.deref()?.id ?? [])')).toEqual([]);
  });
}

test('10,000 immediate-mode frames with ever-new labels reach a flat line @once', async ({
  sketch,
  page,
  problems,
}) => {
  test.slow();
  await sketch.open({
    scripts: ['library'],
    body: '<main><canvas width="160" height="120"></canvas></main>',
  });
  await sketch.read(watchTimers);
  await sketch.run(() => Object.assign(window, { gui: createGUI(harness.canvas()), frame: 0 }));
  const session = await page.context().newCDPSession(page);
  const after = async (count) => {
    const held = await sketch.read(async (count) => {
      while (count--) {
        const frame = ++window.frame;
        const ui = gui.ui(`Panel ${frame >> 4}`);
        ui.label(`Frame ${frame}`);
        ui.slider(`Size ${frame}`, frame % 100);
        if (frame % 4 === 0) ui.folder(`More ${frame}`, () => ui.color('Tint', `hsl(${frame / 30} 50% 50%)`));
        gui.draw();
        if (frame % 250 === 0) await harness.nextFrame();
      }
      // The caches of text fill up and are halved in turn, by megabytes. Each count finds them in the same state.
      for (const letter of 'abc') gui.layoutText(letter.repeat(199_000));
      document.fonts.dispatchEvent(new Event('loadingdone'));
      await harness.nextFrame();
      const intervals = [...window.pending].filter((timer) => !timer.startsWith('request'));
      return {
        controls: gui.scene.controls.size,
        parts: gui.scene.tree.nodes.size,
        timers: intervals.length,
      };
    }, count);
    return { ...held, ...(await measure(session)) };
  };
  const early = await after(6000);
  const late = await after(4000);
  expect(await problems.take()).toEqual([
    expect.stringContaining('makes a new row in every frame'),
    expect.stringContaining('is made anew each time that its title changes'),
  ]);
  // A label of a new width may add a cached sprite, and its canvas is a node.
  const slacks = { controls: 0, parts: 0, timers: 0, listeners: 0, nodes: 5, heap: 450_000 };
  for (const [name, slack] of Object.entries(slacks))
    expect.soft(late[name] - early[name], name).toBeLessThanOrEqual(slack);
});
