// What is pictured. To add a control or a state, add it here and run `npm run test:look -- -u`.
//
// A scene has a `size`, `make(gui)`, which returns its control, and `states`. The mouse aims at `at`, or the middle.
// A state may have `set(control, gui)`, which runs in the page, and then `act(user)`: see session.js.
// Each must look unlike the earlier ones, but for one that it names as `sameAs` or `mayEqual`.

const idle = {};
const hover = { act: (user) => user.hover() };
const pressed = { act: (user) => user.press() };
const disabled = { set: (control) => control.disable() };
const set = (change) => ({ set: change });
const hoverAt = (place) => ({ act: (user) => user.hover(place) });
const dragged = (dx, dy, place) => ({ act: (user) => user.drag(dx, dy, place) });
const keys = (...names) => ({ act: (user) => user.keys(...names) });
const focus = keys('Tab');
const like = (sameAs, state) => ({ ...state, sameAs });
const steps = (...states) => ({
  set: (...given) => states.forEach((state) => state.set?.(...given)),
  async act(user) {
    for (const state of states) await state.act?.(user);
  },
});
const away = hoverAt([126, 74]);
const click = (place) => ({ act: (user) => user.click(place) });
const type = (text) => ({ act: (user) => user.type(text) });
const wait = (milliseconds) => ({ act: (user) => user.wait(milliseconds) });
const selectBack = (count) => keys(...Array(count).fill('Shift+ArrowLeft'));

/** Four coloured quarters, which show how a picture is placed, turned and scaled. */
function picture(width, height, colors = ['#e8590c', '#2f9e44', '#f2c230', '#7048e8']) {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  colors.forEach((color, index) => {
    context.fillStyle = color;
    context.fillRect(((index % 2) * width) / 2, ((index >> 1) * height) / 2, width / 2, height / 2);
  });
  return context.canvas;
}

const ROW = { size: [130, 44] };
const IN_ROW = [8, 8, 114, 28];
const SQUARE = { size: [96, 96] };
const IN_SQUARE = [8, 8, 80, 80];
const FRUIT = ['Apple', 'Cherry', 'Lemon'];
const INKS = ['#264653', '#2a9d8f', '#e9c46a', '#e76f51'];
const POEM = 'The quick brown fox jumps over the lazy dog.';
const CODE = '// Area\nif (r.on) {\n  say("m", 3);\n}';

const marked = (make) => ({
  ...ROW,
  make,
  states: {
    idle,
    hover,
    pressed,
    focus,
    disabled,
    selected: set((control) => control.select()),
    'selected by a click': click(),
    'selected, disabled': set((control) => control.select().disable()),
    'mark on the right': set((control) => control.select().iconAlign('right')),
    'own icons': set((control) => control.icons([picture(16, 16), picture(16, 16)])),
  },
});

const pane = (edge, at, states) => ({
  size: [110, 90],
  at,
  make(gui) {
    const control = gui.pane('it', edge, 58, 'Tools');
    gui.button('inside', 6, 8, 46, 24, 'Go').parent(control);
    return control;
  },
  states: { idle, open: click(), ...states },
});

/** Gives a function that adds every kind of row, and remembers their values. */
function everyRow() {
  const values = { size: 40, band: [20, 70], count: 12, name: 'Nebula', on: true, ink: '#e8590c' };
  const inspected = { speed: 2, wind: { gusts: false } };
  let [fruit, aim, frame] = ['Cherry', [0.4, -0.3], 0];
  return (ui) => {
    values.size = ui.slider('Size', values.size, 0, 100, 1);
    values.band = ui.range('Band', values.band, 0, 100, 1);
    values.count = ui.number('Count', values.count);
    values.name = ui.text('Name', values.name);
    values.on = ui.checkbox('Trails', values.on);
    values.ink = ui.color('Ink', values.ink);
    fruit = ui.select('Fruit', fruit, FRUIT);
    ui.row(() => {
      ui.button('Save');
      ui.button('Clear');
    });
    ui.label('Plain words').label('Score', 42);
    ui.plot('Load', (frame++ * 3) % 7, 0, 8);
    ui.folder('Steering', () => {
      aim = ui.pad('Aim', aim);
      ui.joystick('Move');
    });
    ui.folder('Shut', () => ui.button('Hidden'), false);
    ui.control(CvsKnob, 'Gain', 0.5);
    ui.inspect(inspected, { speed: [0, 10] });
  };
}

/** The rest of them. */
function moreRows() {
  const photo = picture(60, 40);
  return (ui) => {
    ui.slider('Pitch', 440, 20, 20000, { logarithmic: true, unit: 'Hz' });
    ui.slider('Beyond', 281);
    ui.slider('Off', 10, { disabled: true });
    ui.radio('Fruit', 'Cherry', FRUIT);
    ui.scope('dot', () => ui.vector('Place', [1, 2.5, -30]));
    ui.knob('Gain', 4, 0, 11);
    ui.curve('Ease', [0.4, 0, 0.2, 1]);
    ui.tabs({ Look: () => ui.palette('Inks', INKS), Other: () => {} });
    ui.image('Photo', photo);
    ui.file('Data');
    ui.textarea('Poem', POEM);
    ui.separator();
    ui.progress('Done', 0.62);
  };
}

function presetRows() {
  let seed = 1;
  return (ui) => {
    // It leaves its first value, and so gets its mark.
    seed = ui.seed('Seed', seed) && 2718;
    ui.presets();
  };
}

function fewRows() {
  let size = 40;
  return (ui) => {
    size = ui.slider('Size', size, 0, 100, 1);
    ui.folder('More', () => ui.select('Fruit', 'Cherry', FRUIT));
  };
}

const floatingPanel = (canvas) => createPanel('Tune', { sketch: canvas, dock: 'over', collapsed: false });
const canvasUi = (canvas) => createUI({ sketch: canvas });

export const SCENES = {
  label: {
    ...ROW,
    make: (gui) => gui.label('it', ...IN_ROW, 'Label'),
    states: {
      idle,
      transparent: set((label) => label.transparent()),
      'half opaque': set((label) => label.opaque(128)),
      icon: set((label) => label.icon(picture(16, 16))),
      'left, bold': set((label) => label.textAlign('left').textStyle('bold')),
      'right, italic': set((label) => label.textAlign('right').textStyle('italic')),
      'too long': set((label) => label.text('Unquestionably overlong')),
      wrapped: set((label) => label.textSize(10).wrap(true).text('Enough words to need a second line')),
    },
  },

  button: {
    ...ROW,
    make: (gui) => gui.button('it', ...IN_ROW, 'Start'),
    states: {
      idle,
      hover,
      pressed,
      focus,
      disabled,
      icon: set((button) => button.icon(picture(16, 16))),
      transparent: set((button) => button.transparent()),
      'transparent, hover': steps(
        set((button) => button.transparent()),
        hover,
      ),
      corners: set((button) => button.corners(14, 0, 14, 0)),
      'upside down': set((button) => button.orient('west')),
      renderer: set((button) =>
        button.renderer((context, { h }, colors, paintDefault) => {
          paintDefault();
          context.fillStyle = colors.accent;
          context.fillRect(8, h / 2 - 4, 8, 8);
        }),
      ),
    },
  },

  image: {
    size: [80, 56],
    make: (gui) => gui.image('it', 8, 8, picture(64, 40)),
    states: {
      idle,
      hover,
      pressed,
      focus,
      disabled,
      'second picture': steps(
        set((image, gui) => {
          image.remove();
          gui.image('two', 8, 8, [picture(64, 40), picture(64, 40, ['navy', 'teal', 'teal', 'navy'])]);
        }),
        hover,
      ),
    },
  },

  checkbox: marked((gui) => gui.checkbox('it', ...IN_ROW, 'Sound')),
  option: marked((gui) => gui.option('it', ...IN_ROW, 'Sound').group('all')),

  slider: {
    size: [150, 56],
    make: (gui) => gui.slider('it', 8, 8, 134, 40).limits(0, 100).value(50),
    states: {
      idle,
      hover,
      dragged: dragged(30, 0),
      focus,
      disabled,
      opaque: set((slider) => slider.opaque()),
      ticks: set((slider) => slider.ticks(4, 2)),
      value: set((slider) => slider.showValue(true)),
      'heavy, at the end': set((slider) => slider.weight(14).value(100)),
      reversed: set((slider) => slider.orient('west').value(25)),
    },
  },

  ranger: {
    size: [150, 56],
    at: [46, 28],
    make: (gui) => gui.ranger('it', 8, 8, 134, 40).limits(0, 100).range(25, 75),
    states: {
      idle,
      hover,
      dragged: dragged(-20, 0),
      'focus, low': focus,
      'focus, high': keys('Tab', 'Tab'),
      disabled,
      'ticks, values': set((ranger) => ranger.ticks(4, 2).showValue(true)),
      together: set((ranger) => ranger.range(50, 50)),
    },
  },

  knob: {
    ...SQUARE,
    at: [36, 36],
    make: (gui) =>
      gui
        .knob('it', ...IN_SQUARE)
        .limits(0, 100)
        .value(30),
    states: {
      idle,
      hover,
      dragged: dragged(30, -4),
      focus,
      disabled,
      'ticks, value': set((knob) => knob.ticks(5, 2).showValue(true)),
      'half turn, opaque': set((knob) => knob.turnAngle(180).opaque()),
    },
  },

  pad: {
    ...SQUARE,
    make: (gui) =>
      gui
        .pad('it', ...IN_SQUARE)
        .limits(-1, 1)
        .value(0, 0),
    states: { idle, hover, dragged: dragged(20, -14), focus, disabled },
  },

  joystick: {
    ...SQUARE,
    make: (gui) => gui.joystick('it', ...IN_SQUARE),
    states: {
      idle,
      hover,
      dragged: dragged(20, -14),
      focus,
      disabled,
      'four ways': set((stick) => stick.mode('X4')),
      'eight ways, dragged': steps(
        set((stick) => stick.mode('X8')),
        dragged(18, 18),
      ),
    },
  },

  textfield: {
    ...ROW,
    make: (gui) => gui.textfield('it', ...IN_ROW).text('Nebula'),
    states: {
      idle,
      hover,
      focus,
      editing: steps(click(), type(' 7')),
      selection: steps(keys('Tab', 'End'), selectBack(3)),
      disabled,
      'read only': set((field) => field.readOnly(true)),
      placeholder: set((field) => field.text('').placeholder('Your name')),
      password: set((field) => field.password(true)),
      'too long': set((field) => field.text('Far too many words to fit in here')),
      scrolled: steps(focus, type('Far too many words to fit in here')),
    },
  },

  'textfield-invalid': {
    size: [130, 76],
    at: [100, 22],
    make: (gui) => gui.textfield('it', ...IN_ROW).validation((text) => [!text, null, 'Digits only']),
    states: {
      entered: steps(click(), type('abc'), keys('Enter'), away),
      'entered by keyboard': steps(focus, type('abc'), keys('Enter')),
      editing: steps(click(), type('abc'), keys('Enter'), click()),
      'above another': steps(
        set((field, gui) => gui.textfield('next', 8, 42, 114, 28).text('Next')),
        click(),
        type('a'),
        keys('Enter'),
        away,
      ),
    },
  },

  dialog: {
    size: [300, 150],
    make: (gui) => gui.button('it', ...IN_ROW, 'Quit'),
    states: {
      open: set((button, gui) => void gui.dialog('Leave the game?', ['Stay', 'Leave'])),
      'long, with many buttons': set(
        (button, gui) => void gui.dialog(`${POEM} ${POEM} ${POEM}`, ['Keep playing', 'Start again', 'Quit']),
      ),
    },
  },

  numberfield: {
    ...ROW,
    make: (gui) =>
      gui
        .numberfield('it', ...IN_ROW)
        .limits(0, 100)
        .step(0.5)
        .value(12.5),
    states: {
      idle,
      hover,
      dragged: dragged(30, 0),
      focus,
      editing: steps(focus, type('47')),
      selection: steps(keys('Tab', 'End'), selectBack(2)),
      disabled,
    },
  },

  dropdown: {
    ...ROW,
    make: (gui) => gui.dropdown('it', ...IN_ROW, FRUIT).value('Cherry'),
    states: { idle, hover, focus, disabled, empty: set((list) => list.options([])) },
  },

  'dropdown-list': {
    size: [130, 190],
    at: [60, 22],
    make: (gui) => gui.dropdown('it', ...IN_ROW, FRUIT).value('Cherry'),
    states: {
      open: click(),
      'row hovered': steps(click(), hoverAt([60, 54])),
      'by keys': keys('Tab', 'Enter', 'ArrowDown'),
      scrolling: steps(
        set((list) => list.options([...FRUIT, ...'ABCDEFGHI'])),
        click(),
      ),
      upwards: steps(
        set((list) => list.moveTo(8, 154)),
        click([60, 168]),
      ),
    },
  },

  colorpicker: {
    ...ROW,
    make: (gui) => gui.colorpicker('it', ...IN_ROW).value('#e8590c'),
    states: {
      idle,
      hover,
      focus,
      'swatch focused': keys('Tab', 'Tab'),
      editing: steps(focus, type('#2f9')),
      disabled,
      translucent: set((picker) => picker.value('#e8590c80')),
    },
  },

  'colorpicker-popup': {
    size: [206, 224],
    at: [108, 22],
    make: (gui) => gui.colorpicker('it', ...IN_ROW).value('#cc3333'),
    states: {
      'alpha, dragged': steps(
        set((picker) => picker.value('#ff000080')),
        click(),
        dragged(-20, 20, [120, 80]),
      ),
      'open by keys': keys('Tab', 'Tab', 'Enter'),
    },
  },

  palette: {
    size: [186, 68],
    at: [50, 20],
    make: (gui) => gui.palette('it', 8, 8, 170, 52).value(INKS),
    states: {
      idle,
      hover,
      'button hovered': hoverAt([140, 20]),
      dragged: dragged(60, 0),
      focus,
      disabled,
      empty: set((palette) => palette.value([])),
    },
  },

  radio: {
    size: [186, 44],
    at: [150, 22],
    make: (gui) => gui.radio('it', 8, 8, 170, 28, FRUIT).value('Cherry'),
    states: { idle, hover, pressed, focus, disabled },
  },

  'radio-vertical': {
    size: [96, 96],
    at: [48, 74],
    make: (gui) =>
      gui
        .radio('it', ...IN_SQUARE, FRUIT)
        .vertical(true)
        .value('Apple'),
    states: { idle, hover, focus },
  },

  toggle: {
    ...ROW,
    make: (gui) => gui.toggle('it', ...IN_ROW, 'Mute'),
    states: {
      idle,
      hover,
      on: set((toggle) => toggle.value(true)),
      'on, hover': click(),
      'on, pressed': steps(
        set((toggle) => toggle.value(true)),
        pressed,
      ),
      'on, focus': steps(
        set((toggle) => toggle.value(true)),
        focus,
      ),
      'on, disabled': set((toggle) => toggle.value(true).disable()),
    },
  },

  'joystick-axis': {
    ...SQUARE,
    make: (gui) =>
      gui
        .joystick('it', ...IN_SQUARE)
        .thumbSize(10)
        .axis('x'),
    states: { idle, dragged: dragged(25, 20), upright: set((stick) => stick.axis('y')) },
  },

  'textfield-aligned': {
    ...ROW,
    make: (gui) =>
      gui
        .text('it', ...IN_ROW)
        .placeholder('Name')
        .textAlign('center'),
    states: {
      hint: idle,
      centred: set((field) => field.value('Ada')),
      right: set((field) => field.value('Ada').textAlign('right')),
      'narrow and wrong': set((field) =>
        field
          .config({ w: 28 })
          .validation(() => false)
          .value(7),
      ),
    },
  },

  tabs: {
    size: [186, 44],
    at: [150, 22],
    make: (gui) => gui.tabs('it', 8, 8, 170, 28, FRUIT),
    states: { idle, hover, pressed, focus, disabled },
  },

  vector: {
    size: [186, 44],
    make: (gui) => gui.vector('it', 8, 8, 170, 28).value([1, 2.5, -30]),
    states: { idle, hover, dragged: dragged(30, 0), focus, disabled },
  },

  seed: {
    size: [186, 44],
    at: [166, 22],
    make: (gui) => gui.seed('it', 8, 8, 170, 28).value(271828),
    states: { idle, hover, focus, disabled },
  },

  curve: {
    size: [176, 126],
    at: [74, 68],
    make: (gui) => gui.curve('it', 8, 8, 160, 110).value([0.4, 0, 0.2, 1]),
    states: { idle, hover, dragged: dragged(40, 10), focus, disabled },
  },

  textarea: {
    size: [150, 72],
    make: (gui) => gui.textarea('it', 8, 8, 134, 56).text(POEM),
    states: {
      idle,
      hover,
      focus,
      selection: keys('Tab', 'Shift+ArrowUp'),
      scrolled: steps(focus, type(` ${POEM}`)),
      disabled,
      placeholder: set((area) => area.text('').placeholder('Your poem')),
    },
  },

  imagepicker: {
    size: [196, 64],
    make: (gui) => gui.imagepicker('it', 8, 8, 180, 48),
    states: {
      idle,
      hover,
      pressed,
      focus,
      disabled,
      picture: set((picker) => picker.value(picture(60, 40))),
    },
  },

  filepicker: {
    size: [176, 44],
    make: (gui) => gui.filepicker('it', 8, 8, 160, 28),
    states: { idle, hover, pressed, focus, disabled },
  },

  progress: {
    ...ROW,
    make: (gui) => gui.progress('it', ...IN_ROW).value(0.62),
    states: { idle, empty: set((bar) => bar.value(0)), full: set((bar) => bar.value(1)) },
  },

  separator: { ...ROW, make: (gui) => gui.separator('it', ...IN_ROW), states: { idle } },

  plot: {
    size: [130, 66],
    make(gui) {
      const plot = gui.plot('it', 8, 8, 114, 50).samples(10);
      for (const value of [2, 5, 3, 8, 6, 7, 1, 4, 9, 5]) plot.push(value);
      return plot;
    },
    states: {
      idle,
      empty: set((plot) => plot.clear()),
      'beyond its limits': set((plot) => plot.limits(3, 7)),
    },
  },

  poster: {
    size: [170, 110],
    make: (gui) =>
      gui
        .poster('it', 8, 8, 154, 94)
        .colors('crimson')
        .text('<pc fs18>Welcome<pj fs13>Press <push gf3>Start<pop> to begin, and then read on to the end.'),
    states: {
      idle,
      'fonts, icon': set((poster) =>
        poster.text('<ft0>Serif <ft2>mono <ft1>sans <b>bold <n i>italic').icon(picture(24, 24), 120, 60),
      ),
      'no background': set((poster) => poster.background(0).margins(16, 10).text('Margins')),
    },
  },

  viewer: {
    size: [150, 116],
    at: [24, 20],
    make: (gui) => gui.viewer('it', 8, 8, 134, 100).layers(picture(300, 240)).scaler(1, 0.25, 2),
    states: {
      idle,
      hover,
      dragged: dragged(30, 20),
      'bar hovered': hoverAt([70, 100]),
      'zoom slider': hoverAt([75, 58]),
      focus,
      disabled,
      'framed, zoomed out': set((viewer) => viewer.frame(3).scale(0.25)),
      pad: steps(
        set((viewer, gui) => {
          viewer.remove();
          gui.viewer('padded', 8, 8, 134, 100, 0.3).layers(picture(300, 240));
        }),
        hover,
      ),
    },
  },

  pin: {
    ...ROW,
    make(gui) {
      const pin = gui.pin('it', 20, 8);
      gui.button('child', 10, 0, 70, 28, 'Child').parent(pin);
      return pin;
    },
    states: { idle, disabled, hidden: set((pin) => pin.hide()) },
  },

  panel: {
    size: [130, 86],
    at: [90, 60],
    make(gui) {
      const panel = gui.panel('it', 8, 8, 100, 64);
      gui.button('child', 8, 8, 60, 24, 'Child').parent(panel);
      return panel;
    },
    states: {
      idle,
      hover,
      dragged: dragged(14, 8),
      focus,
      disabled: set((panel) => panel.disable(true)),
      transparent: set((panel) => panel.transparent()),
    },
  },

  scrollpanel: {
    size: [130, 106],
    at: [116, 24],
    make(gui) {
      const panel = gui.scrollpanel('it', 8, 8, 114, 90);
      FRUIT.forEach((text, row) => gui.button(text, 8, 8 + row * 56, 70 + row * 40, 28, text).parent(panel));
      return panel;
    },
    states: {
      idle,
      'bar hovered': hover,
      'bar dragged': dragged(0, 20),
      focus: steps(
        set((panel, gui) => {
          // It takes the focus only if nothing in it can.
          for (const id of FRUIT) gui.$(id).remove();
          gui.label('tall', 8, 8, 80, 160).parent(panel);
        }),
        focus,
      ),
      'child focused': keys('Tab', 'Tab', 'Tab'),
      disabled: set((panel) => panel.disable(true)),
      'at the end': set((panel) => panel.scrollTo(999, 999)),
    },
  },

  'pane-west': pane('west', [10, 45], {
    hover,
    pressed,
    focus,
    'open by a key': keys('Tab', 'Enter'),
    disabled,
    background: set((control) => control.background('#d9c7a0').open()),
  }),
  'pane-east': pane('east', [100, 45]),
  'pane-north': pane('north', [55, 10]),
  'pane-south': pane('south', [55, 80]),

  tooltip: {
    size: [150, 96],
    at: [75, 76],
    make: (gui) => gui.button('it', 40, 62, 70, 28, 'Start').tooltip('Runs it'),
    states: {
      'not yet': steps(hover, wait(100)),
      hover: steps(hover, wait(1000)),
      focus,
      'in a corner': steps(
        set((button) => button.moveTo(4, 4)),
        focus,
      ),
      long: steps(
        set((button) => button.tooltip('Runs the sketch again from its very first frame')),
        focus,
      ),
    },
  },

  editor: {
    size: [200, 110],
    at: [110, 38],
    make: (gui) => gui.editor('it', 6, 6, 188, 98).language('js').text(CODE),
    states: {
      idle,
      hover: like('idle', hover),
      focus,
      'editing, at a bracket': steps(click(), keys('End'), type('}')),
      selection: dragged(-40, 18),
      disabled,
      error: set((editor) => editor.markError(2, 'No r')),
      'scrolled, bar hovered': steps(
        set((editor) => editor.text(`${CODE}${' '.repeat(40)}\n\n\n\n\n`).scrollTo(20, 30)),
        hoverAt([188, 45]),
      ),
      'wrapped, no numbers': set((editor) =>
        editor.lineNumbers(false).wordWrap(true).text(CODE.replace(/\n/g, ' ')),
      ),
      markdown: set((editor) =>
        editor.language('md').text('# Title\n**bold** *it* `code`\n- [link](a)\n> quote'),
      ),
      html: set((editor) => editor.language('html').text('<!-- Note -->\n<p class="a">Hi</p>')),
    },
  },

  'editor-helps': {
    size: [300, 160],
    make: (gui) => gui.editor('it', 6, 6, 288, 148).language('js').text(CODE),
    states: {
      finding: set((editor) => editor.find('r')),
      completing: steps(
        set((editor) =>
          editor
            .text('ci')
            .selection(2)
            .completions([{ label: 'circle', detail: '(x, y)' }, 'city']),
        ),
        focus,
        keys('Control+Space'),
      ),
      'long message': set((editor) =>
        editor.markError(1, 'A message that is too long to stand after its line, and so wraps under it', 5),
      ),
      'hidden characters': set((editor) => editor.text('let\u00a0a =\u200b 1;')),
      'GitHub Markdown': set((editor) =>
        editor
          .language('md')
          .wordWrap(true)
          .text('- [x] a task that is long enough to wrap round\n\n~~old~~ www.p5js.org\n```js\nlet a = 1;'),
      ),
    },
  },

  schemes: {
    size: [324, 100],
    make(gui) {
      gui.colorSchemeNames.forEach((name, index) => {
        const [x, y] = [6 + (index % 3) * 106, 6 + Math.floor(index / 3) * 31];
        gui.button(name, x, y, 54, 26, name).scheme(name);
        gui
          .slider(`${name} slider`, x + 56, y, 46, 26)
          .scheme(name)
          .opaque();
      });
    },
    states: { idle },
  },

  // In place of `make`, these have `rows`, which gives what to call in each frame. `panel` stands in for `gui.ui`.
  'every-row': {
    size: [258, 800],
    rows: everyRow,
    states: { 'gui.ui': idle, createPanel: { panel: floatingPanel, mayEqual: 'gui.ui' } },
  },

  'more-rows': { size: [262, 690], rows: moreRows, states: { idle } },

  'game-rows': {
    size: [258, 290],
    rows: () => (ui) => {
      ui.toggle('Mute', true, { icon: (window.icon ??= picture(14, 14)) });
      ui.slider('Level', 30, { vertical: true });
      ui.radio('Fruit', 'Cherry', FRUIT, { vertical: true });
    },
    states: { idle },
  },

  'preset-rows': { size: [258, 300], rows: presetRows, states: { idle } },

  'canvas-menu': {
    size: [300, 330],
    panel: canvasUi,
    rows: () => (ui) =>
      ui.menu('Shop', () => {
        ui.slider('Music', 6, 0, 10, 1);
        ui.list('Fruit', FRUIT, (fruit) => ui.button(fruit), { height: 130 });
        ui.row(() => [ui.button('Buy', { grow: 1 }), ui.button('Sell', { grow: 1, disabled: true })]);
      }),
    states: { idle, arrows: keys('ArrowDown', 'ArrowDown') },
  },

  'canvas-long-texts': {
    size: [300, 280],
    panel: canvasUi,
    rows: () => (ui) =>
      ui.menu('Which planet is the furthest from the Sun?', () => {
        ui.grid(2, () => [ui.button('Neptune, the windy blue ice giant'), ui.button('Mars')]);
        ui.button('A label that is far too long for its height, so that it is cut', { height: 32 });
      }),
    states: { idle },
  },

  'canvas-layout': {
    size: [340, 260],
    panel: canvasUi,
    rows: () => (ui) => {
      ui.label('Score', 120);
      ui.anchor('top-right', 8, 8).row(() => [ui.button('Map'), ui.toggle('Mute', true)]);
      ui.at(8, 56, 150, 110).grid([1, 2], () => {
        for (const digit of '123') ui.button(digit);
        ui.cell(0, 2, 2).button('Wide');
      });
      ui.at(172, 56, 160).column(() => [ui.checkbox('Sound', true), ui.text('Name', 'Ada')]);
      ui.anchor('bottom', 0, 8).slider('Speed', 3, 0, 10, 1);
    },
    states: { idle },
  },

  // The states of a panel are shown on a short one, which keeps the files small.
  'create-panel-states': {
    size: [258, 212],
    panel: floatingPanel,
    rows: fewRows,
    states: {
      idle,
      'row dragged': dragged(20, 0, 'Size'),
      'list open': click('Fruit'),
      'folder focused': keys('Tab', 'Tab', 'Tab'),
      'folder closed': click('More'),
      collapsed: click('Tune'),
    },
  },

  'gui-ui-states': {
    size: [258, 116],
    rows: fewRows,
    states: {
      scrolling: idle,
      'title hovered': hoverAt('Tune'),
      'title focused': focus,
      'title dragged': dragged(-6, 6, 'Tune'),
      'last row focused': keys('Tab', 'Tab', 'Tab', 'Tab'),
      disabled: set((_, gui) => gui.ui('Tune').panel.disable(true)),
      collapsed: click('Tune'),
    },
  },
};
