// Starts an editor, which the page knows as `editor`, and asks it questions.
/* global editor */

export const SCRIPTS = ['p5', 'library', 'editor'];

/**
 * Fills most of the standard sketch. `settings` maps the names of setters to their values.
 * The clock is held, so that no pause parts a step of undo, and colouring never runs out of time.
 */
export async function startEditor(sketch, settings = {}, options = {}) {
  await sketch.build(
    (gui, p, settings) => {
      window.editor = gui.editor('code', 10, 10, 380, 280).textSize(14).setAction(record);
      for (const [name, value] of Object.entries(settings)) editor[name](value);
    },
    { scripts: SCRIPTS, data: settings, ...options },
  );
  await sketch.clock.hold();
}

/** Replaces the text, selects in it, and gives the editor the keyboard. */
export const load = (sketch, text, anchor = 0, head = anchor) =>
  sketch.run(
    ([text, ...ends]) =>
      editor
        .text('')
        .text(text)
        .selection(...ends)
        .focus(),
    [text, anchor, head],
  );

export const textOf = (sketch) => sketch.read(() => editor.text());

/** The text, with "|" at the caret and "^" at the other end of a selection. */
export async function marked(sketch) {
  await sketch.frames(1);
  return sketch.read(() => {
    const { anchor, head } = editor.selection();
    const characters = editor.text().split('');
    const markAt = (index) => (index === head ? '|' : index === anchor ? '^' : '');
    return [...characters, ''].map((character, index) => markAt(index) + character).join('');
  });
}

/** What `marked` gives after each key. */
export async function markedAfter(sketch, ...keys) {
  const results = [];
  for (const key of keys) {
    await sketch.press(key);
    results.push(await marked(sketch));
  }
  return results;
}

export const numberedLines = (count) =>
  Array.from({ length: count }, (_, index) => `let line${index + 1} = ${index % 10};`).join('\n');

/** Where the native input, which follows the caret, is in sketch coordinates. */
export async function caretOf(sketch) {
  await sketch.frames(1);
  return sketch.read(() => {
    const { left, top } = harness.mapping();
    const { x, y, height } = document.activeElement.getBoundingClientRect();
    return { x: x - left, y: y - top, h: height };
  });
}
