// Random real input, mixed with random calls. SEEDS=1-200 tries more seeds, and SEEDS=17-17 repeats one.
/* global audit, monkey */
import { expect, test } from './support/index.js';
import { RandomHands } from './support/random-hands.js';

const [FIRST, LAST] = (process.env.SEEDS ?? '1-1').split('-').map(Number);
const STEPS = 100;
const DENSITIES = [1, 1.5, 2];
// A finger may still be taken for a scroll, but must not zoom the page or swipe back out of it.
const CSS = 'html { touch-action: pan-y; overscroll-behavior: none }';

test.use({ hasTouch: true });

/** Runs in the page. */
function startMonkey({ seed, density }) {
  // Bad arguments are meant to warn.
  for (const level of ['warn', 'error']) {
    const log = console[level];
    console[level] = (message) => String(message).startsWith('SketchGUI: ') || log(message);
  }
  p.pixelDensity(density);
  window.monkey = new window.Monkey(gui, seed, { everyKind: true });
}

/** Runs in the page. Notes a move, checks what it left, perhaps makes a call, and aims the next move. */
function inspect({ move, call }) {
  const check = () => {
    // Handlers that ran inside a frame may have left work for the next one.
    for (let left = 20, before = -1; left && before !== monkey.steps.length; left--) {
      before = monkey.steps.length;
      p.draw();
    }
    monkey.faults.push(...audit.freshness(gui), ...audit.mirror(gui), ...audit.numbers(gui));
  };
  monkey.steps.push(`[${move}]`);
  check();
  if (call && !monkey.faults.length) monkey.useApi();
  const faults = monkey.faults.map((fault) => `${fault} after ${monkey.steps.slice(-12).join(' ')}`);
  return { faults, point: monkey.aim().map(Math.round) };
}

/** No pointer or key is still taken to be down, or to be a control's, if each now reaches whom it should. */
async function expectInputIsFree(sketch) {
  await sketch.run(() => {
    for (const control of [...gui.scene.controls.values()]) control.remove();
    monkey.fillPanel = () => {};
    gui.show().enable().button('last', 10, 300, 80, 40).setAction(record);
  });
  await sketch.heard();
  // The sketch goes first: after a cancelled touch, p5 may take the mouse to be down until its next click.
  await sketch.mouse.click(240, 380);
  await sketch.press('a');
  expect(await sketch.heard()).toEqual(
    expect.arrayContaining(['mousePressed', 'mouseReleased', 'keyPressed', 'keyReleased']),
  );
  await sketch.mouse.click(50, 320);
  await sketch.touch.tap(50, 320);
  expect([await sketch.fired(), await sketch.heard()]).toEqual([['last', 'last'], []]);
}

for (let number = FIRST; number <= LAST; number++) {
  test(`random real input breaks nothing, seed ${number}`, async ({ sketch, page, p5Version }) => {
    const seed = number * 2 + p5Version;
    await sketch.build(() => {}, {
      width: 480,
      height: 400,
      scripts: ['p5', 'library', 'editor'],
      minified: false,
      css: CSS,
      guiOptions: { layer: seed % 2 ? 'canvas' : 'overlay' },
      draw: (gui, p) => {
        p.background(255);
        window.monkey?.fillPanel();
        gui.draw();
      },
    });
    for (const name of ['monkey', 'audit'])
      await sketch.frame.addScriptTag({ url: `/tests/browser/support/${name}.js` });
    // A seed then gives the same tips and the same steps of undo on any machine.
    await sketch.clock.hold();
    await sketch.run(startMonkey, { seed, density: DENSITIES[seed % DENSITIES.length] });

    const hands = new RandomHands(sketch, page, seed);
    for (let step = 0, move = 'start'; step < STEPS; step++) {
      const { faults, point } = await sketch.read(inspect, { move, call: step % 2 });
      expect(faults).toEqual([]);
      move = await hands.step(point);
    }
    await sketch.read(() => monkey.rest());
    await hands.letGo();
    await sketch.read(() => monkey.letGo());
    expect((await sketch.read(inspect, { move: 'let go' })).faults).toEqual([]);
    // Input that missed every control would prove nothing.
    expect(await sketch.read(() => monkey.gestureKinds.size)).toBeGreaterThan(1);
    await expectInputIsFree(sketch);
  });
}
