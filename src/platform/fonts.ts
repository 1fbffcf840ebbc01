import { warn } from '../support/warnings.js';
import type { Measurer } from '../text/measurer.js';
import { type Family, familyNamed } from '../text/text-style.js';
import { faceOfFont, loadedFontAddresses, type OutlineFont, outlinesOfFont } from './p5-values.js';

const PROBE_SIZE = 1000;
const PROBE_LETTERS = [...'Wigl1'];
/** Browsers round ink bounds at large sizes, to about a sixty-fourth of the size. */
const PROBE_TOLERANCE = 20;

const adopted = new WeakMap<object, Family>();
let aliases = 0;

/** The family for anything that users may give as a font. */
export function familyOf(source: unknown, measurer: Measurer): Family | undefined {
  if (typeof source === 'string') return source.trim() ? familyNamed(source) : undefined;
  if (typeof source !== 'object' || !source) return undefined;
  let family = adopted.get(source);
  if (family) return family;
  const face = source instanceof FontFace ? source : faceOfFont(source);
  const outlines = outlinesOfFont(source);
  if (face) {
    document.fonts.add(face);
    measurer.forget();
    const name = face.family.replace(/^["\\]+|["\\]+$/g, '');
    // p5 2 puts quotes into names with spaces, and browsers differ on whether those are part of the name.
    family = { name, css: `${JSON.stringify(face.family)}, ${JSON.stringify(name)}, sans-serif` };
  } else if (outlines) {
    const alias = `sketchgui-font-${++aliases}`;
    family = { name: outlines.name, css: `${alias}, ${JSON.stringify(outlines.name)}, sans-serif` };
    void installOutlines(outlines, alias, measurer);
  }
  if (family) adopted.set(source, family);
  return family;
}

/** How far a loaded face's letters are from the outlines' own. */
function mismatch(face: FontFace, outlines: OutlineFont, measurer: Measurer): number {
  document.fonts.add(face);
  measurer.forget();
  const errors = PROBE_LETTERS.flatMap((letter) => {
    const seen = measurer.measure(`${PROBE_SIZE}px ${face.family}`, letter);
    const [width, left, ascent] = outlines.measure(letter, PROBE_SIZE);
    // WebKit gives 0 for ink that starts right of the origin, so that no file would ever be recognised.
    const seenLeft = seen.actualBoundingBoxLeft || Math.min(0, left);
    return [seen.width - width, seenLeft - left, seen.actualBoundingBoxAscent - ascent].map(Math.abs);
  });
  document.fonts.delete(face);
  return Math.max(...errors);
}

/**
 * Makes a p5 1 font drawable. The file that it came from is the best source, as a font rebuilt from
 * outlines loses kerning and shaping; that file is recognised by the size of its letters.
 */
async function installOutlines(outlines: OutlineFont, alias: string, measurer: Measurer): Promise<void> {
  const load = (address: string): Promise<FontFace | undefined> =>
    new FontFace(alias, `url(${JSON.stringify(address)})`).load().catch(() => undefined);
  try {
    let best: FontFace | undefined;
    let least = PROBE_TOLERANCE;
    for (const face of await Promise.all(loadedFontAddresses().map(load))) {
      const error = face ? mismatch(face, outlines, measurer) : Infinity;
      if (error < least) [best, least] = [face, error];
    }
    document.fonts.add(best ?? (await new FontFace(alias, outlines.bytes()).load()));
  } catch {
    warn(
      `textFont() could not use the font "${outlines.name}". Load it with CSS or a FontFace, and give its name.`,
    );
  }
  measurer.forget();
}
