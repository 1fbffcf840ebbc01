// Puts a script's declarations beside those that are like them. Gzip looks back only 32 KB, so this saves about 3 KB.
import { gzipSync } from 'node:zlib';
import { parseAst } from 'rollup/parseAst';

/** Likeness is counted in runs of this many characters, over this much of the text before. */
const RUN = 6;
const WINDOW = 34_000;
/** A run that more statements have is always near, whatever the order. */
const MOST_USERS = 30;
/** How often each statement is moved to its best place. */
const ROUNDS = 10;

/** Calls back for each node under one. It goes no deeper where the callback returns false. */
function walk(node, visit) {
  if (visit(node) === false) return;
  for (const child of Object.values(node).flat()) if (child?.type) walk(child, visit);
}

/** The statements inside the function that wraps a script. */
export function statementsOf(script) {
  let statements;
  walk(parseAst(script), (node) => !(statements ??= node.type === 'BlockStatement' ? node.body : undefined));
  return statements.filter(({ type }) => type !== 'EmptyStatement');
}

export function namesDeclaredBy(statement) {
  return (statement.declarations ?? [statement]).flatMap(({ id }) => (id ? namesIn(id).all : []));
}

/** The names that a statement mentions: all of them, and those that it reads as the script loads. */
function namesIn(statement) {
  const found = { all: [], atLoad: [], calls: false };
  walk(statement, (node) => void (node.type === 'Identifier' && found.all.push(node.name)));
  walk(statement, (node) => {
    if (node.type === 'Identifier') found.atLoad.push(node.name);
    found.calls ||= /Call|New|Tagged/.test(node.type);
    return !node.type.includes('Function') && (node.type !== 'PropertyDefinition' || node.static);
  });
  return found;
}

/** For each statement, the earlier ones that must have run. One that calls anything may need all that it can reach. */
function needsOf(statements) {
  const owners = new Map(
    statements.flatMap((one, index) => namesDeclaredBy(one).map((name) => [name, index])),
  );
  const names = statements.map(namesIn);
  const ownersOf = (list) => list.flatMap((name) => owners.get(name) ?? []);
  return statements.map((statement, index) => {
    const isAction = (other) => !other.type.endsWith('Declaration');
    const { all, atLoad, calls } = names[index];
    const needs = new Set(ownersOf(calls ? all : atLoad));
    if (calls) for (const need of needs) for (const further of ownersOf(names[need].all)) needs.add(further);
    return [...statements.keys()].filter(
      (other) =>
        other < index &&
        (isAction(statement) ||
          isAction(statements[other]) ||
          (needs.has(other) && statements[other].type !== 'FunctionDeclaration')),
    );
  });
}

/** Chunks that have some runs of characters in common, and how many runs those are. */
function kinshipsOf(chunks) {
  const usersOf = new Map();
  for (const [index, { text }] of chunks.entries())
    for (const run of new Set(Array.from(text.slice(RUN), (_, start) => text.slice(start, start + RUN))))
      (usersOf.get(run) ?? usersOf.set(run, []).get(run)).push(index);
  const kinships = new Map();
  for (const users of usersOf.values()) {
    if (users.length < 2 || users.length > MOST_USERS) continue;
    const key = users.join();
    if (!kinships.has(key)) kinships.set(key, { members: users.map((index) => chunks[index]), weight: 0 });
    kinships.get(key).weight++;
  }
  return kinships.values();
}

/** What a repeat saves. One that is further back takes more bits to point to. */
const worthAt = (distance) => (distance < WINDOW ? 1 - (0.4 * distance) / WINDOW : 0);

/** The index in an order at which a chunk saves most, of those that keep each statement after all that it needs. */
function bestPlaceFor(chunk, order) {
  const places = [0];
  for (const other of order) {
    other.middle = places.at(-1) + other.text.length / 2;
    places.push(places.at(-1) + other.text.length);
  }
  const first = order.findLastIndex((other) => chunk.needs.has(other)) + 1;
  const last = [...order, undefined].findIndex((other) => other?.needs.has(chunk) ?? true);
  const half = chunk.text.length / 2;
  const gains = new Float64Array(last - first + 1);
  for (const { members, weight } of chunk.kinships) {
    const others = members.filter((other) => other !== chunk).map(({ middle }) => middle);
    const middles = [-Infinity, ...others.sort((one, other) => one - other), Infinity];
    for (let index = first, next = 1; index <= last; index++) {
      const place = places[index];
      while (middles[next] < place) next++;
      // It comes between two of its kin, of which the second now repeats it and not the first.
      const before = middles[next - 1];
      const after = middles[next];
      gains[index - first] +=
        weight * (worthAt(place - before + half) + worthAt(after - place + half) - worthAt(after - before));
    }
  }
  return first + gains.indexOf(Math.max(...gains));
}

/** The script's top-level names must be used for nothing else, and its declarations must have no side effects. */
export function withLikeBesideLike(script) {
  const statements = statementsOf(script);
  const chunks = statements.map(({ start, end }) => ({ text: `${script.slice(start, end)};`, kinships: [] }));
  needsOf(statements).forEach(
    (needs, index) => (chunks[index].needs = new Set(needs.map((need) => chunks[need]))),
  );
  for (const kinship of kinshipsOf(chunks))
    for (const member of kinship.members) member.kinships.push(kinship);

  const order = [...chunks];
  const tries = Array.from({ length: ROUNDS }, () => {
    for (const chunk of chunks) {
      order.splice(order.indexOf(chunk), 1);
      order.splice(bestPlaceFor(chunk, order), 0, chunk);
    }
    const code = withStatements(
      script,
      statements,
      order.map(({ text }) => text),
    );
    return { code, size: gzipSync(code, { level: 9 }).length };
  });
  // The gains are only estimates, so a round may make it worse.
  return tries.sort((one, other) => one.size - other.size)[0].code;
}

export function withStatements(script, statements, texts) {
  return script.slice(0, statements[0].start) + texts.join('') + script.slice(statements.at(-1).end);
}
