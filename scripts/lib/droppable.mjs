// Rollup plugins that let a user's bundler leave out whatever the program does not use.
import { rollup } from 'rollup';

const asPureCall = (body) => `/*@__PURE__*/ (() => ${body})()`;

/** Bundlers can see for themselves that these do nothing. */
const isPlain = (node) => /Literal$|Function|Class/.test(node.type) && !node.expressions?.length;

/** The values of a module's constants, and of its classes' static fields. */
function startingValues({ body }) {
  return body.flatMap((statement) => {
    if (statement.type === 'VariableDeclaration') return statement.declarations.map(({ init }) => init);
    if (statement.type !== 'ClassDeclaration') return [];
    return statement.body.body.filter((member) => member.static).map(({ value }) => value);
  });
}

/** No constant of the library has a side effect, but a bundler must assume that `new Map(…)` or a spread might. */
export const droppableConstants = {
  name: 'droppable-constants',
  renderChunk(code) {
    const isDoubtful = (node) =>
      node && !isPlain(node) && /\(|\.\.\.|\$\{|[*+/<]/.test(code.slice(node.start, node.end));
    return startingValues(this.parse(code))
      .filter(isDoubtful)
      .reduceRight(
        (result, { start, end }) =>
          result.slice(0, start) + asPureCall(`(${code.slice(start, end)})`) + result.slice(end),
        code,
      );
  },
};

/** bidi-js reads a text one UTF-16 unit at a time, so it never looks up the types that it lists for wider characters. */
const narrowTypesOnly = {
  name: 'narrow-types-only',
  transform(code, id) {
    if (!id.endsWith('bidiCharTypes.data.js')) return null;
    // Each range is its distance from the one before, and after a plus its length, in base 36.
    return code.replace(/(?<=": ")[^"]+/g, (ranges) => {
      let end = 0;
      const isNarrow = (range) => {
        const [gap, length = 0] = range.split('+').map((digits) => parseInt(digits, 36));
        end += gap + length;
        return end - length <= 0xffff;
      };
      return ranges.split(',').filter(isNarrow).join();
    });
  },
};

/** bidi-js fills its tables as it loads, so that must happen inside one call. */
export const droppableBidi = {
  name: 'droppable-bidi',
  async load(input) {
    if (!/bidi-js.src.embeddingLevels/.test(input)) return null;
    const { output } = await (
      await rollup({ input, plugins: [narrowTypesOnly] })
    ).generate({ format: 'cjs', strict: false });
    const body = `{\nconst exports = {};\n${output[0].code}\nreturn exports.getEmbeddingLevels;\n}`;
    return `export const getEmbeddingLevels = ${asPureCall(body)};`;
  },
};
