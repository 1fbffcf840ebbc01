// Makes the minified scripts.
// A minifier must not inline a function into a constructor: its closures would keep that object, and so its GUI, for
// good. oxc does not, and endurance.spec.js would notice.
import { minifySync } from 'oxc-minify';

/** The console shows the names of these classes to beginners. */
const SHOWN_CLASS = /(?<=\bclass )(Cvs(?!Ui)|GUI|GridLayout|ColorScheme|Grammar|StandaloneEditor|Ui\b)\w*/g;
/** These are as short as can be, and `{ x, y }` is shorter than `{ x: e, y: t }`. */
const SHORT_ALREADY = ['x', 'y', 'w', 'h'];
const BANNER = /^\/\*![^]*?\*\/\n/;

/** @param options.shortNames Properties that may be given short names. */
export function minify(source, { module = false, shortNames = [] } = {}) {
  const { code, errors } = minifySync('script.js', source, {
    module,
    compress: { target: 'es2022', keepNames: { class: true, function: false } },
    mangle: { reserved: [...SHORT_ALREADY, ...(source.match(SHOWN_CLASS) ?? [])] },
    mangleProps: { include: new RegExp(`^(${shortNames.join('|')})$`) },
  });
  if (errors.length) throw new Error(errors[0].message);
  return (BANNER.exec(source)?.[0] ?? '') + code;
}
