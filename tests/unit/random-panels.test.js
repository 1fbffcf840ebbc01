// Rows appear, vanish, change places and swap their variables in the middle of random input.
// The model is simple: a gesture may change only the field that its row showed when it began, and what it has
// typed or clicked by then is there in the end. SEED=5 RUNS=200 tries other cases, and more.
import fc from 'fast-check';
import { frame, gui, keyboard, mouse, press, stop } from './support/driver';
import { frames, startPanel } from './support/rows';

const FIELDS = ['size', 'count', 'name', 'on'];

function addRows(ui, thing) {
  thing.size = ui.slider('size', thing.size, 0, 100, 1);
  thing.count = ui.number('count', thing.count);
  thing.name = ui.text('name', thing.name);
  thing.on = ui.checkbox('on', thing.on);
}

/** Each way of showing the things, which are a list or, with one of them, a selection. */
const STYLES = {
  scope: (ui, things) => things.forEach((thing) => ui.scope(thing, () => addRows(ui, thing))),
  inspect: (ui, things) => things.forEach((thing) => ui.inspect(thing, { size: [0, 100, 1] })),
  'no scope': (ui, things) => things.forEach((thing) => addRows(ui, thing)),
  bind(ui, things) {
    for (let place = 0; place < 4; place++) {
      FIELDS.forEach((field, row) => {
        const id = idOf(field, place);
        const kind = ['slider', 'numberfield', 'textfield', 'checkbox'][row];
        const control =
          gui.$(id) ??
          gui[kind](id, 10, 10 + 120 * place + 30 * row, 150, 24).config({
            limits: row ? [] : [0, 100],
            step: +!row,
          });
        if (things[place]) control.show().bind(things[place], field);
        else control.hide().unbind();
      });
    }
  },
};

const idOf = (field, place) => `P/${field}${place ? `#${place + 1}` : ''}`;

const steps = fc.array(
  fc.record({
    act: fc.constantFrom(
      'begin',
      'begin',
      'go on',
      'go on',
      'go on',
      'end',
      'escape',
      'add',
      'remove',
      'turn',
      'swap',
    ),
    pick: fc.nat(99),
    /** Whether a frame comes before the next step. */
    draws: fc.boolean(),
  }),
  { minLength: 20, maxLength: 30 },
);

class World {
  all = Array.from({ length: 5 }, (_, index) => ({
    size: 10 + index,
    count: 1000 + index,
    name: `thing ${index}`,
    on: index % 2 === 0,
  }));
  /** For each thing, the values that each of its fields may hold. */
  allowed = new Map(
    this.all.map((thing) => [thing, Object.fromEntries(FIELDS.map((field) => [field, [thing[field]]]))]),
  );
  things = this.all.slice(0, 2);
  /** The gesture under way: its thing, field and control, and what it has typed. */
  #gesture;
  #serial = 0;

  constructor(style) {
    this.isBare = style === 'no scope';
    startPanel({}, (ui) => STYLES[style](ui, this.things));
    frames.run = false;
  }

  draw(count = 1) {
    frames.run = true;
    frame(count);
    frames.run = false;
  }

  begin(pick) {
    this.end();
    // The user can aim only at what has been drawn.
    this.draw(3);
    const [place, field] = [pick % this.things.length, FIELDS[(pick >> 2) % 4]];
    const [thing, control] = [this.things[place], gui.$(idOf(field, place))];
    const { x, y } = control.getAbsXY();
    // No two things get the same value, as nothing could tell those apart without a scope.
    const point = [x + 36 + 14 * this.all.indexOf(thing), y + 12];
    this.#gesture = { thing, field, control, point, before: thing[field], typed: '' };
    mouse.down(...point);
    if (field !== 'size') mouse.up();
    if (field === 'on') this.#expect(!this.#gesture.before);
    else if (field === 'size') this.#expect(control.value());
    else document.activeElement.select();
  }

  /** A gesture that has been broken off goes on all the same, as a hand would. It must then change nothing. */
  goOn(pick) {
    const gesture = this.#gesture;
    if (!gesture || gesture.field === 'on') return;
    const { control, field, point } = gesture;
    const isAlive = control.isActive;
    if (field === 'size') mouse.move(point[0] + (pick % 10), point[1]);
    else {
      const text = gesture.typed ? String(pick % 10) : `${(++this.#serial % 89) + 11}`;
      keyboard.type(text);
      gesture.typed += text;
    }
    if (isAlive)
      this.#expect({ size: control.value?.(), count: Number(gesture.typed), name: gesture.typed }[field]);
  }

  end(key = 'Enter') {
    const gesture = this.#gesture;
    if (gesture?.field === 'size') mouse.up();
    else if (gesture && gesture.field !== 'on') {
      if (key === 'Escape' && gesture.control.isActive) this.#expect(gesture.before);
      press(key);
    }
    this.#gesture = undefined;
  }

  /** The sketch changes its list, or what it has selected. */
  change(act, pick) {
    const spare = this.all.filter((thing) => !this.things.includes(thing));
    const place = pick % this.things.length;
    // Without a scope, a row has only its values to go by: see "Lists and selections" in the guide.
    if (this.isBare) this.draw(2);
    if (act === 'add' && this.things.length < 4) this.things.splice(place, 0, spare[pick % spare.length]);
    else if (act === 'remove' && this.things.length > 1) this.things.splice(place, 1);
    else if (act === 'turn') this.things.reverse();
    else if (act === 'swap') this.things[place] = spare[pick % spare.length];
    this.draw();
  }

  /** At any time, a field holds its first value or one that the user gave it. */
  checkSafety() {
    for (const [thing, allowed] of this.allowed)
      for (const field of FIELDS) expect(allowed[field]).toContain(thing[field]);
  }

  /** Once every thing has been on show again, each has the last of those, and its rows show that. */
  checkOutcome() {
    this.end();
    for (const thing of this.all) {
      this.draw(3);
      this.things = [thing];
      this.draw(3);
      const last = Object.fromEntries(FIELDS.map((field) => [field, this.allowed.get(thing)[field].at(-1)]));
      expect(thing).toEqual(last);
      expect(Object.fromEntries(FIELDS.map((field) => [field, gui.save().values[idOf(field, 0)]]))).toEqual(
        last,
      );
    }
  }

  #expect(value) {
    const { thing, field } = this.#gesture;
    const values = this.allowed.get(thing)[field];
    // Text arrives key by key.
    if (field !== 'size' && field !== 'on' && String(value).length > 1)
      values.push(value.constructor(String(value)[0]));
    values.push(value);
  }
}

test.each(Object.keys(STYLES))('with %s, every edit reaches its own variable and no other @more', (style) => {
  const run = (list) => {
    const world = new World(style);
    for (const { act, pick, draws } of list) {
      if (act === 'begin') world.begin(pick);
      else if (act === 'go on') world.goOn(pick);
      else if (act === 'end' || act === 'escape') world.end(act === 'end' ? 'Enter' : 'Escape');
      else world.change(act, pick);
      if (draws) world.draw();
      world.checkSafety();
    }
    world.checkOutcome();
  };
  fc.assert(fc.property(steps, run).afterEach(stop), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 12),
    endOnFailure: true,
  });
});
