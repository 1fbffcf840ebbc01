// What phones need, in an emulated one: room for fingers, a keyboard that covers the page, and selecting by touch.
/* global ui */
import { expect, test } from './support/index.js';

test.use({ hasTouch: true, viewport: { width: 390, height: 700 } });

const FLUSH = 'body { margin: 0 !important }';
const SCRIPTS = ['p5', 'library', 'editor'];
const TEXT = 'one two three';

/** Each is a way to make a place for text at the top left, as `window.it`. */
const TEXT_PLACES = {
  field: (gui) => gui.textfield('it', 10, 80, 300, 30),
  'text area': (gui) => gui.textarea('it', 10, 80, 300, 90),
  editor: (gui) => gui.editor('it', 10, 80, 300, 90).lineNumbers(false),
};

function startWith(sketch, make, options) {
  return sketch.build(
    `(gui) => (window.it = (${make})(gui).textFont('monospace').textSize(20).text('${TEXT}'))`,
    {
      scripts: SCRIPTS,
      width: 390,
      css: FLUSH,
      ...options,
    },
  );
}

async function longPress(sketch, x, y) {
  const finger = await sketch.touch.down(x, y);
  await sketch.clock.advance(600);
  await finger.up();
  await sketch.frames(1);
}

async function tapOn(sketch, role, name) {
  const { x, y, width, height } = await sketch.frame.getByRole(role, { name, exact: true }).boundingBox();
  const { left, top } = await sketch.read(() => harness.mapping());
  await sketch.touch.tap(x + width / 2 - left, y + height / 2 - top);
}

const selected = (sketch) =>
  sketch.read(() => {
    const { value, selectionStart, selectionEnd } = document.activeElement;
    return value?.slice(selectionStart, selectionEnd);
  });
const menu = (sketch) =>
  sketch.frame.getByRole('button').evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel));

test('rows and list options are 44 pixels tall, but only for fingers', async ({ sketch, page }) => {
  await sketch.build(
    (gui, p) => {
      window.ui = createPanel(
        'Look',
        (ui) => {
          ui.slider('Size', 4, 0, 10);
          ui.checkbox('Spin', true);
          ui.text('Name', 'a');
          ui.button('Again');
          ui.select('Shape', 'dot', ['dot', 'star']);
        },
        { sketch: p },
      );
    },
    { width: 390, height: 200, css: FLUSH },
  );
  await tapOn(sketch, 'combobox', 'Shape');
  const heights = () =>
    page
      .locator('[data-sketchgui] :is([tabindex="0"], [role=option])')
      .evaluateAll((all) => all.map(({ offsetHeight }) => offsetHeight));
  await expect.poll(heights).toEqual([48, 44, 44, 44, 44, 44, 44, 44]);
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: false });
  await expect.poll(async () => Math.max(...(await heights()))).toBeLessThan(30);
});

for (const [name, make] of Object.entries(TEXT_PLACES)) {
  test(`${name}: a long press takes a word, a handle takes more, and the menu cuts and pastes @once`, async ({
    sketch,
    context,
  }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await startWith(sketch, make);
    // Each letter is 12 pixels wide.
    await longPress(sketch, 85, 96);
    expect([await selected(sketch), await menu(sketch)]).toEqual([
      'two',
      ['Cut', 'Copy', 'Paste', 'Select all'],
    ]);
    const handle = await sketch.touch.down(112, 118);
    await handle.move(150, 118);
    await handle.move(184, 118);
    await handle.up();
    await expect.poll(() => selected(sketch)).toBe('two three');
    await tapOn(sketch, 'button', 'Cut');
    await expect.poll(() => sketch.read('it.text()')).toBe('one ');
    await expect.poll(() => menu(sketch)).toEqual([]);

    await longPress(sketch, 30, 96);
    await tapOn(sketch, 'button', 'Paste');
    await expect.poll(() => sketch.read('it.text()')).toBe('two three ');
    await longPress(sketch, 30, 96);
    await tapOn(sketch, 'button', 'Select all');
    await expect.poll(() => selected(sketch)).toBe('two three ');
    await sketch.keyboard.insertText('x');
    await expect.poll(() => menu(sketch)).toEqual([]);
    expect([await sketch.read('it.text()'), await sketch.heard()]).toEqual(['x', []]);
  });

  test(`${name}: a paste that holds only a link is taken @once`, async ({ sketch }) => {
    await startWith(sketch, make);
    await sketch.run(() => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/uri-list', '# a comment\r\nhttps://art.test/');
      window.it.text('').focus();
      document.activeElement.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    });
    expect(await sketch.read('it.text()')).toBe('https://art.test/');
  });
}

test('a password is never offered for copying, and a refused paste says what to do @once', async ({
  sketch,
}) => {
  await startWith(sketch, (gui) => gui.textfield('it', 10, 80, 300, 30).password(true));
  await sketch.run(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  await longPress(sketch, 40, 96);
  expect(await menu(sketch)).toEqual(['Paste', 'Select all']);
  await tapOn(sketch, 'button', 'Paste');
  await expect.poll(() => menu(sketch)).toEqual(['Paste from your keyboard']);
});

test('a long press works in the rows of a panel that scrolls @once', async ({ sketch }) => {
  await sketch.build(() => (window.state = { name: 'Ann Lee', size: 42 }), {
    width: 390,
    css: FLUSH,
    draw: (gui, p) => {
      p.background(255);
      const ui = gui.ui('Look');
      window.state.name = ui.text('Name', window.state.name);
      window.state.size = ui.slider('Size', window.state.size, 0, 100, 1);
      for (let row = 0; row < 9; row++) ui.checkbox(`More ${row}`, true);
      gui.draw();
    },
  });
  const size = await sketch.frame.getByRole('slider').boundingBox();
  const name = await sketch.frame.getByRole('textbox').boundingBox();
  await longPress(sketch, size.x + size.width - 25, size.y + 22);
  expect(await selected(sketch)).toBe('42');
  await sketch.touch.tap(5, 290);
  await longPress(sketch, name.x + 14, name.y + 22);
  expect([await selected(sketch), await sketch.read('state')]).toEqual([
    'Ann',
    { name: 'Ann Lee', size: 42 },
  ]);
});

test.describe('the on-screen keyboard', () => {
  /** Chromium cannot show one. This does to `visualViewport` what one would. */
  const setKeyboard = (sketch, height) =>
    sketch.run((height) => {
      Object.defineProperty(visualViewport, 'height', { value: innerHeight - height, configurable: true });
      visualViewport.dispatchEvent(new Event('resize'));
    }, height);
  const caretBottom = (sketch) => sketch.read(() => document.activeElement.getBoundingClientRect().bottom);

  for (const [page, css] of Object.entries({
    'a page that scrolls': 'body { height: 2000px }',
    'a full screen': 'main { position: fixed }',
  })) {
    test(`does not cover a field on ${page}`, async ({ sketch }) => {
      await startWith(sketch, (gui) => gui.textfield('it', 10, 640, 300, 30), {
        height: 700,
        css: FLUSH + css,
      });
      await sketch.touch.tap(300, 655);
      await setKeyboard(sketch, 300);
      expect(await caretBottom(sketch)).toBeLessThan(390);
      expect(await caretBottom(sketch)).toBeGreaterThan(340);
      await sketch.touch.tap(20, 655);
      await sketch.keyboard.insertText('!');
      expect(await sketch.read('it.text()')).toBe(`!${TEXT}`);
      await sketch.press('Enter');
      await setKeyboard(sketch, 0);
      expect(await sketch.read(() => harness.canvas().getBoundingClientRect().top + scrollY)).toBe(0);
    });
  }

  test('does not cover a row of a panel @once', async ({ sketch }) => {
    await sketch.build(
      (gui, p) =>
        (window.ui = createPanel('Look', (ui) => (window.name = ui.text('Name', window.name)), {
          sketch: p,
        })),
      {
        width: 390,
        height: 520,
        css: `${FLUSH} html { overflow: hidden }`,
      },
    );
    await tapOn(sketch, 'textbox', 'Name');
    await setKeyboard(sketch, 300);
    expect(await caretBottom(sketch)).toBeLessThan(390);
    await sketch.keyboard.insertText('Bo');
    await expect.poll(() => sketch.read(() => ui.gui.save().values)).toEqual({ 'Look/Name': 'Bo' });
  });
});

test.describe('traps of phone keyboards, emulated @once', () => {
  const addField = (gui) => gui.textfield('it', 10, 80, 300, 30).setAction(record);

  test('Enter counts with key code 229, and as a bare edit, but only once', async ({ sketch, page }) => {
    await startWith(sketch, addField);
    const session = await page.context().newCDPSession(page);
    for (const key of ['Enter', 'Unidentified']) {
      await sketch.touch.tap(300, 95);
      await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
      await sketch.run(() =>
        document
          .querySelector('input')
          .dispatchEvent(new InputEvent('beforeinput', { inputType: 'insertLineBreak', bubbles: true })),
      );
      expect([await sketch.fired(), await sketch.read('it.isFocused')], key).toEqual([['it'], false]);
    }
  });

  test('on iOS, Enter is not cancelled, and still submits no form', async ({ sketch, page }) => {
    await page.addInitScript(() =>
      Object.defineProperties(navigator, {
        vendor: { value: 'Apple Computer, Inc.' },
        maxTouchPoints: { value: 5 },
      }),
    );
    await startWith(sketch, addField, {
      body: '<form onsubmit="window.wasSent = true; return false"><main></main></form>',
    });
    await sketch.run(() => addEventListener('keydown', (event) => (window.key = event), true));
    await sketch.press('Tab', 'Enter');
    expect([await sketch.fired(), await sketch.read('[key.defaultPrevented, window.wasSent]')]).toEqual([
      ['it'],
      [false, undefined],
    ]);
  });

  test('two spaces stay two spaces in code', async ({ sketch }) => {
    await startWith(sketch, TEXT_PLACES.editor);
    await sketch.run(() => window.it.text('a').selection(1).focus());
    await sketch.keyboard.insertText(' ');
    await sketch.run(() => {
      document.activeElement.setRangeText('. ', 1, 2, 'end');
      document.activeElement.dispatchEvent(
        new InputEvent('input', { inputType: 'insertText', data: '. ', bubbles: true }),
      );
    });
    await sketch.keyboard.insertText('b ');
    await sketch.press('Backspace');
    await sketch.keyboard.insertText('. ');
    await sketch.keyboard.type('c. ');
    expect(await sketch.read('it.text()')).toBe('a  b  c. ');
  });

  test('a blur that is never reported is noticed', async ({ sketch }) => {
    await startWith(sketch, addField);
    await sketch.touch.tap(300, 95);
    await sketch.run(() => {
      addEventListener('focusout', (event) => event.stopImmediatePropagation(), true);
      document.activeElement.blur();
    });
    await expect.poll(() => sketch.read('it.isFocused')).toBe(false);
  });
});
