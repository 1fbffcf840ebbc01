// Random screens of nested containers, worked at random. SEED=5 RUNS=200 tries other cases, and more.
import fc from 'fast-check';
import { toolsOf } from '../../src/index';
import { frame, gui, keyboard, mouse, press, stop } from './support/driver';
import { frames } from './support/rows';
import { startUi } from './support/screens';

const FIRST_VALUES = { slider: 50, checkbox: false, text: '' };
const ARROWS = ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'];

const size = fc.record(
  { width: fc.integer({ min: 140, max: 420 }), height: fc.integer({ min: 60, max: 200 }), grow: fc.nat(2) },
  { requiredKeys: [] },
);
const { container } = fc.letrec((tie) => ({
  container: fc.record({
    method: fc.constantFrom('column', 'row', 'grid'),
    columns: fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 3 }),
    size,
    align: fc.constantFrom('start', 'center', 'end', 'stretch'),
    children: fc.array(
      fc.oneof(
        { maxDepth: 2 },
        {
          weight: 3,
          arbitrary: fc.record({
            method: fc.constantFrom('button', 'button', 'slider', 'checkbox', 'text', 'label', 'list'),
          }),
        },
        { weight: 1, arbitrary: tie('container') },
      ),
      { minLength: 1, maxLength: 4 },
    ),
  }),
}));
const screens = fc.array(container, { minLength: 2, maxLength: 3 });
const steps = fc.array(
  fc.record({
    act: fc.constantFrom(
      'use',
      'use',
      'use twice',
      'switch',
      'switch while held',
      'switch while key is held',
    ),
    pick: fc.nat(999),
    draws: fc.boolean(),
  }),
  { minLength: 8, maxLength: 12 },
);

/** Gives every control of the screens a label of its own. */
function withLabels(plans) {
  let count = 0;
  const labelled = (plan) => ({
    ...plan,
    label: `c${'abcdefghij'[count % 10]}${'abcdefghijklmnopqrstuvwxyz'[Math.floor(count++ / 10)]}`,
    children: plan.children?.map(labelled),
  });
  return plans.map(labelled);
}

class Game {
  page = 0;
  clicks = [];
  values = {};
  /** What the user has done. */
  expected = { clicks: [], values: {} };

  constructor(plans) {
    this.plans = withLabels(plans);
    startUi({}, (ui) => ui.menu(`Page ${'ABC'[this.page]}`, () => this.#call(ui, this.plans[this.page])));
  }

  /** The controls that take input. */
  get controls() {
    return [...gui.scene.controls.values()].filter(({ type }) =>
      /^(Button|Slider|Checkbox|TextField)$/.test(type),
    );
  }

  /** Works a control with the mouse, after scrolling to it. Between the two clicks of a pair there is no frame. */
  use(pick, times) {
    const control = this.#reach(pick);
    if (!control) return;
    const label = labelOf(control);
    for (let left = times; left > 0; left--) {
      mouse.click(...pointIn(control));
      if (control.type === 'TextField') keyboard.type('x');
      frames.run = false;
      if (control.type === 'Button') this.expected.clicks.push(label);
      else this.expected.values[label] = control.value();
    }
    this.draw(times + 1);
    if (control.type === 'TextField') press('Enter');
  }

  switch(pick, heldBy) {
    const control = heldBy && this.#reach(pick, 'Button');
    if (control && heldBy === 'mouse') mouse.down(...pointIn(control));
    else if (control) keyboard.down('Space');
    this.page = (this.page + 1) % this.plans.length;
    this.draw(2);
    if (control && heldBy === 'mouse') mouse.up();
    else if (control) keyboard.up('Space');
  }

  draw(count = 1) {
    frames.run = true;
    frame(count);
  }

  check() {
    expect(this.clicks).toEqual(this.expected.clicks);
    expect(this.values).toEqual({ ...this.values, ...this.expected.values });
    for (const [label, value] of Object.entries(this.values))
      if (!(label in this.expected.values)) expect(Object.values(FIRST_VALUES)).toContain(value);
    for (const control of this.controls)
      if (control.type !== 'Button') expect(control.value()).toBe(this.values[labelOf(control)]);
    for (const { children } of gui.scene.tree.nodes) {
      const boxes = children.filter((child) => child.control && child.w && child.h);
      for (const [index, box] of boxes.entries()) {
        const { parent } = box;
        if (!parent.w) continue;
        if (!parent.scrolling)
          expect([
            box.x >= 0,
            box.y >= 0,
            box.x + box.w <= parent.w,
            box.y + box.h <= parent.h,
          ]).not.toContain(false);
        expect(boxes.slice(0, index).filter((other) => overlap(box, other))).toEqual([]);
      }
    }
  }

  #reach(pick, type) {
    this.draw(2);
    const all = this.controls.filter((control) => !type || control.type === type);
    const control = all[pick % all.length]?.focus();
    this.draw(2);
    return control && areaOf(control).w > 3 && areaOf(control).h > 3 ? control : undefined;
  }

  #call(ui, { method, label, columns, size, align, children }) {
    const callAll = () => children.forEach((child) => this.#call(ui, child));
    const options = { ...size, align };
    if (method === 'grid') ui.grid(columns, callAll, options);
    else if (children) ui[method](callAll, options);
    else if (method === 'label') ui.label(label);
    else if (method === 'list')
      ui.list(label, 2, (line) => this.#call(ui, { method: 'button', label: `${label}${line}` }));
    else if (method !== 'button')
      this.values[label] = ui[method](label, this.values[label] ?? FIRST_VALUES[method]);
    else if (ui.button(label)) this.clicks.push(label);
  }
}

const labelOf = ({ id }) => id.split('/').at(-1);
const areaOf = (control) => toolsOf(control).node.placed.area;
const pointIn = (control) => [areaOf(control).x + 2, areaOf(control).y + areaOf(control).h / 2];
const overlap = (a, b) => a.x < b.x + b.w && b.x < a.x + a.w && a.y < b.y + b.h && b.y < a.y + a.h;

const settings = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 10),
  endOnFailure: true,
};

test('each click and each edit arrives once, at the control that the user saw, and controls stay in their containers @more', () => {
  const run = (plans, list) => {
    const game = new Game(plans);
    for (const { act, pick, draws } of list) {
      if (act.startsWith('use')) game.use(pick, act === 'use' ? 1 : 2);
      else game.switch(pick, { 'switch while held': 'mouse', 'switch while key is held': 'key' }[act]);
      if (draws) game.draw();
      game.check();
    }
  };
  fc.assert(fc.property(screens, steps, run).afterEach(stop), settings);
});

test('the arrows reach every control, and scroll it into view @more', () => {
  const run = (plan) => {
    const game = new Game([plan]);
    game.draw(2);
    const reached = new Set(game.controls.filter(({ isFocused }) => isFocused).map(({ id }) => id));
    const all = game.controls.map(({ id }) => id);
    for (const id of reached) {
      for (const arrow of ARROWS) {
        gui.$(id)?.focus();
        // A press may only scroll, to show what lies that way.
        for (let left = 12; left && gui.$(id)?.isFocused; left--) press(arrow);
        const now = game.controls.find(({ isFocused }) => isFocused);
        if (now.id !== id) expect(areaOf(now).w * areaOf(now).h).toBeGreaterThan(0);
        reached.add(now.id);
      }
    }
    expect([...reached]).toEqual(expect.arrayContaining(all));
  };
  fc.assert(fc.property(container, run).afterEach(stop), settings);
});
