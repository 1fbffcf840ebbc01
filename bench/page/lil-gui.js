import LilGui from '/vendor/lil-gui/lil-gui.esm.min.js';
import { CHOICES, mixedSettings, range, textAt, valueAt } from './content.js';

export const usesPage = true;

export function sliders({ over }, { count, moving = 0 }) {
  over.className = 'bare';
  const panel = new LilGui({ container: over });
  const controls = range(count).map((index) => panel.add({ value: valueAt(index, 0) }, 'value', 0, 1));
  return (frame) => {
    for (let index = 0; index < moving; index++) controls[index].setValue(valueAt(index, frame));
  };
}

export function mixed(sketch, { count }) {
  const panel = new LilGui();
  const settings = mixedSettings(count);
  // Listening is how lil-gui follows the sketch's variables, as an immediate-mode panel does.
  for (const [name, value] of Object.entries(settings)) {
    if (typeof value === 'number') panel.add(settings, name, 0, 1).listen();
    else if (value === CHOICES[0]) panel.add(settings, name, CHOICES).listen();
    else panel[String(value).startsWith('#') ? 'addColor' : 'add'](settings, name).listen();
  }
  return (frame) => (settings['setting 0'] = valueAt(0, frame));
}

export function labels(sketch, { count }) {
  const panel = new LilGui();
  const controls = range(count).map(() => panel.add({ text: '' }, 'text').disable());
  return (frame) => controls.forEach((control, index) => control.setValue(textAt(index, frame)));
}

export function field() {
  new LilGui().add({ text: '' }, 'text').$input.focus();
}
