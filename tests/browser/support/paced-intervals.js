// Runs first in the page. An interval skips its turn if no frame has come since its last one. A browser that is
// slow to give its first frame would otherwise earn the reminder that the controls have not been drawn.
{
  const { setInterval, requestAnimationFrame } = window;
  let frames = 0;
  const countFrame = () => frames++;
  window.setInterval = (callback, milliseconds, ...values) => {
    let seen = -1;
    return setInterval(() => {
      if (seen === frames) return;
      seen = frames;
      requestAnimationFrame(countFrame);
      callback(...values);
    }, milliseconds);
  };
}
