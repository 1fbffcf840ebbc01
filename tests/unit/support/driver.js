// A real GUI on a mock canvas, worked by made-up events and a clock that tests turn. It uses only the public API.
// Frames are drawn round each input and before each question, as in a looping sketch, but they take no time.
// Any warning or error that a test leaves untaken fails it.
import { createGUI } from '../../../src/index';
import { clearedBy, Drawing } from './drawing';
import { lessMotion } from './page';

/** Longer than any wait within which two presses belong together. */
const PAUSE = 2000;
/** The events that reach a sketch, by the p5 callback that each would run. */
const CALLBACKS = {
  pointerdown: 'mousePressed',
  pointerup: 'mouseReleased',
  wheel: 'mouseWheel',
  keydown: 'keyPressed',
};

/** The GUI of the test that is running. */
export let gui;
let canvas;
let drawFrame;
let partsPresses;
const log = { actions: [], problems: [], heard: [] };

for (const [type, name] of Object.entries(CALLBACKS)) addEventListener(type, () => log.heard.push(name));
addEventListener('error', (event) => {
  event.preventDefault();
  log.problems.push(`uncaught: ${event.error?.stack ?? event.message}`);
});

beforeEach(() => {
  jest.useFakeTimers();
  jest.spyOn(console, 'warn').mockImplementation((message) => log.problems.push(`warning: ${message}`));
  jest.spyOn(console, 'error').mockImplementation((message) => log.problems.push(`error: ${message}`));
});

/** Takes the GUI away, so that a test can start another. */
export function stop() {
  gui?.draw();
  gui?.remove();
  gui = undefined;
  document.body.replaceChildren();
}

afterEach(() => {
  stop();
  const [, problems] = Object.values(log).map((list) => list.splice(0));
  expect(problems).toEqual([]);
});

/**
 * Makes the GUI, calls `addControls(gui)` and draws the first frame.
 * With `animated`, controls glide and slide, and no time passes before a press.
 */
export function start(addControls, options = {}) {
  const { width = 400, height = 300, draw = () => gui.draw(), animated = false } = options;
  lessMotion.matches = !animated;
  partsPresses = !animated;
  drawFrame = draw;
  canvas = document.body.appendChild(Object.assign(document.createElement('canvas'), { width, height }));
  // On the overlay, the controls have a canvas to themselves.
  gui = createGUI('test', canvas, { layer: 'overlay' });
  addControls?.(gui);
  frame();
}

export function frame(count = 1) {
  for (let left = count; left > 0; left--) drawFrame(gui);
}

/** Lets time pass, and then draws a frame. */
export function advance(milliseconds) {
  frame();
  jest.advanceTimersByTime(milliseconds);
  frame();
}

function take(list) {
  frame();
  return list.splice(0);
}

/** A handler for setAction that keeps the control's id and the action's plain fields. */
export function record(info) {
  const fields = Object.entries(info).filter(([, value]) => typeof value !== 'object' && value !== undefined);
  log.actions.push({ id: info.source.id, ...Object.fromEntries(fields) });
}

/** The actions that reached `record` since the last call. */
export const actions = () => take(log.actions);
export const fired = () => actions().map(({ id }) => id);
/** The p5 input callbacks that would have run since the last call. */
export const heard = () => [...new Set(take(log.heard))];
/** The lines since the last call, each starting "warning:", "error:" or "uncaught:". */
export const warnings = () => take(log.problems);

/** Expects one warning for each text, in order, and nothing else. */
export function expectWarnings(...texts) {
  const lines = warnings();
  expect(lines).toEqual(texts.map((text) => expect.stringContaining(text)));
  for (const line of lines) expect(line).toMatch(/^warning: SketchGUI: /);
}

export const near = (value, digits = 3) => expect.closeTo(value, digits);

/** Calls a control's method and gives its result, or "chains" if that is the control. */
export function call(id, method, ...values) {
  const result = gui.$(id)[method](...values);
  return result === gui.$(id) ? 'chains' : result;
}

/** Sends an event, and says whether the browser would go on to act on it. */
function send(target, type, fields) {
  const event = Object.assign(new Event(type, { bubbles: true, cancelable: true }), fields);
  return target.dispatchEvent(event);
}

class Pointer {
  #fields;

  constructor(pointerType, pointerId) {
    this.#fields = { pointerType, pointerId, button: 0, buttons: 0, shiftKey: false };
  }

  move(clientX, clientY) {
    this.#send('pointermove', { clientX, clientY });
  }

  down(clientX, clientY) {
    if (partsPresses) advance(PAUSE);
    if (this.#fields.pointerType === 'mouse') this.move(clientX, clientY);
    this.#send('pointerdown', { clientX, clientY, buttons: 1 });
    return this;
  }

  up() {
    this.#send('pointerup', { buttons: 0 });
  }

  click(x, y) {
    this.down(x, y).up();
  }

  /** Presses at the first [x, y], moves through the others in three steps each, and releases. */
  drag(first, ...points) {
    this.down(...first);
    for (const [x, y] of points) {
      const { clientX, clientY } = this.#fields;
      for (const left of [2, 1, 0]) this.move(x + ((clientX - x) * left) / 3, y + ((clientY - y) * left) / 3);
    }
    this.up();
  }

  wheel(deltaX, deltaY) {
    this.#send('wheel', { deltaX, deltaY, deltaMode: 0, ctrlKey: false });
  }

  #send(type, changes) {
    frame();
    send(canvas, type, Object.assign(this.#fields, changes));
    frame();
  }
}

export const mouse = new Pointer('mouse', 1);

let lastFinger = 1;
/** `down` puts down one more finger, which has `move(x, y)` and `up()`. */
export const touch = { down: (x, y) => new Pointer('touch', ++lastFinger).down(x, y) };

/** The little of a browser's own use of keys that these tests need. Real editing and Tab order are tested there. */
function actOnKey({ key, shiftKey, ctrlKey }) {
  const focused = document.activeElement;
  if (key === 'Tab') {
    const stops = [...document.querySelectorAll('[tabindex="0"]')];
    const next = stops[stops.indexOf(focused) + (shiftKey ? -1 : 1)];
    return next ? next.focus() : focused.blur();
  }
  if (!(focused instanceof HTMLInputElement)) return;
  if (ctrlKey && key === 'a') focused.select();
  else if (key === 'End') focused.setSelectionRange(focused.value.length, focused.value.length);
  else if (key.length === 1) {
    focused.setRangeText(key, focused.selectionStart, focused.selectionEnd, 'end');
    send(focused, 'input', { inputType: 'insertText', data: key });
  }
}

/** `name` is as in Playwright: "a", "Space" or "Shift+ArrowUp". */
function sendKey(type, name) {
  const [code, ...held] = name.split(/\+(?!$)/).reverse();
  const [shiftKey, ctrlKey, altKey] = ['Shift', 'Control', 'Alt'].map((key) => held.includes(key));
  const metaKey = code === 'Meta' && type === 'keydown';
  const fields = { code, key: code === 'Space' ? ' ' : code, shiftKey, ctrlKey, altKey, metaKey };
  frame();
  if (send(document.activeElement, type, fields) && type === 'keydown') actOnKey(fields);
  frame();
}

export const keyboard = {
  down: (name) => sendKey('keydown', name),
  up: (name) => sendKey('keyup', name),
  type: (text) => press(...[...text].map((letter) => (letter === '\n' ? 'Enter' : letter))),
};

export function press(...names) {
  for (const name of names) for (const type of ['keydown', 'keyup']) sendKey(type, name);
}

/** Presses each key and gives the `field` of what it fired, or null. */
export function afterKeys(field, ...keys) {
  return keys.map((key) => {
    press(key);
    const fresh = actions();
    expect(fresh.length).toBeLessThan(2);
    return fresh[0]?.[field] ?? null;
  });
}

/** The point at a share of a control's width and height. */
export function pointOn(id, across = 0.5, down = 0.5) {
  frame();
  const control = gui.$(id);
  const { x, y } = control.getAbsXY();
  return [x + across * control.w, y + down * control.h];
}

export const clickOn = (id, across, down) => mouse.click(...pointOn(id, across, down));

/** The twins with a role, and with a name if one is given. */
export function twins(role, name) {
  frame();
  return [...document.querySelectorAll(`[role="${role}"]${name ? `[aria-label="${name}"]` : ''}`)];
}

/** Where a twin lies, as [x, y, width, height]. It shows where the parts are that are not controls. */
export function twinBox(role, name) {
  const [{ style }] = twins(role, name);
  return [style.left, style.top, style.width, style.height].map(parseFloat);
}

const overlay = () => document.querySelector('[data-sketchgui] canvas');

/** What shows of an upright control, of [x, y, width, height], or else of the whole GUI. */
export function drawn(area) {
  frame();
  const whole = Drawing.of(overlay());
  if (!area) return whole;
  return whole.crop(Array.isArray(area) ? area : [...pointOn(area.id, 0, 0), area.w, area.h]);
}

/** The areas that are repainted because of a change, each as [x, y, width, height]. */
export function repainted(change) {
  frame();
  return clearedBy(overlay(), () => {
    change();
    frame();
  });
}

/** An image of one colour. */
export function sheet(color, width = 8, height = 8) {
  const image = Object.assign(document.createElement('canvas'), { width, height });
  Object.assign(image.getContext('2d'), { fillStyle: color }).fillRect(0, 0, width, height);
  return image;
}
