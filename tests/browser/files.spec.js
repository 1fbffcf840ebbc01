// Pictures and files that are picked, dropped and pasted.
/* global state */
import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expectWarnings } from './support/controls.js';
import { expect, test } from './support/index.js';
import { startRows } from './support/rows.js';

function redPicture(width, height) {
  const png = new PNG({ width, height });
  png.data.fill(Buffer.from([255, 0, 0, 255]));
  return PNG.sync.write(png);
}

async function pick(page, name, files) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name }).press('Enter'),
  ]);
  await chooser.setFiles(files);
}

/** Drags a real file in from outside the browser. */
async function drop(page, [x, y], name, bytes) {
  const path = test.info().outputPath(name);
  writeFileSync(path, bytes);
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x, y, data });
}

const sizeOfPhoto = (sketch) =>
  expect.poll(() => sketch.read(() => [state.photo?.width, state.photo?.height]));

test('a picture comes as a p5.Image, and redraws a stopped sketch', async ({ sketch, page }) => {
  await startRows(sketch, {
    form: 'function',
    setup: (state, p) => p.noLoop(),
    rows: (ui, state) => (state.photo = ui.image('Photo', state.photo)),
    draw: (ui, state, p) => state.photo && p.image(state.photo, 0, 0),
  });
  await pick(page, 'Photo', { name: '<img src=x>.png', mimeType: 'image/png', buffer: redPicture(30, 20) });
  await expect
    .poll(async () => (await sketch.picture()).find([255, 0, 0]))
    .toMatchObject({ width: 30, height: 20 });
  expect(
    await sketch.read(() => [state.photo instanceof p5.Image, state.photo.get(1, 1), document.images.length]),
  ).toEqual([true, [255, 0, 0, 255], 0]);
  await expect(page.getByRole('button', { name: 'Photo <img src=x>.png' })).toBeAttached();

  await drop(page, await sketch.toPage(100, 100), 'wide.png', redPicture(40, 5));
  await sizeOfPhoto(sketch).toEqual([40, 5]);
  await sketch.read(
    async (bytes) => {
      const clipboardData = new DataTransfer();
      clipboardData.items.add(new File([Uint8Array.from(bytes)], 'pasted.png', { type: 'image/png' }));
      document.body.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    },
    [...redPicture(7, 8)],
  );
  await sizeOfPhoto(sketch).toEqual([7, 8]);
});

test.describe('@once', () => {
  test('a drop goes to the row that it lands on, and one that could be for either to neither', async ({
    sketch,
    page,
  }) => {
    await startRows(sketch, {
      rows(ui, state) {
        state.other = ui.image('Other', state.other);
        state.photo = ui.image('Photo', state.photo);
      },
    });
    await drop(page, await sketch.toPage(100, 100), 'a.png', redPicture(3, 3));
    const { x, y } = await page.getByRole('button', { name: 'Photo' }).boundingBox();
    await drop(page, [x - 20, y + 10], 'b.png', redPicture(4, 4));
    await sizeOfPhoto(sketch).toEqual([4, 4]);
    expect(await sketch.read(() => !!state.other)).toBe(false);
  });

  test('a bad file changes nothing, and the row and the console say why', async ({
    sketch,
    page,
    problems,
  }) => {
    await startRows(sketch, {
      setup: (state, p) => (state.photo = p.createImage(2, 2)),
      rows: (ui, state) => (state.photo = ui.image('Photo', state.photo, { maxBytes: 500 })),
    });
    for (const [name, mimeType, buffer, reason] of [
      ['notes.txt', 'text/plain', Buffer.from('hello'), 'is not of the kind'],
      ['big.png', 'image/png', Buffer.alloc(501), 'is 501 bytes, and maxBytes allows 500 bytes'],
      ['cut.png', 'image/png', Buffer.from('no picture'), 'is not a picture'],
    ]) {
      await pick(page, 'Photo', { name, mimeType, buffer });
      await expect(page.getByRole('alert')).toContainText(`${name} ${reason}`);
      await expectWarnings(problems, reason);
    }
    await pick(page, 'Photo', []);
    await sizeOfPhoto(sketch).toEqual([2, 2]);
  });

  test('each file comes once, with its bytes and its text', async ({ sketch, page, problems }) => {
    await startRows(sketch, {
      state: { files: [] },
      rows(ui, state) {
        const file = ui.file('Data', '.csv,.txt');
        if (file) state.files.push([file.name, file.type, file.bytes.length, file.text]);
      },
    });
    const file = (name, buffer) => ({ name, mimeType: 'text/plain', buffer });
    await pick(page, 'Data', [
      file('a.CSV', Buffer.from('\ufeffé,<b>')),
      file('b.txt', Buffer.from('\ufeffé', 'utf16le')),
      file('c.txt', Buffer.from('é', 'latin1')),
    ]);
    await expect
      .poll(() => sketch.read(() => state.files))
      .toEqual([
        ['a.CSV', 'text/plain', 9, 'é,<b>'],
        ['b.txt', 'text/plain', 4, 'é'],
        ['c.txt', 'text/plain', 1, 'é'],
      ]);
    await expectWarnings(problems, 'is not UTF-8');
  });
});
