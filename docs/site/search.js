// The search page. It looks in the guides and the reference at once, and needs no server.
const { MiniSearch, searchEntries } = window;
const MOST_RESULTS = 30;
const FOR_EXPERTS = /^reference|architecture|performance|browsers/;
const field = document.querySelector('main input');
const index = new MiniSearch({
  fields: ['title', 'words', 'place', 'text'],
  // "setAction" is found by "action" too, and "colour" by "color".
  processTerm: (term) =>
    [...new Set([term, ...term.split(/(?<=[a-z])(?=[A-Z])/)])].map((part) =>
      part.toLowerCase().replace('colour', 'color'),
    ),
  searchOptions: {
    prefix: true,
    fuzzy: (term) => term.length > 4 && 0.2,
    boost: { title: 4, words: 8 },
    boostDocument: (id) => (FOR_EXPERTS.test(searchEntries[id].address) ? 1 : 2),
  },
});
index.addAll(searchEntries.map((entry, id) => ({ ...entry, id })));

function show() {
  const query = field.value.trim();
  const strict = index.search(query, { combineWith: 'AND' });
  const found = (strict.length ? strict : index.search(query)).slice(0, MOST_RESULTS);
  const make = (name, properties) => Object.assign(document.createElement(name), properties);
  const items = found.map(({ id }) => {
    const { title, place, text, address } = searchEntries[id];
    const item = make('li');
    const start = text.length > 160 ? `${text.slice(0, text.lastIndexOf(' ', 160))}…` : text;
    item.append(
      make('a', { href: address, textContent: title }),
      make('small', { textContent: place }),
      make('p', { textContent: start }),
    );
    return item;
  });
  document.querySelector('#results').replaceChildren(...items);
  document.querySelector('#count').textContent =
    query && !found.length ? 'Nothing was found. Try another word.' : '';
}

field.value = new URLSearchParams(location.search).get('q') ?? '';
field.addEventListener('input', show);
show();
