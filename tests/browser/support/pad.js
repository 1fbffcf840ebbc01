// No browser can be given a gamepad, so `pads` stands in for what it would report.
/* global pads */
const BUTTONS = { A: 0, B: 1, Start: 9, Up: 12, Down: 13, Left: 14, Right: 15 };

/** Plugs one in, and gives the means to work it. */
export async function plugPad(sketch) {
  await sketch.run(() => {
    window.pads = [{ axes: [0, 0, 0, 0], buttons: Array.from({ length: 17 }, () => ({ pressed: false })) }];
    navigator.getGamepads = () => pads;
  });
  const set = async (name, pressed) => {
    await sketch.run(
      ([index, pressed]) => (pads[0].buttons[index].pressed = pressed),
      [BUTTONS[name], pressed],
    );
    // A stopped sketch reads the pad by its clock.
    await sketch.clock.advance(20);
    await sketch.frames(1);
  };
  return {
    down: (name) => set(name, true),
    up: (name) => set(name, false),
    tilt: (x, y) => sketch.run((axes) => Object.assign(pads[0].axes, axes), [x, y]),
    /** The clock is held, so that a slow machine makes no repeats. */
    async press(...names) {
      for (const name of names)
        await sketch.clock.atOnce(async () => {
          await set(name, true);
          await set(name, false);
        });
    },
  };
}
