// Retained controls worked by the arrows and a gamepad, and presses that must not outlive their screen.
import { expect, test } from './support/index.js';
import { plugPad } from './support/pad.js';

const focused = (sketch) => sketch.read(() => document.activeElement.getAttribute('aria-label'));
const valueOf = (sketch, id) => sketch.read((id) => gui.save().values[id], id);

/** Presses each key, and gives the name of what has the keyboard after it. */
async function visit(sketch, press, ...keys) {
  const names = [];
  for (const key of keys) {
    await press(key);
    names.push(await focused(sketch));
  }
  return names.join();
}

function addSettings(gui) {
  gui.button('play', 10, 10, 150, 26).setAction(record);
  gui.slider('music', 10, 40, 150, 26).limits(0, 10).ticks(10, 1, true).value(5);
  gui.checkbox('hints', 10, 70, 150, 26);
  gui.radio('level', 10, 100, 150, 26, ['Easy', 'Hard']);
  gui.dropdown('ship', 10, 130, 150, 26, ['Red', 'Green', 'Blue']);
  gui.textfield('name', 10, 160, 150, 26).setAction(record);
  gui.pad('aim', 10, 190, 150, 60);
  gui.button('quit', 10, 260, 150, 26).setAction(record);
  gui.navigate(true);
}

for (const device of ['keys', 'pad']) {
  test(`every kind of control is reached and worked by ${device}`, async ({ sketch }) => {
    await sketch.build(addSettings);
    const pad = await plugPad(sketch);
    const keyFor = (name) => ({ A: 'Enter', B: 'Escape' })[name] ?? `Arrow${name}`;
    const press = (name) => (device === 'pad' ? pad.press(name) : sketch.press(keyFor(name)));
    const go = (...names) => visit(sketch, press, ...names);
    expect(await go('A', 'Up', 'Down', 'Right', 'Down', 'A')).toBe('play,play,music,music,hints,hints');
    expect(await go('Down', 'Right', 'Down')).toBe('Easy,Hard,ship');
    expect(await go('A', 'Down', 'B', 'A', 'Down', 'Left', 'Down', 'A')).toBe(Array(8).fill('ship').join());
    expect(await sketch.fired()).toEqual(['play']);
    const aim = await valueOf(sketch, 'aim');
    expect(await go('Down', 'Down', 'Down', 'Up')).toBe('name,aim x,quit,aim x');
    expect(await valueOf(sketch, 'aim')).toEqual(aim);
    expect(await go('A', 'Down', 'B', 'Down')).toBe('aim x,aim y,aim y,quit');
    expect(await valueOf(sketch, 'aim')).not.toEqual(aim);
    expect(await sketch.read(() => gui.save().values)).toMatchObject({
      music: 6,
      hints: true,
      level: 'Hard',
      ship: 'Blue',
    });
    expect(await sketch.heard()).toEqual([]);
  });
}

test('the ring waits for a key, and the keys go on from a click @once', async ({ sketch }) => {
  await sketch.build(addSettings);
  const start = await sketch.picture();
  expect(await focused(sketch)).toBe('play');
  await sketch.press('ArrowUp');
  expect((await sketch.picture()).difference(start)).not.toBeNull();
  await sketch.mouse.click(50, 270);
  await sketch.mouse.click(300, 270);
  expect((await sketch.picture()).difference(start)).toBeNull();
  expect(await visit(sketch, (key) => sketch.press(key), 'ArrowUp')).toBe('aim x');
  await sketch.run(() => gui.navigate(false));
  await sketch.heard();
  await sketch.press('ArrowUp');
  expect(await sketch.heard()).toContain('keyPressed');
});

test('fields keep the arrows that they need, and a text area keeps its text @once', async ({
  sketch,
  page,
}) => {
  await sketch.build((gui) => {
    gui.textfield('name', 10, 10, 100, 26).setAction(record);
    gui.button('ok', 120, 10, 60, 26);
    gui.textarea('notes', 10, 50, 170, 60);
    gui.numberfield('lives', 10, 120, 170, 26).value(3);
    gui.colorpicker('ink', 10, 150, 170, 26).value('#808040');
    gui.navigate(true);
  });
  const go = (...keys) => visit(sketch, (key) => sketch.press(key), ...keys);
  await page.keyboard.type('a b');
  expect(await go('ArrowLeft', 'ArrowRight', 'ArrowRight')).toBe('name,name,ok');
  expect(await sketch.actions()).toMatchObject([{ value: 'a b' }]);
  expect(await go('ArrowDown', 'Enter', 'x', 'Enter', 'y', 'ArrowUp', 'z', 'Escape', 'Escape')).toMatch(
    /^(notes,?)+$/,
  );
  expect(await go('ArrowDown', 'Enter', 'ArrowUp', 'Escape', 'ArrowDown')).toMatch(/^(lives,){4}ink/);
  expect(await sketch.read(() => gui.save().values)).toMatchObject({ notes: 'xz\ny', lives: 4 });
  const pad = await plugPad(sketch);
  await pad.press('Right', 'A', 'Up', 'A', 'Right', 'B');
  expect(await valueOf(sketch, 'ink')).not.toBe('#808040');
  expect(await sketch.read(() => gui.$('ink').isOpen)).toBe(false);
});

test('it scrolls, repeats, and passes the keyboard to a neighbour @once', async ({ sketch }) => {
  await sketch.build((gui) => {
    const list = gui.scrollpanel('list', 10, 10, 150, 100);
    for (let line = 0; line < 8; line++) gui.button(`line ${line}`, 5, 5 + 30 * line, 120, 26).parent(list);
    gui.label('end', 5, 250, 120, 60, 'The end').parent(list);
    gui.button('back', 10, 120, 150, 26);
    gui.navigate(true);
  });
  const pad = await plugPad(sketch);
  await sketch.clock.hold();
  await pad.tilt(0.2, 0.9);
  await sketch.frames(2);
  expect(await focused(sketch)).toBe('line 1');
  for (const wait of [400, 100, 100, 100, 100, 100]) await sketch.clock.advance(wait);
  await pad.tilt(0, 0);
  expect(await focused(sketch)).toBe('line 7');
  expect(await sketch.read(() => gui.$('line 7').getAbsXY().y)).toBeLessThan(85);
  expect(await visit(sketch, pad.press, 'Down', 'Down', 'Down')).toMatch(/^line 7,.*back$/);
  await sketch.run(() => gui.$('line 3').focus());
  await sketch.run(() => gui.$('line 3').disable());
  await expect.poll(() => focused(sketch)).toBe('line 4');
});

test('a control of the user’s gets the arrows that its description asks for @once', async ({ sketch }) => {
  await sketch.build((gui) => {
    window.keys = [];
    const add = (id, y, description) =>
      new (class extends CvsControl {
        describe = () => ({ focus: 'tab', ...description });
        onKeyDown = ({ key }) => window.keys.push(`${id} ${key}`) > 0;
      })(gui, id, 10, y, 100, 30);
    add('dial', 10, { role: 'slider' });
    add('board', 50, { role: 'application' });
    add('stars', 90, { role: 'button', arrows: 'x' });
    gui.navigate(true);
  });
  const pad = await plugPad(sketch);
  await pad.press('Right', 'Down', 'Left', 'A', 'Down', 'B', 'Down', 'Left');
  expect(await sketch.read('keys')).toEqual(['dial ArrowRight', 'board ArrowDown', 'stars ArrowLeft']);
});

test('with no control on show, the keys and the pad are the game’s', async ({ sketch }) => {
  await sketch.build((gui) => {
    gui.button('start', 10, 10, 80, 30).setAction(({ source }) => source.hide());
    gui.navigate(true);
  });
  await sketch.press('Enter');
  await sketch.frames(2);
  await sketch.press('ArrowLeft');
  expect(await sketch.heard()).toContain('keyPressed');
  await sketch.run(() => gui.$('start').show());
  await expect.poll(() => focused(sketch)).toBe('start');
});

test.describe('one press acts on one screen', () => {
  for (const [first, second] of [
    ['press', 'press'],
    ['press', 'release'],
    ['release', 'press'],
  ])
    test(`Pause on ${first} and Resume on ${second} @once`, async ({ sketch, page }) => {
      await sketch.build(
        (gui, p, triggers) =>
          ['pause', 'resume'].forEach((id, index, ids) => {
            const button = gui.button(id, 10, 10).trigger(triggers[index]).keys('KeyP').gamepad(9);
            button.setVisible(!index).setAction((info) => {
              record(info);
              button.hide();
              gui.$(ids[1 - index]).show();
            });
          }),
        { data: [first, second] },
      );
      const pad = await plugPad(sketch);
      for (const id of ['pause', 'resume']) {
        for (const step of ['down', 'down', 'up']) await page.keyboard[step]('p');
        expect(await sketch.fired()).toEqual([id]);
      }
      await sketch.frames(2);
      for (const id of ['pause', 'resume']) {
        await pad.press('Start');
        expect(await sketch.fired()).toEqual([id]);
      }
    });

  test('a held key is not typed into a field that appears, and does not stick', async ({ sketch, page }) => {
    await sketch.build((gui, p) => {
      gui.joystick('stick', 10, 100, 80, 80).keys('wasd');
      const field = gui.textfield('name', 10, 10, 100, 24).hide().setAction(record);
      window.ask = () => void field.show().focus();
      p.keyPressed = () => (p.key === 't' ? window.ask() : undefined);
    });
    const text = () => sketch.read(() => gui.$('name').text());
    for (const key of ['d', 'x', 'Enter', 't']) {
      await sketch.run(() => gui.$('name').hide());
      await page.keyboard.down(key);
      await sketch.run(() => window.ask());
      for (const step of ['down', 'down', 'up']) await page.keyboard[step](key);
      expect([await text(), await sketch.fired()]).toEqual(['', []]);
      expect(await sketch.read(() => [p.keyIsPressed, gui.$('stick').state.x])).toEqual([false, 0]);
    }
    for (const step of ['down', 'down', 'up']) await page.keyboard[step]('d');
    expect(await text()).toBe('dd');
  });

  test('a stick that appears under a held key waits for a new press @once', async ({ sketch, page }) => {
    await sketch.build((gui) => gui.joystick('stick', 10, 100, 80, 80).keys('wasd').hide());
    await page.keyboard.down('d');
    await sketch.run(() => gui.$('stick').show());
    await page.keyboard.down('d');
    expect(await sketch.read(() => gui.$('stick').state.x)).toBe(0);
  });
});

test.describe('what takes input shows, with no gui.draw()', () => {
  const STARTS = {
    'awaited in setup()': (p) => {
      p.setup = async () => {
        window.gui = createGUI(p.createCanvas(300, 200));
        window.choice = await gui.dialog('Ready?', ['No', 'Yes']);
      };
      p.draw = () => [p.background(255), gui.draw()];
    },
    'awaited in draw()': (p) => {
      p.setup = () => void (window.gui = createGUI(p.createCanvas(300, 200)));
      p.draw = async () => {
        p.background(255);
        if (p.frameCount === 3) window.choice = await gui.dialog('Ready?', ['No', 'Yes']);
        gui.draw();
      };
    },
    'opened by a frame that stops and returns': (p) => {
      p.setup = () => void (window.gui = createGUI(p.createCanvas(300, 200)));
      p.draw = () => {
        p.background(255);
        if (p.frameCount < 3) return gui.draw();
        p.noLoop();
        gui.dialog('Ready?', ['No', 'Yes']).then((choice) => (window.choice = choice));
      };
    },
  };
  for (const [name, define] of Object.entries(STARTS))
    test(`a dialog ${name}`, async ({ sketch, page }) => {
      await sketch.open({ code: `new p5(${define}, document.querySelector('main'))` });
      await expect(page.getByRole('button', { name: 'No' })).toBeFocused();
      const { x, y, width, height } = await page.getByRole('button', { name: 'Yes' }).boundingBox();
      const look = () => page.screenshot({ clip: { x, y, width, height } });
      const shown = await look();
      await page.mouse.click(x + 10, y + 10);
      await sketch.poll('window.choice').toBe('Yes');
      await expect.poll(async () => (await look()).equals(shown)).toBe(false);
    });

  test('a field, after draw() has thrown', async ({ sketch, page, problems }) => {
    await sketch.build((gui) => gui.textfield('name', 10, 10, 200, 30), {
      draw: (gui, p) => {
        p.background(255);
        if (window.isBroken) throw new Error('Broken');
        gui.draw();
      },
    });
    const look = () => page.screenshot({ clip: { x: 70, y: 45, width: 100, height: 20 } });
    const empty = await look();
    await sketch.read(() => void (window.isBroken = true));
    await expect.poll(() => problems.take()).toEqual([expect.stringContaining('Broken')]);
    await page.mouse.click(100, 55);
    await page.keyboard.type('Still working');
    await sketch.read(() => void gui.$('name').blur());
    await expect.poll(async () => (await look()).equals(empty)).toBe(false);
    const typed = await look();
    await sketch.read(() => void gui.$('name').text('Other words'));
    await expect.poll(async () => (await look()).equals(typed)).toBe(false);
  });
});
