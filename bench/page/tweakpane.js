import { Pane } from '/vendor/tweakpane/tweakpane.min.js';
import { CHOICES, mixedSettings, range, textAt, valueAt } from './content.js';

export const usesPage = true;

function changing(entries, valueFor) {
  return (frame) =>
    entries.forEach(([target, binding], index) => {
      target.value = valueFor(index, frame);
      binding.refresh();
    });
}

function bound(pane, value, options) {
  const target = { value };
  return [target, pane.addBinding(target, 'value', options)];
}

export function sliders({ over }, { count, moving = 0 }) {
  over.className = 'bare';
  const pane = new Pane({ container: over });
  return changing(
    range(count)
      .map((index) => bound(pane, valueAt(index, 0), { min: 0, max: 1 }))
      .slice(0, moving),
    valueAt,
  );
}

export function mixed(sketch, { count }) {
  const pane = new Pane();
  const settings = mixedSettings(count);
  const options = Object.fromEntries(CHOICES.map((choice) => [choice, choice]));
  for (const [name, value] of Object.entries(settings)) {
    pane.addBinding(
      settings,
      name,
      typeof value === 'number' ? { min: 0, max: 1 } : value === CHOICES[0] ? { options } : {},
    );
  }
  return (frame) => {
    settings['setting 0'] = valueAt(0, frame);
    pane.refresh();
  };
}

export function labels(sketch, { count }) {
  const pane = new Pane();
  return changing(
    range(count).map(() => bound(pane, '', { readonly: true, interval: 0 })),
    textAt,
  );
}

export function field() {
  bound(new Pane(), '')[1].element.querySelector('input').focus();
}
