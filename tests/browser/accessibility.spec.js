// What assistive technology is offered. No screen reader runs here.
import { expect, test } from './support/index.js';

const addControls = (gui) => {
  gui.label('note', 20, 20, 100, 30, 'Shields up');
  gui.button('go', 20, 60, 100, 30, 'Launch').setAction(record);
  gui.textfield('name', 20, 100, 100, 30).label('Pilot').text('Ada').setAction(record);
  gui.joystick('stick', 200, 20, 100, 100).label('Steer');
};

test('controls are found by role and name, and worked by keyboard alone @smoke', async ({ sketch }) => {
  await sketch.build(addControls);
  await sketch.run(() => gui.slider('level', 20, 150, 200, 24).label('Thrust').limits(0, 100).value(30));
  const mirror = sketch.frame.locator('canvas + div[data-sketchgui]');
  await expect(mirror).toMatchAriaSnapshot(`
    - text: Shields up
    - button "Launch"
    - textbox "Pilot": Ada
    - slider "Steer"
    - slider "Thrust"
  `);

  await sketch.press('Tab', 'Enter');
  expect(await sketch.fired()).toEqual(['go']);
  await sketch.press('Space');
  expect(await sketch.fired()).toEqual(['go']);
  await sketch.press('Tab', 'B', 'o', 'Tab');
  expect(await sketch.actions()).toMatchObject([{ value: 'Bo' }]);

  const stick = mirror.getByRole('slider', { name: 'Steer' });
  await expect(stick).toHaveAttribute('aria-roledescription', 'joystick');
  await expect(stick).toHaveAttribute('aria-valuetext', /\w/);
  const centred = await stick.getAttribute('aria-valuetext');
  await sketch.keyboard.down('ArrowUp');
  await expect(stick).not.toHaveAttribute('aria-valuetext', centred);
  await sketch.keyboard.up('ArrowUp');

  const slider = mirror.getByRole('slider', { name: 'Thrust' });
  await expect(slider).toHaveAttribute('aria-valuenow', '30');
  await sketch.press('Tab', 'ArrowRight');
  await expect(slider).toHaveAttribute('aria-valuenow', '31');
  expect(await sketch.read(() => gui.$('level').value())).toBe(31);

  // Screen readers activate a button with a click that has no press before it.
  await mirror.getByRole('button').evaluate((element) => element.click());
  expect(await sketch.fired()).toEqual(['go']);
});

test.describe('@once', () => {
  test('the name is the label, else the text, the tooltip or the id, and never markup', async ({
    sketch,
  }) => {
    await sketch.build((gui) => gui.button('the id', 20, 60, 100, 30));
    const button = sketch.frame.getByRole('button');
    await expect(button).toHaveAccessibleName('the id');
    for (const method of ['tooltip', 'text', 'label']) {
      await sketch.run((method) => gui.$('the id')[method](`<b>${method}</b>`), method);
      await expect(button).toHaveAccessibleName(`<b>${method}</b>`);
    }
    expect(await sketch.read(() => gui.$('the id').label())).toBe('<b>label</b>');
    await sketch.run(() => gui.label('note', 20, 20, 100, 30, '<b>note</b>'));
    await expect(sketch.frame.getByText('<b>note</b>')).toBeAttached();
    await expect(sketch.frame.locator('b')).toHaveCount(0);
  });

  test('twins follow value, state and visibility', async ({ sketch }) => {
    await sketch.build(addControls);
    const [button, field, stick] = ['button', 'textbox', 'slider'].map((role) =>
      sketch.frame.getByRole(role),
    );
    await sketch.run(() =>
      gui
        .$('name')
        .validation(() => [false])
        .text('Grace'),
    );
    await expect(field).toHaveValue('Grace');
    await expect(field).toHaveAttribute('aria-invalid', 'true');

    await sketch.run(() => ['go', 'name', 'stick'].map((id) => gui.$(id).disable()));
    for (const twin of [button, field, stick]) await expect(twin).toBeDisabled();
    await button.evaluate((element) => element.click());
    expect(await sketch.fired()).toEqual([]);

    await sketch.run(() => gui.$('go').hide());
    await expect(button).toHaveCount(0);
    await sketch.run(() => gui.hide());
    await expect(field.or(stick)).toHaveCount(0);
    await sketch.run(() => gui.show());
    await expect(field.or(stick)).toHaveCount(2);
  });

  test('twins lie unseen on their controls, and rest while nothing changes', async ({ sketch }) => {
    await sketch.build(addControls, {
      css: 'main > canvas { width: 600px !important; height: 450px !important }',
    });
    await sketch.run(() => gui.$('go').moveBy(10, 20));
    const [x, y] = await sketch.toPage(30, 80);
    expect(await sketch.frame.getByRole('button').boundingBox()).toEqual({ x, y, width: 150, height: 45 });

    const changeCount = await sketch.read(async () => {
      let count = 0;
      const everything = { subtree: true, attributes: true, childList: true, characterData: true };
      new MutationObserver((changes) => (count += changes.length)).observe(document.body, everything);
      await harness.frames(10);
      return count;
    });
    expect(changeCount).toBe(0);

    const withTwins = await sketch.picture();
    await sketch.run(() =>
      document
        .querySelectorAll('[data-sketchgui] :not(canvas, :has(canvas))')
        .forEach((twin) => (twin.style.opacity = 0)),
    );
    expect((await sketch.picture()).difference(withTwins)).toBeNull();
  });

  test('axe finds no fault in the mirror', async ({ sketch, page }) => {
    await sketch.build(addControls);
    await page.addScriptTag({ url: '/axe/axe.min.js' });
    const { violations, passes } = await sketch.read(() => window.axe.run('[data-sketchgui]'));
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(passes).not.toEqual([]);
  });
});

test('a value that changes in every frame is written seldom, and is right once it rests @once', async ({
  sketch,
  page,
}) => {
  await sketch.build((gui) => gui.slider('moving', 10, 10, 200, 30).limits(0, 1000));
  const [writes, shown] = await page.getByRole('slider').evaluate((element) => {
    const observer = new MutationObserver(() => {});
    observer.observe(element, { attributeFilter: ['aria-valuenow'] });
    for (let value = 1; value <= 100; value++) {
      gui.$('moving').value(value);
      gui.draw();
    }
    return [observer.takeRecords().length, element.ariaValueNow];
  });
  expect([writes, shown]).toEqual([19, '96']);
  await expect(page.getByRole('slider')).toHaveAttribute('aria-valuenow', '100');
});
