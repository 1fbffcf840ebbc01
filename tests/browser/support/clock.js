// A clock that moves only when a test says so. Playwright's own also stops the frames that touch input waits for.

/** Stops the sketch and `performance.now()`. Returns a function that lets time pass, then draws one frame. */
export async function stopClock(sketch) {
  await sketch.run(() => {
    p.noLoop();
    window.clockTime = Math.ceil(performance.now());
    performance.now = () => window.clockTime;
  });
  return (milliseconds) =>
    sketch.read(async (milliseconds) => {
      window.clockTime += milliseconds;
      await p.redraw();
    }, milliseconds);
}
