import { afterKeys, call, expectWarnings } from './support/controls.js';
import { expect, test } from './support/index.js';

const addOptions = (gui) => {
  for (const [row, id] of [...'abc'].entries())
    gui
      .option(id, 20, 20 + 30 * row, 100, 24, id)
      .group('Shape')
      .setAction(record);
  gui.option('alone', 20, 110, 100, 24, 'Alone').setAction(record);
};
const selected = (sketch) =>
  sketch.read(() => ['a', 'b', 'c', 'alone'].filter((id) => gui.$(id).isSelected()));

test.describe('@once', () => {
  test('a checkbox toggles by click and Space, and silently from code', async ({ sketch }) => {
    await sketch.build((gui) => gui.checkbox('c', 20, 20, 120, 24, 'Grid').setAction(record));
    const twin = sketch.frame.getByRole('checkbox', { name: 'Grid' });
    await expect(twin).not.toBeChecked();
    await sketch.mouse.click(135, 30);
    expect(await sketch.actions()).toEqual([{ id: 'c', selected: true }]);
    await expect(twin).toBeChecked();
    await call(sketch, 'c', 'focus');
    expect(await afterKeys(sketch, 'selected', 'Space', 'Enter', 'Space')).toEqual([false, null, true]);
    expect(
      await sketch.read(() => [gui.$('c').deselect().isSelected(), gui.$('c').select().isSelected()]),
    ).toEqual([false, true]);
    expect(await sketch.actions()).toEqual([]);
  });

  test('icons replace the marks until iconSize brings them back', async ({ sketch, problems }) => {
    await sketch.build((gui, p) => {
      const [off, on] = ['#f00', '#0f0'].map((colour) => {
        const image = p.createGraphics(10, 10);
        image.background(colour);
        return image;
      });
      gui.checkbox('c', 20, 20, 120, 24, 'Grid').icons([off, on], 'right').icons([on]).icon(on).noIcon();
    });
    await expectWarnings(problems, 'icons(', 'icon(', 'noIcon(');
    expect((await sketch.picture()).find([255, 0, 0]).left).toBeGreaterThan(110);
    await call(sketch, 'c', 'select');
    expect((await sketch.picture()).find([0, 255, 0])).toMatchObject({ width: 10 });
    expect(
      await sketch.read(() => [
        gui.$('c').iconSize(),
        gui.iconSize(16).$('c').iconSize(),
        gui.$('c').iconSize(17.2).iconSize(),
      ]),
    ).toEqual([14, 16, 18]);
    expect((await sketch.picture()).find([0, 255, 0])).toBeNull();
  });

  test('the tick of a turned checkbox stays upright', async ({ sketch }) => {
    await sketch.build((gui) => gui.checkbox('c', 20, 20, 60, 60).transparent().iconSize(30).select());
    const mark = async () => {
      const picture = await sketch.picture();
      const { left, top } = picture.ink();
      return picture.crop([left + 4, top + 4, 22, 22]);
    };
    const upright = await mark();
    for (const direction of ['north', 'south', 'west']) {
      await call(sketch, 'c', 'orient', direction);
      expect((await mark()).difference(upright, 80), direction).toBeNull();
    }
  });

  test('a group holds one selection, and only a new choice fires', async ({ sketch, problems }) => {
    await sketch.build(addOptions);
    for (const y of [30, 60, 60, 120]) await sketch.mouse.click(60, y);
    expect(await problems.take()).toEqual([expect.stringMatching(/"alone".*needs a group/)]);
    expect(await sketch.actions()).toEqual([...'ab'].map((id) => ({ id, selected: true })));
    expect(await selected(sketch)).toEqual(['b']);
    await sketch.run(() => ['c', 'alone'].map((id) => gui.$(id).select()));
    expect(await selected(sketch)).toEqual(['c', 'alone']);
    await call(sketch, 'alone', 'group', 'Shape');
    expect(await selected(sketch)).toEqual(['alone']);
    expect(await sketch.actions()).toEqual([]);
    expect(await sketch.read(() => 'deselect' in gui.$('a'))).toBe(false);
  });

  test('a group is one Tab stop, and arrows go round its usable options', async ({ sketch }) => {
    await sketch.build(addOptions);
    const radio = (name) => sketch.frame.getByRole('radio', { name, exact: true });
    await expect(sketch.frame.getByRole('radiogroup', { name: 'Shape' }).getByRole('radio')).toHaveCount(3);
    expect(await afterKeys(sketch, 'id', 'Tab', 'Space', 'ArrowUp', 'ArrowRight', 'ArrowDown')).toEqual([
      null,
      'a',
      'c',
      'a',
      'b',
    ]);
    await expect(radio('b')).toBeChecked();
    await sketch.press('Tab');
    await expect(radio('Alone')).toBeFocused();
    await sketch.run(() => gui.$('b').hide());
    expect(await afterKeys(sketch, 'id', 'Shift+Tab', 'ArrowDown')).toEqual([null, 'c']);
    await sketch.press('Tab');
    await sketch.run(() => gui.$('c').disable());
    await sketch.press('Shift+Tab');
    await expect(radio('a')).toBeFocused();
  });
});
