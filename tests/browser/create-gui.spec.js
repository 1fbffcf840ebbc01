import { expect, test } from './support/index.js';

test('every way of making and finding a GUI', async ({ sketch, problems }) => {
  await sketch.start((p) => {
    p.setup = () => (window.display = p.createCanvas(400, 300));
    p.draw = () => {};
  });
  const facts = await sketch.read(() => {
    const { display } = window;
    const named = createGUI('named', display);
    const generated = [createGUI(display), createGUI(display), createGUI('', display)].map((made) =>
      made.id(),
    );
    const unnamed = GUI.get(display, p);
    harness.canvas().id = 'by-id';
    return {
      'id and name': named.id() === 'named' && named.name() === 'named',
      'generated ids differ': new Set(generated.filter(Boolean)).size === 3,
      'generated ids are found': generated.every((id) => getGUI(id).id() === id),
      'p5 instance in third place': createGUI('third', display, p).mode === 'p5js',
      'GUI.create': GUI.create('created', display, p) === getGUI('created'),
      'GUI.getNamed': GUI.getNamed('old', display, p) === getGUI('old'),
      'GUI.get gives one per display': unnamed instanceof GUI && GUI.get(display, p) === unnamed,
      'GUI.find takes a display': GUI.find(display) === unnamed,
      'look-ups': [getGUI, (id) => GUI.$$(id), (id) => GUI.find(id)].every(
        (find) => find('named') === named && find('nobody') === undefined,
      ),
      'canvas element': createGUI('element', harness.canvas()).canvasWidth === 400,
      'canvas id': createGUI('string', 'by-id').canvasHeight === 300,
      'canvas id alone': createGUI('by-id').canvasHeight === 300,
      context: named.context() === display,
    };
  });
  expect(Object.keys(facts).filter((fact) => !facts[fact])).toEqual([]);
  expect(await problems.take()).toEqual([]);

  expect(await sketch.read(() => getGUI('named') === createGUI('named', window.display))).toBe(true);
  expect(await problems.take()).toEqual([expect.stringMatching(/^warning: SketchGUI: .*named/)]);
});

test('an unusable display throws, and leaves the id free @once', async ({ sketch }) => {
  await sketch.open({ scripts: ['library'], body: '<p id="words">Words</p>' });
  const outcomes = await sketch.read(() =>
    [undefined, null, 42, {}, 'missing', 'words', document.body].map((display) => {
      try {
        createGUI('bad', display);
        return 'accepted';
      } catch (error) {
        return `${error instanceof Error} ${/canvas/i.test(error.message)} ${getGUI('bad')}`;
      }
    }),
  );
  expect(outcomes).toEqual(Array(7).fill('true true undefined'));
});

test('the script sets plain globals and patches nothing', async ({ sketch, page }) => {
  await sketch.open({ scripts: ['p5'] });
  const before = await page.evaluateHandle(() => ({
    p5Members: Object.getOwnPropertyNames(p5.prototype),
    getContext: HTMLCanvasElement.prototype.getContext,
  }));
  await page.addScriptTag({ url: '/dist/sketchgui.js' });

  const found = await sketch.read((before) => {
    const names = ['createGUI', 'getGUI', 'GUI', 'CANVAS_GUI_VERSION', 'GridLayout', 'ColorScheme'];
    names.push('CvsPin', 'CvsLabel', 'CvsButton', 'CvsJoystick', 'CvsTextField');
    return {
      notPlain: names.filter((name) => {
        const property = Object.getOwnPropertyDescriptor(window, name);
        return !(property?.value && property.writable && property.configurable);
      }),
      addedToP5: Object.getOwnPropertyNames(p5.prototype).filter((name) => !before.p5Members.includes(name)),
      patched: HTMLCanvasElement.prototype.getContext !== before.getContext,
      takesVersion: 'VERSION' in window,
      versions: [GUI.VERSION, CANVAS_GUI_VERSION],
    };
  }, before);
  expect(found).toEqual({
    notPlain: [],
    addedToP5: [],
    patched: false,
    takesVersion: false,
    versions: [expect.stringMatching(/^\d+\.\d+\.\d+/), found.versions[0]],
  });
});

test('the helper globals @once', async ({ sketch }) => {
  await sketch.open({ scripts: ['library'] });
  const found = await sketch.read(() => {
    const context = document.createElement('canvas').getContext('2d');
    context.font = window.cssFont$('serif', 20, 'bold italic');
    return {
      font: context.font,
      wholeMilliseconds: Number.isInteger(window.MILLIS()),
      console: ['CLOG', 'CWARN', 'CERROR', 'CASSERT', 'CCLEAR'].map((name) => typeof window[name]),
      pound: window.CHAR_ENTITIES.get('&pound;'),
      decoded: window.replaceEntities('&lt;&chi;&amp;&nonsense;'),
    };
  });
  expect(found).toEqual({
    font: 'italic 600 20px serif',
    wholeMilliseconds: true,
    console: Array(5).fill('function'),
    pound: '£',
    decoded: '<χ&&nonsense;',
  });
});
