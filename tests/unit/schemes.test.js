import { Checks } from '../../src/support/checks';
import { BUILT_IN_NAMES, builtInScheme } from '../../src/theme/built-in-schemes';
import { oklch } from '../../src/theme/color-math';
import { quieten } from '../../src/theme/quiet-palette';
import { paletteOf } from '../../src/theme/palette';
import { SchemeRegistry } from '../../src/theme/scheme-registry';
import { watchWarnings } from './support/scene';

// WCAG 2's definitions, written apart from the library's own colour code.
function luminance(color) {
  const [red, green, blue] = color.match(/[\d.]+/g).map((level) => {
    const share = level / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(first, second) {
  const [dark, light] = [luminance(first), luminance(second)].sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

const BACKGROUNDS = ['surface', 'panel', 'face', 'faceHover', 'well', 'wellActive'];
/** The least contrast, a foreground role, and the roles that it is painted on. */
const PAIRS = [
  [4.5, 'text', [...BACKGROUNDS, 'facePressed']],
  [4.5, 'ink', [...BACKGROUNDS, 'selection']],
  [4.5, 'textMuted', ['well', 'wellActive', 'panel']],
  [4.5, 'onAccent', ['ink', 'accentStrong', 'danger']],
  [4.5, 'danger', ['well', 'panel']],
  [3, 'edge', ['surface', 'panel', 'face', 'well', 'wellActive']],
  [3, 'accent', [...BACKGROUNDS, 'onAccent']],
  [3, 'accentStrong', [...BACKGROUNDS, 'facePressed']],
  [3, 'caret', ['wellActive']],
];

test('the colour arithmetic matches known values', () => {
  expect(contrast('rgb(0, 0, 0)', 'rgb(255, 255, 255)')).toBeCloseTo(21);
  expect(oklch(0.5999, 0, 0)).toEqual([128, 128, 128]);
  expect(oklch(0.6, 0.1, 250)).toEqual([79, 132, 186]);
});

test('there are nine schemes, in order', () => {
  expect(BUILT_IN_NAMES.join(' ')).toBe('blue green red cyan yellow purple orange light dark');
});

describe.each(BUILT_IN_NAMES)('%s', (name) => {
  const scheme = builtInScheme(name);

  test.each([
    ['on the canvas', undefined],
    ['in a panel', quieten],
  ])('%s, text has 4.5:1 contrast, and edges, marks and focus rings 3:1', (place, tone) => {
    const palette = paletteOf(scheme, tone);
    const weak = PAIRS.flatMap(([least, front, backs]) =>
      backs
        // In a panel, an edge need stand out only from the ground round it, and from a field.
        .filter((back) => !(tone && front === 'edge' && ['surface', 'face'].includes(back)))
        .map((back) => ({ front, back, ratio: contrast(palette[front], palette[back]) }))
        .filter(({ ratio }) => !(ratio >= least)),
    );
    expect(weak).toEqual([]);
  });

  test('its tables have the right shape and order', () => {
    for (const entry of ['C$', 'G$']) {
      const levels = Array.from({ length: 10 }, (_, slot) => luminance(scheme[entry](slot)));
      expect(levels).toEqual([...new Set(levels)].sort((a, b) => (name === 'dark' ? a - b : b - a)));
    }
    expect(scheme.getColors().map((color) => color.length)).toEqual(Array(10).fill(3));
    expect(scheme.getGreys().map((grey) => grey.length)).toEqual(Array(10).fill(1));
    expect(scheme.getTints().map(([, alpha]) => alpha)).toEqual([13, 26, 51, 102]);
    expect(
      scheme
        .getColors()
        .flat()
        .filter((level) => !(level >= 0 && level <= 255)),
    ).toEqual([]);
  });
});

describe('user schemes', () => {
  const checks = new Checks('gui');

  test('are deep copies that can be renamed, edited and registered', () => {
    const registry = new SchemeRegistry();
    const mine = registry.copy(checks, 'draft', 'red');
    mine.name = 'mine';
    mine.setColors(mine.getColors().with(3, [1, 2, 3]));
    registry.add(checks, mine);
    expect(registry.resolve(checks, 'scheme', 'mine')).toBe(mine);
    expect([mine.isOriginal, mine.C(3, 9), mine.C$(3, 51)]).toEqual([
      false,
      [1, 2, 3, 9],
      'rgba(1, 2, 3, 0.2)',
    ]);
    expect(paletteOf(mine).surface).toBe('rgb(1, 2, 3)');
    expect(builtInScheme('red').C(3)).not.toEqual(mine.C(3));
  });

  test('mistakes warn and change nothing', () => {
    const warnings = watchWarnings();
    const registry = new SchemeRegistry();
    const blue = builtInScheme('blue');
    const before = blue.getColors();
    blue.setColors([[0, 0, 0]]).name = 'other';
    registry.add(checks, registry.copy(checks, 'red', 'blue').setGreys(null));
    expect(registry.copy(checks, '', 'blue')).toBeUndefined();
    expect(registry.resolve(checks, 'scheme', 'blu')).toBeUndefined();
    expect([blue.name, blue.getColors()]).toEqual(['blue', before]);
    expect(warnings).toHaveLength(6);
    expect(warnings[5]).toBe('SketchGUI: gui: scheme("blu") is unknown; did you mean "blue"?');
  });
});
