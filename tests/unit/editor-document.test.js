import fc from 'fast-check';
import { EditorDocument } from '../../src/editor/text/document';
import { HeightMap } from '../../src/editor/view/height-map';
import { NativeWindow } from '../../src/editor/input/native-window';
import { editorThemes } from '../../src/editor/view/themes';
import { SEEDED } from './support/text';

const anyText = fc.string({ unit: fc.constantFrom(...'aab \nא'), maxLength: 8 });
const many = (item) => fc.array(item, { maxLength: 25, size: 'max' });

function documentOf(text) {
  const document = new EditorDocument(() => {});
  document.reset(text);
  return document;
}

function expectHistory(document, first, last, steps) {
  for (const [way, text] of [
    ['undo', first],
    ['redo', last],
  ]) {
    for (let step = 0; step < steps; step++) document.travel(way);
    expect(document.toString()).toBe(text);
  }
}

test('random edits agree with a string, and undo returns to the start', () => {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(6),
    anyText,
    fc.constantFrom('typing', 'deleting', 'other'),
    fc.nat(1500),
  );
  fc.assert(
    fc.property(anyText, many(edit), (start, edits) => {
      const document = documentOf(start);
      let [model, time] = [start, 0];
      for (const [place, length, insert, kind, pause] of edits) {
        const from = place % (model.length + 1);
        const to = Math.min(model.length, from + length);
        document.edit({ from, to, insert }, undefined, kind, (time += pause));
        model = model.slice(0, from) + insert + model.slice(to);
        expect(document.toString()).toBe(model);
      }
      expectHistory(document, start, model, edits.length);
    }),
    SEEDED,
  );
});

test('edits made in the native window agree with the same edits made in the whole text', () => {
  /** What a text area does with a key, which is a string to type or a direction to delete in. */
  function press({ text, anchor, head }, key) {
    let [from, to] = [Math.min(anchor, head), Math.max(anchor, head)];
    if (from === to && key === -1) from = Math.max(0, from - 1);
    else if (from === to && key === 1) to = Math.min(text.length, to + 1);
    const insert = typeof key === 'string' ? key : '';
    return {
      text: text.slice(0, from) + insert + text.slice(to),
      anchor: from + insert.length,
      head: from + insert.length,
    };
  }
  const place = fc.integer({ min: 0, max: 9000 });
  const step = fc.tuple(
    fc.option(fc.tuple(place, fc.option(place, { nil: undefined })), { freq: 2 }),
    fc.oneof(anyText.filter(Boolean), fc.constantFrom(-1, 1)),
  );
  fc.assert(
    fc.property(anyText, many(step), (unit, steps) => {
      const start = unit.repeat(1500);
      const [document, native] = [documentOf(start), new NativeWindow()];
      for (const [ends, key] of steps) {
        if (ends) document.select(...ends);
        const model = press({ text: document.toString(), ...document.selection }, key);
        const state = native.stateFor(document);
        expect(state.text.length).toBeLessThan(4100);
        const { change, selection } = native.read(press(state, key), document);
        if (change) document.edit(change, selection, 'typing');
        else document.select(selection.anchor, selection.head);
        expect({ text: document.toString(), ...document.selection }).toEqual(model);
      }
      expectHistory(document, start, document.toString(), steps.length);
    }),
    SEEDED,
  );
});

test('the text after an edit is given without reading all of it, however the edits are spread', () => {
  let expected = 'line\n'.repeat(20_000);
  const document = documentOf(expected);
  document.toString();
  const lengths = [50_000, 50_001, 49_000, 99_000, 99_001].map((from) => {
    document.edit({ from, to: from + 1, insert: 'xy' });
    expected = `${expected.slice(0, from)}xy${expected.slice(from + 1)}`;
    const read = jest.spyOn(document.text, 'sliceString');
    expect(document.toString() === expected).toBe(true);
    const [[start, end = expected.length]] = read.mock.calls;
    return end - start;
  });
  expect(lengths).toEqual([2, 3, 1004, 100_004, 2]);
});

test('a selection stays out of the middle of a wide character', () => {
  const document = documentOf('a😀b');
  document.select(2, 99);
  expect(document.selection).toEqual({ anchor: 1, head: 4 });
});

test('the height map agrees with a list of heights', () => {
  fc.assert(
    fc.property(many(fc.tuple(fc.nat(), fc.constantFrom(16, 20, 48), fc.nat(3), fc.nat(3))), (steps) => {
      const [map, heights] = [new HeightMap(), Array(10).fill(16)];
      for (const [place, height, wanted, added] of steps) {
        const line = 1 + (place % heights.length);
        const removed = Math.min(wanted, heights.length - line);
        map.set(line, (heights[line - 1] = height));
        map.splice(line, removed, added);
        heights.splice(line, removed, ...Array(added).fill(16));
      }
      let top = 0;
      heights.forEach((height, index) => {
        const found = [top, top + height - 1].map((y) => map.lineAt(y, heights.length));
        expect([map.top(index + 1), ...found]).toEqual([top, index + 1, index + 1]);
        top += height;
      });
    }),
    SEEDED,
  );
});

test.each(['light', 'dark'])('every colour of the %s theme has 4.5:1 on all that lies behind it', (name) => {
  const theme = editorThemes[name];
  const channels = (hex) => [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16) / 255);
  const luminance = (levels) =>
    levels
      .map((level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4))
      .reduce((sum, level, index) => sum + level * [0.2126, 0.7152, 0.0722][index], 0.05);
  const grounds = [theme.background, theme.currentLine, theme.selection, theme.gutter.background].map(
    channels,
  );
  const errorBand = grounds[1].map((level, index) => level * 0.9 + channels(theme.error.color)[index] * 0.1);
  const inks = [theme.caret, ...Object.values(theme).flatMap((entry) => entry.color ?? [])];
  expect(inks.length).toBeGreaterThan(12);
  const weak = inks.flatMap((ink) =>
    [...grounds, errorBand].flatMap((ground, index) => {
      const ratio = luminance(channels(ink)) / luminance(ground);
      return Math.max(ratio, 1 / ratio) < 4.5 ? `${ink} on ground ${index}` : [];
    }),
  );
  expect(weak).toEqual([]);
});
