// Puts a script's declarations beside those that are like them. Gzip looks back only 32 KB, so this saves about 2 KB.
import { parseAst } from 'rollup/parseAst';

const LEAST_CHUNK = 100;
/** Likeness is counted in runs of this many characters, over this much of the text before. */
const RUN = 9;
const WINDOW = 34_000;

/** Calls back for each node under one. It goes no deeper where the callback returns false. */
function walk(node, visit) {
  if (visit(node) === false) return;
  for (const child of Object.values(node).flat()) if (child?.type) walk(child, visit);
}

/** The statements inside the function that wraps a script. */
export function statementsOf(script) {
  let statements;
  walk(parseAst(script), (node) => !(statements ??= node.type === 'BlockStatement' ? node.body : undefined));
  return statements;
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

/** Small statements stay with their neighbours. */
function chunksOf(script, statements) {
  const needs = needsOf(statements);
  const chunks = [];
  const chunkOf = [];
  statements.forEach(({ start, end }, index) => {
    if (!(chunks.at(-1)?.text.length < LEAST_CHUNK)) chunks.push({ text: '', needs: new Set() });
    const chunk = (chunkOf[index] = chunks.at(-1));
    chunk.text += `${script.slice(start, end)};`;
    for (const need of needs[index]) if (chunkOf[need] !== chunk) chunk.needs.add(chunkOf[need]);
  });
  return chunks;
}

/** The script's top-level names must be used for nothing else, and its declarations must have no side effects. */
export function withLikeBesideLike(script) {
  const statements = statementsOf(script);
  const chunks = chunksOf(script, statements);
  const runs = new Map();
  for (const chunk of chunks) {
    const texts = new Set(
      Array.from(chunk.text.slice(RUN), (_, start) => chunk.text.slice(start, start + RUN)),
    );
    chunk.runs = [...texts].map(
      (text) => runs.get(text) ?? runs.set(text, { users: 0, seenAt: -WINDOW }).get(text),
    );
    for (const run of chunk.runs) run.users++;
  }
  for (const chunk of chunks) chunk.runs = chunk.runs.filter(({ users }) => users > 1);

  let result = '';
  /** The share of what it has in common with others that has come lately. Rare runs count for more. */
  const likeness = (chunk) => {
    let [near, total] = [0, 2];
    for (const { users, seenAt } of chunk.runs) {
      const distance = (result.length - seenAt) / WINDOW;
      total += 1 / users;
      if (distance < 1) near += (1 - distance / 2) / users;
    }
    return near / total;
  };
  for (const left = new Set(chunks); left.size;) {
    const ready = [...left].filter(({ needs }) => ![...needs].some((need) => left.has(need)));
    const scores = ready.map(likeness);
    const next = ready[scores.indexOf(Math.max(...scores))];
    left.delete(next);
    result += next.text;
    for (const run of next.runs) run.seenAt = result.length;
  }
  return script.slice(0, statements[0].start) + result + script.slice(statements.at(-1).end);
}
