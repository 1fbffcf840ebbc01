import {
  cellOf,
  CHOICES,
  driftOf,
  LIST_BOX,
  middleOf,
  mixedSettings,
  program,
  prose,
  range,
  screenOf,
  textAt,
  valueAt,
} from './content.js';

export const script = '/dist/sketchgui.min.js';

function drawing(gui, change = () => {}) {
  window.gui = gui;
  return (frame) => {
    change(frame);
    gui.draw();
  };
}

export function sliders({ canvas }, { count, moving = 0 }) {
  const gui = createGUI(canvas);
  const controls = range(count).map((index) =>
    gui
      .slider(`slider ${index}`, ...cellOf(index, count))
      .opaque()
      .value(valueAt(index, 0)),
  );
  return drawing(gui, (frame) => {
    for (let index = 0; index < moving; index++) controls[index].value(valueAt(index, frame));
  });
}

export function mixed({ canvas }, { count }) {
  const gui = createGUI(canvas);
  const settings = mixedSettings(count);
  const names = Object.keys(settings);
  const hints = Object.fromEntries(
    names.map((name) => [
      name,
      typeof settings[name] === 'number' ? [0, 1] : settings[name] === CHOICES[0] ? CHOICES : undefined,
    ]),
  );
  return drawing(gui, (frame) => {
    settings[names[0]] = valueAt(0, frame);
    gui.ui('Settings').inspect(settings, hints);
  });
}

/** A panel beside the sketch, with a line for each row, as the first guide has it. */
export function panel({ p }, { count, moving = 0, inFolders }) {
  const ui = createPanel('Settings', { sketch: p });
  const settings = mixedSettings(count);
  const rows = Object.entries(settings).map(([name, first]) => {
    if (typeof first === 'number') return () => (settings[name] = ui.slider(name, settings[name], 0, 1));
    if (first === CHOICES[0]) return () => (settings[name] = ui.select(name, settings[name], CHOICES));
    const kind = first === true ? 'checkbox' : first.startsWith('#') ? 'color' : 'text';
    return () => (settings[name] = ui[kind](name, settings[name]));
  });
  const callAll = (some) => some.forEach((row) => row());
  const folders = range(inFolders ?? 0).map((index) =>
    rows.slice((index * count) / inFolders, ((index + 1) * count) / inFolders),
  );
  window.gui = ui.gui;
  return (frame) => {
    if (moving) settings['setting 0'] = valueAt(0, frame);
    if (inFolders) folders.forEach((some, index) => ui.folder(`folder ${index}`, () => callAll(some), false));
    else callAll(rows);
  };
}

export function labels({ canvas }, { count }) {
  const gui = createGUI(canvas);
  const controls = range(count).map((index) => gui.label(`label ${index}`, 10, index * 24, 160, 22));
  return drawing(gui, (frame) => controls.forEach((label, index) => label.text(textAt(index, frame))));
}

export function field({ canvas }, { length = 0 }) {
  const gui = createGUI(canvas);
  gui.textfield('field', 10, 10, 240, 24).text(prose(length)).focus();
  return drawing(gui);
}

export function editor({ canvas }, { lines }) {
  const gui = createGUI(canvas);
  const text = program(lines);
  gui
    .editor('editor', 10, 10, 800, 600)
    .textSize(14)
    .language('javascript')
    .text(text)
    .selection(middleOf(text))
    .focus();
  return drawing(gui);
}

export function poster({ canvas }, { length }) {
  const gui = createGUI(canvas);
  gui.poster('poster', 10, 10, 800, 600).text(`<pl fs14>${prose(length)}`);
  return drawing(gui);
}

export function layout({ canvas }, { length }) {
  const gui = createGUI(canvas);
  window.layout = gui.layoutText(prose(length), { width: 800 });
  // Asking for the width measures every line.
  window.layoutWidth = window.layout.width;
  return drawing(gui);
}

export function menu({ p }, { count }) {
  const ui = createUI({ sketch: p });
  return () =>
    ui.menu('Menu', () => {
      for (let index = 0; index < count; index++) ui.button(`Button ${index}`);
    });
}

export function drifting({ p }, { count }) {
  const ui = createUI({ sketch: p });
  return (frame) => {
    for (let index = 0; index < count; index++) ui.at(...driftOf(index, frame)).button(`Button ${index}`);
  };
}

export function screens({ p }, { count }) {
  const ui = createUI({ sketch: p });
  const both = ['Sound', 'Video'].map((title) => [title, screenOf(title, count)]);
  return (frame) => {
    const [title, controls] = both[frame % 2];
    ui.menu(title, () => {
      for (const control of controls) {
        const { kind, label, value } = control;
        if (kind === 'button') ui.button(label);
        else control.value = kind === 'slider' ? ui.slider(label, value, 0, 1) : ui.checkbox(label, value);
      }
    });
  };
}

export function list({ p }, { count }) {
  const ui = createUI({ sketch: p });
  return () => ui.at(...LIST_BOX).list('Items', count, (item, index) => ui.button(`Item ${index}`));
}
