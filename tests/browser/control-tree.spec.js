import { expect, test } from './support/index.js';

test.describe('@once', () => {
  test('the top control is both seen and clicked', async ({ sketch }) => {
    await sketch.build((gui) => {
      gui.button('red', 20, 20, 100, 40).scheme('red').setAction(record);
      gui.button('green', 20, 20, 100, 40).scheme('green').setAction(record);
      gui.button('red sample', 20, 100, 100, 40).scheme('red');
      gui.button('green sample', 20, 200, 100, 40).scheme('green');
    });
    const expectOnTop = async (id) => {
      await sketch.mouse.click(70, 40);
      expect(await sketch.fired()).toEqual([id]);
      await sketch.mouse.move(300, 200);
      const picture = await sketch.picture();
      expect(picture.at(70, 40)).toEqual(picture.at(70, id === 'red' ? 120 : 220));
    };
    await expectOnTop('green');
    await sketch.run(() => (gui.$('red').z = 1));
    await expectOnTop('red');
    await sketch.run(() => gui.pin('group', 0, 0).addChild('red').addChild('green'));
    await expectOnTop('green');
    await sketch.run(() => gui.$('group').sortChildren((a, b) => a.id.localeCompare(b.id)));
    await expectOnTop('red');

    // A child's greater z does not lift it over a control that is above its parent.
    await sketch.run(() => gui.$('green').leaveParent());
    await sketch.run(() => (gui.$('green').z = 1));
    await expectOnTop('green');

    await sketch.run(() => (gui.label('cover', 20, 20, 100, 40).z = 500));
    await sketch.mouse.click(70, 40);
    await sketch.run(() => gui.$('green').disable());
    await sketch.mouse.click(70, 40);
    expect(await sketch.fired(), 'labels and disabled controls let the pointer through').toEqual([
      'green',
      'red',
    ]);
  });

  test('removing a control takes its descendants, even in its own handler', async ({ sketch }) => {
    await sketch.build((gui) => {
      gui.pin('keeper', 0, 0);
      gui
        .button('go', 20, 20, 100, 40, 'Go')
        .parent('keeper')
        .setAction(({ source }) => source.remove());
      gui.textfield('child', 0, 60, 100, 30).parent('go');
    });
    await sketch.mouse.click(70, 40);
    expect(await sketch.heard(), 'the rest of the click stays out of the sketch').toEqual([]);
    expect(
      await sketch.read(() => [gui.$('go'), gui.$('child'), gui.$('keeper').children.length, gui.isBusy]),
    ).toEqual([undefined, undefined, 0, false]);
    expect((await sketch.picture()).ink()).toBeNull();
    await expect(sketch.frame.locator('[data-sketchgui] input')).toHaveCount(0);
    await expect(sketch.frame.getByRole('button')).toHaveCount(0);
  });
});
