// Bundles a program against dist/, in the ways that users do.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { minify } from './minify.mjs';

/** Each takes the path of a program, and gives its minified module. */
export const bundlers = {
  async esbuild(path) {
    const { outputFiles } = await build({
      entryPoints: [path],
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    });
    return outputFiles[0].text;
  },
  async rollup(input) {
    const bundle = await rollup({ input, plugins: [nodeResolve()] });
    const { output } = await bundle.generate({ format: 'es' });
    return minify(output[0].code, { module: true });
  },
};
