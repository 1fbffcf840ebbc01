// One joystick and one button, worked by fingers, keys and a gamepad, and kept on the screen.
/* global stick, fire, pads */
import { expect, test } from './support/index.js';

/** No browser can be given a gamepad, so `pads` stands in for what it would report. */
function addGame(gui) {
  window.pads = [];
  window.plug = () =>
    (pads[0] = { axes: [0, 0, 0, 0], buttons: Array.from({ length: 17 }, () => ({ pressed: false })) });
  navigator.getGamepads = () => pads;
  window.stick = gui
    .joystick('stick', 0, 0, 100, 100)
    .anchor('bottom-left', 10, 10)
    .keys('both')
    .gamepad('left');
  window.fire = gui.button('fire', 0, 0, 60, 60, 'Fire').anchor('bottom-right', 10, 10).setAction(record);
  fire.trigger('press').keys('Space', 'KeyZ').gamepad(0);
}

const push = (sketch) => sketch.read(() => [stick.state.x, stick.state.y].map((value) => +value.toFixed(2)));
const isPressed = (sketch) => sketch.read(() => fire.isPressed);
const padButton = (sketch, index, pressed) =>
  sketch.run(([index, pressed]) => (pads[0].buttons[index].pressed = pressed), [index, pressed]);

test('keys work them without the focus, and neither the sketch nor the page gets those keys', async ({
  sketch,
  page,
}) => {
  await sketch.build(addGame, { css: 'body { height: 3000px }' });
  await page.keyboard.down('ArrowDown');
  await page.keyboard.down('d');
  await page.keyboard.down('Space');
  await page.keyboard.down('Space');
  expect([await push(sketch), await isPressed(sketch), await sketch.fired()]).toEqual([
    [0.71, 0.71],
    true,
    ['fire'],
  ]);
  await sketch.run(() => stick.mode('X4'));
  await page.keyboard.up('ArrowDown');
  await page.keyboard.down('w');
  expect(await push(sketch)).toEqual([0, -1]);
  for (const key of ['w', 'd', 'Space']) await page.keyboard.up(key);
  expect([await push(sketch), await isPressed(sketch), await sketch.fired()]).toEqual([[0, 0], false, []]);
  expect([await sketch.heard(), await sketch.read('scrollY')]).toEqual([[], 0]);
  await sketch.press('q', 'Control+z');
  expect([await sketch.fired(), await sketch.heard()]).toEqual([[], expect.arrayContaining(['keyPressed'])]);
});

test('typing is never taken, in a field or in the page, and a focused control has its own keys first @once', async ({
  sketch,
  page,
}) => {
  await sketch.build(
    `(gui) => { (${addGame})(gui); gui.textfield('name', 10, 10, 100, 24); gui.slider('size', 10, 40, 100, 24); }`,
    {
      body: '<main></main><input aria-label="Chat"><button>Send</button>',
    },
  );
  await sketch.mouse.click(50, 20);
  await page.keyboard.type('wz z');
  await page.getByLabel('Chat').focus();
  await page.keyboard.type('wz z');
  await page.getByText('Send').focus();
  await sketch.press('Space');
  expect([await sketch.fired(), await sketch.read(() => gui.$('name').text())]).toEqual([[], 'wz z']);
  await expect(page.getByLabel('Chat')).toHaveValue('wz z');
  await sketch.run(() => gui.$('size').focus());
  await page.keyboard.down('ArrowRight');
  await page.keyboard.down('w');
  expect(await push(sketch)).toEqual([0, -1]);
});

test('nothing sticks after a blur, a hidden control or an unplugged pad @once', async ({ sketch, page }) => {
  await sketch.build(addGame);
  const endings = [
    () => sketch.blurWindow(),
    () => sketch.run(() => [stick, fire].forEach((control) => control.hide())),
    () => sketch.run(() => gui.disable()),
    () => sketch.run(() => void gui.dialog('Paused')),
  ];
  for (const end of endings) {
    await sketch.run(() => [
      window.focus(),
      window.plug(),
      stick.show(),
      fire.show().trigger('release'),
      gui.enable(),
    ]);
    await page.keyboard.down('a');
    await page.keyboard.down('z');
    await sketch.run(() => (pads[0].axes[1] = 1));
    await padButton(sketch, 0, true);
    expect([await push(sketch), await isPressed(sketch)]).toEqual([[-0.71, 0.71], true]);
    await end();
    await sketch.frames(2);
    expect([await push(sketch), await isPressed(sketch)]).toEqual([[0, 0], false]);
    for (const key of 'az') await page.keyboard.up(key);
    expect(await sketch.fired()).toEqual([]);
  }
  await sketch.press('Escape');
  await padButton(sketch, 0, false);
  await padButton(sketch, 0, true);
  expect(await isPressed(sketch)).toBe(true);
  await sketch.run(() => (pads[0] = null));
  expect([await push(sketch), await isPressed(sketch), await sketch.fired()]).toEqual([[0, 0], false, []]);
});

test('a gamepad works them in a stopped sketch, and answers a dialog', async ({ sketch }) => {
  await sketch.build(addGame);
  await sketch.run(() => [p.noLoop(), window.plug(), stick.mode('X8')]);
  await expect(async () => {
    await sketch.run(() => Object.assign(pads[0].axes, [0.9, 0.8]));
    await sketch.run(() => Object.assign(pads[0].axes, [0.7, 0.8]));
    expect(await push(sketch)).toEqual([0.71, 0.71]);
  }).toPass();
  await sketch.run(() => Object.assign(pads[0].axes, [0.05, -0.04]));
  await expect.poll(() => sketch.read(() => stick.isActive)).toBe(false);
  await padButton(sketch, 0, true);
  await expect.poll(() => sketch.fired()).toEqual(['fire']);
  // The button that is still held does not answer.
  await sketch.run(() =>
    gui.dialog('Game over', ['Again', 'Quit']).then((choice) => (window.choice = choice)),
  );
  await sketch.run(() => (pads[0].buttons[15].pressed = true));
  await expect(sketch.frame.getByRole('button', { name: 'Quit' })).toBeFocused();
  await sketch.run(() => window.plug());
  await sketch.frames(3);
  await sketch.clock.advance(400);
  await padButton(sketch, 0, true);
  await expect.poll(() => sketch.read('window.choice')).toBe('Quit');
  expect(await sketch.fired()).toEqual([]);
});

test('hammering the fire key answers no dialog, a held key steers again after it, and no other GUI hears @once', async ({
  sketch,
  page,
}) => {
  await sketch.build(
    `(gui, p) => { (${addGame})(gui); window.other = createGUI('other', harness.canvas(), p); other.button('far', 0, 0, 60, 30).setAction(record); }`,
    { draw: (gui, p) => [p.background(255), gui.draw(), window.other.draw()] },
  );
  await sketch.clock.hold();
  await page.keyboard.down('d');
  await sketch.press('Space');
  await sketch.run(() => [window.plug(), window.other.$('far').gamepad(1), gui.dialog('Game over')]);
  for (let tap = 0; tap < 5; tap++) {
    await sketch.clock.advance(200);
    await sketch.press('Space');
  }
  await expect(page.getByRole('dialog')).toBeAttached();
  await sketch.mouse.click(30, 15);
  await padButton(sketch, 1, true);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await page.keyboard.down('d');
  expect([await push(sketch), await sketch.fired()]).toEqual([[1, 0], ['fire']]);
});

test('with no Gamepad API, or in a frame that may not use it, keys still work @once', async ({
  sketch,
  page,
  problems,
}) => {
  await sketch.build(`(gui) => { (${addGame})(gui); navigator.getGamepads = undefined; }`);
  await sketch.press('z');
  expect(await sketch.fired()).toEqual(['fire']);
  await page.route('**/blank.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: '', headers: { 'Permissions-Policy': 'gamepad=()' } }),
  );
  await sketch.build((gui) => gui.button('fire', 0, 0).keys('KeyZ').gamepad(0).setAction(record));
  await sketch.press('z');
  expect(await sketch.fired()).toEqual(['fire']);
  expect((await problems.take()).filter((line) => line.includes('SketchGUI'))).toEqual([
    expect.stringContaining('allow="gamepad"'),
  ]);
});

test.describe('with fingers', () => {
  test.use({ hasTouch: true });

  test('the stick comes to a finger and goes home, while another fires as it lands', async ({
    sketch,
    page,
  }) => {
    await sketch.build(`(gui) => { (${addGame})(gui); stick.floating({ x: 0, y: 0, w: 200, h: 300 }); }`);
    const home = await sketch.picture();
    const thumb = await sketch.touch.down(150, 60);
    expect(await sketch.read(() => [stick.getAbsXY(), stick.x, stick.state.dead])).toEqual([
      { x: 100, y: 10 },
      10,
      true,
    ]);
    await thumb.move(190, 60);
    const trigger = await sketch.touch.down(360, 260);
    await page.keyboard.down('s');
    expect([await push(sketch), await sketch.fired(), await sketch.heard()]).toEqual([
      [0.71, 0.71],
      ['fire'],
      [],
    ]);
    await thumb.up();
    expect(await push(sketch)).toEqual([0, 1]);
    await page.keyboard.up('s');
    await trigger.up();
    expect(await sketch.fired()).toEqual([]);
    expect((await sketch.picture()).difference(home)).toBeNull();

    await sketch.touch.tap(300, 60);
    expect(await sketch.heard()).toContain('mousePressed');
    await sketch.mouse.click(150, 60);
    expect(await sketch.heard()).toContain('mousePressed');
  });

  test('anchored controls follow a turn of the phone, clear of its notch', async ({ sketch, page }) => {
    await page.setViewportSize({ width: 390, height: 700 });
    const fills =
      'p.resizeCanvas(innerWidth, innerHeight); p.windowResized = () => p.resizeCanvas(innerWidth, innerHeight);';
    await sketch.build(`(gui, p) => { ${fills} (${addGame})(gui); }`, {
      css: 'body { margin: 0 !important; overflow: hidden }',
    });
    const places = () => sketch.read(() => [stick.x, stick.y, fire.x, fire.y]);
    expect(await places()).toEqual([10, 590, 320, 630]);
    await page.setViewportSize({ width: 700, height: 390 });
    await expect.poll(places).toEqual([10, 280, 630, 320]);
    await sketch.run(() => p.noLoop());
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setSafeAreaInsetsOverride', {
      insets: { left: 47, right: 40, bottom: 21 },
    });
    await expect.poll(places).toEqual([57, 259, 590, 299]);
    await sketch.touch.tap(620, 329);
    expect(await sketch.fired()).toEqual(['fire']);
  });
});

test.describe('a dialog', () => {
  const addQuit = (gui) => {
    window.answers = [];
    window.ask = (...given) =>
      void gui.dialog(...given).then((choice) => window.answers.push(choice ?? 'none'));
    gui.textfield('name', 10, 10, 100, 24);
    gui.button('quit', 10, 40, 80, 24, 'Quit').setAction(() => window.ask('Sure?', ['Yes', 'No']));
  };
  const answers = (sketch) => expect.poll(() => sketch.read('answers'));
  const clickOn = async (page, name) => page.getByRole('button', { name }).click({ force: true });

  test('takes all input in a stopped sketch, leaves no mark, and gives the keyboard back', async ({
    sketch,
    page,
  }) => {
    await sketch.build(addQuit, { body: '<main></main><input aria-label="Chat">' });
    await sketch.run(() => p.noLoop());
    await sketch.press('Tab', 'Tab');
    const before = await sketch.picture();
    await sketch.press('Enter');
    await expect(page.getByRole('dialog', { name: 'Sure?' })).toBeAttached();
    await expect(page.getByRole('textbox', { name: 'name' })).toHaveCount(0);
    await sketch.heard();
    await sketch.mouse.click(50, 20);
    await sketch.press('x', 'Tab', 'Tab', 'Shift+Tab');
    await expect(page.getByRole('button', { name: 'No' })).toBeFocused();
    expect(await sketch.heard()).toEqual([]);
    await sketch.press('Space');
    await answers(sketch).toEqual(['No']);
    await expect(page.getByRole('button', { name: 'Quit' })).toBeFocused();
    await page.mouse.move(0, 0);
    expect((await sketch.picture()).difference(before)).toBeNull();

    await page.getByLabel('Chat').focus();
    await sketch.run(() => window.ask('Hello'));
    await sketch.press('Escape');
    await answers(sketch).toEqual(['No', 'none']);
    await expect(page.getByLabel('Chat')).toBeFocused();
    await sketch.mouse.click(50, 50);
    await clickOn(page, 'Yes');
    await answers(sketch).toEqual(['No', 'none', 'Yes']);
    expect(await sketch.read(() => [gui.$('name').text(), gui.save().values])).toEqual(['', { name: '' }]);
  });

  test('ends when setup() makes the GUI again', async ({ sketch, problems }) => {
    await sketch.start((p) => {
      p.setup = () => void (window.gui = createGUI(p.createCanvas(300, 200)));
      p.draw = () => gui.draw();
      window.restart = p.setup;
    });
    await sketch.run(() => {
      window.answers = [];
      for (const text of ['One', 'Two'])
        gui.dialog(text).then((choice) => window.answers.push(choice ?? 'none'));
      window.restart();
    });
    await answers(sketch).toEqual(['none', 'none']);
    await expect.poll(() => problems.take()).toEqual([expect.stringContaining('ran again')]);
  });

  test('shows over the whole page from a panel, and a long text scrolls @once', async ({ sketch, page }) => {
    await sketch.build((gui, p) => {
      window.answers = [];
      const ui = createPanel('Tools', (ui) => ui.button('Clear') && ask(), { sketch: p });
      const ask = () =>
        ui.gui
          .dialog('<b>All?</b> '.repeat(400), ['Keep', 'Wipe'])
          .then((choice) => window.answers.push(choice));
    });
    await clickOn(page, 'Clear');
    const box = await page.getByRole('button', { name: 'Wipe' }).boundingBox();
    expect(box.y + box.height).toBeLessThan(600);
    const top = async () => (await page.getByText('<b>All?</b>').boundingBox()).y;
    const start = await top();
    await sketch.press('PageDown');
    await expect.poll(top).toBeLessThan(start - 300);
    await clickOn(page, 'Wipe');
    await answers(sketch).toEqual(['Wipe']);
    await expect(page.getByRole('button', { name: 'Clear' })).toBeAttached();
  });
});
