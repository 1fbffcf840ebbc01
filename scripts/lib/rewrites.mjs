// Small rewrites of a minified script that neither minifier makes. None changes what the script does.
import { statementsOf, withStatements } from './neighbours.mjs';

/** Writes top-level functions as arrows, which are shorter. Those are not hoisted, so they go first. */
export function withArrows(script) {
  const statements = statementsOf(script);
  const textOf = ({ start, end }) => `${script.slice(start, end)};`;
  const isPlainFunction = (statement) =>
    statement.type === 'FunctionDeclaration' &&
    !statement.generator &&
    !/\b(this|arguments|new\.target)\b/.test(textOf(statement));
  const arrowOf = ({ id, async, body }) =>
    `const ${id.name}=${async ? 'async' : ''}${script.slice(id.end, body.start)}=>${textOf(body)}`;
  const [useStrict, ...rest] = statements;
  return withStatements(script, statements, [
    textOf(useStrict),
    ...rest.filter(isPlainFunction).map(arrowOf),
    ...rest.filter((statement) => !isPlainFunction(statement)).map(textOf),
  ]);
}

/** The names that a class's constructor always gives a value, as in `this.name = name`. */
function namesSetBy(members) {
  const statements = members.find(({ kind }) => kind === 'constructor')?.value.body.body ?? [];
  return statements
    .flatMap(({ expression }) => (expression?.operator === '=' ? expression.left : []))
    .filter(({ object, computed }) => object?.type === 'ThisExpression' && !computed)
    .map(({ property }) => property.name);
}

/**
 * Drops the empty declaration of a public field that the constructor sets anyway.
 *
 * @param openClasses Names of classes to leave alone, as a sketch's subclass may have an accessor with a field's name.
 */
export function withoutRedundantFields(script, openClasses) {
  const fields = statementsOf(script)
    .filter(({ type, id }) => type === 'ClassDeclaration' && !openClasses.test(id.name))
    .flatMap(({ body: { body: members } }) => {
      const isEmptyField = ({ type, key, value, static: isStatic }) =>
        type === 'PropertyDefinition' && key.type === 'Identifier' && !value && !isStatic;
      return members.filter(
        (member) => isEmptyField(member) && namesSetBy(members).includes(member.key.name),
      );
    });
  return fields.reduceRight((result, { start, end }) => result.slice(0, start) + result.slice(end), script);
}
