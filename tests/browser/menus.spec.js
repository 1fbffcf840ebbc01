// ui.menu, worked by keys and a gamepad.
/* global ui, state */
import { expect, test } from './support/index.js';
import { plugPad } from './support/pad.js';

const focused = (sketch) =>
  expect.poll(() => sketch.read(() => document.activeElement.getAttribute('aria-label')));

/** Starts a sketch whose draw() calls `screens(ui, state, p)`. */
function show(sketch, screens, { isStopped = false, ...options } = {}) {
  return sketch.start(
    `(p) => {
      window.state = { page: 'title', music: 5, name: '', log: [] };
      p.setup = () => {
        p.createCanvas(400, 300);
        window.ui = createUI({ sketch: p });
        if (${isStopped}) p.noLoop();
      };
      p.draw = () => [p.background(20), (${screens})(ui, state, p)];
    }`,
    options,
  );
}

async function press(sketch, ...keys) {
  for (const key of keys) {
    await sketch.press(key);
    await sketch.frames(3);
  }
}

function game(ui, state) {
  if (state.page === 'title') {
    ui.menu('Gem Quest', () => {
      if (ui.button('Play')) state.page = 'game';
      if (ui.button('Settings')) state.page = 'settings';
    });
    if (ui.back) state.log.push('title back');
  } else if (state.page === 'settings') {
    ui.menu('Settings', () => {
      ui.button('Locked', { disabled: true });
      state.music = ui.slider('Music', state.music, 0, 10, 1);
      state.name = ui.text('Name', state.name);
      if (ui.button('Back') || ui.back) state.page = 'title';
    });
  } else if (ui.at(20, 20, 80, 32).button('Quit')) state.page = 'title';
}

for (const isStopped of [false, true])
  for (const device of ['keys', 'pad'])
    test(`screens are gone through by ${device}, ${isStopped ? 'stopped' : 'looping'}`, async ({
      sketch,
    }) => {
      await show(sketch, game, { isStopped });
      const pad = await plugPad(sketch);
      if (isStopped) await sketch.clock.advance(200);
      const keyFor = (name) => ({ A: 'Enter', B: 'Escape' })[name] ?? `Arrow${name}`;
      const go = (...names) => (device === 'pad' ? pad.press(...names) : press(sketch, ...names.map(keyFor)));
      await focused(sketch).toBe('Play');
      await go('Down', 'A');
      await focused(sketch).toBe('Music');
      await go('Right', 'Down', 'B');
      await focused(sketch).toBe('Settings');
      await go('A');
      await focused(sketch).toBe('Name');
      await go('Down', 'A', 'Up', 'A');
      await sketch.poll('state').toEqual({ page: 'game', music: 6, name: '', log: [] });
      await press(sketch, 'Enter', 'Space');
      expect(await sketch.read('state.page')).toBe('game');
    });

test('held keys act on one screen, never stick, and are the sketch’s with no menu', async ({
  sketch,
  page,
}) => {
  await show(sketch, game);
  const hold = async (key) => {
    for (let repeat = 0; repeat < 3; repeat++) {
      await page.keyboard.down(key);
      await sketch.frames(2);
    }
  };
  await press(sketch, 'ArrowDown', 'Enter');
  await hold('Escape');
  await page.keyboard.up('Escape');
  expect(await sketch.read('[state.page, state.log]')).toEqual(['title', []]);
  await press(sketch, 'Escape', 'ArrowUp', 'Space');
  expect(await sketch.read('[state.page, state.log]')).toEqual(['game', ['title back']]);
  for (const key of ['ArrowDown', 'Space', 'Enter']) {
    await sketch.run(() => (state.page = 'game'));
    await hold(key);
    expect(await sketch.read('p.keyIsPressed')).toBe(true);
    await sketch.run(() => (state.page = 'title'));
    await hold(key);
    await page.keyboard.up(key);
    await sketch.frames(2);
    expect(await sketch.read('[state.page, p.keyIsPressed]')).toEqual(['title', false]);
    await focused(sketch).toBe('Play');
  }
});

test('the last menu takes the input, before the keys and pad of other controls', async ({ sketch, page }) => {
  await show(sketch, (ui, state) => {
    if (ui.at(300, 260, 80, 30).button('Fire', { keys: ['Space', 'KeyF'], gamepad: 0, trigger: 'press' }))
      state.log.push('fire');
    ui.at(0, 0).menu('Shop', () => {
      if (ui.button('Buy')) state.isAsking = true;
      if (ui.back) state.log.push('shop back');
    });
    if (state.isAsking)
      ui.menu('Sure?', () => {
        if (ui.button('Yes')) state.log.push('yes');
        if (ui.button('No', { autofocus: true })) state.isAsking = false;
      });
    if (ui.back) state.isAsking = false;
  });
  const pad = await plugPad(sketch);
  const buy = await page.getByRole('button', { name: 'Buy' }).boundingBox();
  await press(sketch, 'Space');
  await focused(sketch).toBe('No');
  await expect(page.getByRole('button', { name: 'Buy' })).toHaveCount(0);
  await press(sketch, 'Escape');
  await focused(sketch).toBe('Buy');
  await pad.press('A');
  await focused(sketch).toBe('No');
  await page.mouse.move(buy.x + 5, buy.y + 5);
  await page.mouse.down();
  expect(await sketch.read(() => ui.gui.isBusy)).toBe(false);
  await page.mouse.up();
  await sketch.mouse.click(340, 275);
  await press(sketch, 'f');
  await pad.press('A');
  await focused(sketch).toBe('Buy');
  expect(await sketch.read('state.log')).toEqual(['fire', 'fire']);
});

test('a neighbour takes over, and a long list is gone through @once', async ({ sketch }) => {
  await show(sketch, (ui, state) => {
    state.items ??= ['Axe', 'Bow', 'Cap'];
    ui.menu('Shop', () => {
      for (const item of state.items)
        if (ui.button(item)) state.items = state.items.filter((one) => one !== item);
      ui.list('Levels', 12, (_, index) => ui.button(`Level ${index}`), { height: 80 });
      ui.button('Done');
    });
  });
  await press(sketch, 'ArrowDown', 'Enter');
  await focused(sketch).toBe('Cap');
  for (let level = 0; level < 12; level++) {
    await press(sketch, 'ArrowDown');
    await focused(sketch).toBe(`Level ${level}`);
  }
  await press(sketch, 'ArrowDown');
  await focused(sketch).toBe('Done');
  for (let level = 11; level >= 0; level--) {
    await press(sketch, 'ArrowUp');
    await focused(sketch).toBe(`Level ${level}`);
  }
});

test('coming back finds the line of a list that the user left by @once', async ({ sketch }) => {
  await show(sketch, (ui, state) => {
    const names = Array.from({ length: 50 }, (_, index) => `Level ${index}`);
    const line = (name) => ui.button(name) && (state.page = name);
    if (state.page === 'title') ui.menu('Levels', () => ui.list('All', names, line, { height: 80 }));
    else ui.menu(state.page, () => ui.back && (state.page = 'title'));
  });
  await press(sketch, ...Array(9).fill('ArrowDown'), 'Enter');
  expect(await sketch.read('state.page')).toBe('Level 9');
  await press(sketch, 'Escape');
  await focused(sketch).toBe('Level 9');
});

test('upright controls, and a grid of fields with a gap @once', async ({ sketch }) => {
  await show(sketch, (ui, state) =>
    ui.menu('', () => {
      state.size = ui.radio('Size', state.size ?? 'S', ['S', 'M'], { vertical: true });
      ui.grid(2, () => {
        for (const [name, column, row] of [
          ['a', 0, 0],
          ['b', 1, 0],
          ['c', 1, 1],
          ['d', 0, 2],
          ['e', 1, 2],
        ])
          state[name] = ui.cell(column, row).text(name, state[name] ?? '', { maxLength: 1, hideLabel: true });
      });
      ui.row(() => {
        for (const name of ['bass', 'top'])
          state[name] = ui.slider(name, state[name] ?? 5, 0, 10, 1, { vertical: true, height: 60 });
      });
    }),
  );
  await press(sketch, 'ArrowDown');
  await focused(sketch).toBe('M');
  expect(await sketch.read('state.size')).toBe('S');
  await press(
    sketch,
    'Enter',
    'ArrowDown',
    'ArrowLeft',
    '1',
    'ArrowDown',
    '2',
    'ArrowRight',
    '3',
    'ArrowDown',
  );
  await press(sketch, 'ArrowLeft', 'ArrowUp', 'ArrowRight', 'ArrowDown');
  expect(await sketch.read('state')).toMatchObject({ size: 'M', a: '1', d: '2', e: '3', bass: 6, top: 4 });
});

test('it leaves the keyboard with someone who is typing, on the page or in a panel', async ({
  sketch,
  page,
}) => {
  await show(sketch, game, { body: '<main></main><input aria-label="Chat">' });
  await sketch.run(() => createPanel('Tools', (ui) => ui.text('Note', ''), { sketch: p }));
  for (const name of ['Chat', 'Note']) {
    await sketch.run(() => (state.page = 'game'));
    await page.getByRole('textbox', { name }).focus();
    await sketch.run(() => (state.page = 'title'));
    await press(sketch, 'Space', 'ArrowDown');
    await focused(sketch).toBe(name);
  }
  await sketch.mouse.click(390, 290);
  await press(sketch, 'Enter');
  expect(await sketch.read('state.page')).toBe('game');
});

test('in a frame, it waits until the user comes in @once', async ({ sketch, page }) => {
  await show(sketch, game, { inIframe: true });
  await page.getByLabel('Outer page').focus();
  await sketch.run(() => (state.page = 'settings'));
  await page.keyboard.type('a b');
  await expect(page.getByLabel('Outer page')).toHaveValue('a b');
  await sketch.mouse.click(390, 290);
  await press(sketch, 'ArrowRight');
  expect(await sketch.read('state.music')).toBe(6);
});

test('of two sketches, one with no p5, the one that was used last has the keys and the pad', async ({
  sketch,
  page,
}) => {
  await show(sketch, game, { body: '<main></main><canvas id="bare" width="300" height="200"></canvas>' });
  const pad = await plugPad(sketch);
  await sketch.run(() => {
    const other = createUI({ sketch: document.getElementById('bare') });
    const draw = () => {
      other.menu('Other', () => other.button('Go') && state.log.push('go'));
      requestAnimationFrame(draw);
    };
    draw();
  });
  await press(sketch, 'ArrowDown');
  await focused(sketch).toBe('Settings');
  const { x, y } = await page.locator('#bare').boundingBox();
  await page.mouse.click(x + 3, y + 3);
  await press(sketch, 'Enter');
  await pad.press('A');
  expect(await sketch.read('[state.page, state.log]')).toEqual(['title', ['go', 'go']]);
  await sketch.mouse.click(390, 290);
  await pad.press('A');
  await sketch.poll('state.page').toBe('settings');
});

test('a dialog lies over it, and gives it the keyboard back @once', async ({ sketch }) => {
  await show(sketch, (ui, state) =>
    ui.menu('Paused', () => {
      ui.button('Resume');
      if (ui.button('Quit')) ui.gui.dialog('Sure?', ['Yes', 'No']);
      if (ui.back) state.log.push('back');
    }),
  );
  await press(sketch, 'ArrowDown', 'Enter', 'ArrowRight');
  await focused(sketch).toBe('No');
  await press(sketch, 'Escape');
  await focused(sketch).toBe('Quit');
  expect(await sketch.read('state.log')).toEqual([]);
});

for (const kind of ['button', 'text'])
  test(`a menu that never asks for ui.back leaves Escape to a toggle, from a ${kind}`, async ({ sketch }) => {
    await show(
      sketch,
      `(ui, state) => {
    state.isPaused = ui.toggle('Pause', !!state.isPaused, { keys: 'Escape' });
    if (state.isPaused) ui.menu('Paused', () => ui.${kind}('Resume', ...${kind === 'text' ? '[""]' : '[]'}));
  }`,
    );
    await press(sketch, 'Escape');
    await focused(sketch).toBe('Resume');
    // The first one leaves a field.
    await press(sketch, ...Array(kind === 'text' ? 2 : 1).fill('Escape'));
    expect(await sketch.read('state.isPaused')).toBe(false);
  });

test('a long text is read from its top, and the arrows scroll to its end @once', async ({ sketch, page }) => {
  await show(sketch, (ui) =>
    ui.menu('Credits', () => {
      for (let line = 0; line < 12; line++) ui.label(`Line ${line}`);
      ui.button('Back');
    }),
  );
  await focused(sketch).toBe('Back');
  await sketch.frames(3);
  const scrolled = () => sketch.read(() => ui.gui.$('Credits/').scrollY);
  expect(await scrolled()).toBe(0);
  await press(sketch, ...Array(8).fill('ArrowDown'));
  const { y, height } = await page.getByRole('button', { name: 'Back' }).boundingBox();
  expect([(await scrolled()) > 200, height > 30, y + height <= 330]).toEqual([true, true, true]);
});

test('a click in a row whose text is not valid yet puts the caret there @once', async ({ sketch }) => {
  await show(sketch, (ui, state) => {
    state.name = ui.at(0, 0, 300, 40).text('Mail', state.name, { validation: (text) => text.includes('@') });
    ui.at(0, 100, 300, 40).text('City', '');
  });
  await sketch.mouse.click(280, 20);
  await sketch.keyboard.type('anna');
  await sketch.mouse.click(280, 120);
  await sketch.mouse.click(250, 20);
  await sketch.keyboard.type('@x');
  await sketch.poll('state.name').toBe('anna@x');
});
