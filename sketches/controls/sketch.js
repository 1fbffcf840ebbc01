const CARD = { w: 276, h: 268, gap: 8 };
let gui;

function setup() {
  gui = createGUI(createCanvas(3 * (CARD.w + CARD.gap) + CARD.gap, 3 * (CARD.h + CARD.gap) + CARD.gap));
  gui.textSize(13).corners(5);
  gui.colorSchemeNames.forEach((name, index) => {
    addCard(
      name,
      CARD.gap + (index % 3) * (CARD.w + CARD.gap),
      CARD.gap + floor(index / 3) * (CARD.h + CARD.gap),
    );
  });
}

function addCard(name, x, y) {
  const card = gui.panel(name, x, y, CARD.w, CARD.h).corners(9);
  const grid = gui
    .grid(7, 7, CARD.w - 14, CARD.h - 14)
    .size(6, [1, 1, 1, 1, 0.9, 0.9, 2.3])
    .insets(3, 3);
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
      .image(id('image'), ...grid.cell(4, 6).slice(0, 2), drawBadge(gui.getScheme(name)))
      .moveBy(8, 3)
      .transparent(),
  ].forEach((control) => control.parent(card));
  card.scheme(name, true);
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
