const CARD = { w: 276, h: 404, gap: 8 };
const TAB_ROOM = 26;
let gui;

function setup() {
  const isPhone = min(windowWidth, displayWidth, displayHeight) < 600;
  const columns = isPhone ? 1 : 3;
  gui = createGUI(
    createCanvas(
      columns * (CARD.w + CARD.gap) + CARD.gap + (isPhone ? TAB_ROOM : 0),
      (9 / columns) * (CARD.h + CARD.gap) + CARD.gap + TAB_ROOM,
    ),
  );
  // p5 2 keeps a finger on its canvas from scrolling the page, and on a phone this one is long.
  drawingContext.canvas.style.touchAction = 'pan-y';
  gui.textSize(13).corners(5).tabHeight(24);
  gui.colorSchemeNames.forEach((name, index) => {
    addCard(
      name,
      CARD.gap + (index % columns) * (CARD.w + CARD.gap),
      CARD.gap + floor(index / columns) * (CARD.h + CARD.gap),
      isPhone ? 'east' : 'south',
    );
  });
}

function addCard(name, x, y, paneEdge) {
  const card = gui.panel(name, x, y, CARD.w, CARD.h).corners(9);
  const grid = gui
    .grid(7, 7, CARD.w - 14, CARD.h - 14)
    .size(6, [1, 1, 1, 1, 0.9, 0.9, 2.3, 1, 1.9, 1.9])
    .insets(3, 3);
  const badge = drawBadge(gui.getScheme(name));
  const id = (kind) => `${name} ${kind}`;
  [
    gui.label(id('label'), ...grid.cell(0, 0, 2), name).textStyle(BOLD),
    gui.button(id('button'), ...grid.cell(2, 0, 2), 'Button').tooltip('A tooltip'),
    gui.button(id('disabled'), ...grid.cell(4, 0, 2), 'Disabled').disable(),
    gui.textfield(id('field'), ...grid.cell(0, 1, 3)).text('Text field'),
    gui
      .textfield(id('number'), ...grid.cell(3, 1, 3))
      .validation((text) => [!isNaN(text)])
      .text('Not a number'),
    gui
      .checkbox(id('on'), ...grid.cell(0, 2, 3), 'Checkbox')
      .textAlign(LEFT)
      .select(),
    gui
      .checkbox(id('off'), ...grid.cell(0, 3, 3), 'Transparent')
      .textAlign(LEFT)
      .transparent(),
    gui
      .option(id('one'), ...grid.cell(3, 2, 3), 'Option')
      .textAlign(LEFT)
      .group(name)
      .select(),
    gui
      .option(id('two'), ...grid.cell(3, 3, 3), 'Transparent')
      .textAlign(LEFT)
      .group(name)
      .transparent(),
    gui
      .slider(id('slider'), ...grid.cell(0, 4, 6))
      .limits(0, 100)
      .value(62)
      .showValue(true),
    gui.ranger(id('ranger'), ...grid.cell(0, 5, 6)).ticks(4, 5, true),
    gui
      .knob(id('knob'), ...grid.cell(0, 6, 2))
      .turnAngle(280)
      .value(0.7)
      .showValue(true)
      .transparent(),
    gui
      .joystick(id('joystick'), ...grid.cell(2, 6, 2))
      .mode('X8')
      .thumbSize(9),
    gui
      .image(id('image'), ...grid.cell(4, 6).slice(0, 2), badge)
      .moveBy(8, 3)
      .transparent(),
    gui.dropdown(id('dropdown'), ...grid.cell(0, 7, 2), ['List', 'Of', 'Choices']),
    gui.numberfield(id('amount'), ...grid.cell(2, 7, 2)).value(1.5),
    gui.colorpicker(id('colour'), ...grid.cell(4, 7, 2)).value(gui.getScheme(name).C$(5)),
    gui.pad(id('pad'), ...grid.cell(0, 8, 2)).value(0.75, 0.3),
    fillPlot(gui.plot(id('plot'), ...grid.cell(2, 8, 2))),
    gui
      .viewer(id('viewer'), ...grid.cell(4, 8, 2))
      .layers(badge)
      .corners(5)
      .frame(1),
    gui
      .poster(id('poster'), ...grid.cell(0, 9, 3))
      .margins(8, 4)
      .text('<pl fs13>A <b>poster<n> wraps <i>tagged<n> text.'),
    fillList(gui.scrollpanel(id('list'), ...grid.cell(3, 9, 3))),
  ].forEach((control) => control.parent(card));
  card.scheme(name, true);
  const pane = gui.pane(id('pane'), paneEdge, paneEdge === 'east' ? 232 : 60, name).scheme(name);
  gui.label(id('pane text'), 16, 16, 200, 28, `A pane in ${name}`).parent(pane).scheme(name);
}

function fillPlot(plot) {
  for (let step = 0; step < plot.samples(); step++) plot.push(sin(step / 9) + step / 60);
  return plot;
}

function fillList(list) {
  ['Scroll', 'for', 'more'].forEach((word, row) =>
    gui.label(`${list.id} ${word}`, 5, 5 + 27 * row, 108, 24, word).parent(list),
  );
  return list;
}

function drawBadge(scheme) {
  const badge = createGraphics(62, 62);
  badge.noStroke();
  badge.fill(scheme.C$(6));
  for (let petal = 0; petal < 6; petal++)
    badge.circle(31 + 17 * cos((petal * PI) / 3), 31 + 17 * sin((petal * PI) / 3), 22);
  badge.fill(scheme.C$(1));
  badge.circle(31, 31, 20);
  return badge;
}

function draw() {
  background(255);
  gui.draw();
}
