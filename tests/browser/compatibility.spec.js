import { libraryGlobals } from '../../scripts/lib/sketch-globals.mjs';
import { expectWarnings } from './support/controls.js';
import { expect, test } from './support/index.js';

test.describe('@once', () => {
  test('the bundles define exactly the globals that sketches are linted against', async ({ sketch }) => {
    const namesWith = async (scripts) => {
      await sketch.open({ scripts });
      return sketch.read(() => Object.keys(window));
    };
    const before = await namesWith([]);
    const added = (await namesWith(['library', 'editor'])).filter((name) => !before.includes(name));
    expect(added.sort()).toEqual(Object.keys(libraryGlobals).sort());
  });

  test('each control has its type, global class, default size, background and older spellings', async ({
    sketch,
  }) => {
    await sketch.build(() => {});
    for (const [type, ...expected] of [
      ['Label', 60, 16, true],
      ['Button', 80, 16, true],
      ['Checkbox', 80, 18, true],
      ['Option', 100, 18, true],
      ['Slider', 100, 20, false],
      ['Ranger', 100, 20, false],
      ['Knob', 40, 40, true],
      ['Panel', 100, 100, true],
      ['Viewer', 100, 100, false],
    ]) {
      expect(
        await sketch.read((type) => {
          const control = gui[type.toLowerCase()](type, 0, 0, 0, 0);
          const { w, h, isOpaque, isOver } = control;
          return [
            control.type,
            control instanceof window[`Cvs${type}`],
            control.shrink('w').name(),
            isOver,
            w,
            h,
            isOpaque,
          ];
        }, type),
      ).toEqual([type, true, type, false, ...expected]);
    }
    expect(
      await sketch.read(() => {
        const [pane, image] = [gui.pane('p', 'west', 50), gui.image('i', 0, 0, new OffscreenCanvas(4, 4))];
        return [
          pane instanceof CvsPane,
          pane instanceof CvsPaneWest,
          pane.z,
          gui.$('Panel').z,
          image instanceof CvsImage,
          image.isOpaque,
        ];
      }),
    ).toEqual([true, true, 4096, 2048, true, true]);
  });

  test('schemes are listed, copied, edited and registered under both spellings', async ({
    sketch,
    problems,
  }) => {
    await sketch.build(() => {});
    expect(
      await sketch.read(() => {
        const [blue, mine] = [gui.getScheme('blue'), gui.createScheme('draft', 'blue')];
        const tables = [blue.getColors(), blue.getGreys(), blue.getTints()].map((table) => [
          table.length,
          table[0].length,
        ]);
        mine.name = 'mine';
        mine
          .setColors([[1, 2, 3]])
          .setGreys([[4]])
          .setTints([[5, 51]]);
        gui.addScheme(mine).addScheme('older', gui.createScheme('other', 'red'));
        const context = new OffscreenCanvas(1, 1).getContext('2d');
        return {
          names: gui.colorSchemeNames.join(' '),
          tables,
          kinds: [blue.isOriginal, blue.isCopy, mine.isOriginal, mine.isCopy, mine instanceof ColorScheme],
          entries: [mine.C(0), mine.G(0, 9), mine.T(0)],
          css: [mine.C$(0), mine.G$(0), mine.T$(0)].map(
            (fillStyle) => Object.assign(context, { fillStyle }).fillStyle,
          ),
          found: [gui.getScheme('mine') === mine, gui.getScheme('older').isCopy],
          missing: [gui.getScheme('Blue'), gui.createScheme('', 'blue'), gui.createScheme('x', 'pink')],
          fixed: blue.setGreys([[1]]).getGreys().length,
          duplicate: gui.addScheme(mine).addScheme({}) === gui,
        };
      }),
    ).toEqual({
      names: 'blue green red cyan yellow purple orange light dark',
      tables: [
        [10, 3],
        [10, 1],
        [4, 2],
      ],
      kinds: [true, false, false, true, true],
      entries: [
        [1, 2, 3, 255],
        [4, 9],
        [5, 51],
      ],
      css: ['#010203', '#040404', 'rgba(5, 5, 5, 0.2)'],
      found: [true, true],
      missing: [undefined, undefined, undefined],
      fixed: 10,
      duplicate: true,
    });
    await expectWarnings(
      problems,
      'getScheme(',
      'createScheme(',
      'createScheme(',
      'setGreys(',
      'addScheme(',
      'addScheme(',
    );
  });
});
