import { BoundedCache } from '../support/bounded-cache.js';
import { createContext } from './new-context.js';
import { isP5Color } from './p5/values.js';

/** Longer than any real colour, and short enough that parsing is never slow. */
const MAX_LENGTH = 200;
/** CSS takes these for any property, but a canvas has nothing to take them from. */
const NEEDS_A_PAGE = /inherit|initial|unset|revert|currentcolor|(var|env|attr)\(/i;
const ALPHA = /\/ ([\w.+-]+)\)$/;

const parsed = new BoundedCache<number[]>(20_000);
let probe: CanvasRenderingContext2D | undefined;

/** A colour as a canvas writes it, or nothing if a canvas cannot use it. */
function canvasForm(css: string): string | undefined {
  const context = (probe ??= createContext(1, 1, true));
  // A colour that is refused leaves the gradient in place.
  context.fillStyle = context.createLinearGradient(0, 0, 0, 0);
  context.fillStyle = css;
  return typeof context.fillStyle === 'string' ? context.fillStyle : undefined;
}

/** Anything that users may give as a colour, as a CSS string. */
export function cssColorOf(source: unknown): string | undefined {
  // q5 makes a colour of any string, so its colours need checking too.
  const css = isP5Color(source) ? String(source) : source;
  const usable = typeof css === 'string' && css.length <= MAX_LENGTH && !NEEDS_A_PAGE.test(css);
  return usable && canvasForm(css) ? css : undefined;
}

/** Red, green, blue and alpha from 0 to 255. The browser does the parsing. */
export function channelsOf(source: unknown): number[] | undefined {
  const css = cssColorOf(source);
  return css === undefined
    ? undefined
    : parsed.obtain(css, () => {
        const normal = canvasForm(css) ?? '#000';
        const context = probe as CanvasRenderingContext2D;
        // A pixel of a translucent colour has lost precision, so it is read only for forms such as oklch().
        const numbers =
          normal.startsWith('rgba(') &&
          normal
            .slice(5, -1)
            .split(',')
            .map((part) => Number(part) || 0);
        if (numbers) return [...numbers.slice(0, 3), Math.round(255 * numbers[3])];
        const alpha = Number(ALPHA.exec(normal)?.[1] ?? 1) || 0;
        context.fillStyle = normal.replace(ALPHA, ')');
        context.clearRect(0, 0, 1, 1);
        context.fillRect(0, 0, 1, 1);
        return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3), Math.round(255 * alpha)];
      });
}
