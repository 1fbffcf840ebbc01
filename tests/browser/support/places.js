// Where controls are, for those that a layout has placed, and what axe makes of the page.

/** A control's box on the canvas. */
export async function boxOf(sketch, id) {
  await sketch.frames(1);
  return sketch.read((id) => ({ ...gui.$(id).getAbsXY(), w: gui.$(id).w, h: gui.$(id).h }), id);
}

/** The point at a share of a control's width and height. */
export async function pointOn(sketch, id, across = 0.5, down = 0.5) {
  const { x, y, w, h } = await boxOf(sketch, id);
  return [x + across * w, y + down * h];
}

export async function clickOn(sketch, id, across, down) {
  await sketch.mouse.click(...(await pointOn(sketch, id, across, down)));
  await sketch.frames(2);
}

/** The box of a twin, in the coordinates of an unscaled canvas. */
export async function twinBox(sketch, locator) {
  await sketch.frames(1);
  const [left, top] = await sketch.toPage(0, 0);
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x - left, y: y - top, w: width, h: height };
}

export const middleOf = ({ x, y, w, h }) => [x + w / 2, y + h / 2];

export const overlap = (a, b) => a.x < b.x + b.w && b.x < a.x + a.w && a.y < b.y + b.h && b.y < a.y + a.h;

export async function axeFindings(sketch, scope = '[data-sketchgui]') {
  await sketch.frames(1);
  if (!(await sketch.read(() => !!window.axe))) await sketch.frame.addScriptTag({ url: '/axe/axe.min.js' });
  return sketch.read(async (scope) => {
    const { violations } = await window.axe.run(scope, { resultTypes: ['violations'] });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  }, scope);
}
