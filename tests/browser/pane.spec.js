import { call } from './support/controls.js';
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

test('an open pane stays open, on its edge, when its tab or the canvas changes', async ({ sketch }) => {
  await sketch.build(addPanes);
  await call(sketch, 'east', 'open');
  await settles(sketch, 'isOpen');
  await sketch.run(() => (gui.$('east').text('More options'), p.resizeCanvas(500, 200)));
  expect(await sketch.read(() => [gui.$('east').h, gui.$('c').getAbsXY()])).toEqual([200, { x: 390, y: 10 }]);
  expect(await stateOf(sketch)).toBe('isOpen');
});

test.describe('@once', () => {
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
});
