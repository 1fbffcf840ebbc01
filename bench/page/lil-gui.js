import { CHOICES, mixedSettings, range, textAt, valueAt } from './content.js';

export const usesPage = true;
export const script = '/vendor/lil-gui/lil-gui.umd.min.js';
// A cold start runs the script itself.
if (!location.search) window.lil = await import('/vendor/lil-gui/lil-gui.esm.min.js');

export function sliders({ over }, { count, moving = 0 }) {
  over.className = 'bare';
  const gui = new window.lil.GUI({ container: over });
  const controls = range(count).map((index) => gui.add({ value: valueAt(index, 0) }, 'value', 0, 1));
  return (frame) => {
    for (let index = 0; index < moving; index++) controls[index].setValue(valueAt(index, frame));
  };
}

export function mixed(sketch, { count, moving = 1 }) {
  const gui = new window.lil.GUI();
  const settings = mixedSettings(count);
  // Listening is how lil-gui follows the sketch's variables, as an immediate-mode panel does.
  for (const [name, value] of Object.entries(settings)) {
    if (typeof value === 'number') gui.add(settings, name, 0, 1).listen();
    else if (value === CHOICES[0]) gui.add(settings, name, CHOICES).listen();
    else gui[String(value).startsWith('#') ? 'addColor' : 'add'](settings, name).listen();
  }
  return (frame) => moving && (settings['setting 0'] = valueAt(0, frame));
}

export const panel = mixed;

export function labels(sketch, { count }) {
  const gui = new window.lil.GUI();
  const controls = range(count).map(() => gui.add({ text: '' }, 'text').disable());
  return (frame) => controls.forEach((control, index) => control.setValue(textAt(index, frame)));
}

export function field() {
  new window.lil.GUI().add({ text: '' }, 'text').$input.focus();
}
