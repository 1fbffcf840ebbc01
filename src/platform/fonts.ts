import { warn } from '../support/warnings.js';
import type { Measurer } from '../text/measurer.js';
import { type Family, familyNamed } from '../text/text-style.js';
import { findFileOfFont, keptFileOfFont } from './p5/font-files.js';
import { faceOfFont, familyOfQ5Font, type OutlineFont, outlinesOfFont } from './p5/values.js';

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
  const q5Family = familyOfQ5Font(source);
  if (face) {
    document.fonts.add(face);
    measurer.forget();
    // WebKit sends no event when such a face arrives.
    face.loaded.then(() => measurer.forget()).catch(() => undefined);
    const name = face.family.replace(/^["\\]+|["\\]+$/g, '');
    // p5 2 puts quotes into names with spaces, and browsers differ on whether those are part of the name.
    family = { name, css: `${JSON.stringify(face.family)}, ${JSON.stringify(name)}, sans-serif` };
  } else if (outlines) {
    const alias = `sketchgui-font-${++aliases}`;
    family = { name: outlines.name, css: `${alias}, ${JSON.stringify(outlines.name)}, sans-serif` };
    void installOutlines(source, outlines, alias, measurer);
  } else if (q5Family) family = { name: q5Family, css: `${JSON.stringify(q5Family)}, sans-serif` };
  if (family) adopted.set(source, family);
  return family;
}

/** Makes a p5 1 font drawable. Its file is the best source, as a font rebuilt from outlines loses kerning and shaping. */
async function installOutlines(
  font: object,
  outlines: OutlineFont,
  alias: string,
  measurer: Measurer,
): Promise<void> {
  const install = (bytes: ArrayBuffer): Promise<FontFace> => {
    const face = new FontFace(alias, bytes);
    // A face that is made from bytes is ready at once, so setup() can measure and trace with it.
    document.fonts.add(face);
    return face.load();
  };
  try {
    const file = keptFileOfFont(font) ?? (await findFileOfFont(outlines));
    // A browser may refuse a file that p5 could read.
    if (!(file && (await install(file).catch(() => undefined)))) await install(outlines.bytes());
  } catch {
    warn(
      `textFont() could not use the font "${outlines.name}". Load it with CSS or a FontFace, and give its name.`,
    );
  }
  measurer.forget();
}
