// Random calls and events. SEEDS=1-500 tries more seeds, and SEEDS=17-17 repeats one.
import { expect, test } from './support/index.js';

const [FIRST, LAST] = (process.env.SEEDS ?? '4-7').split('-').map(Number);
const STEPS = 150;
const SCRIPTS = [
  '/dist/sketchgui.editor.js',
  ...['monkey', 'audit'].map((name) => `/tests/browser/support/${name}.js`),
];

/** Runs in the page. Gives the first faults of a seed, with the steps that led to them. */
function runSeed({ seed, steps, density, stopped, layer }) {
  let canvas = harness.canvas();
  if (!stopped) {
    canvas = document.querySelector('main').appendChild(document.createElement('canvas'));
    Object.assign(canvas, { width: 320 * density, height: 280 * density, style: 'width: 320px' });
  }
  const gui = createGUI(canvas, { density, layer });
  const paintArt = (target = canvas) => {
    const context = target.getContext('2d');
    context.fillStyle = '#cdb';
    context.fillRect(0, 0, canvas.width, canvas.height);
  };
  const monkey = new window.Monkey(gui, seed);
  // Time goes by steps, so that a seed gives the same double clicks on any machine.
  gui.scene.environment.now = () => 20 * monkey.steps.length;
  const { audit } = window;
  const { faults } = monkey;
  // Handlers that ran inside a frame may have left work for the next one, as may the pointer's new target.
  const settle = (frame) => {
    for (let left = 20, before = -1; left && before !== monkey.steps.length; left--) {
      before = monkey.steps.length;
      frame();
    }
  };
  const checkLooping = () => {
    settle(() => (monkey.fillPanel(), gui.draw()));
    faults.push(...audit.freshness(gui), ...audit.mirror(gui), ...audit.numbers(gui));
  };
  const redraw = (target) => {
    gui.scene.tree.invalidateAll();
    gui.scene.buffer.repaint();
    paintArt(target);
    const context = target.getContext('2d');
    context.save();
    context.resetTransform();
    context.drawImage(gui.scene.buffer.context.canvas, 0, 0);
    context.restore();
  };
  // A snapshot brings a stopped sketch's canvas up to date at once, as the next animation frame would.
  const checkStopped = () => {
    settle(() => gui.snapshot());
    // With no layer chosen, controls that this drew into the sketch's canvas would count as art.
    const shown = layer ? canvas : gui.snapshot();
    faults.push(...audit.unchangedBy(gui, shown, () => redraw(shown)));
  };
  const draw = gui.draw.bind(gui);
  gui.draw = () => (paintArt(), draw());
  const onError = (event) => (faults.push(`uncaught ${event.error?.stack}`), event.preventDefault());
  window.addEventListener('error', onError);
  try {
    gui.draw();
    for (let step = 0; step < steps && !faults.length; step++) {
      monkey.step();
      if (step % 3 !== seed % 3) (stopped ? checkStopped : checkLooping)();
    }
    if (!faults.length) monkey.letGo();
  } catch (error) {
    faults.push(`threw ${error.stack}`);
  }
  const report = faults.length
    ? [`seed ${seed}: ${faults[0]} after ${monkey.steps.slice(-6).join(' ')}`.replace(/\s+/g, ' ')]
    : [];
  monkey.letGo();
  gui.remove();
  window.removeEventListener('error', onError);
  if (!stopped) canvas.remove();
  return report;
}

const CASES = [
  [1],
  [1.5],
  [2],
  ...[1, 1.5, 2].map((density) => [density, true, 'canvas']),
  [1, true],
  [2, true],
];

for (const [index, [density, stopped, layer]] of CASES.entries()) {
  const where = stopped ? `a stopped sketch on the ${layer ?? 'default'} layer` : 'a plain canvas';
  test(`random use of ${where} at density ${density} breaks nothing @once`, async ({ sketch }) => {
    test.setTimeout(test.info().timeout + (LAST - FIRST) * 15_000);
    if (!stopped) await sketch.open({ scripts: ['library'], minified: false });
    else {
      await sketch.start((p) => (p.setup = () => (p.createCanvas(320, 280), p.noLoop())), {
        minified: false,
      });
      await sketch.run((density) => p.pixelDensity(density), density);
    }
    for (const url of SCRIPTS) await sketch.frame.addScriptTag({ url });
    // Bad arguments are meant to warn.
    await sketch.run(() => {
      for (const level of ['warn', 'error']) {
        const log = console[level];
        console[level] = (message) => String(message).startsWith('SketchGUI: ') || log(message);
      }
    });
    const faults = [];
    for (let seed = FIRST; seed <= LAST; seed += stopped ? 2 : 1) {
      faults.push(
        ...(await sketch.read(runSeed, {
          seed: index * 10_000 + seed,
          steps: STEPS,
          density,
          stopped,
          layer,
        })),
      );
    }
    expect(faults).toEqual([]);
  });
}
