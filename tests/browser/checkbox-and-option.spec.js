import { afterKeys, call } from './support/controls.js';
import { expect, test } from './support/index.js';

const addOptions = (gui) => {
  for (const [row, id] of [...'abc'].entries())
    gui
      .option(id, 20, 20 + 30 * row, 100, 24, id)
      .group('Shape')
      .setAction(record);
  gui.option('alone', 20, 110, 100, 24, 'Alone').setAction(record);
};

test.describe('@once', () => {
  test('a checkbox toggles by click and Space, and silently from code', async ({ sketch }) => {
    await sketch.build((gui) => gui.checkbox('c', 20, 20, 120, 24, 'Grid').setAction(record));
    const twin = sketch.frame.getByRole('checkbox', { name: 'Grid' });
    await expect(twin).not.toBeChecked();
    const box = [20, 20, 24, 24];
    const clear = await sketch.picture(box);
    await sketch.mouse.click(135, 30);
    expect(await sketch.actions()).toEqual([{ id: 'c', selected: true }]);
    await expect(twin).toBeChecked();
    await sketch.mouse.move(300, 200);
    expect((await sketch.picture(box)).difference(clear)).not.toBeNull();
    await call(sketch, 'c', 'focus');
    expect(await afterKeys(sketch, 'selected', 'Space', 'Enter', 'Space')).toEqual([false, null, true]);
    expect(
      await sketch.read(() => [gui.$('c').deselect().isSelected(), gui.$('c').select().isSelected()]),
    ).toEqual([false, true]);
    expect(await sketch.actions()).toEqual([]);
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
    await sketch.mouse.click(60, 30);
    expect(await sketch.actions()).toEqual([{ id: 'a', selected: true }]);
  });
});
