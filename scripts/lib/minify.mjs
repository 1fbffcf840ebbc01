// Makes the minified scripts. Terser rewrites the code best, and oxc then chooses the names that compress best.
import { minify as oxc } from 'oxc-minify';
import { minify as terser } from 'terser';
import { namesDeclaredBy, statementsOf, withLikeBesideLike } from './neighbours.mjs';

// The console shows these to beginners.
const KEPT_CLASS_NAMES = /^(Cvs|GUI|GridLayout|ColorScheme|Grammar|StandaloneEditor)/;
const TERSER = {
  ecma: 2022,
  keep_classnames: KEPT_CLASS_NAMES,
  // Inlined into a constructor, a function's closures would keep that object, and so its GUI, for good.
  compress: { passes: 2, inline: false, reduce_funcs: false, lhs_constants: false },
  format: { comments: false },
};

const BANNER = /^\/\*![^]*?\*\/\n/;

/** @param internalNames Properties that may be given short names. */
export async function minify(source, internalNames = []) {
  const { code, errors } = await oxc('script.js', (await terser(source, structuredClone(TERSER))).code, {
    module: false,
    compress: { target: 'es2022', keepNames: { class: true, function: false } },
    mangle: { keepNames: { class: true, function: false } },
    mangleProps: { include: new RegExp(`^(${internalNames.join('|')})$`) },
  });
  if (errors.length) throw new Error(errors[0].message);
  return (BANNER.exec(source)?.[0] ?? '') + code;
}

/** The same script in an order that compresses better. Likeness is judged once local names are short. */
export async function reorder(source) {
  const mangle = { reserved: statementsOf(source).flatMap(namesDeclaredBy) };
  const { code } = await terser(source, { ...structuredClone(TERSER), compress: false, mangle });
  return BANNER.exec(source)[0] + withLikeBesideLike(code);
}
