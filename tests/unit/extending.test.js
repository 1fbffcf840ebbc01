// Controls of a user's own: what they may name, what they may get wrong, and how they become rows.
import * as library from '../../src/index';
import {
  actions,
  advance,
  clickOn,
  drawn,
  expectWarnings,
  fired,
  frame,
  gui,
  heard,
  keyboard,
  mouse,
  pointOn,
  press,
  record,
  sheet,
  start,
  twinBox,
  twins,
  warnings,
} from './support/driver';
import { startPanel } from './support/rows';

const {
  Caption,
  CvsButton,
  CvsControl,
  CvsKnob,
  forwardHooks,
  CvsLabel,
  CvsSlider,
  LineEditor,
  Popup,
  ScrollArea,
  toolsOf,
} = library;

/** Holds a list of points. A click moves the first one. */
class Points extends CvsControl {
  static kind = { type: 'Points', size: [100, 40], row: { height: 2 } };
  #points = [[0, 0]];

  getValue() {
    return this.#points;
  }
  setValue(points) {
    if (!Array.isArray(points)) return false;
    this.#points = points.map((point) => [...point]);
    return true;
  }
  reportValue(event) {
    this.fire({ first: this.#points[0][0] }, event);
  }
  onClick(event) {
    this.#points[0][0]++;
    this.reportValue(event);
  }
  describe() {
    return { role: 'button', focus: 'tab', attributes: { 'aria-description': JSON.stringify(this.#points) } };
  }
}

test('what a subclass sets on the context reaches no other control', () => {
  class Ghost extends CvsSlider {
    paint(painter) {
      painter.context.globalAlpha = 0.2;
      super.paint(painter);
    }
  }
  start((gui) => {
    new Ghost(gui, 'ghost', 0, 0, 100, 20);
    gui.slider('plain', 0, 40, 100, 20);
  });
  const alphas = (id) => [...new Set(drawn(gui.$(id)).marks.map(({ alpha }) => alpha))];
  expect([alphas('ghost'), alphas('plain')]).toEqual([[0.2], [1]]);
});

test.each(
  `paint onLayout describe partAt cursorFor onPress onDrag onRelease onClick onWheel onKeyDown onKeyUp onFocus onBlur
  onPressElsewhere onRemove preferredSize getValue setValue reportValue`.split(/\s+/),
)('an error in %s is reported once, and the GUI goes on', (hook) => {
  class Faulty extends Points {
    onClick() {}
    [hook]() {
      throw new Error(`bad ${hook}`);
    }
  }
  start((gui) => {
    new Faulty(gui, 'faulty', 0, 0).bind({ points: [[1, 1]] }, 'points');
    gui.button('fine', 0, 100, 80, 30, 'Fine').setAction(record);
  });
  for (const round of [5, 6]) {
    mouse.drag([10, 10], [20, 20]);
    mouse.wheel(0, 10);
    press('Tab', 'a');
    mouse.click(300, 200);
    gui.grid(0, 0, 100, 40).add(gui.$('faulty')).preferredSize();
    gui.load({ ...gui.save(), values: { faulty: [[round, round]] } });
    frame(2);
  }
  gui.$('faulty').remove();
  clickOn('fine');
  expect(fired()).toEqual(['fine']);
  expect(warnings().filter((line) => line.startsWith('uncaught'))).toEqual([
    expect.stringContaining(`bad ${hook}`),
  ]);
});

test('a control with only onWheel gets the wheel, and leaves presses to the sketch', () => {
  const turns = [];
  class Wheel extends CvsControl {
    onWheel({ deltaY }) {
      return !!turns.push(deltaY);
    }
  }
  start((gui) => new Wheel(gui, 'wheel', 0, 0, 50, 50));
  mouse.click(20, 20);
  mouse.wheel(0, 30);
  expect([turns, heard()]).toEqual([[30], ['mousePressed', 'mouseReleased']]);
});

describe.each(Object.keys(library).filter((name) => /^Cvs(?!Control|TextControl|Pane)/.test(name)))(
  '%s',
  (name) => {
    test('leaves a subclass free to choose its own names', () => {
      const own = jest.fn();
      class Mine extends library[name] {}
      start((gui) => {
        const mine = new Mine(gui, 'mine', 10, 10, ...(name === 'CvsImage' ? [sheet('red')] : [120, 40]));
        if (name === 'CvsOption') mine.group('one');
        // Everything else that it has is a method of the public API, or private.
        expect(Object.keys(mine)).toEqual(['id']);
        for (const key of 'arrange node kind checks tools scene editor caption layout update draw'.split(' '))
          mine[key] = own;
      });
      mouse.drag([20, 30], [90, 30]);
      press('Tab', 'ArrowRight');
      gui.load(gui.save()).$('mine').moveBy(5, 5).remove();
      expect(own).not.toHaveBeenCalled();
    });

    test('keeps the chain when a setter is given something useless', () => {
      start();
      const control = new library[name](gui, 'control', 10, 10, 120, 40);
      const broken = [];
      for (const method in methodsOf(control)) {
        const isSetter = (...values) => control[method](...values) === control;
        const takes = [[1], [1, 2], ['a'], [true], [[1, 2]]].filter((values) => isSetter(...values));
        for (const { length } of takes)
          for (const junk of ['2', NaN, {}])
            if (!isSetter(...Array(length).fill(junk)))
              broken.push(`${method}(${Array(length).fill(String(junk))})`);
      }
      warnings();
      expect([...new Set(broken)]).toEqual([]);
    });
  },
);

describe('forwardHooks', () => {
  class Tally {
    count = 0;
    add() {
      this.count++;
    }
    onKeyDown({ key }, part) {
      return key === 'a' && part === 0;
    }
  }
  class Counter extends CvsControl {
    static renamed = forwardHooks(this, (counter) => counter.tally, { onClick: 'add' });
    static listed = forwardHooks(this, (counter) => counter.tally, ['onKeyDown']);
    tally = new Tally();
    describe() {
      return { role: 'button', focus: 'tab' };
    }
  }

  test("each control's hooks reach its own part, with their arguments and results", () => {
    start((gui) => ['a', 'b'].map((id, index) => new Counter(gui, id, 0, 30 * index)));
    clickOn('b');
    expect([gui.$('a').tally.count, gui.$('b').tally.count]).toEqual([0, 1]);
    gui.$('a').focus();
    heard();
    press('a');
    expect(heard()).toEqual([]);
    press('b');
    expect(heard()).toEqual(['keyPressed']);
  });

  test('the class gets only the hooks that are named', () => {
    const has = (prototype) => ['onClick', 'onKeyDown', 'onDrag'].filter((hook) => hook in prototype);
    expect([has(Counter.prototype), has(CvsControl.prototype)]).toEqual([['onClick', 'onKeyDown'], []]);
  });

  test('a subclass of a built-in control can override such a hook, and call super', () => {
    class EveryOther extends CvsButton {
      presses = 0;
      onClick(event) {
        if (++this.presses % 2) super.onClick(event);
      }
    }
    start((gui) => new EveryOther(gui, 'button', 0, 0).setAction(record));
    const counts = [1, 2, 3].map(() => (clickOn('button'), fired().length));
    expect(counts).toEqual([1, 0, 1]);
  });
});

/** A control's public methods, less those that end its use. */
function methodsOf(control) {
  const methods = {};
  for (
    let level = Object.getPrototypeOf(control);
    level !== Object.prototype;
    level = Object.getPrototypeOf(level)
  )
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level)))
      if (
        typeof value === 'function' &&
        !/^(constructor|remove|fire|paint.*|describe|on[A-Z].*|partAt|cursorFor|preferredSize|isUnsaved|(get|set|report|random)Value.*)$/.test(
          name,
        )
      )
        methods[name] = true;
  return methods;
}

test('a nested value is compared in depth', () => {
  const state = { points: [[0, 0]] };
  start((gui) => new Points(gui, 'points', 0, 0).setAction(record).bind(state, 'points'));
  gui.load({ version: 1, values: { points: [[9, 9]] } });
  expect([actions(), state.points]).toEqual([[{ id: 'points', first: 9 }], [[9, 9]]]);
  state.points[0][1] = 4;
  frame();
  expect([gui.save().values.points, actions()]).toEqual([[[9, 4]], []]);
});

describe('ui.control', () => {
  const centreOf = (role, name) => {
    const [x, y, width, height] = twinBox(role, name);
    return [x + width / 2, y + height / 2];
  };

  test('makes a row of a class of your own, which takes part in presets', () => {
    let points = [[3, 3]];
    const draw = (gui) => {
      points = gui.ui('P').control(Points, 'Path', points);
      gui.ui('P').slider('Size', 5);
      gui.draw();
    };
    start(undefined, { draw });
    const [path, size] = [twinBox('button', 'Path'), twinBox('slider', 'Size')];
    expect(path[3]).toBeGreaterThan(1.9 * gui.$('P/Size').h);
    expect(path[1] + path[3]).toBeLessThanOrEqual(size[1]);
    expect(gui.$('P/Path').x).toBe(gui.$('P/Size').x);

    mouse.click(...centreOf('button', 'Path'));
    expect(points).toEqual([[4, 3]]);
    const preset = gui.save();
    points[0][1] = 8;
    frame(2);
    expect(gui.save().values['P/Path']).toEqual([[4, 8]]);
    gui.load(preset);
    frame(2);
    expect(points).toEqual([[4, 3]]);
  });

  test('its options call methods, and follow the sketch', () => {
    let [volume, label, options] = [4, 'Volume', { id: 'volume', limits: [0, 11], step: 1 }];
    start(undefined, {
      draw: (gui) => ((volume = gui.ui('P').control(CvsKnob, label, volume, options)), gui.draw()),
    });
    const knob = gui.$('P/volume').focus();
    press('End');
    expect(volume).toBe(11);
    [label, options] = ['Gain', { ...options, limits: [0, 20] }];
    press('End');
    expect([volume, gui.$('P/volume') === knob, twins('slider', 'Gain').length]).toEqual([20, true, 1]);
    options = { ...options, disabled: true };
    frame();
    expect(knob.isEnabled).toBe(false);
  });

  test('gives the value back, with a warning, for a class or an option that will not do', () => {
    start();
    const ui = gui.ui('P');
    expect([CvsButton, 'knob', Date].map((type) => ui.control(type, 'A', 7))).toEqual([7, 7, 7]);
    expect(ui.control(CvsKnob, 'B', 0.5, { limit: [0, 1] })).toBe(0.5);
    expect(warnings().join('\n')).toMatch(/needs a class of control[^]*"limit".* is no method of CvsKnob/);
  });
});

describe('the parts', () => {
  test('a caption gives a grid its size', () => {
    class Badge extends CvsControl {
      #caption = new Caption(toolsOf(this));
      text(text) {
        return (this.#caption.setText(text), this);
      }
      preferredSize() {
        return this.#caption.size();
      }
      paint(painter) {
        this.#caption.paint(painter, 'red');
      }
    }
    start();
    const sizeOf = (type) => gui.grid().add(new type(gui, type.name).text('Hello there')).preferredSize();
    expect(sizeOf(Badge)).toEqual(sizeOf(CvsLabel));
    gui.$('Badge').text({});
    expectWarnings('needs text');
  });

  test('a pop-up opens below its control, scrolls, takes presses and closes', () => {
    const picked = [];
    class Menu extends CvsControl {
      #popup = new Popup(
        toolsOf(this),
        {
          onLayout: () => this.#scroll.fit({ x: 0, y: 0, w: 80, h: 60 }, 60, 200),
          paint: (painter) => this.#popup.paintBox(painter),
          onWheel: (wheel) => this.#scroll.wheel(wheel),
          onPress: ({ y }) => picked.push(y + this.#scroll.y),
        },
        () => [80, 60],
      );
      get #scroll() {
        return this.#popup.tools.part(ScrollArea);
      }
      onClick() {
        this.#popup.open();
      }
      describe() {
        return { role: 'button', focus: 'tab' };
      }
    }
    start((gui) => new Menu(gui, 'menu', 10, 10, 80, 20));
    clickOn('menu');
    expect(drawn().ink()).toMatchObject({ left: 10, top: 33, width: 80, height: 60 });
    mouse.move(20, 43);
    mouse.wheel(0, 50);
    mouse.click(20, 43);
    mouse.click(300, 200);
    expect([picked, drawn().ink()]).toEqual([[60], null]);
  });

  test('a scroll area keeps a request that comes before its first layout', () => {
    class List extends CvsControl {
      scroll = new ScrollArea(toolsOf(this));
      onLayout() {
        this.scroll.fit({ x: 0, y: 0, w: 80, h: 60 }, 60, 500);
      }
    }
    start((gui) => new List(gui, 'list').scroll.reveal({ x: 0, y: 400, w: 1, h: 20 }));
    expect(gui.$('list').scroll.y).toBe(360);
  });

  test('a line editor takes typing', () => {
    class Field extends CvsControl {
      #editor = new LineEditor(toolsOf(this));
      describe() {
        return this.#editor.describe('textbox');
      }
      onPress(gesture) {
        this.#editor.press(gesture);
      }
      onNativeInput(state) {
        this.#editor.state = state;
      }
      paint(painter) {
        this.#editor.paint(painter);
      }
    }
    start((gui) => new Field(gui, 'field', 10, 10, 120, 24));
    mouse.click(...pointOn('field'));
    keyboard.type('hi');
    expect(drawn().texts).toEqual(['hi']);
  });

  test('an animation ends when it says so, or with its control', () => {
    start((gui) => new Points(gui, 'points', 0, 0), { animated: true });
    const tools = toolsOf(gui.$('points'));
    const end = tools.now + 100;
    const [brief, endless] = [jest.fn((now) => now < end), jest.fn(() => true)];
    for (const step of [brief, endless]) tools.animate(step);
    advance(200);
    expect(brief.mock.results.map(({ value }) => value).slice(-2)).toEqual([true, false]);
    gui.$('points').remove();
    for (const step of [brief, endless]) step.mockClear();
    advance(200);
    expect([brief.mock.calls, endless.mock.calls]).toEqual([[], []]);
  });
});

test('a row whose control changes its array in place gets no hint to keep the result', () => {
  class Bars extends CvsControl {
    bars = [];
    getValue() {
      return this.bars;
    }
    setValue(bars) {
      return !!(this.bars = bars);
    }
    onClick(event) {
      this.bars[0]++;
      this.fire({ value: this.bars }, event);
    }
  }
  const state = startPanel({ bars: [0] }, (ui, state) => (state.bars = ui.control(Bars, 'bars', state.bars)));
  for (let click = 0; click < 5; click++) clickOn('P/bars');
  expect([state.bars, warnings()]).toEqual([[5], []]);
});
