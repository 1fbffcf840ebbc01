import type { KeyInput } from './input.js';

/** What a key or a gamepad asks of a menu, a dialog or a pop-up. */
export type InputAction = 'left' | 'right' | 'up' | 'down' | 'accept' | 'back';

/** Each action's keys, and its button on a standard gamepad. A control gets that button as the first of the keys. @internal */
export const ACTIONS: Readonly<Record<InputAction, { keys: readonly string[]; button: number }>> = {
  left: { keys: ['ArrowLeft'], button: 14 },
  right: { keys: ['ArrowRight'], button: 15 },
  up: { keys: ['ArrowUp'], button: 12 },
  down: { keys: ['ArrowDown'], button: 13 },
  accept: { keys: ['Enter', ' '], button: 0 },
  back: { keys: ['Escape'], button: 1 },
};

/** @internal */
export const ACTION_NAMES = Object.keys(ACTIONS) as InputAction[];
/** How far the left stick must be pushed to count. */
const TILT = 0.5;

/**
 * The action that a key stands for, if there is one. With Ctrl, Alt or Command held, there is none.
 *
 * @param input What `onKeyDown` was given. It may have come from a gamepad.
 */
export function actionOf(input: KeyInput): InputAction | undefined {
  return input.shortcut ? undefined : ACTION_NAMES.find((name) => ACTIONS[name].keys.includes(input.key));
}

/** The actions that a gamepad is holding. The left stick counts for the one way that it leans most. @internal */
export function actionsOfPad({ axes: [x = 0, y = 0], buttons }: Gamepad): InputAction[] {
  const [lean, ways] = Math.abs(x) > Math.abs(y) ? [x, ['left', 'right']] : [y, ['up', 'down']];
  const tilted = Math.abs(lean) >= TILT && ways[+(lean > 0)];
  return ACTION_NAMES.filter((name) => name === tilted || buttons[ACTIONS[name].button]?.pressed);
}

/** A gamepad as it would be if some actions were not held. @internal */
export function padWithout({ axes, buttons }: Gamepad, actions: readonly InputAction[]): Gamepad {
  const taken = actions.map((name) => ACTIONS[name].button);
  const rest = { pressed: false, touched: false, value: 0 };
  return {
    axes: axes.map((lean, axis) => (axis < 2 && actions.includes('left') ? 0 : lean)) as readonly number[],
    buttons: buttons.map((button, index) => (taken.includes(index) ? rest : button)) as Gamepad['buttons'],
  } as Gamepad;
}
