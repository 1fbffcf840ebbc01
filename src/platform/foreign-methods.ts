import { warn } from '../support/warnings.js';

/** What to write here, and the methods of p5's own controls and of lil-gui that it stands in for. */
const ADVICE = {
  'setAction(fn)': 'mousePressed mouseClicked input changed onChange onFinishChange onInput onClick',
  'moveTo(x, y)': 'position',
  'w and h, as in button.w = 120': 'size',
  'text()': 'html',
  'text() on a text field, or isSelected() on a checkbox': 'value',
  'isSelected() and select()': 'checked',
  'scheme(), corners() and textSize()': 'style',
  'options([…]) and value()': 'option selected',
  'limits(low, high)': 'min max',
  'bind(object, key)': 'listen',
  'gui.ui("Title").inspect(object), in draw()': 'add addFolder addColor',
  'gui.dropdown(), or ui.select() in a panel': 'select dropdown',
  'the name in lower case': 'textField numberField colorPicker scrollPanel checkBox',
  'it without the brackets': 'isPressed isVisible isEnabled isActive isValid isOpen',
};

/**
 * Follows the page's "… is not a function" with advice, if the name is a habit from another toolkit.
 * Adding those names as methods would make them part of every control, and of every subclass.
 */
export function explainForeignMethod(error: unknown): void {
  const name = error instanceof TypeError && /\.(\w+) is not a function/.exec(error.message)?.[1];
  const found = Object.entries(ADVICE).find(([, names]) => name && names.split(' ').includes(name));
  if (found) warn(`If ${name}() was meant for a control or a GUI, use ${found[0]}.`);
}
