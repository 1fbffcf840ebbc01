import { expect, test } from './support/index.js';

/** Fields "1" to "9" in rows of three, each holding "ab", with the middle one being edited. */
async function startGrid(sketch) {
  await sketch.build((gui) => {
    const grid = gui.grid(10, 10, 300, 120).size(3, 3);
    for (let index = 1; index <= 9; index++) {
      const cell = grid.cell((index - 1) % 3, Math.floor((index - 1) / 3));
      gui
        .textfield(String(index), ...cell)
        .text('ab')
        .index(index, 3)
        .setAction(record);
    }
  });
  await sketch.run(() => gui.$('5').focus());
  return async (keys, expected) => {
    await sketch.press(...keys);
    const active = await sketch.read(() => [...'123456789'].filter((id) => gui.$(id).isActive).join());
    expect({ active, fired: (await sketch.fired()).join() }, keys.join(' ')).toEqual(expected);
  };
}

test.describe('@once', () => {
  test('all four arrows move between fields, and the one left fires', async ({ sketch }) => {
    const expectKeys = await startGrid(sketch);
    await expectKeys(['ArrowRight', 'R'], { active: '6', fired: '5' });
    await expectKeys(['ArrowDown', 'D'], { active: '9', fired: '6' });
    await expectKeys(['ArrowLeft', 'ArrowLeft', 'ArrowLeft'], { active: '9', fired: '' });
    await expectKeys(['ArrowLeft', 'L'], { active: '8', fired: '9' });
    await expectKeys(['ArrowUp', 'U'], { active: '5', fired: '8' });
    expect(await sketch.read(() => [...'6985'].map((id) => gui.$(id).text()))).toEqual([
      'Rab',
      'abD',
      'abL',
      'abU',
    ]);

    await expectKeys(['Tab', 'T'], { active: '6', fired: '5' });
    expect(await sketch.read(() => gui.$('6').text()), 'Tab selects all').toBe('T');
    expect(await sketch.heard()).not.toContain('keyTyped');
  });

  test('a selection keeps the arrows in the field', async ({ sketch }) => {
    const expectKeys = await startGrid(sketch);
    for (const arrow of ['ArrowRight', 'ArrowLeft', 'ArrowUp', 'ArrowDown']) {
      await expectKeys(['ControlOrMeta+a', arrow], { active: '5', fired: '' });
    }
  });
});
