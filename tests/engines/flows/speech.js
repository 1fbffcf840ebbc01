// What Orca says on reaching and changing each kind of control.
import { expect } from '@playwright/test';
import { eventually } from '../support/eventually.js';

const FRUIT = ['apple', 'pear'];

/**
 * `make(gui, box)` runs in the page. Each step is a key and what must be heard after it. Where the page has such a
 * control, `native` is its HTML, and it must pass the same steps.
 */
const KINDS = {
  button: {
    make: (gui, box) => gui.button('it', ...box, 'Start'),
    native: '<button>Start</button>',
    steps: [['Tab', /Start push button/]],
  },
  'image button': {
    make: (gui, box, p) => gui.image('it', 10, 10, p.createGraphics(40, 40)).label('Smile'),
    steps: [['Tab', /Smile push button/]],
  },
  toggle: {
    make: (gui, box) => gui.toggle('it', ...box, 'Mute'),
    steps: [
      ['Tab', /Mute toggle button not pressed/],
      ['space', /(?<!not )pressed/],
    ],
  },
  checkbox: {
    make: (gui, box) => gui.checkbox('it', ...box, 'Sound'),
    native: '<input type="checkbox" aria-label="Sound">',
    steps: [
      ['Tab', /Sound check box not checked/],
      ['space', /(?<!not )checked/],
    ],
  },
  options: {
    make: (gui) =>
      ['apple', 'pear'].map((name, row) => gui.option(name, 10, 10 + 30 * row, 90, 24, name).group('Fruit')),
    native: FRUIT.map((name) => `<input type="radio" name="fruit" aria-label="${name}">`).join(''),
    steps: [
      ['Tab', /apple.*not selected radio button/],
      ['space', /(?<!not )selected/],
    ],
  },
  radio: {
    make: (gui, box) => gui.radio('it', ...box, ['apple', 'pear']).label('Fruit'),
    // On a radio button, Orca keeps the arrows until it is put in focus mode.
    steps: [
      ['Tab', /Fruit.*apple.*selected radio button/],
      ['Insert+a', /Focus mode/],
      ['Right', /pear.*selected radio button/],
    ],
  },
  tabs: {
    make: (gui, box) => gui.tabs('it', ...box, ['apple', 'pear']),
    steps: [
      ['Tab', /apple page tab/],
      ['Right', /pear page tab/],
    ],
  },
  slider: {
    make: (gui, box) =>
      gui
        .slider('it', ...box)
        .label('Volume')
        .limits(0, 100)
        .step(5)
        .value(40),
    native: '<input type="range" aria-label="Volume" step="5" value="40">',
    steps: [
      ['Tab', /Volume.* slider 40\b/],
      ['Right', /\b45\b/],
      ['Left', /\b40\b/],
    ],
  },
  'logarithmic slider': {
    make: (gui, box) =>
      gui
        .slider('it', ...box)
        .label('Pitch')
        .limits(20, 20000)
        .logarithmic(true)
        .value(440)
        .showValue(true),
    steps: [
      ['Tab', /Pitch.* slider 440\b/],
      ['Right', /\b471(?![.\d]\d)/],
    ],
  },
  ranger: {
    make: (gui, box) =>
      gui
        .ranger('it', ...box)
        .label('Age')
        .limits(0, 100)
        .step(1)
        .range(20, 60),
    steps: [
      ['Tab', /Age low.* slider 20\b/],
      ['Tab', /Age high.* slider 60\b/],
      ['Left', /\b59\b/],
    ],
  },
  knob: {
    make: (gui) => gui.knob('it', 10, 10, 60, 60).label('Gain').limits(0, 10).step(1).value(3),
    steps: [
      ['Tab', /Gain.* slider 3\b/],
      ['Up', /\b4\b/],
    ],
  },
  joystick: {
    make: (gui) => gui.joystick('it', 10, 10, 90, 90).label('Steer').sticky(true),
    steps: [
      ['Tab', /Steer joystick centre/],
      ['Right', /east, 10/],
    ],
  },
  pad: {
    make: (gui) => gui.pad('it', 10, 10, 90, 90).label('Wind'),
    steps: [
      ['Tab', /Wind x.* slider x 0.50, y 0.50/],
      ['Up', /y 0.49/],
      ['Up', /y 0.48/],
      ['Right', /x 0.51/],
    ],
  },
  'text field': {
    make: (gui, box) =>
      gui
        .textfield('it', ...box)
        .label('Name')
        .text('Ann'),
    native: '<input aria-label="Name" value="Ann">',
    steps: [
      ['Tab', /Name entry Ann selected/],
      ['Home', /A|unselected/],
      ['Right', /\bn\b/],
    ],
  },
  'number field': {
    make: (gui, box) =>
      gui
        .numberfield('it', ...box)
        .label('Count')
        .step(1)
        .value(3),
    native: '<input type="number" aria-label="Count" value="3">',
    steps: [
      ['Tab', /Count 3 spin button/],
      ['Up', /\b4\b/],
      ['Down', /\b3\b/],
    ],
  },
  'text area': {
    make: (gui) => gui.textarea('it', 10, 10, 200, 80).label('Poem').text('One\nTwo'),
    native: '<textarea aria-label="Poem" onfocus="this.setSelectionRange(7, 7)">One\nTwo</textarea>',
    steps: [
      ['Tab', /Poem entry Two/],
      ['Up', /One/],
    ],
  },
  dropdown: {
    make: (gui, box) => gui.dropdown('it', ...box, ['apple', 'pear']).label('Fruit'),
    native: `<select aria-label="Fruit">${FRUIT.map((name) => `<option>${name}`).join('')}</select>`,
    steps: [
      ['Tab', /Fruit combo box.*apple/],
      ['p', /pear/],
    ],
  },
  'colour picker': {
    make: (gui, box) =>
      gui
        .colorpicker('it', ...box)
        .label('Ink')
        .value('#ff0000'),
    steps: [
      ['Tab', /Ink entry #ff0000/],
      ['Tab', /Ink.* button/],
      ['Return', /expanded/],
      ['Tab', /Ink hue.* slider 0\b/],
      ['Right', /\b1\b/],
    ],
  },
  palette: {
    make: (gui) => gui.palette('it', 10, 10, 200, 52).label('Inks').value(['red', 'blue']),
    steps: [
      ['Tab', /Inks colour 1 of 2/],
      ['Right', /Inks colour 2 of 2/],
    ],
  },
  vector: {
    make: (gui, box) =>
      gui
        .vector('it', ...box)
        .label('Spot')
        .step(1)
        .value([1, 2]),
    steps: [
      ['Tab', /Spot x 1 spin button/],
      ['Tab', /Spot y 2 spin button/],
      ['Up', /\b3\b/],
    ],
  },
  curve: {
    make: (gui) => gui.curve('it', 10, 10, 200, 120).label('Ease').value([0.25, 0.1, 0.25, 1]),
    steps: [
      ['Tab', /Ease.* 0.25 spin button/],
      ['Up', /0.26/],
    ],
  },
  seed: {
    make: (gui, box) =>
      gui
        .seed('it', ...box)
        .label('Seed')
        .value(7),
    steps: [
      ['Tab', /Seed previous push button/],
      ['Tab', /Seed next push button/],
      ['Tab', /Seed .* push button/],
      ['Tab', /Seed number 7 spin button/],
      ['Up', /\b8\b/],
    ],
  },
  'file picker': {
    make: (gui, box) => gui.filepicker('it', ...box).label('Data'),
    steps: [['Tab', /Data.* push button/]],
  },
  'image picker': {
    make: (gui, box) => gui.imagepicker('it', ...box).label('Photo'),
    steps: [['Tab', /Photo.* push button/]],
  },
  panel: {
    make: (gui) => gui.panel('it', 50, 10, 100, 60).label('Tools'),
    steps: [
      ['Tab', /Tools position.* x 50, y 10/],
      ['Right', /x 60, y 10/],
      ['Down', /x 60, y 20/],
    ],
  },
  pane: {
    make: (gui) => gui.pane('it', 'east', 100).text('Options'),
    steps: [
      ['Tab', /Options collapsed/],
      ['Return', /expanded/],
    ],
  },
  viewer: {
    make: (gui, box, p) => gui.viewer('it', 10, 10, 100, 100).label('Map').layers(p.createGraphics(400, 400)),
    steps: [
      ['Tab', /Map image viewer.*Zoom 25/],
      ['plus', /Zoom (?!25)/],
    ],
  },
  editor: {
    make: (gui) => gui.editor('it', 10, 10, 300, 100).label('Code').text('let a;\nlet b;').selection(0),
    steps: [
      ['Tab', /Code entry let a;/],
      ['Down', /let b;/],
    ],
  },
  'text, read line by line': {
    make(gui) {
      gui.button('start', 10, 10, 80, 24, 'Start');
      gui.label('title', 10, 40, 200, 24, 'Level one');
      gui.poster('story', 10, 70, 200, 90).text('First part.<pl>Second part.<pl>Third part.');
      gui.progress('load', 10, 170, 200, 24).label('Loading').value(0.4);
      gui.plot('rate', 10, 200, 200, 50).label('Rate');
    },
    steps: [
      ['Tab', /Start push button/],
      ['Down', /Level one/],
      ['Down', /First part\.$/],
      ['Down', /^(?!.*First).*Second part\.$/],
      ['Down', /Third part/],
      ['Down', /Loading.* 40/],
      ['Down', /Rate graph/],
    ],
  },
};

const loaded = new WeakSet();

/** Starts a GUI afresh, with the keyboard on the page's element before it. The page stays, as Orca may miss a load. */
async function begin(rig, make) {
  const { sketch, hands, orca } = rig;
  if (!loaded.has(sketch)) {
    loaded.add(sketch);
    await sketch.build(() => {});
    // Orca says nothing until it has found the page.
    await eventually(async () => {
      await hands.click(30, -15);
      await hands.press('Tab');
      await orca.says(/after entry/, 4000);
    }, 90_000);
  }
  await goToStart(rig);
  await sketch.run(() => {
    for (const old of [gui, window.ui?.gui, document.querySelector('#native')]) old?.remove();
    window.gui = createGUI('test', harness.canvas(), p);
  });
  await sketch.run(`() => (${String(make).replace(/^make\(/, 'function(')})(gui, [10, 10, 200, 24], p)`);
}

async function goToStart({ sketch, orca }) {
  await sketch.run(() => document.querySelector('#before').focus());
  await orca.rests();
}

/** Gives all that was said. */
async function follow({ hands, orca }, steps) {
  let speech = '';
  for (const [key, words] of steps) {
    speech += await orca.rests();
    await hands.press(key);
    speech += ` ${await orca.says(words)}`;
  }
  return speech;
}

/** Starts a game's two menus, and waits until the first has been read. */
async function beginMenu(rig) {
  await begin(rig, () => {});
  await rig.sketch.run(() => {
    let page = 'title';
    let music = 7;
    const title = (ui) => {
      ui.button('Play');
      if (ui.button('Settings')) page = 'settings';
    };
    const settings = (ui) => {
      music = ui.slider('Music', music, 0, 10, 1);
      if (ui.button('Done') || ui.back) page = 'title';
    };
    // A menu leaves the keyboard with someone who is in a field.
    document.activeElement.blur();
    window.ui = createUI(
      (ui) =>
        page === 'title' ? ui.menu('Gem Quest', () => title(ui)) : ui.menu('Sound', () => settings(ui)),
      { sketch: p },
    );
  });
  await rig.orca.says(/Gem Quest.*Play push button/);
}

const kindFlows = Object.entries(KINDS).map(([name, { make, native, steps }]) => [
  native ? `${name}, and the page’s own` : name,
  async (rig) => {
    await begin(rig, make);
    await follow(rig, steps);
    if (!native) return;
    await rig.sketch.run(
      (html) =>
        document
          .querySelector('main')
          .insertAdjacentHTML(
            'afterbegin',
            `<div id="native" style="position: fixed; left: 500px">${html}</div>`,
          ),
      native,
    );
    await goToStart(rig);
    await follow(rig, steps);
  },
]);

export const speechFlows = {
  ...Object.fromEntries(kindFlows),

  async 'a field keeps its place after Enter and Escape, and is not read again once it is left'(rig) {
    await begin(rig, (gui) => {
      gui
        .textfield('name', 10, 10, 200, 24)
        .label('Name')
        .validation((text) => [text.length > 1, text, 'Too short'])
        .text('Ann');
      gui.dropdown('fruit', 10, 70, 200, 24, ['apple', 'pear']).label('Fruit');
      gui.checkbox('sound', 10, 100, 200, 24, 'Sound');
    });
    await follow(rig, [['Tab', /Name entry Ann/]]);
    await rig.hands.press('B');
    await follow(rig, [['Return', /Too short/]]);
    await rig.hands.press('B', 'o', 'Return', 'x', 'Escape');
    await rig.sketch.sees(() => [gui.$('name').text(), document.activeElement.ariaLabel], ['Bo', 'Name']);
    const speech = await follow(rig, [
      ['Tab', /Fruit combo box/],
      ['Tab', /Sound check box/],
    ]);
    expect(speech).not.toMatch(/Name entry|Test sketch/);
  },

  async 'a button that hides its own panel passes the keyboard on'(rig) {
    await begin(rig, (gui) => {
      const menu = gui.panel('menu', 10, 10, 100, 50).label('Menu').draggable(false, false);
      gui
        .button('close', 10, 10, 80, 24, 'Close')
        .parent(menu)
        .setAction(() => menu.hide(true));
      gui.checkbox('sound', 10, 100, 200, 24, 'Sound');
    });
    const speech = await follow(rig, [
      ['Tab', /Sound check box/],
      ['Tab', /Close push button/],
      ['Return', /Sound check box/],
      ['space', /(?<!not )checked/],
    ]);
    expect(speech).not.toMatch(/Test sketch/);
  },

  async 'a panel’s rows are read, and its title folds it'(rig) {
    await begin(
      rig,
      (gui, box, p) =>
        (window.ui = createPanel(
          'Look',
          (ui) => {
            window.size = ui.slider('Size', window.size ?? 4, 0, 10, 1);
            ui.folder('More', () => ui.checkbox('Spin', true));
          },
          { sketch: p },
        )),
    );
    await follow(rig, [
      ['Tab', /Look expanded push button/],
      ['Tab', /Size.* slider 4\b/],
      ['Right', /\b5\b/],
      ['Tab', /More expanded/],
      ['Return', /collapsed/],
    ]);
  },

  async 'a menu is read, and so is each screen that Tab and Enter lead to'(rig) {
    await beginMenu(rig);
    await follow(rig, [
      ['Tab', /Settings push button/],
      ['Return', /Sound panel.*Music.* slider 7\b/],
      ['Right', /\b8\b/],
      ['Tab', /Done push button/],
      ['Return', /Gem Quest panel.*Settings push button/],
      ['Return', /Sound panel.*Done push button/],
      ['Escape', /Gem Quest panel.*Settings push button/],
    ]);
  },

  async 'a menu is read, and so is each screen that the arrows and Enter lead to'(rig) {
    await beginMenu(rig);
    await follow(rig, [
      ['Down', /Settings push button/],
      ['Return', /Sound panel.*Music.* slider 7\b/],
      // Orca does not say a value that is the same as the last one that changed, even on another slider.
      ['Left', /\b6\b/],
      ['Down', /Done push button/],
      ['Return', /Gem Quest panel.*Settings push button/],
    ]);
  },

  async 'the arrows go through a grid of fields, which is read as the page’s own is'(rig) {
    await begin(rig, (gui, box, p) => {
      const cells = { A1: '4', B1: '5', A2: '6', B2: '7' };
      const cell = (ui, name) =>
        ui.text(name, cells[name], { hideLabel: true, maxLength: 1, readOnly: name === 'B1' });
      window.cells = cells;
      window.ui = createUI(
        (ui) => ui.grid(2, () => Object.keys(cells).forEach((name) => (cells[name] = cell(ui, name)))),
        { sketch: p },
      );
    });
    // In Chromium, Orca takes an arrow that changes the field for a move of the caret, and reads only what is at that.
    const arrows =
      rig.browser === 'Chromium'
        ? [
            ['Right', /^blank$/],
            ['Down', /^7$/],
          ]
        : [
            ['Right', /B1 read only entry 5/],
            ['Down', /B2 entry 7/],
          ];
    const steps = [
      ['Tab', /A1 entry 4/],
      ...arrows,
      ['shift+Tab', /A2 entry 6/],
      ['shift+Tab', /B1 read only entry 5/],
    ];
    await follow(rig, [...steps, ['Tab', /A2 entry 6/]]);
    await rig.hands.press('Right', '9');
    await rig.sketch.sees(() => window.cells, { A1: '4', B1: '5', A2: '6', B2: '9' });

    await begin(rig, () => {
      const html = ['A1', 'B1', 'A2', 'B2'].map(
        (name, index) =>
          `<input aria-label="${name}" value="${index + 4}" ${name === 'B1' ? 'readonly' : ''}>`,
      );
      document
        .querySelector('main')
        .insertAdjacentHTML(
          'afterbegin',
          `<div id="native" style="position: fixed; left: 500px">${html.join('')}</div>`,
        );
      const fields = [...document.querySelectorAll('#native input')];
      fields.forEach((field, index) => {
        field.setSelectionRange(1, 1);
        field.onkeydown = (event) => {
          const next = fields[index + { ArrowRight: 1, ArrowDown: 2 }[event.key]];
          if (!next) return;
          event.preventDefault();
          next.focus();
        };
      });
    });
    await follow(rig, steps);
  },

  async 'a dialog is read, holds the keyboard, and gives it back'(rig) {
    await begin(rig, (gui, box) =>
      gui
        .button('quit', ...box, 'Quit')
        .setAction(() =>
          gui.dialog('Are you sure?', ['Yes', 'No']).then((choice) => (window.choice = choice)),
        ),
    );
    await follow(rig, [
      ['Tab', /Quit push button/],
      ['Return', /Are you sure\? dialog.*Yes push button/],
      ['Tab', /No push button/],
      ['Tab', /Yes push button/],
      ['Return', /Quit push button/],
    ]);
    await rig.sketch.sees(() => window.choice, 'Yes');
    await goToStart(rig);
    await rig.sketch.run(() => void gui.dialog('Game over'));
    await rig.orca.says(/Game over dialog.*OK push button/);
    await follow(rig, [['Escape', /before entry/]]);
  },

  async 'announcements and a live label are said, and a flood is thinned'(rig) {
    await begin(rig, (gui, box) => gui.label('score', ...box, 'Score 0').live(true));
    await rig.sketch.run(() => gui.announce('Get ready'));
    await rig.orca.says(/Get ready/);
    await rig.sketch.run(async () => {
      for (let score = 1; score <= 60; score++) {
        gui.$('score').text(`Score ${score}`);
        await harness.nextFrame();
      }
    });
    expect((await rig.orca.says(/Score 60/)).match(/Score/g).length).toBeLessThan(20);
  },
};
