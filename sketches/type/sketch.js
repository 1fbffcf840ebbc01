const STAR = new Path2D(
  'M8 -15 L10.2 -9.6 L16 -9.2 L11.6 -5.4 L13 0.4 L8 -2.7 L3 0.4 L4.4 -5.4 L0 -9.2 L5.8 -9.6 Z',
);
let gui, poster, layout, corner;

function setup() {
  const isPhone = min(windowWidth, displayWidth, displayHeight) < 600;
  gui = createGUI(isPhone ? createCanvas(360, 1200) : createCanvas(860, 570))
    .textSize(15)
    .corners(6);
  // p5 2 keeps a finger on its canvas from scrolling the page, and on a phone this one is long.
  drawingContext.canvas.style.touchAction = 'pan-y';
  const form = gui
    .grid(14, 10, isPhone ? 332 : 300, 400)
    .rows([2, 3.2, 2, 3.2, 2, 3.2, 2, 3.2, 2, 3.2, 3, 5])
    .insets(4, 2);
  const addField = (title, row) => {
    gui
      .label(`${title} title`, ...form.cell(0, 2 * row), title)
      .textSize(12)
      .textAlign(LEFT, BOTTOM)
      .transparent();
    return gui.textfield(title, ...form.cell(0, 2 * row + 1)).label(title);
  };
  addField('Headline', 0).text('Words & pictures').maxLength(40).onInput(setPoster);
  addField('Any script', 1).text('שלום 2026, مرحبا 👋🏽').onInput(setPoster);
  addField('Password', 2).password(true).placeholder('Nobody will see it');
  addField('Read-only', 3).text('Select and copy me').readOnly(true);
  addField('Age', 4)
    .inputMode('numeric')
    .validation((text) => [/^\d{1,3}$/.test(text), '', 'Use digits, such as 12'])
    .text('ten');
  gui
    .label(
      'note',
      18,
      410,
      292,
      72,
      'A label can wrap its text. Move the pointer over the paragraph at the bottom.',
    )
    .wrap(true)
    .textSize(14);

  poster = gui
    .poster('poster', ...(isPhone ? [18, 496, 324, 510] : [334, 18, 508, 370]))
    .corners(9)
    .margins(22, 10)
    .colors(['#c2410c', '#f2b134']);
  poster.graphics({ path: STAR, fill: '#d98e04', ascent: 15, descent: 1, advance: 17, alt: 'star' });
  setPoster();
  corner = { x: poster.x + (isPhone ? 0 : 22), y: poster.y + poster.h + 20 };
  layout = gui.layoutText(
    [
      'Sketches can use the same engine. It knows where ',
      { text: 'every character', font: { style: 'bold' } },
      ' is, so this paragraph can follow the pointer from “office” to עברית and back.',
    ],
    { font: 'serif-21', width: isPhone ? 324 : 464, align: 'justify', leading: 6 },
  );
}

function setPoster() {
  const typed = (id) => gui.$(id).text().replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  poster.text([
    `<pl ft0 b fs32>${typed('Headline')}`,
    '<pj0:0:0:4 ft1 n fs16>Tags set <b>weight<n>, <i>italics<n>, <o25>slant<n> and <gf3>colour<gf1> as the text flows. ',
    'Graphics <g0><g0><g0> wrap with it, entities such as &pound; and &alpha; are understood, and lines are justified.',
    '<pl12:0:0:4>日本語の文章は、スペースがなくても正しい位置で改行されます。句読点が行頭に来ることもありません。',
    '<pl12:0:0:4>ภาษาไทยไม่เว้นวรรคระหว่างคำแต่ก็ตัดบรรทัดตามขอบเขตของคำได้อย่างถูกต้องเสมอ',
    `<pr14 fs22>${typed('Any script')}`,
  ]);
}

function draw() {
  background(gui.scheme().C$(0));
  push();
  translate(corner.x, corner.y);
  const { index } = layout.hitTest(mouseX - corner.x, mouseY - corner.y);
  const { bounds } = layout.clusters.find((cluster) => cluster.index === index);
  noStroke();
  fill(gui.scheme().C$(4));
  if (mouseX > poster.x && mouseY > corner.y - 12) rect(bounds.x, bounds.y, bounds.w, bounds.h, 3);
  layout.draw(drawingContext, 0, 0, gui.scheme().C$(9));
  pop();
  gui.draw();
}
