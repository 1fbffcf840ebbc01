import { expect, test } from './support/index.js';

test.describe('@once', () => {
  test('factories set identity and whole-pixel geometry, with default sizes', async ({
    sketch,
    problems,
  }) => {
    await sketch.build((gui) => {
      gui.pin('pin', 5, 6);
      gui.label('label', 10.4, 20.5);
      gui.button('button', 10, 50, 0, 0);
      gui.textfield('textfield', 10, 80);
      gui.joystick('joystick', 10, 110);
    });
    expect(
      await sketch.read(() =>
        ['label', 'button', 'textfield', 'joystick'].map((id) => {
          const control = gui.$(id);
          const isOwnClass = control instanceof window[`Cvs${control.type}`];
          return [
            control.name(),
            control.type,
            isOwnClass,
            control.x,
            control.y,
            control.w,
            control.h,
            control.z,
          ];
        }),
      ),
    ).toEqual([
      ['label', 'Label', true, 10, 21, 60, 16, 0],
      ['button', 'Button', true, 10, 50, 80, 16, 0],
      ['textfield', 'TextField', true, 10, 80, 80, 16, 0],
      ['joystick', 'Joystick', true, 10, 110, 40, 40, 0],
    ]);
    expect(await sketch.read(() => gui.$('pin').type)).toBe('Pin');

    await sketch.run(() => {
      gui.$('button').setAction(record);
      gui.button('button', 200, 50, 80, 30).setAction(record);
    });
    expect(await problems.take()).toEqual([expect.stringMatching(/^warning: SketchGUI: .*"button"/)]);
    await sketch.mouse.click(50, 58);
    expect(await sketch.fired()).toEqual([]);
    await sketch.mouse.click(240, 58);
    expect(await sketch.fired()).toEqual(['button']);
    await expect(sketch.frame.getByRole('button')).toHaveCount(1);
  });

  test('moving and resizing take the picture and the hit area along', async ({ sketch }) => {
    await sketch.build((gui) => gui.button('go', 20, 20, 100, 40).setAction(record));
    await sketch.run(() => gui.$('go').moveTo(100, 100).moveBy(10, -20));
    expect((await sketch.picture()).ink()).toMatchObject({ left: 110, top: 80, width: 100, height: 40 });
    await sketch.run(() => Object.assign(gui.$('go'), { x: 200, y: 150, w: 50, h: 90 }));
    expect((await sketch.picture()).ink()).toMatchObject({ left: 200, top: 150, width: 50, height: 90 });
    await sketch.mouse.click(70, 40);
    await sketch.mouse.click(225, 230);
    expect(await sketch.fired()).toEqual(['go']);
  });

  test('attaching and detaching', async ({ sketch }) => {
    await sketch.build((gui) => {
      gui.label('first', 100, 50, 60, 20);
      gui.label('second', 200, 150, 60, 20);
      gui.button('child', 5, 30, 40, 20).setAction(record);
    });
    const place = () =>
      sketch.read(() => {
        const child = gui.$('child');
        const counts = ['first', 'second'].map((id) => gui.$(id).children.length);
        return {
          parent: child.getParent()?.id ?? null,
          x: child.x,
          z: child.z,
          at: child.getAbsXY(),
          counts,
        };
      });

    await sketch.run(() => gui.$('child').parent('first'));
    expect(await place()).toEqual({ parent: 'first', x: 5, z: 64, at: { x: 105, y: 80 }, counts: [1, 0] });
    await sketch.run(() => gui.$('second').addChild(gui.$('child'), 0, 40).children.pop());
    expect(await place()).toEqual({ parent: 'second', x: 0, z: 64, at: { x: 200, y: 190 }, counts: [0, 1] });

    await sketch.run(() => gui.$('second').moveBy(20, 0));
    expect((await sketch.picture([150, 180, 200, 50])).ink(), 'outside its parent').toMatchObject({
      left: 70,
      width: 40,
    });
    await sketch.mouse.click(240, 200);
    expect(await sketch.fired()).toEqual(['child']);

    await sketch.run(() => gui.$('child').leaveParent());
    expect(await place()).toEqual({ parent: null, x: 220, z: 0, at: { x: 220, y: 190 }, counts: [0, 0] });
    await sketch.run(() => gui.$('first').addChild('child', 1, 2).removeChild('child'));
    expect(await place()).toMatchObject({ parent: null, at: { x: 101, y: 52 }, counts: [0, 0] });
  });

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

  test('hiding and disabling, with and without a cascade', async ({ sketch }) => {
    await sketch.build((gui) => {
      gui.button('root', 20, 20, 60, 30).setAction(record);
      gui.button('child', 100, 0, 60, 30).parent('root').setAction(record);
      gui.button('grandchild', 100, 0, 60, 30).parent('child').setAction(record);
      gui.label('silent', 0, 100, 60, 30).parent('root');
    });
    const expectAfter = async (change, { seen, usable = seen }) => {
      await sketch.run(change);
      const picture = await sketch.picture();
      const lefts = { root: 20, child: 120, grandchild: 220 };
      const painted = Object.keys(lefts).filter((id) => picture.crop([lefts[id], 20, 60, 30]).ink());
      for (const left of Object.values(lefts)) await sketch.mouse.click(left + 30, 35);
      expect({ seen: painted, usable: await sketch.fired() }, String(change)).toEqual({ seen, usable });
    };
    const all = ['root', 'child', 'grandchild'];
    await expectAfter(() => gui.$('root').hide(), { seen: ['child', 'grandchild'] });
    await expectAfter(() => gui.$('root').show() && gui.$('child').hide(), { seen: ['root'] });
    await expectAfter(() => gui.$('root').setVisible(false, true), { seen: [] });
    expect(await sketch.read(() => gui.$('grandchild').isVisible)).toBe(false);
    await expectAfter(() => gui.$('root').show(true).disable(), {
      seen: all,
      usable: ['child', 'grandchild'],
    });
    await expectAfter(() => gui.$('root').setEnabled(false, true), { seen: all, usable: [] });
    expect(await sketch.read(() => gui.$('grandchild').isEnabled)).toBe(false);
    await expectAfter(() => gui.$('root').enable(true), { seen: all });
  });

  test('a pin is an unseen group that always cascades', async ({ sketch }) => {
    await sketch.build((gui) => {
      gui.label('top', 0, 0, 10, 10).transparent();
      gui.pin('outer', 100, 50).parent('top');
      gui.pin('inner', 20, 30).parent('outer');
      gui.button('go', 5, 5, 60, 30).parent('inner');
    });
    const flags = () =>
      sketch.read(() => ['outer', 'go'].flatMap((id) => [gui.$(id).isVisible, gui.$(id).isEnabled]));
    expect((await sketch.picture()).ink()).toMatchObject({ left: 125, top: 85, width: 60, height: 30 });
    expect(await flags()).toEqual([true, true, true, true]);

    await sketch.run(() => gui.$('outer').hide().disable());
    expect(await flags()).toEqual([false, false, false, false]);
    expect((await sketch.picture()).ink()).toBeNull();
    await sketch.run(() => gui.$('outer').show().enable());
    expect(await flags()).toEqual([true, true, true, true]);

    await sketch.run(() => gui.$('top').scheme('green', true));
    expect(await sketch.read(() => gui.$('go').scheme().name)).toBe('green');
  });

  test('orientation turns the box, its content and its children', async ({ sketch }) => {
    await sketch.build((gui, p) => {
      const marker = p.createGraphics(10, 10);
      marker.background(255, 0, 255);
      gui.button('go', 100, 100, 120, 40).icon(marker).setAction(record);
      gui.button('child', 0, 0, 8, 8).parent('go').setAction(record);
    });
    // The icon sits 9 px from the start of the box, and the child in its first corner.
    for (const [direction, size, icon, child] of [
      ['NORTH', { width: 40, height: 120 }, { left: 115, top: 201 }, [104, 216]],
      ['south', { width: 40, height: 120 }, { left: 115, top: 109 }, [136, 104]],
      ['west', { width: 120, height: 40 }, { left: 201, top: 115 }, [216, 136]],
      ['east', { width: 120, height: 40 }, { left: 109, top: 115 }, [104, 104]],
    ]) {
      await sketch.run((direction) => gui.$('go').orient(direction), direction);
      const picture = await sketch.picture();
      expect(picture.ink(), direction).toMatchObject({ left: 100, top: 100, ...size });
      expect(picture.find([255, 0, 255]), direction).toMatchObject(icon);
      await sketch.mouse.click(...child);
      await sketch.mouse.click(100 + size.width / 2, 100 + size.height / 2);
      await sketch.mouse.click(100 + size.height - 5, 100 + size.width - 5);
      expect(await sketch.fired(), direction).toEqual(['child', 'go']);
    }
    await sketch.run(() => gui.$('go').orient('north'));
    expect(await sketch.read(() => [gui.$('go').w, gui.$('go').h])).toEqual([120, 40]);
  });

  test('config calls methods in order and passes over other keys', async ({ sketch }) => {
    await sketch.build((gui) => {
      const settings = {
        moveTo: [50, 60],
        moveBy: [1, 2],
        text: 'Set',
        nonsense: 1,
        w: 5,
        corners: [1, 2, 3, 4],
      };
      gui.button('go', 0, 0, 80, 30).config(settings).setAction(record);
    });
    expect(
      await sketch.read(() => {
        const button = gui.$('go');
        return [button.x, button.y, button.w, button.text(), button.corners(), 'nonsense' in button];
      }),
    ).toEqual([51, 62, 80, 'Set', [1, 2, 3, 4], false]);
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
