// Small questions that the specs of several controls share.
import { expect } from './index.js';

export const near = (value, digits = 3) => expect.closeTo(value, digits);

/** Calls a control's method and gives its result, or "chains" if that is the control. */
export const call = (sketch, id, method, ...values) =>
  sketch.read(
    ([id, method, values]) => {
      const result = gui.$(id)[method](...values);
      return result === gui.$(id) ? 'chains' : result;
    },
    [id, method, values],
  );

/** Expects one warning for each text, in order, and nothing else. */
export async function expectWarnings(problems, ...texts) {
  const lines = await problems.take();
  expect(lines).toEqual(texts.map((text) => expect.stringContaining(text)));
  for (const line of lines) expect(line).toMatch(/^warning: SketchGUI: /);
}

/** Presses each key and gives the `field` of what it fired, or null. */
export async function afterKeys(sketch, field, ...keys) {
  const results = [];
  for (const key of keys) {
    await sketch.press(key);
    const actions = await sketch.actions();
    expect(actions.length).toBeLessThan(2);
    results.push(actions[0]?.[field] ?? null);
  }
  return results;
}
