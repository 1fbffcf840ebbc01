// All that the samples' pages share. In a page of your own, two ordinary script tags do this job.
// The samples run on p5 2, or on p5 1 when the address ends in ?p5=1.
{
  const { editor, fullScreen } = document.currentScript.dataset;
  const version = new URLSearchParams(location.search).get('p5') === '1' ? 1 : 2;
  const scripts = [`vendor/p5-v${version}/p5.min.js`, 'dist/sketchgui.js'];
  if (editor !== undefined) scripts.push('dist/sketchgui.editor.js');
  const fit = fullScreen === undefined ? '' : ', minimum-scale=1, viewport-fit=cover';
  document.documentElement.classList.toggle('full-screen', !!fit);
  document.write(`<meta name="viewport" content="width=device-width, initial-scale=1${fit}">
    <link rel="stylesheet" href="../style.css">
    ${scripts.map((path) => `<script src="../../${path}"></script>`).join('')}`);

  document.addEventListener('DOMContentLoaded', () => {
    const [header, main, link] = ['header', 'main', 'a'].map((name) => document.createElement(name));
    if (!fit) header.append(Object.assign(link, { href: '../', textContent: 'All sketches' }));
    header.append(...document.querySelectorAll('body > h1, body > p'));
    document.body.prepend(header, main);
    document.title = `${header.querySelector('h1').textContent} · SketchGUI`;
  });
}
