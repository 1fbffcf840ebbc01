// Gives each page of the reference the site's own search, and a link back. TypeDoc's own links cannot be relative to a page.
addEventListener('DOMContentLoaded', () => {
  const root = `${document.documentElement.dataset.base}../`;
  const links = Object.entries({ 'Guides and gallery': 'index.html', Search: 'search.html' }).map(
    ([textContent, path]) => Object.assign(document.createElement('a'), { textContent, href: root + path }),
  );
  document.querySelector('#tsd-toolbar-links').append(...links);
  document.querySelector('#tsd-search-trigger').style.display = 'none';
});
