// Adds a link from each page of the reference back to the guides. TypeDoc's own links cannot be relative to a page.
addEventListener('DOMContentLoaded', () => {
  const link = Object.assign(document.createElement('a'), { textContent: 'Guides and gallery' });
  link.href = `${document.documentElement.dataset.base}../index.html`;
  document.querySelector('#tsd-toolbar-links').append(link);
});
