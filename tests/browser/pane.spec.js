import { stopClock } from './support/clock.js';
import { call, expectWarnings } from './support/controls.js';
import { expect, test } from './support/index.js';

const addPanes = (gui) => {
  gui
    .checkbox('c', 10, 10, 80, 24, 'Sound')
    .parent(gui.pane('east', 'east', 120, 'Options').setAction(record));
  gui.pane('west', 'west', 100).setAction(record);
};
const stateOf = (sketch, id = 'east') =>
  sketch.read(
    (id) => ['isOpen', 'isOpening', 'isClosed', 'isClosing'].filter((flag) => gui.$(id)[flag]).join(),
    id,
  );
const settles = (sketch, state) => expect.poll(() => stateOf(sketch)).toBe(state);
const tabOf = (sketch, name) => sketch.frame.getByRole('button', { name });
async function tabBox(sketch, name) {
  const [left, top] = await sketch.toPage(0, 0);
  const { x, y, width, height } = await tabOf(sketch, name).boundingBox();
  return [x - left, y - top, width, height];
}

test('an open pane stays open, on its edge, when its tab or the canvas changes', async ({ sketch }) => {
  await sketch.build(addPanes);
  await call(sketch, 'east', 'open');
  await settles(sketch, 'isOpen');
  await sketch.run(() => (gui.$('east').text('More options'), p.resizeCanvas(500, 200)));
  expect(await sketch.read(() => [gui.$('east').h, gui.$('c').getAbsXY()])).toEqual([200, { x: 390, y: 10 }]);
  expect(await stateOf(sketch)).toBe('isOpen');
});

test.describe('@once', () => {
  test('each edge has its type and place, and centres its tabs in a row', async ({ sketch, problems }) => {
    await sketch.build((gui) => {
      gui.tabHeight(24).tabHeight(5);
      ['north', 'south', 'west', 'up'].forEach((edge) => gui.pane(edge, edge, 50));
      gui.pane('second', 'north', 70).tabHeight(30);
    });
    await expectWarnings(problems, 'tabHeight(', 'pane(');
    for (const [index, [id, type, tab, body]] of [
      ['north', 'PaneNorth', [119, 0, 80, 24], [0, 0, 400, 50]],
      ['south', 'PaneSouth', [160, 276, 80, 24], [0, 250, 400, 50]],
      ['west', 'PaneWest', [0, 110, 24, 80], [0, 0, 50, 300]],
      ['up', 'PaneEast', [376, 110, 24, 80], [350, 0, 50, 300]],
      ['second', 'PaneNorth', [201, 0, 80, 30], [0, 0, 400, 70]],
    ].entries()) {
      expect(await tabBox(sketch, `Tab ${index + 1}`)).toEqual(tab);
      await call(sketch, id, 'open');
      await expect
        .poll(() => sketch.read((id) => ['type', 'x', 'y', 'w', 'h'].map((name) => gui.$(id)[name]), id))
        .toEqual([type, ...body]);
    }
    expect(await call(sketch, 'second', 'depth')).toBe(70);
  });

  test('the tab toggles it, the bare body closes it, and only one is open', async ({ sketch }) => {
    await sketch.build(addPanes);
    for (const [x, y, state] of [
      [392, 150, 'isOpen'],
      [320, 20, 'isOpen'],
      [272, 150, 'isClosed'],
      [392, 150, 'isOpen'],
      [340, 250, 'isClosed'],
      [392, 150, 'isOpen'],
      [8, 150, 'isClosed'],
    ]) {
      await sketch.mouse.click(x, y);
      await sketch.frames(2);
      await settles(sketch, state);
    }
    expect((await sketch.actions()).map(({ id, state }) => `${id} ${state}`)).toEqual([
      ...Array(3).fill(['east open', 'east closed']).flat(),
      'west open',
    ]);
    expect(await call(sketch, 'c', 'isSelected')).toBe(true);
  });

  test('a slide takes time, can be reversed, and fires once as it starts', async ({ sketch, page }) => {
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await sketch.build(addPanes);
    expect(
      await sketch.read(async () => {
        const pane = gui.pane('deep', 'north', 100000).setAction(record);
        const opening = pane.close().open().open().isOpening;
        await harness.frames(3);
        return [opening, pane.isOpening, pane.y > -100000, pane.close().close().isClosing];
      }),
    ).toEqual([true, true, true, true]);
    await expect.poll(() => stateOf(sketch, 'deep')).toBe('isClosed');
    expect(await sketch.actions()).toEqual(['open', 'closed'].map((state) => ({ id: 'deep', state })));
  });

  test('it opens at 800 px/s and closes at 1200 px/s, at any frame rate, and its tab waits', async ({
    sketch,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await sketch.build(addPanes);
    const advance = await stopClock(sketch);
    const after = async (...frames) => {
      for (const milliseconds of frames) await advance(milliseconds);
      return [await sketch.read(() => 400 - gui.$('east').x), await stateOf(sketch)];
    };
    await sketch.mouse.click(392, 150);
    expect(await after(50)).toEqual([40, 'isOpening']);
    await sketch.mouse.click(392 - 40, 150);
    expect(await after(10, 10, 30)).toEqual([80, 'isOpening']);
    await call(sketch, 'east', 'close');
    expect(await after(50)).toEqual([20, 'isClosing']);
    await call(sketch, 'east', 'open');
    expect(await after(120)).toEqual([116, 'isOpening']);
    expect(await after(1000)).toEqual([120, 'isOpen']);
    await call(sketch, 'east', 'close');
    expect(await after(95)).toEqual([6, 'isClosing']);
    expect(await after(10)).toEqual([0, 'isClosed']);
  });

  test('its tab shows an icon, turned with the text, and refits as either comes or goes', async ({
    sketch,
  }) => {
    await sketch.build((gui, p) => {
      window.icon = p.createGraphics(30, 20);
      window.icon.background('#f00');
      gui.pane('north', 'north', 50, 'Tools', window.icon);
      gui.pane('east', 'east', 50, 'Tools').icon(window.icon);
      gui.pane('west', 'west', 50, 'Tools').icon(window.icon);
    });
    // Each edge's tab, and the icon in it, as seen in a strip that holds no other tab.
    const look = async () => {
      const picture = await sketch.picture();
      const strips = [
        [100, 0, 200, 50],
        [350, 0, 50, 300],
        [0, 0, 50, 300],
      ].map((box) => picture.crop(box));
      return strips.map((strip) => ({ tab: strip.ink(), icon: strip.find([255, 0, 0]) }));
    };
    const change = (method) =>
      sketch.run((method) => ['north', 'east', 'west'].forEach((id) => gui.$(id)[method]()), method);

    const [north, east, west] = await look();
    expect([north, east, west].map(({ icon }) => [icon.width, icon.height])).toEqual([
      [30, 20],
      [20, 30],
      [20, 30],
    ]);
    // The icon comes first in each tab's reading direction.
    expect([
      north.icon.left - north.tab.left,
      east.tab.bottom - east.icon.bottom,
      west.icon.top - west.tab.top,
    ]).toEqual([9, 9, 9]);
    expect([north.tab.height, east.tab.width, west.tab.width]).toEqual([24, 24, 24]);
    expect(await sketch.read(() => gui.$('east').icon() === window.icon)).toBe(true);

    await change('noIcon');
    const [textOnly] = await look();
    expect(textOnly).toMatchObject({ icon: null, tab: { width: north.tab.width - 33 } });
    expect(textOnly.tab.height).toBeLessThan(24);

    await sketch.run(() => gui.$('north').icon(window.icon));
    await change('noText');
    const [iconOnly, empty] = await look();
    expect(iconOnly).toMatchObject({ tab: { left: 76, width: 48 }, icon: { left: 85, width: 30 } });
    expect(empty).toMatchObject({ tab: { height: 18 }, icon: null });
    await sketch.mouse.click(392, 150);
    await settles(sketch, 'isOpen');
    // With no text to name them, a screen reader still needs to tell the tabs apart.
    for (const name of ['north', 'east', 'west']) await expect(tabOf(sketch, name)).toHaveCount(1);
  });

  test('the tab says whether it is expanded, and children are Tab stops only while it is open', async ({
    sketch,
  }) => {
    await sketch.build(addPanes);
    const [tab, child] = [tabOf(sketch, 'Options'), sketch.frame.getByRole('checkbox')];
    await expect(tab).toHaveAttribute('aria-expanded', 'false');
    await sketch.press('Tab', 'Tab');
    await expect(tabOf(sketch, 'Tab 2')).toBeFocused();
    await sketch.press('Shift+Tab', 'Enter');
    await expect(tab).toHaveAttribute('aria-expanded', 'true');
    await settles(sketch, 'isOpen');
    await sketch.press('Tab');
    await expect(child).toBeFocused();
    await call(sketch, 'east', 'close');
    await expect(tab).toBeFocused();
    await expect(child).toHaveCount(0);
  });

  test('hiding or disabling closes it, and its tab can be restored', async ({ sketch }) => {
    await sketch.build(addPanes);
    for (const [away, back] of [
      [() => gui.$('east').hide(), () => gui.$('east').show()],
      [() => gui.$('east').disable(), () => gui.$('east').enable()],
      [() => gui.hidePanes(), () => gui.showPanes()],
    ]) {
      await sketch.mouse.click(392, 150);
      await settles(sketch, 'isOpen');
      await sketch.run(away);
      await settles(sketch, 'isClosed');
      await sketch.mouse.click(392, 150);
      expect(await stateOf(sketch)).toBe('isClosed');
      await sketch.run(back);
    }
    await expect(tabOf(sketch, 'Options')).toBeEnabled();
  });

  test('it styles its tab and body, never its children, and refuses to move', async ({
    sketch,
    problems,
  }) => {
    await sketch.build(addPanes);
    const [, , , length] = await tabBox(sketch, 'Options');
    await sketch.run(() =>
      gui
        .$('east')
        .textSize(24)
        .textFont('serif')
        .textStyle('bold')
        .scheme('red', true)
        .background('#0f0')
        .open(),
    );
    await settles(sketch, 'isOpen');
    expect((await sketch.picture()).at(340, 250)).toEqual([0, 255, 0]);
    expect((await tabBox(sketch, 'Options'))[3]).toBeGreaterThan(length + 20);
    expect(await sketch.read(() => ['east', 'c'].map((id) => gui.$(id).scheme().name))).toEqual([
      'red',
      'blue',
    ]);
    for (const method of [
      'parent',
      'leaveParent',
      'moveTo',
      'moveBy',
      'opaque',
      'transparent',
      'corners',
      'shrink',
      'orient',
    ]) {
      expect(await call(sketch, 'east', method, 5, 5)).toBe('chains');
      await expectWarnings(problems, `${method}(`);
    }
  });
});
