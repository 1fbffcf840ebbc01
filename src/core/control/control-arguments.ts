import { Checks, MAX_PIXELS } from '../../support/checks.js';
import type { Rectangle } from '../../support/geometry.js';
import { isNumber, round } from '../../support/numbers.js';
import { quote } from '../../support/phrases.js';
import { warn } from '../../support/warnings.js';

let generatedIds = 0;

/** Checks the id and box that a control is made with. Whatever is wrong gets a warning and a stand-in. */
export function readControlArguments(
  type: string,
  givenId: string,
  given: number[],
): { id: string; checks: Checks; box: Rectangle } {
  const factory = type.toLowerCase().replace(/^pane[nsew].*/, 'pane');
  const named = (typeof givenId === 'string' && givenId !== '') || isNumber(givenId);
  const id = named ? givenId : `${factory}-${++generatedIds}`;
  const checks = new Checks(`${factory} ${quote(id)}`);
  const size = given.slice(2);
  if (!named)
    warn(`gui.${factory}(${quote(givenId)}, …) needs an id first, such as "${factory}1"; one was made up.`);

  // A number can be an id, but with a width and no height it is far more likely the x.
  const idForgotten = isNumber(id) && size[0] !== 0 && (size[1] === 0 || typeof size[1] === 'string');
  if (idForgotten)
    warn(
      `gui.${factory}(${id}, …) seems to lack its id. That comes first: gui.${factory}("name", x, y, w, h).`,
    );
  else if (checks.numbers(factory, given)) checks.numbers(factory, size, 0);

  const [x, y, w, h] = given.map((value, index) =>
    isNumber(value) && Math.abs(value) <= MAX_PIXELS && (index < 2 || value >= 0) ? round(value) : 0,
  );
  return { id, checks, box: { x, y, w, h } };
}
