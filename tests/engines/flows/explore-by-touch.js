// What a screen reader finds under a finger, and that the mouse does not notice.
import { expect } from '@playwright/test';
import { eventually } from '../support/eventually.js';

const KINDS =
  'button checkbox option slider ranger knob joystick pad textfield numberfield textarea dropdown colorpicker palette vector curve seed radio tabs filepicker imagepicker progress plot viewer editor scrollpanel panel';

/** Runs in the page. Each kind of control, named after itself. */
function addEachKind(gui, kinds) {
  kinds.split(' ').forEach((kind, index) => {
    const box = [10 + 130 * (index % 3), 10 + 60 * Math.floor(index / 3), 120, 52];
    const options = /dropdown|radio|tabs/.test(kind) ? [[kind]] : [];
    gui[kind](kind, ...box, ...options).label(kind);
  });
}

/** Chromium's first answer is a guess, so it is asked until it is right. */
function find({ bus, hands }, point, name) {
  let misses = 0;
  return eventually(async () => {
    try {
      const object = await bus.objectAt(...(await hands.onScreen(...point)));
      expect(await bus.nameOf(object)).toContain(name);
      return object;
    } catch (error) {
      // A first miss is usually that guess.
      if (++misses % 3 === 0) bus.forgetPage();
      throw error;
    }
  });
}

export const exploringFlows = {
  async 'the hit test finds each control'(rig) {
    await rig.sketch.build(`(gui) => (${addEachKind})(gui, '${KINDS}')`, { height: 560 });
    await rig.hands.click(300, -15);
    for (const kind of KINDS.split(' ')) {
      // The middle of its first twin, which must lie on the control.
      const [point, isOnControl] = await rig.sketch.read((kind) => {
        const twin = document.querySelector(`[aria-label^="${kind}"]:not([role=radiogroup], [role=tablist])`);
        const [{ x, y, width, height }, { left, top }] = [twin.getBoundingClientRect(), harness.mapping()];
        const middle = [x + width / 2 - left, y + height / 2 - top];
        const { x: cornerX, y: cornerY, w, h } = gui.$(kind);
        return [
          middle,
          middle[0] > cornerX && middle[0] < cornerX + w && middle[1] > cornerY && middle[1] < cornerY + h,
        ];
      }, kind);
      expect(isOnControl, kind).toBe(true);
      await find(rig, point, kind);
    }
  },

  async 'it finds a panel’s rows, its double tap works, and the mouse works as before'(rig) {
    const { sketch, hands, bus } = rig;
    await sketch.build((gui, p) => {
      gui.button('start', 10, 10, 100, 30, 'Start').setAction(record);
      gui.slider('size', 10, 50, 200, 30).label('Size').value(0.1).setAction(record);
      gui.label('title', 10, 100, 100, 30, 'Title');
      createPanel('Look', (ui) => ui.checkbox('Spin', true), { sketch: p, dock: 'right' });
      p.drawingContext.canvas.addEventListener('click', () => harness.heard.push('canvas click'));
    });
    await hands.click(300, -15);
    await sketch.heard();
    await find(rig, [560, 55], 'Spin');
    await bus.activate(await find(rig, [110, 65], 'Size'));
    await bus.activate(await find(rig, [60, 25], 'Start'));
    await sketch.sees(() => [harness.actions.map(({ id }) => id), gui.$('size').value()], [['start'], 0.1]);
    await sketch.actions();
    await hands.click(60, 25);
    expect([await sketch.actions(), await sketch.heard()]).toEqual([[{ id: 'start' }], []]);
    await find(rig, [110, 65], 'Size');
    await hands.click(60, 115);
    await sketch.sees(
      () => harness.heard.includes('canvas click') && harness.heard.includes('mousePressed'),
      true,
    );
  },
};
