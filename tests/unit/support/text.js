// Fonts on the fake measurer, in which every code point of `font` is 10 wide and its lines are 20 tall.
import { FontLibrary } from '../../../src/text/font-library';
import { useFullBidi } from '../../../src/text/full-bidi';
import { familyNamed } from '../../../src/text/text-style';
import { makeMeasurer } from './scene';

export const SEEDED = { seed: 20261220, numRuns: 300 };

export function makeFont() {
  useFullBidi();
  const { measurer, context } = makeMeasurer();
  const work = { measured: 0, longest: 0 };
  const { measureText } = context;
  context.measureText = (text) => {
    work.measured += text.length;
    work.longest = Math.max(work.longest, text.length);
    // The marks that force a direction or a joined form take no room.
    return measureText(text.replace(/[\u200d\u200f\u202c-\u202e\u061c]/g, ''));
  };
  const library = new FontLibrary(measurer, (name) =>
    typeof name === 'string' && name.trim() ? familyNamed(name) : undefined,
  );
  const family = familyNamed('serif');
  const font = library.obtain({ family, size: 20, weight: 400, style: 'normal', slant: 14 });
  return { font, library, measurer, work };
}
