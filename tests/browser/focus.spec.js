import { SCRIPTS } from './support/editor.js';
import { expect, test } from './support/index.js';

const addControls = (gui) => {
  gui.button('go', 20, 20, 100, 30, 'Go').setAction(record);
  gui.label('note', 20, 60, 100, 30, 'Note');
  gui.button('hidden', 150, 20, 60, 30).hide();
  gui.textfield('disabled', 150, 60, 60, 30).disable();
  gui.textfield('name', 20, 100, 100, 30);
  gui.joystick('stick', 20, 150, 100, 100);
};
const body = '<a href="#" id="before">Before</a><main></main><a href="#" id="after">After</a>';

/** The ids of whatever has the focus, on the page or in the GUI. */
const focusOf = (sketch) =>
  sketch.read(() =>
    [
      ...['go', 'hidden', 'disabled', 'name', 'stick'].filter((id) => gui.$(id)?.isFocused),
      ...['before', 'after'].filter((id) => document.activeElement.id === id),
    ].join(),
  );

test('Tab passes through the usable controls and out, in both directions', async ({ sketch }) => {
  await sketch.build(addControls, { body });
  const idle = await sketch.picture();
  const tops = { go: 20, name: 100, stick: 150 };
  await sketch.frame.locator('#before').focus();
  for (const [key, stops] of [
    ['Tab', ['go', 'name', 'stick', 'after']],
    ['Shift+Tab', ['stick', 'name', 'go', 'before']],
  ]) {
    for (const stop of stops) {
      await sketch.press(key);
      expect(await focusOf(sketch)).toBe(stop);
      if (!(stop in tops)) continue;
      const ring = (await sketch.picture()).difference(idle);
      expect(Math.abs(ring?.top - tops[stop]), `a ring round ${stop}`).toBeLessThanOrEqual(12);
    }
  }
});

test('no kind of control traps Tab, even in a sketch that cancels every key', async ({ sketch }) => {
  await sketch.build(
    (gui, p) => {
      p.keyPressed = () => false;
      const picture = p.createGraphics(200, 200);
      picture.background(0);
      const special = {
        image: (x, y) => gui.image('image', x, y, picture).resize(110, 60),
        option: (x, y) => gui.option('option', x, y, 110, 60).group('group'),
        viewer: (x, y) => gui.viewer('viewer', x, y, 110, 60).layers(picture),
        dropdown: (x, y) => gui.dropdown('dropdown', x, y, 110, 60, ['one', 'two']),
        scrollpanel: (x, y) => gui.label('far', 0, 300).parent(gui.scrollpanel('scrollpanel', x, y, 110, 60)),
        pane: () => gui.pane('pane', 'south', 40),
      };
      window.kinds =
        `button image checkbox option slider ranger knob joystick pad textfield numberfield dropdown
        colorpicker editor scrollpanel viewer panel pane`.split(/\s+/);
      window.kinds.forEach((kind, index) => {
        const [x, y] = [20 + 140 * (index % 4), 20 + 90 * Math.floor(index / 4)];
        if (special[kind]) special[kind](x, y);
        else gui[kind](kind, x, y, 110, 60);
      });
    },
    { body, scripts: SCRIPTS, width: 580, height: 500 },
  );
  const kinds = await sketch.read(() => window.kinds);
  const focused = () =>
    sketch.read(() => window.kinds.find((kind) => gui.$(kind).isFocused) ?? document.activeElement.id);
  const idle = await sketch.bitmap();
  const walk = async (key, end, check) => {
    const stops = [];
    while (stops.length < 2 * kinds.length && stops.at(-1) !== end) {
      if (stops.at(-1) === 'editor') await sketch.press('Escape');
      await sketch.press(key);
      stops.push(await focused());
      if (stops.at(-1) !== end) await check?.(stops.at(-1));
    }
    // A control with several parts has a stop for each.
    return stops.filter((stop, index) => stop !== stops[index - 1]);
  };
  const expectRing = async (kind) => {
    const ring = (await sketch.bitmap()).difference(idle);
    expect(ring, `a ring round ${kind}`).not.toBeNull();
    if (kind === 'pane') return;
    const { x, y } = await sketch.read((kind) => gui.$(kind).getAbsXY(), kind);
    const margins = [ring.left - x, ring.top - y, x + 110 - ring.right, y + 60 - ring.bottom];
    expect(Math.min(...margins), `only ${kind} is marked`).toBeGreaterThan(-12);
  };
  // The sketch's handler would cancel a Tab on the page's own link, so each walk starts inside.
  await sketch.frame.getByRole('button', { name: 'button', exact: true }).focus();
  await expectRing('button');
  expect(await walk('Tab', 'after', expectRing)).toEqual([...kinds.slice(1), 'after']);
  await sketch.run(() => gui.$('pane').focus());
  expect(await walk('Shift+Tab', 'before')).toEqual([...kinds.toReversed().slice(1), 'before']);
});

test.describe('@once', () => {
  test('an editor draws the keys that leave it, only while it has the keyboard', async ({ sketch, page }) => {
    await page.addInitScript(() => {
      const { prototype } = CanvasRenderingContext2D;
      const { fillText } = prototype;
      window.written = '';
      prototype.fillText = function (text, ...place) {
        window.written += text;
        fillText.call(this, text, ...place);
      };
    });
    await sketch.build((gui) => gui.editor('code', 10, 10, 380, 280), { body, scripts: SCRIPTS });
    const corner = [200, 255, 180, 28];
    const resting = await sketch.picture(corner);
    expect(await sketch.read(() => window.written)).not.toContain('Esc');
    await sketch.press('Tab', 'Tab');
    expect((await sketch.picture(corner)).difference(resting)?.width).toBeGreaterThan(80);
    expect(await sketch.read(() => window.written)).toContain('Esc, then Tab');
    await sketch.press('Escape', 'Tab');
    expect((await sketch.picture(corner)).difference(resting)).toBeNull();
  });

  test('focus() and blur(), and losing the focus with the control', async ({ sketch, problems }) => {
    await sketch.build(addControls, { body });
    await sketch.run(() => gui.$('name').focus());
    await sketch.run(() => gui.$('go').focus());
    await sketch.run(() => gui.$('name').blur());
    expect(await focusOf(sketch)).toBe('go');
    await expect(sketch.frame.getByRole('button', { name: 'Go' })).toBeFocused();

    for (const change of [
      () => gui.$('go').blur(),
      () => gui.$('go').hide(),
      () => gui.$('go').disable(),
      () => gui.disable(),
      () => gui.$('go').remove(),
    ]) {
      await sketch.run(() => gui.enable().$('go').show().enable().focus());
      expect(await focusOf(sketch)).toBe('go');
      await sketch.run(change);
      await sketch.press('Enter');
      expect([await focusOf(sketch), await sketch.fired()], String(change)).toEqual(['', []]);
    }
    expect(await problems.take()).toEqual([]);
  });

  test('a field focused in setup takes typing, and the page does not jump to it', async ({ sketch }) => {
    await sketch.build((gui) => gui.textfield('name', 20, 20, 100, 30).focus(), {
      css: 'main { margin-top: 900px }',
    });
    expect(await sketch.read(() => scrollY)).toBe(0);
    await sketch.keyboard.type('hi');
    expect(await sketch.read(() => gui.$('name').text())).toBe('hi');
  });

  test('focus and caret survive changes to other controls', async ({ sketch }) => {
    await sketch.build(addControls);
    await sketch.mouse.click(70, 115);
    await sketch.press('a', 'c', 'ArrowLeft');
    await sketch.run(() => {
      gui.$('hidden').show();
      gui.$('go').remove();
      gui.$('name').parent(gui.pin('group', 5, 5));
    });
    await sketch.press('b');
    expect(await sketch.read(() => gui.$('name').text())).toBe('abc');
  });
});
