// Swaps one-letter names within each function and class, so that its code reads more like the code just before it.
// Two names that are both declared in a place can change over there without changing what it does.
import { Linter } from 'eslint';

/** Likeness is counted in runs of these lengths, over this much of the text before. */
const RUNS = [4, 6, 9, 13];
const WINDOW = 32_000;
/** A swap must make more runs familiar than this, as it may break repeats that come later. */
const LEAST_GAIN = 4;
/** The minifier's favourite letters. A function may take some that it has not used. */
const SPARE_LETTERS = 'etnriaosc';
/** One swap may make another worth while. */
const SWEEPS = 2;
const HASH_BITS = 22;

/** Each function and outermost class: where the names that it declares stand, and those that must stay as they are. */
function unitsOf(script) {
  const units = [];
  const shorthands = new Set();
  const create = ({ sourceCode }) => ({
    'Property[shorthand=true]': ({ start }) => shorthands.add(start),
    ':not(ClassBody *):matches(ClassBody)': ({ start }) => units.push({ start, own: [], fixed: [] }),
    PrivateIdentifier: ({ start, name }) => name.length === 1 && units.at(-1).own.push(start + 1),
    'Program:exit'() {
      // The first is the function that wraps the script.
      for (const scope of sourceCode.scopeManager.scopes.filter(({ type }) => type === 'function').slice(1)) {
        const own = placesOf(declaredIn(scope));
        const outer = placesOf(scope.through.map(({ identifier }) => identifier));
        const fixed = [...outer, ...own.filter((place) => shorthands.has(place))];
        units.push({ start: scope.block.start, own, fixed, spare: SPARE_LETTERS });
      }
    },
  });
  const config = { plugins: { own: { rules: { survey: { create } } } }, rules: { 'own/survey': 'error' } };
  const [problem] = new Linter().verify(script, config);
  if (problem) throw new Error(problem.message);
  return units.sort((one, other) => one.start - other.start);
}

const placesOf = (identifiers) => [
  ...new Set(identifiers.filter(({ name }) => name.length === 1).map(({ start }) => start)),
];

/** Every mention of the variables of a scope, and of the scopes in it. */
const declaredIn = ({ variables, childScopes }) => [
  ...variables.flatMap(({ identifiers, references }) => [
    ...identifiers,
    ...references.map(({ identifier }) => identifier),
  ]),
  ...childScopes.flatMap(declaredIn),
];

export function withFamiliarNames(script) {
  const text = script.split('');
  const seenAt = new Int32Array(2 ** HASH_BITS).fill(-WINDOW);
  const runBefore = (end, length) => {
    let hash = length;
    for (let index = end - length; index < end; index++)
      hash = Math.imul(hash ^ text[index]?.charCodeAt(0), 0x9e3779b1);
    return hash >>> (32 - HASH_BITS);
  };
  /** How many of the runs that hold some places have come lately. */
  const familiarityOf = (places, now) => {
    let count = 0;
    for (const length of RUNS) {
      let end = 0;
      for (const place of places)
        for (end = Math.max(end, place + 1); end <= place + length; end++)
          count += now - seenAt[runBefore(end, length)] < WINDOW;
    }
    return count;
  };

  let read = 0;
  for (const { start, own, fixed, spare = '' } of unitsOf(script)) {
    for (; read < start; read++) for (const length of RUNS) seenAt[runBefore(read, length)] = read;
    own.sort((one, other) => one - other);
    const isFree = (letter) => !fixed.some((place) => text[place] === letter);
    const letters = [...new Set([...own.map((place) => text[place]), ...spare])].filter(isFree);
    const pairs = letters.flatMap((one, index) => letters.slice(index + 1).map((other) => [one, other]));
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      for (const [one, other] of pairs) {
        const places = own.filter((place) => text[place] === one || text[place] === other);
        const swap = () => places.forEach((place) => (text[place] = text[place] === one ? other : one));
        const before = familiarityOf(places, start);
        swap();
        if (familiarityOf(places, start) <= before + LEAST_GAIN) swap();
      }
    }
  }
  return text.join('');
}
