// Finds the property names that only the library's own code can see, so that the minified script may shorten them.
// A name is left alone on the least doubt. The browser tests run on that script.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** Sketches may use any member of these classes, older spellings included, and subclasses may add any name. */
const OPEN_CLASS = /^(Cvs|GUI|CoreGUI|GridLayout|ColorScheme|Ui$)/;
/** These are never handed out under their own types, so no sketch knows of their own members. */
const CLOSED_CLASS = /^Cvs(Ui|Dialog|Notice)/;
/** The types in these files describe other libraries' objects, or what is stored. */
const FOREIGN_FILE = /src\/(platform\/p5|compat)\/|-format\.ts|\.d\.ts/;
/** The browser tests steer the clock and count work by these. */
const FOR_TESTS = ['scene', 'environment', 'animating', 'buffer', 'controls', 'tree', 'nodes'];
const BUNDLED = ['character-entities-html4/index.js', 'bidi-js/dist/bidi.mjs'];

/** Every name in some declarations, but for those of parameters. */
function memberNamesIn(node, names = []) {
  if (node.text && !ts.isSourceFile(node)) names.push(node.text);
  ts.forEachChild(
    node,
    (child) => void ((ts.isParameter(node) && child === node.name) || memberNamesIn(child, names)),
  );
  return names;
}

function isOwnMember(declaration) {
  const owner = ts.isParameter(declaration) ? declaration.parent.parent : declaration.parent;
  if (ts.isClassDeclaration(owner))
    return (
      (CLOSED_CLASS.test(owner.name.text) || !OPEN_CLASS.test(owner.name.text)) &&
      !owner.getSourceFile().isDeclarationFile
    );
  return !FOREIGN_FILE.test(declaration.getSourceFile().fileName);
}

/** The property that a piece of code names: its name, and its symbol if the compiler knows what it belongs to. */
function propertyAt(node, checker) {
  const within = (type, { text }) => {
    const types = type && checker.getNonNullableType(type);
    return [
      text,
      types && (types.isUnion() ? types.types : [types]).map((one) => one.getProperty(text)).find(Boolean),
    ];
  };
  if (ts.isPropertyAccessExpression(node)) return [node.name.text, checker.getSymbolAtLocation(node.name)];
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken)
    return within(checker.getTypeAtLocation(node.parent), node.propertyName ?? node.name);
  if (!node.name?.text) return undefined;
  if (ts.isObjectLiteralExpression(node.parent)) {
    const literal = node.parent;
    const call = literal.parent;
    // What is given to Object.assign() is meant for its target, and what is given to Object.entries() for anything.
    if (call.expression?.expression?.text === 'Object')
      return call.expression.name.text === 'assign' && call.arguments[0] !== literal
        ? within(checker.getTypeAtLocation(call.arguments[0]), node.name)
        : [node.name.text];
    return within(checker.getContextualType(literal) ?? checker.getTypeAtLocation(literal), node.name);
  }
  if (ts.isClassElement(node) || ts.isTypeElement(node))
    return [node.name.text, checker.getSymbolAtLocation(node.name)];
  return undefined;
}

/** The keys that a piece of code may look up or list as it runs. */
function keysAt(node, checker) {
  const isListed =
    ts.isCallExpression(node) && /^Object\.(keys|entries|hasOwn)$/.test(node.expression.getText());
  const isLookedUp = ts.isElementAccessExpression(node) && node.expression.kind !== ts.SyntaxKind.ThisKeyword;
  const table = isListed ? node.arguments[0] : (isLookedUp || ts.isForInStatement(node)) && node.expression;
  if (!table) return [];
  const key = isLookedUp && checker.getTypeAtLocation(node.argumentExpression);
  const choices = key && (key.isUnion() ? key.types : [key]);
  if (choices && choices.every((choice) => choice.isStringLiteral()))
    return choices.map(({ value }) => value);
  return checker
    .getNonNullableType(checker.getTypeAtLocation(table))
    .getProperties()
    .map(({ name }) => name);
}

/** @param publicTypes The text of the published declarations. */
export function internalNames(program, publicTypes) {
  const checker = program.getTypeChecker();
  const bundled = BUNDLED.flatMap((path) =>
    readFileSync(`node_modules/${path}`, 'utf8').match(/(?<=\.)\w+|\w+(?=:)/g),
  );
  // bidi-js marks its own internal names with an underscore.
  const names = new Set(bundled.filter((name) => /^_[a-z]/.test(name)));
  const kept = new Set([
    ...FOR_TESTS,
    ...memberNamesIn(ts.createSourceFile('public.d.ts', publicTypes, ts.ScriptTarget.Latest)),
    ...bundled.filter((name) => !names.has(name)),
  ]);
  const visit = (node) => {
    const [name, symbol] = propertyAt(node, checker) ?? [];
    const declarations = symbol?.declarations ?? [];
    if (name && !(declarations.length && declarations.every(isOwnMember))) kept.add(name);
    else if (declarations.some(({ parent }) => !ts.isObjectLiteralExpression(parent))) names.add(name);
    // A text that is one word, or a list that is split into words, may be used as a key. One in a type is gone by then.
    if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent))
      for (const word of node.parent.name?.text === 'split' ? node.text.split(' ') : [node.text])
        kept.add(word);
    for (const key of keysAt(node, checker)) kept.add(key);
    ts.forEachChild(node, visit);
  };
  for (const path of program.getRootFileNames())
    if (!/src\/editor/.test(path)) ts.forEachChild(program.getSourceFile(path), visit);
  return [...names].filter((name) => !kept.has(name) && !name.startsWith('#'));
}
