const PAGES = {
  Ideas: `# Sketch ideas

A **flow field** that follows the *tide tables*, drawn with \`noise()\` and a few thousand dots. Long lines wrap, and headings grow as soon as they have their mark.

## Next steps

- Read about [curl noise](notes/curl.md)
- Try a **darker** paper

> Start with one dot, and make it worth watching.

### Code

\`\`\`
const angle = TWO_PI * noise(x, y);
\`\`\``,
  Reading: '# Reading\n\n1. Colour and light\n2. Grids\n3. Type',
  Scraps: '# Scraps\n\nAny script works: 日本語, العربية, עברית, हिन्दी 🎨',
};
let gui;

function setup() {
  const isPhone = min(windowWidth, displayWidth, displayHeight) < 600;
  gui = createGUI(createCanvas(isPhone ? 360 : 860, 520))
    .scheme('green')
    .textSize(15)
    .corners(7);
  Object.entries(PAGES).forEach(([name, text], index) => {
    gui
      .option(
        `${name} tab`,
        ...(isPhone ? [8 + 116 * index, 8, 112, 44] : [14, 14 + 40 * index, 140, 34]),
        name,
      )
      .group('Page')
      .textAlign(LEFT)
      .setAction(showPage);
    gui
      .editor(name, ...(isPhone ? [8, 60, 344, 404] : [168, 14, 678, 492]))
      .language('markdown')
      .textFont('sans-serif')
      .textSize(16)
      .wordWrap(true)
      .lineNumbers(false)
      .padding(isPhone ? 10 : 22)
      .text(text);
  });
  gui.$('Ideas tab').select();
  gui.button('Start again', 14, 472, 140, 34, 'Start again').setAction(() => gui.reset());
  gui.persist('notebook');
  showPage();
}

function showPage() {
  for (const name in PAGES) gui.$(name).setVisible(gui.$(`${name} tab`).isSelected());
}

function draw() {
  background(gui.scheme().C$(1));
  gui.draw();
}
