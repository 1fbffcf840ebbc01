const SPACE_WIDTH = 540;
const MODES = { X0: 'Free', X4: '4 ways', X8: '8 ways' };
const settings = { pilot: 'Nova', stars: 6, thrust: 5, brake: 3, size: 14, trail: 40 };
const ship = { x: SPACE_WIDTH / 2, y: 260, speedX: 0, speedY: 0, heading: -Math.PI / 2, trail: [] };
const stars = [];
let gui, stick;
let score = 0;

function setup() {
  gui = createGUI(createCanvas(860, 520)).textSize(14).corners(6);
  const grid = gui
    .grid(SPACE_WIDTH + 14, 14, 292, 492)
    .size(6, [4, 0.6, 2.2, 3.6, 2.2, 3.6, 2.2, 3.6, 1.6, 15, 1, 3.8, 3.8]);
  grid.insets(4, 2);

  gui.label('score', ...grid.cell(0, 0, 6, 1)).textStyle(BOLD);
  addFields(grid);

  stick = gui
    .joystick('stick', ...grid.cell(0, 9, 6, 1))
    .thumbSize(18)
    .label('Steer');
  stick.tooltip('Drag to steer,\nor Tab here and use the arrows');
  Object.keys(MODES).forEach((mode, column) => {
    gui.button(mode, ...grid.cell(column * 2, 11, 2, 1), MODES[mode]).setAction(() => setMode(mode));
  });
  setMode('X0');

  gui
    .button('scheme', ...grid.cell(0, 12, 6, 1), 'Colours: blue')
    .tooltip('Try the next colour scheme')
    .setAction(nextScheme);
}

function addFields(grid) {
  Object.keys(settings).forEach((name, index) => {
    const column = (index % 2) * 3;
    const row = 2 + 2 * floor(index / 2);
    const title = name[0].toUpperCase() + name.slice(1);
    gui
      .label(`${name} title`, ...grid.cell(column, row, 3, 1), title)
      .textSize(12)
      .textAlign(LEFT, BOTTOM)
      .transparent();

    const field = gui.textfield(name, ...grid.cell(column, row + 1, 3, 1)).label(title);
    // Two fields to a row, so Up and Down step by 2.
    field.index(index + 1, 2);
    if (name === 'pilot') {
      field
        .tooltip('2 to 12 letters')
        .validation((text) => [/^\p{L}{2,12}$/u.test(text.trim()), text.trim()]);
    } else {
      field.tooltip('A number from 1 to 60').validation((text) => [Number(text) >= 1 && Number(text) <= 60]);
    }
    field.text(settings[name]).setAction(({ value, valid }) => {
      if (valid) settings[name] = name === 'pilot' ? value : Number(value);
    });
  });
}

function setMode(chosen) {
  stick.mode(chosen);
  for (const mode in MODES) {
    gui
      .$(mode)
      .text(mode === chosen ? `✓ ${MODES[mode]}` : MODES[mode])
      .textStyle(mode === chosen ? BOLD : NORMAL);
  }
}

function nextScheme({ source }) {
  const names = gui.colorSchemeNames;
  const name = names[(names.indexOf(gui.scheme().name) + 1) % names.length];
  gui.scheme(name);
  source.text(`Colours: ${name}`);
}

function draw() {
  fly();
  collect();
  drawSpace();
  fill(gui.scheme().C$(0));
  rect(SPACE_WIDTH, 0, width - SPACE_WIDTH, height);
  gui.$('score').text(`${settings.pilot}: ${score} ${score === 1 ? 'star' : 'stars'}`);
  gui.draw();
}

function fly() {
  const { x, y, angle, dead } = stick.state;
  const glide = 1 - settings.brake / 100;
  ship.speedX = ship.speedX * glide + (x * settings.thrust) / 30;
  ship.speedY = ship.speedY * glide + (y * settings.thrust) / 30;
  ship.x = (ship.x + ship.speedX + SPACE_WIDTH) % SPACE_WIDTH;
  ship.y = (ship.y + ship.speedY + height) % height;
  if (!dead) ship.heading = angle;
  ship.trail = [{ x: ship.x, y: ship.y }, ...ship.trail].slice(0, settings.trail);
}

function collect() {
  const caught = stars.findIndex((star) => dist(star.x, star.y, ship.x, ship.y) < settings.size + 8);
  if (caught >= 0) {
    stars.splice(caught, 1);
    score++;
  }
  while (stars.length < settings.stars)
    stars.push({ x: random(30, SPACE_WIDTH - 30), y: random(30, height - 30) });
  stars.length = ceil(settings.stars);
}

function drawSpace() {
  background(14, 18, 34);
  noStroke();
  for (let speck = 1; speck < 90; speck++) {
    fill(255, 40 + ((speck * 53) % 110));
    circle((speck ** 2 * 71) % SPACE_WIDTH, (speck ** 3 * 37) % 499, 1.6);
  }
  fill(255, 214, 102);
  for (const { x, y } of stars) {
    beginShape();
    for (let corner = 0; corner < 10; corner++) {
      const reach = corner % 2 ? 4 : 9;
      vertex(x + reach * sin((corner * PI) / 5), y - reach * cos((corner * PI) / 5));
    }
    endShape(CLOSE);
  }
  ship.trail.forEach(({ x, y }, age) => {
    const freshness = 1 - age / ship.trail.length;
    fill(gui.scheme().C$(6, 120 * freshness));
    circle(x, y, settings.size * 0.6 * freshness);
  });
  push();
  translate(ship.x, ship.y);
  rotate(ship.heading);
  scale(settings.size);
  fill(245);
  quad(1.2, 0, -0.8, 0.8, -0.4, 0, -0.8, -0.8);
  pop();
}
