// Makes the minified scripts.
// A minifier must not inline a function into a constructor: its closures would keep that object, and so its GUI, for
// good. oxc does not, and endurance.spec.js would notice.
import { minifySync } from 'oxc-minify';

/** The console shows the names of classes to beginners. */
const keepNames = { class: true, function: false };
const BANNER = /^\/\*![^]*?\*\/\n/;

export function minify(source, { module = false } = {}) {
  const { code, errors } = minifySync('script.js', source, {
    module,
    compress: { target: 'es2022', keepNames },
    mangle: { keepNames },
  });
  if (errors.length) throw new Error(errors[0].message);
  return (BANNER.exec(source)?.[0] ?? '') + code;
}
