import { expect } from '@playwright/test';
import { eventually } from '../support/eventually.js';
import { DOWN, UP } from '../support/sketch.js';

const addField = (gui) => gui.textfield('field', 20, 20, 300, 30).textSize(16).setAction(record);
const fieldText = () => gui.$('field').text();
const fieldSelection = () => [
  toolsOf(gui.$('field')).part(LineEditor).state.anchor,
  toolsOf(gui.$('field')).part(LineEditor).state.head,
];
const editorText = () => gui.$('code').text();
const pageText = () => document.getElementById('after').value;
const focusedName = () =>
  document.activeElement.getAttribute('aria-label') ?? document.activeElement.textContent;

export const keyboardFlows = {
  async 'a field takes typing, selection and undo'(sketch) {
    await sketch.build(addField);
    await sketch.click(100, 35);
    await sketch.type('hello world');
    await sketch.sees(fieldText, 'hello world');
    const unselected = await sketch.picture();
    await sketch.press('Control+Shift+ArrowLeft');
    await sketch.sees(fieldSelection, [11, 6]);
    await eventually(async () =>
      expect((await sketch.picture()).difference(unselected)?.width).toBeGreaterThan(30),
    );
    await sketch.press('Backspace');
    await sketch.sees(fieldText, 'hello ');
    await sketch.nativeHistory('undo');
    await sketch.sees(fieldText, 'hello world');
    await sketch.nativeHistory('redo');
    await sketch.sees(fieldText, 'hello ');

    await sketch.drag([250, 35], [50, 35], [22, 35]);
    await sketch.sees(fieldSelection, [6, 0]);
    await sketch.type('one two');
    await sketch.mouse([35, 35], DOWN, UP, DOWN, UP);
    await sketch.sees(fieldSelection, [0, 3]);
    await sketch.type('six');
    await sketch.press('Enter');
    expect(await sketch.actions()).toMatchObject([{ value: 'six two' }]);
  },

  async 'the clipboard goes between a field and a textarea'(sketch) {
    await sketch.build(addField);
    await sketch.run(() => (document.getElementById('before').value = 'from the page é'));
    await sketch.clickElement('#before');
    await sketch.press('Control+a', 'Control+c');
    await sketch.click(100, 35);
    await sketch.press('Control+v');
    await sketch.sees(fieldText, 'from the page é');
    await sketch.press('Home', 'Shift+ArrowRight', 'Shift+ArrowRight', 'Control+x');
    await sketch.sees(fieldText, 'om the page é');
    await sketch.clickElement('#after');
    await sketch.press('Control+v');
    await sketch.sees(pageText, 'fr');
  },

  async 'Tab goes from the page through the controls and out, in both directions'(sketch) {
    await sketch.build((gui) => {
      gui.button('button', 20, 10, 100, 30, 'button').setAction(record);
      gui.label('label', 140, 10, 100, 30, 'label');
      gui.textfield('field', 20, 50, 100, 30).label('field').setAction(record);
      gui.button('disabled', 140, 50, 100, 30, 'disabled').disable();
      gui.slider('slider', 20, 90, 100, 30).label('slider');
      gui.checkbox('checkbox', 20, 130, 100, 30, 'checkbox').setAction(record);
    });
    const order = ['before', 'button', 'field', 'slider', 'checkbox', 'after'];
    const visit = async (key, names) => {
      for (const name of names) {
        await sketch.press(key);
        await sketch.sees(focusedName, name);
        if (name === 'button' || name === 'checkbox') await sketch.press('Space');
      }
    };
    await sketch.clickElement('#before');
    await visit('Tab', order.slice(1));
    await visit('Shift+Tab', order.reverse().slice(1));
    expect((await sketch.actions()).map(({ id }) => id)).toEqual([
      'button',
      'field',
      'checkbox',
      'checkbox',
      'field',
      'button',
    ]);
  },

  async 'the editor takes typing, indentation, the clipboard and undo'(sketch) {
    await sketch.build((gui) => gui.editor('code', 10, 10, 380, 280).tabWidth(2));
    const empty = await sketch.picture();
    await sketch.click(200, 100);
    await sketch.type('one');
    await sketch.press('Enter', 'Tab');
    await sketch.type('two');
    await sketch.press('Enter');
    await sketch.type('six');
    const typed = 'one\n  two\n  six';
    await sketch.sees(editorText, typed);
    expect((await sketch.picture()).difference(empty).height).toBeGreaterThan(40);

    await sketch.press('Shift+ArrowUp', 'Shift+Tab');
    await sketch.sees(editorText, 'one\ntwo\nsix');
    await sketch.press('Control+z');
    await sketch.sees(editorText, typed);
    await sketch.press('Control+a', 'Control+x');
    await sketch.sees(editorText, '');
    await sketch.press('Control+z');
    await sketch.sees(editorText, typed);
    await sketch.press('Control+Shift+z');
    await sketch.sees(editorText, '');

    await sketch.press('Escape', 'Tab');
    await sketch.sees(focusedName, 'after');
    await sketch.press('Control+v');
    await sketch.sees(pageText, typed);
    await sketch.type('ty');
    await sketch.press('Control+a', 'Control+c');
    await sketch.click(200, 100);
    await sketch.press('Control+v', 'Backspace');
    await sketch.sees(editorText, `${typed}t`);
  },

  async 'the editor closes brackets, works on lines, finds and completes'(sketch) {
    await sketch.build((gui) => gui.editor('code', 10, 10, 380, 280).language('javascript'));
    await sketch.click(200, 200);
    await sketch.type('if (ready) {');
    await sketch.press('Enter');
    await sketch.type('re');
    await sketch.press('Control+Space', 'Enter');
    await sketch.sees(editorText, 'if (ready) {\n  ready\n}');
    await sketch.press('Control+/', 'Alt+ArrowDown');
    await sketch.sees(editorText, 'if (ready) {\n}\n  // ready');
    await sketch.press('Control+f');
    await sketch.sees(focusedName, 'Find');
    await sketch.type('ready');
    await sketch.press('Escape', 'x');
    await sketch.sees(editorText, 'if (x) {\n}\n  // ready');
    await sketch.press('Control+x');
    await sketch.sees(editorText, '}\n  // ready');
  },
};
