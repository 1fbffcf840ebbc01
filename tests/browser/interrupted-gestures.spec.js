import { expect, test } from './support/index.js';

const addMaker = (gui, p) => {
  const picture = p.createGraphics(400, 400);
  picture.background(0);
  const special = {
    image: () => gui.image('c', 100, 0, picture).resize(200, 100),
    option: () => gui.option('c', 100, 0, 200, 100).group('g'),
    viewer: () => gui.viewer('c', 100, 0, 200, 100).layers(picture).scale(2),
    pane: () => gui.pane('c', 'north', 50).tabHeight(100),
  };
  window.make = (kind) => {
    gui.$('c')?.remove();
    window.control = (special[kind]?.() ?? gui[kind]('c', 100, 0, 200, 100)).setAction(record);
  };
};
const DRAGGED = ['slider', 'ranger', 'knob'];
const WAYS = ['hide', 'disable', 'remove'];

async function expectEnded(sketch, kind, way) {
  await sketch.mouse.move(215, 55);
  await sketch.mouse.up();
  expect(await sketch.actions(), way).toMatchObject(DRAGGED.includes(kind) ? [{ final: true }] : []);
  expect(await sketch.read(() => [window.control.isActive, gui.isBusy, p.mouseIsPressed]), way).toEqual([
    false,
    false,
    false,
  ]);
  expect(await sketch.heard(), way).toEqual([]);
}

for (const kind of [...DRAGGED, 'viewer', 'checkbox', 'option', 'image', 'panel', 'pane']) {
  test(`${kind}: hide, disable and remove end a gesture cleanly @once`, async ({ sketch }) => {
    await sketch.build(addMaker);
    for (const way of WAYS) {
      await sketch.run((kind) => window.make(kind), kind);
      await sketch.mouse.down(200, 50);
      await sketch.mouse.move(205, 50);
      expect(await sketch.read(() => gui.isBusy)).toBe(true);
      await sketch.actions();
      const x = await sketch.read(() => window.control.x);
      await sketch.run((way) => window.control[way](), way);
      await expectEnded(sketch, kind, way);
      expect(await sketch.read(() => window.control.x)).toBe(x);
    }
    if (kind === 'panel') return;

    for (const way of WAYS) {
      await sketch.run(
        ([kind, way]) => {
          window.make(kind);
          window.control.setAction((info) => (record(info), info.source[way]()));
        },
        [kind, way],
      );
      await sketch.mouse.drag([200, 50], [215, 55]);
      const expected = DRAGGED.includes(kind)
        ? [{ final: false }, { final: true }]
        : kind === 'pane' && way !== 'remove'
          ? [{ state: 'open' }, { state: 'closed' }]
          : [{ id: 'c' }];
      expect(await sketch.actions(), `${way} by its own handler`).toMatchObject(expected);
      expect(await sketch.read(() => window.control.isActive)).toBe(false);
    }
  });
}
