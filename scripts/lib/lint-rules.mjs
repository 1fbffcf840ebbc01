// The two rules of the architecture that ESLint's plugins cannot check.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';

const sourceFile = (from, specifier) => resolve(dirname(from), specifier.replace(/\.js$/, '.ts'));
const importsByFile = new Map();

function importsOf(file) {
  if (!importsByFile.has(file)) {
    const found = existsSync(file)
      ? readFileSync(file, 'utf8').matchAll(/(?:from|import\(?) ?'(\.[^']*)'/g)
      : [];
    importsByFile.set(
      file,
      Array.from(found, ([, specifier]) => sourceFile(file, specifier)),
    );
  }
  return importsByFile.get(file);
}

/** The files through which one file imports another, if it does. */
function routeBetween(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const route = routeBetween(next, to, seen);
    if (route) return [from, ...route];
  }
  return undefined;
}

/** Unlike import-x's rule, this follows imports of types too. */
const noCycle = {
  create: ({ filename, cwd, report }) => ({
    ':matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration)[source.value=/^\\./]'(node) {
      const route = routeBetween(sourceFile(filename, node.source.value), filename);
      if (route)
        report({ node, message: `Import cycle: ${route.map((file) => relative(cwd, file)).join(' → ')}` });
    },
  }),
};

/** A member of the engine that is marked as internal is missing from the published types, so users cannot have it. */
const publicMembersOnly = {
  create({ filename, cwd, report, sourceCode }) {
    const room = resolve(cwd, ...relative(cwd, filename).split(sep).slice(0, 2));
    const isForeignInternal = (declaration) =>
      !resolve(declaration.getSourceFile().fileName).startsWith(room) &&
      declaration.getSourceFile().text.slice(declaration.pos, declaration.getStart()).includes('@internal');
    const check = (node, owner, name) => {
      const type = sourceCode.parserServices.getTypeAtLocation(owner).getNonNullableType();
      if (type.getProperty(name)?.declarations?.some(isForeignInternal))
        report({
          node,
          message: `"${name}" is internal. A built-in control may use only what any control may.`,
        });
    };
    return {
      'MemberExpression[computed=false][property.type="Identifier"]': (node) =>
        check(node, node.object, node.property.name),
      'ObjectPattern > Property[computed=false]': (node) => check(node, node.parent, node.key.name),
    };
  },
};

export const architecture = { rules: { 'no-cycle': noCycle, 'public-members-only': publicMembersOnly } };
