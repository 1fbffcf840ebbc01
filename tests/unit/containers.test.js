// The tree of controls, and the controls that hold others or a picture.
import * as library from '../../src/index';
import {
  actions,
  advance,
  call,
  drawn,
  expectWarnings,
  fired,
  frame,
  gui,
  heard,
  mouse,
  near,
  pointOn,
  record,
  sheet,
  start,
  touch,
  twinBox,
  twins,
  warnings,
} from './support/driver';

describe('the tree', () => {
  test('factories set identity and whole-pixel geometry, with default sizes', () => {
    start((gui) => {
      gui.pin('pin', 5, 6);
      gui.label('label', 10.4, 20.5);
      gui.button('button', 10, 50, 0, 0);
      gui.textfield('textfield', 10, 80);
      gui.joystick('joystick', 10, 110);
    });
    expect(
      ['label', 'button', 'textfield', 'joystick'].map((id) => {
        const control = gui.$(id);
        const isOwnClass = control instanceof library[`Cvs${control.type}`];
        return [
          control.name(),
          control.type,
          isOwnClass,
          control.x,
          control.y,
          control.w,
          control.h,
          control.z,
        ];
      }),
    ).toEqual([
      ['label', 'Label', true, 10, 21, 60, 16, 0],
      ['button', 'Button', true, 10, 50, 80, 16, 0],
      ['textfield', 'TextField', true, 10, 80, 80, 16, 0],
      ['joystick', 'Joystick', true, 10, 110, 40, 40, 0],
    ]);
    expect(gui.$('pin').type).toBe('Pin');

    gui.$('button').setAction(record);
    gui.button('button', 200, 50, 80, 30).setAction(record);
    expect(warnings()).toEqual([expect.stringMatching(/^warning: SketchGUI: .*"button"/)]);
    mouse.click(50, 58);
    expect(fired()).toEqual([]);
    mouse.click(240, 58);
    expect(fired()).toEqual(['button']);
    expect(twins('button')).toHaveLength(1);
  });

  test('moving and resizing take the picture and the hit area along', () => {
    start((gui) => gui.button('go', 20, 20, 100, 40).setAction(record));
    gui.$('go').moveTo(100, 100).moveBy(10, -20);
    expect(drawn().ink()).toMatchObject({ left: 110, top: 80, width: 100, height: 40 });
    Object.assign(gui.$('go'), { x: 200, y: 150, w: 50, h: 90 });
    expect(drawn().ink()).toMatchObject({ left: 200, top: 150, width: 50, height: 90 });
    mouse.click(70, 40);
    mouse.click(225, 230);
    expect(fired()).toEqual(['go']);
  });

  test('attaching and detaching', () => {
    start((gui) => {
      gui.label('first', 100, 50, 60, 20);
      gui.label('second', 200, 150, 60, 20);
      gui.button('child', 5, 30, 40, 20).setAction(record);
    });
    const place = () => {
      const child = gui.$('child');
      const counts = ['first', 'second'].map((id) => gui.$(id).children.length);
      return { parent: child.getParent()?.id ?? null, x: child.x, z: child.z, at: child.getAbsXY(), counts };
    };

    gui.$('child').parent('first');
    expect(place()).toEqual({ parent: 'first', x: 5, z: 64, at: { x: 105, y: 80 }, counts: [1, 0] });
    gui.$('second').addChild(gui.$('child'), 0, 40).children.pop();
    expect(place()).toEqual({ parent: 'second', x: 0, z: 64, at: { x: 200, y: 190 }, counts: [0, 1] });

    gui.$('second').moveBy(20, 0);
    expect(drawn([150, 180, 200, 50]).ink()).toMatchObject({
      left: 70,
      width: 40,
    });
    mouse.click(240, 200);
    expect(fired()).toEqual(['child']);

    gui.$('child').leaveParent();
    expect(place()).toEqual({ parent: null, x: 220, z: 0, at: { x: 220, y: 190 }, counts: [0, 0] });
    gui.$('first').addChild('child', 1, 2).removeChild('child');
    expect(place()).toMatchObject({ parent: null, at: { x: 101, y: 52 }, counts: [0, 0] });
  });

  test('hiding and disabling, with and without a cascade', () => {
    start((gui) => {
      gui.button('root', 20, 20, 60, 30).setAction(record);
      gui.button('child', 100, 0, 60, 30).parent('root').setAction(record);
      gui.button('grandchild', 100, 0, 60, 30).parent('child').setAction(record);
      gui.label('silent', 0, 100, 60, 30).parent('root');
    });
    const expectAfter = (change, { seen, usable = seen }) => {
      change();
      const picture = drawn();
      const lefts = { root: 20, child: 120, grandchild: 220 };
      const painted = Object.keys(lefts).filter((id) => picture.crop([lefts[id], 20, 60, 30]).ink());
      for (const left of Object.values(lefts)) mouse.click(left + 30, 35);
      expect({ seen: painted, usable: fired() }).toEqual({ seen, usable });
    };
    const all = ['root', 'child', 'grandchild'];
    expectAfter(() => gui.$('root').hide(), { seen: ['child', 'grandchild'] });
    expectAfter(() => gui.$('root').show() && gui.$('child').hide(), { seen: ['root'] });
    expectAfter(() => gui.$('root').setVisible(false, true), { seen: [] });
    expect(gui.$('grandchild').isVisible).toBe(false);
    expectAfter(() => gui.$('root').show(true).disable(), {
      seen: all,
      usable: ['child', 'grandchild'],
    });
    expectAfter(() => gui.$('root').setEnabled(false, true), { seen: all, usable: [] });
    expect(gui.$('grandchild').isEnabled).toBe(false);
    expectAfter(() => gui.$('root').enable(true), { seen: all });
  });

  test('a pin is an unseen group that always cascades', () => {
    start((gui) => {
      gui.label('top', 0, 0, 10, 10).transparent();
      gui.pin('outer', 100, 50).parent('top');
      gui.pin('inner', 20, 30).parent('outer');
      gui.button('go', 5, 5, 60, 30).parent('inner');
    });
    const flags = () => ['outer', 'go'].flatMap((id) => [gui.$(id).isVisible, gui.$(id).isEnabled]);
    expect(drawn().ink()).toMatchObject({ left: 125, top: 85, width: 60, height: 30 });
    expect(flags()).toEqual([true, true, true, true]);

    gui.$('outer').hide().disable();
    expect(flags()).toEqual([false, false, false, false]);
    expect(drawn().ink()).toBeNull();
    gui.$('outer').show().enable();
    expect(flags()).toEqual([true, true, true, true]);

    gui.$('top').scheme('green', true);
    expect(gui.$('go').scheme().name).toBe('green');
  });

  test('orientation turns the box, its content and its children', () => {
    start((gui) => {
      const marker = sheet('#f0f', 10, 10);
      gui.button('go', 100, 100, 120, 40).icon(marker).setAction(record);
      gui.button('child', 0, 0, 8, 8).parent('go').setAction(record);
    });
    // The icon sits 9 px from the start of the box, and the child in its first corner.
    for (const [direction, size, icon, child] of [
      ['NORTH', { width: 40, height: 120 }, { left: 115, top: 201 }, [104, 216]],
      ['south', { width: 40, height: 120 }, { left: 115, top: 109 }, [136, 104]],
      ['west', { width: 120, height: 40 }, { left: 201, top: 115 }, [216, 136]],
      ['east', { width: 120, height: 40 }, { left: 109, top: 115 }, [104, 104]],
    ]) {
      gui.$('go').orient(direction);
      const picture = drawn();
      expect(picture.ink()).toMatchObject({ left: 100, top: 100, ...size });
      expect(picture.find([255, 0, 255])).toMatchObject(icon);
      mouse.click(...child);
      mouse.click(100 + size.width / 2, 100 + size.height / 2);
      mouse.click(100 + size.height - 5, 100 + size.width - 5);
      expect(fired()).toEqual(['child', 'go']);
    }
    gui.$('go').orient('north');
    expect([gui.$('go').w, gui.$('go').h]).toEqual([120, 40]);
  });

  test('config calls methods in order and passes over other keys', () => {
    start((gui) => {
      const settings = {
        moveTo: [50, 60],
        moveBy: [1, 2],
        text: 'Set',
        nonsense: 1,
        w: 5,
        corners: [1, 2, 3, 4],
      };
      gui.button('go', 0, 0, 80, 30).config(settings).setAction(record);
    });
    const button = gui.$('go');
    expect([button.x, button.y, button.w, button.text(), button.corners(), 'nonsense' in button]).toEqual([
      51,
      62,
      5,
      'Set',
      [1, 2, 3, 4],
      false,
    ]);
  });
});

describe('panel', () => {
  const addPanel = (gui) =>
    gui.button('b', 10, 10, 50, 20, 'Go').parent(gui.panel('p', 50, 50).setAction(record));
  const place = () => [gui.$('p').x, gui.$('p').y];
  const flags = () => ['isDraggable', 'canDragX', 'canDragY'].map((name) => gui.$('p')[name]);

  test('it is dragged along its permitted axes, within the canvas if it fits', () => {
    start(addPanel);
    for (const [settings, expected] of [
      [{}, [300, 200]],
      [{ constrain: [false, true] }, [350, 200]],
      [{ draggable: [false, true] }, [50, 200]],
      [{ draggable: [false, false] }, [50, 50]],
      [{ draggable: [], constrain: [] }, [300, 200]],
    ]) {
      gui.$('p').moveTo(50, 50).config(settings);
      mouse.drag([120, 120], [420, 320]);
      expect(place()).toEqual(expected);
    }
    expect(gui.$('b').getAbsXY()).toEqual({ x: 310, y: 210 });
    gui.$('p').moveTo(50, 50).w = 500;
    mouse.drag([120, 120], [20, 20]);
    expect(place()).toEqual([-50, 0]);
    expect([actions(), heard()]).toEqual([[], []]);
  });

  test('a transparent one lets the pointer through, and none takes a parent', () => {
    start(addPanel);
    gui.$('p').draggable(false);
    expect(flags()).toEqual([true, false, true]);
    gui
      .$('p')
      .transparent()
      .parent(gui.pin('pin', 5, 5))
      .leaveParent()
      .orient('north');
    expectWarnings('parent(', 'leaveParent(', 'orient(');
    expect(flags()).toEqual([false, false, true]);
    mouse.drag([120, 120], [150, 150]);
    expect(place()).toEqual([50, 50]);
    expect(heard()).toContain('mousePressed');
  });
});

describe('pane', () => {
  const addPanes = (gui) => {
    gui
      .checkbox('c', 10, 10, 80, 24, 'Sound')
      .parent(gui.pane('east', 'east', 120, 'Options').setAction(record));
    gui.pane('west', 'west', 100).setAction(record);
  };
  const stateOf = (id = 'east') =>
    ['isOpen', 'isOpening', 'isClosed', 'isClosing'].filter((flag) => gui.$(id)[flag]).join();
  const tabBox = (name) => twinBox('button', name);
  function settles(state) {
    frame();
    expect(stateOf()).toBe(state);
  }

  test('each edge has its type and place, and centres its tabs in a row', () => {
    start((gui) => {
      gui.tabHeight(24).tabHeight(5);
      ['north', 'south', 'west', 'up'].forEach((edge) => gui.pane(edge, edge, 50));
      gui.pane('second', 'north', 70).tabHeight(30);
    });
    expectWarnings('tabHeight(', 'pane(');
    for (const [index, [id, type, tab, body]] of [
      ['north', 'PaneNorth', [119, 0, 80, 24], [0, 0, 400, 50]],
      ['south', 'PaneSouth', [160, 276, 80, 24], [0, 250, 400, 50]],
      ['west', 'PaneWest', [0, 110, 24, 80], [0, 0, 50, 300]],
      ['up', 'PaneEast', [376, 110, 24, 80], [350, 0, 50, 300]],
      ['second', 'PaneNorth', [201, 0, 80, 30], [0, 0, 400, 70]],
    ].entries()) {
      expect(tabBox(`Tab ${index + 1}`)).toEqual(tab);
      gui.$(id).open();
      frame();
      expect(['type', 'x', 'y', 'w', 'h'].map((name) => gui.$(id)[name])).toEqual([type, ...body]);
    }
    expect(gui.$('second').depth()).toBe(70);
  });

  test('the tab toggles it, the bare body closes it, and only one is open', () => {
    start(addPanes);
    for (const [x, y, state] of [
      [392, 150, 'isOpen'],
      [320, 20, 'isOpen'],
      [272, 150, 'isClosed'],
      [392, 150, 'isOpen'],
      [340, 250, 'isClosed'],
      [392, 150, 'isOpen'],
      [8, 150, 'isClosed'],
    ]) {
      mouse.click(x, y);
      frame(2);
      settles(state);
    }
    expect(actions().map(({ id, state }) => `${id} ${state}`)).toEqual([
      ...Array(3).fill(['east open', 'east closed']).flat(),
      'west open',
    ]);
    expect(gui.$('c').isSelected()).toBe(true);
  });

  test('a slide takes time, can be reversed, and fires once as it starts', () => {
    start(addPanes, { animated: true });
    const pane = gui.pane('deep', 'north', 100000).setAction(record);
    const opening = pane.close().open().open().isOpening;
    advance(50);
    expect([opening, pane.isOpening, pane.y > -100000, pane.close().close().isClosing]).toEqual([
      true,
      true,
      true,
      true,
    ]);
    advance(1000);
    expect(stateOf('deep')).toBe('isClosed');
    expect(actions()).toEqual(['open', 'closed'].map((state) => ({ id: 'deep', state })));
  });

  test('it opens at 800 px/s and closes at 1200 px/s, at any frame rate, and its tab waits', () => {
    start(addPanes, { animated: true });

    const after = (...frames) => {
      for (const milliseconds of frames) advance(milliseconds);
      return [400 - gui.$('east').x, stateOf()];
    };
    mouse.click(392, 150);
    expect(after(50)).toEqual([40, 'isOpening']);
    mouse.click(392 - 40, 150);
    expect(after(10, 10, 30)).toEqual([80, 'isOpening']);
    gui.$('east').close();
    expect(after(50)).toEqual([20, 'isClosing']);
    gui.$('east').open();
    expect(after(120)).toEqual([116, 'isOpening']);
    expect(after(1000)).toEqual([120, 'isOpen']);
    gui.$('east').close();
    expect(after(95)).toEqual([6, 'isClosing']);
    expect(after(10)).toEqual([0, 'isClosed']);
  });

  test('hiding or disabling closes it, and its tab can be restored', () => {
    start(addPanes);
    for (const [away, back] of [
      [() => gui.$('east').hide(), () => gui.$('east').show()],
      [() => gui.$('east').disable(), () => gui.$('east').enable()],
      [() => gui.hidePanes(), () => gui.showPanes()],
    ]) {
      mouse.click(392, 150);
      settles('isOpen');
      away();
      settles('isClosed');
      mouse.click(392, 150);
      expect(stateOf()).toBe('isClosed');
      back();
    }
    expect(twins('button', 'Options')[0].getAttribute('aria-disabled')).toBeNull();
  });

  test('it styles its tab and body, never its children, and refuses to move', () => {
    start(addPanes);
    const [, , , length] = tabBox('Options');
    gui
      .$('east')
      .textSize(24)
      .textFont('serif')
      .textStyle('bold')
      .scheme('red', true)
      .background('#0f0')
      .open();
    settles('isOpen');
    expect(drawn().at(340, 250)).toEqual([0, 255, 0]);
    expect(tabBox('Options')[3]).toBeGreaterThan(length + 20);
    expect(['east', 'c'].map((id) => gui.$(id).scheme().name)).toEqual(['red', 'blue']);
    for (const method of [
      'parent',
      'leaveParent',
      'moveTo',
      'moveBy',
      'opaque',
      'transparent',
      'corners',
      'shrink',
      'orient',
    ]) {
      expect(call('east', method, 5, 5)).toBe('chains');
      expectWarnings(`${method}(`);
    }
  });
});

describe('scroll panel', () => {
  test('a finger that crosses a slider scrolls, and one that follows it slides', () => {
    start((gui) => {
      const list = gui.scrollpanel('list', 0, 0, 200, 200);
      gui.slider('slider', 10, 120, 160, 30).parent(list).setAction(record);
      gui.button('end', 10, 500).parent(list);
    });
    for (const [to, scrollY, fires] of [
      [[40, 95], 40, false],
      [[150, 95], 40, true],
    ]) {
      const finger = touch.down(40, pointOn('slider')[1]);
      finger.move(...to);
      finger.up();
      expect(fired().length > 0).toBe(fires);
      expect(gui.$('list').scrollY).toBe(scrollY);
    }
  });
});

describe('viewer', () => {
  // A 200 px window, centred on (150, 150), onto a red picture of 800 by 400.
  const addViewer = (gui) =>
    gui
      .viewer('v', 50, 50, 200, 200)
      .layers(sheet('#f00', 800, 400))
      .setAction(record);
  const viewOf = () => Object.values(gui.$('v').status());

  test('the picture always covers it, and a change from code fires', () => {
    start(addViewer);
    expect(['wcx', 'wcy', 'wscale', 'lw', 'lh', 'CNRS'].map((name) => gui.$('v')[name])).toEqual([
      400,
      200,
      0.5,
      800,
      400,
      [0, 0, 0, 0],
    ]);
    gui.$('v').view(0, 999, 2).view(0, 999).scale(0.01).opaque().orient('west');
    expect(actions()).toEqual([
      { id: 'v', cX: 50, cY: 350, scale: 2 },
      { id: 'v', cX: 200, cY: 200, scale: 0.5 },
    ]);
    expectWarnings('opaque(', 'orient(');
    const viewer = gui.$('v').scaler(1, 0.1, 3);
    const child = gui.button('b', 0, 0).parent(viewer);
    const { source, cX } = viewer.actionInfo();
    expect([
      source.id,
      cX,
      viewer.scale(),
      viewer.scale(9).scale(),
      viewer.scale(0.2).scale(),
      viewer.hide() && child.isVisible,
      viewer.show() && child.isVisible,
    ]).toEqual(['v', 200, 1, 3, 0.5, false, true]);
  });

  test('the picture, scrollbars, pad and zoom slider are dragged', () => {
    start(addViewer);
    gui.$('v').scale(2);
    for (const [from, to, expected] of [
      [
        [100, 100],
        [140, 80],
        [380, 210, 2],
      ],
      [
        [140, 242],
        [400, 242],
        [750, 210, 2],
      ],
      [
        [242, 148],
        [242, 0],
        [750, 50, 2],
      ],
    ]) {
      mouse.drag(from, to);
      expect(viewOf()).toEqual(expected.map((value) => near(value)));
    }
    gui.$('v').remove();
    gui
      .viewer('v', 50, 50, 200, 200, 0.25)
      .layers(sheet('#f00', 800, 400))
      .scaler(1, 1, 4);
    mouse.drag([108, 150], [300, 150]);
    mouse.drag([221, 221], [100, 300]);
    expect(viewOf()).toEqual([near(25), near(375), 4]);
  });

  test('a padSize above 1 is the side of a square pad, which never outgrows the viewer', () => {
    start(addViewer);
    const padOf = (padSize) => {
      mouse.move(10, 10);
      gui.$('v').remove();
      gui
        .viewer('v', 50, 50, 300, 200, padSize)
        .layers(sheet('#f00', 800, 400))
        .scale(2);
      const bare = drawn();
      mouse.move(60, 60);
      const { left, top, right, bottom } = drawn().difference(bare);
      // The pad's rim lies one pixel outside it.
      return [left + 1, top + 1, right - left - 2, bottom - top - 2];
    };
    expect(padOf(5000)).toEqual([54, 54, 292, 192]);
    expect(padOf(60)).toEqual([286, 186, 60, 60]);
    // The thumb is 16 px square, so 11 px is a quarter of its travel.
    mouse.drag([316, 216], [327, 205]);
    expect(viewOf()).toEqual([near(400 + 650 / 4), near(200 - 300 / 4), 2]);
  });

  test('zooming out at the fill scale fires nothing', () => {
    start(addViewer);
    gui
      .$('v')
      .layers(sheet('#f00', 900, 333))
      .view(255.1, 0);
    actions();
    for (const x of [57, 93, 171, 233]) {
      mouse.move(x, 100);
      mouse.wheel(0, 100);
      frame(2);
    }
    expect(actions()).toEqual([]);
  });
});
