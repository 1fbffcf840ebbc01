// Makes the minified scripts. Terser rewrites the code best, and oxc then chooses the names that compress best.
import { minify as oxc } from 'oxc-minify';
import { minify as terser } from 'terser';
import { withFamiliarNames } from './familiar-names.mjs';
import { namesDeclaredBy, statementsOf, withLikeBesideLike } from './neighbours.mjs';
import { withArrows, withoutRedundantFields } from './rewrites.mjs';

// The console shows these to beginners.
const KEPT_CLASS_NAMES = /^(Cvs|GUI|GridLayout|ColorScheme|Grammar|StandaloneEditor)/;
const TERSER = {
  ecma: 2022,
  keep_classnames: KEPT_CLASS_NAMES,
  // Inlined into a constructor, a function's closures would keep that object, and so its GUI, for good.
  compress: { passes: 2, inline: false, reduce_funcs: false, lhs_constants: false },
};

const KEEP_NAMES = { class: true, function: false };
/** These are as short as can be, and `{ x, y }` is shorter than `{ x: e, y: t }`. */
const KEPT_VARIABLES = ['x', 'y', 'w', 'h'];

const BANNER = /^\/\*![^]*?\*\/\n/;
const bannerOf = (source) => BANNER.exec(source)?.[0] ?? '';

/** @param topNames Top-level names to keep. With any, each statement stays one of its own too. */
async function runTerser(source, topNames = []) {
  const joins = !topNames.length;
  const { code } = await terser(source, {
    ...TERSER,
    compress: { ...TERSER.compress, join_vars: joins, sequences: joins },
    format: { comments: false },
    mangle: { reserved: [...KEPT_VARIABLES, ...topNames] },
  });
  return code;
}

async function runOxc(source, topNames = [], internalNames = []) {
  const joins = !topNames.length;
  const { code, errors } = await oxc('script.js', source, {
    module: false,
    compress: { target: 'es2022', keepNames: KEEP_NAMES, joinVars: joins, sequences: joins },
    mangle: { keepNames: KEEP_NAMES, reserved: [...KEPT_VARIABLES, ...topNames] },
    mangleProps: { include: new RegExp(`^(${internalNames.join('|')})$`) },
  });
  if (errors.length) throw new Error(errors[0].message);
  return code;
}

export async function minify(source) {
  return bannerOf(source) + (await runOxc(await runTerser(source)));
}

/**
 * The same, in an order and with names that compress better. Likeness is judged on code that is all but finished.
 *
 * @param internalNames Properties that may be given short names.
 */
export async function minifyAndReorder(source, internalNames) {
  const topNames = statementsOf(source).flatMap(namesDeclaredBy);
  const compressed = withoutRedundantFields(await runTerser(source, topNames), KEPT_CLASS_NAMES);
  const draft = await runOxc(withArrows(compressed), topNames, internalNames);
  return bannerOf(source) + withFamiliarNames(await runOxc(withLikeBesideLike(draft)));
}
