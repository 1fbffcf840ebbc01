// The options of rows that stand for methods of their controls.
import { Caption } from '../parts/caption.js';
import { MAX_PIXELS } from '../support/checks.js';
import { getOrAdd } from '../support/lists.js';
import { MAX_FIELD_LENGTH } from '../text/editing.js';
import type { TextOptions } from './control-option-types.js';
import { LastSettings } from './last-settings.js';
import type { Row, Settings } from './row.js';
import type { ValueRow } from './value-row.js';

/** For each option, the methods to call when it changes. One that has been taken away comes as `undefined`. @internal */
export type Setters = Readonly<Record<string, (value: unknown, row: Row) => Settings>>;

const EVERYWHERE = { x: 0, y: 0, w: MAX_PIXELS, h: MAX_PIXELS };

/** The options that each row has ever been given, as they last were. */
const lastOptions = new WeakMap<Row, Map<string, LastSettings>>();

/** A function in `draw()` is a new one in every frame. This gives one that lasts, and calls the latest. */
function lasting(row: Row, name: string): unknown {
  const latest = (): unknown => Reflect.get(row.options, name);
  if (!latest() || !row.tools.checks.callback(name, latest())) return undefined;
  return (text: string): unknown => Reflect.apply(latest() as () => unknown, row.control, [text]);
}

const PRESSED: Setters = {
  icon: (icon, { tools }) => {
    tools.part(Caption).shrinksIcon = true;
    return icon ? { icon: [icon] } : { noIcon: [] };
  },
  keys: (keys = null) => ({ keys: [keys] }),
  gamepad: (gamepad = null) => ({ gamepad }),
};

/** @internal */
export const SETTERS = {
  toggle: PRESSED,
  button: {
    ...PRESSED,
    trigger: (given = 'release', { tools }) => {
      const trigger = tools.checks.choice('trigger', given, ['release', 'press', 'hold']) ?? 'release';
      return { trigger: trigger === 'hold' ? 'press' : trigger };
    },
  },
  joystick: {
    keys: PRESSED.keys,
    gamepad: PRESSED.gamepad,
    floating: (area = null) => ({ floating: [area === true ? EVERYWHERE : area] }),
    deadZone: (deadZone = 0.125) => ({ deadZone }),
    axis: (axis = null) => ({ axis }),
  },
  slider: { vertical: (isVertical) => ({ orient: isVertical ? 'north' : 'east', invalidateBuffer: [] }) },
  radio: { vertical: (isVertical) => ({ vertical: !!isVertical }) },
  text: {
    placeholder: (placeholder = '') => ({ placeholder }),
    password: (password = false) => ({ password }),
    maxLength: (maxLength = MAX_FIELD_LENGTH) => ({ maxLength }),
    readOnly: (readOnly = false) => ({ readOnly }),
    inputMode: (inputMode = 'text') => ({ inputMode }),
    align: (textAlign = 'left') => ({ textAlign }),
    validation: (_, row) => ({ judgeBy: lasting(row, 'validation') }),
    filter: (_, row) => ({ filter: lasting(row, 'filter') ?? null }),
    onEnter: (given, row) => ({
      onEnter:
        given && row.tools.checks.callback('onEnter', given)
          ? (text: string) => (row as ValueRow).afterEdits(() => (row.options as TextOptions).onEnter?.(text))
          : null,
    }),
  },
} satisfies Record<string, Setters>;

/** Passes on the options that have changed since a row's last call. Returns whether any have. @internal */
export function applyControlOptions(row: Row, setters: Setters): boolean {
  const known = lastOptions.get(row);
  let hasChanged = false;
  for (const name in setters) {
    // So `keys: isReady && 'Space'` works.
    const given: unknown = Reflect.get(row.options, name) ?? undefined;
    const value = given === false ? undefined : given;
    if (value === undefined && !known?.has(name)) continue;
    const last = getOrAdd(
      getOrAdd(lastOptions, row, () => new Map<string, LastSettings>()),
      name,
      () => new LastSettings(),
    );
    if (!last.replace([typeof value === 'function' ? Function : value])) continue;
    row.control.config(setters[name](value, row));
    hasChanged = true;
  }
  return hasChanged;
}
