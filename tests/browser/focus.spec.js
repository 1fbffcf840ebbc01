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

test.describe('@once', () => {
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
