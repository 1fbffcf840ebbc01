const MODES = { 'Any way': 'X0', '4 ways': 'X4', '8 ways': 'X8' };
const settings = { pilot: 'Nova', rocks: 5, thrust: 5, brake: 3, size: 14, trail: 30 };
let gui, stick, hangar;
let ship, rocks, shots, score, lives;
let isWaiting = false;

function setup() {
  gui = createGUI(createCanvas(windowWidth, windowHeight)).scheme('dark').textSize(15).corners(10);
  describe('A small ship among drifting rocks.');
  gui
    .label('score', 0, 0, 170, 44)
    .anchor('top-left', 12, 12)
    .textAlign(LEFT)
    .textStyle(BOLD)
    .transparent()
    .live(true);
  gui
    .button('setup', 0, 0, 72, 44, 'Ship')
    .anchor('top-right', 92, 12)
    .setAction(() => showHangar(!hangar.isVisible));
  gui
    .button('pause', 0, 0, 72, 44, 'Pause')
    .anchor('top-right', 12, 12)
    .keys('KeyP', 'Escape')
    .gamepad(9)
    .setAction(pause);

  // A finger, the mouse, the keys and a gamepad all work these two.
  stick = gui.joystick('steer', 0, 0, 132, 132).anchor('bottom-left', 20, 20).thumbSize(20).label('Steer');
  stick.keys('both').gamepad('left');
  gui
    .button('fire', 0, 0, 88, 88, 'Fire')
    .anchor('bottom-right', 28, 42)
    .corners(44)
    .trigger('press')
    .keys('Space')
    .gamepad(0)
    .setAction(shoot);

  addHangar();
  windowResized();
  newGame();
}

function windowResized() {
  resizeCanvas(windowWidth, windowHeight);
  stick.floating({ x: 0, y: 70, w: width / 2, h: height });
}

/** A panel of settings. The arrow keys move between its fields. */
function addHangar() {
  hangar = gui.panel('Ship settings', 0, 0, 340, 268).anchor('center').corners(14);
  const grid = gui.grid().size(3, [2, 4.4, 2, 4.4, 0.6, 4.4, 0.6, 4.4]).gaps(8, 2).fill(hangar, 12);
  Object.keys(settings).forEach((name, index) => {
    const [column, row] = [index % 3, 2 * floor(index / 3)];
    const title = name[0].toUpperCase() + name.slice(1);
    const field = gui.textfield(name).label(title);
    // Three fields to a row, so Up and Down step by 3.
    field.index(index + 1, 3);
    if (name === 'pilot')
      field.validation((text) => [/^\p{L}{2,8}$/u.test(text.trim()), text.trim(), '2 to 8 letters']);
    else
      field
        .inputMode('numeric')
        .validation((text) => [Number(text) >= 1 && Number(text) <= 60, text, 'From 1 to 60']);
    field.text(settings[name]).setAction(({ value, valid }) => {
      if (valid) settings[name] = name === 'pilot' ? value : Number(value);
    });
    grid.place(
      gui.label(`${name} title`).text(title).textSize(12).textAlign(LEFT).transparent(),
      column,
      row,
    );
    grid.place(field, column, row + 1);
  });
  const steering = gui
    .radio('Steering')
    .options(MODES)
    .setAction(({ value }) => stick.mode(value));
  grid.place(steering, 0, 5, 3, 1);
  grid.place(
    gui
      .button('done')
      .text('Fly')
      .setAction(() => showHangar(false)),
    0,
    7,
    3,
    1,
  );
  showHangar(false);
}

function showHangar(isShown) {
  hangar.setVisible(isShown, true);
  stick.setVisible(!isShown);
  gui.$('fire').setVisible(!isShown);
}

/** The game stands still until the player answers. */
async function ask(text, buttons) {
  isWaiting = true;
  const choice = await gui.dialog(text, buttons);
  isWaiting = false;
  return choice;
}

async function pause() {
  if ((await ask('Paused', ['Carry on', 'New game'])) === 'New game') newGame();
}

async function gameOver() {
  await ask(`Game over. ${settings.pilot} scored ${score}.`, ['Play again']);
  newGame();
}

function newGame() {
  [rocks, shots, score, lives] = [[], [], 0, 3];
  launch();
}

function launch() {
  const place = createVector(width / 2, height / 2);
  ship = { place, speed: createVector(0, 0), heading: -HALF_PI, trail: [], shield: 120 };
}

function shoot() {
  shots.push({ place: ship.place.copy(), speed: createVector(9, 0).rotate(ship.heading), life: 50 });
}

function newRock(place, size) {
  const outline = Array.from({ length: 9 }, () => random(0.75, 1.1));
  return { place, size, outline, speed: createVector(random(0.4, 1.2), 0).rotate(random(TWO_PI)) };
}

function draw() {
  if (!isWaiting && !hangar.isVisible) play();
  drawSpace();
  gui.$('score').text(`${settings.pilot} ${score}, ${lives} ${lives === 1 ? 'life' : 'lives'}`);
  gui.draw();
}

function play() {
  const { x, y, angle, dead } = stick.state;
  ship.speed.mult(1 - settings.brake / 100).add((x * settings.thrust) / 30, (y * settings.thrust) / 30);
  if (!dead) ship.heading = angle;
  ship.trail = [ship.place.copy(), ...ship.trail].slice(0, settings.trail);
  ship.shield--;
  while (rocks.length < settings.rocks) rocks.push(newRock(createVector(random(width), 0), 34));
  shots = shots.filter((shot) => shot.life-- > 0);
  for (const { place, speed } of [ship, ...rocks, ...shots])
    place.set((place.x + speed.x + width) % width, (place.y + speed.y + height) % height);

  rocks = rocks.flatMap((rock) => {
    const shot = shots.find(({ place, life }) => life > 0 && place.dist(rock.place) < rock.size);
    if (!shot) return rock;
    shot.life = 0;
    score += 10;
    return rock.size > 20 ? [1, 2].map(() => newRock(rock.place.copy(), 17)) : [];
  });
  const hasCrashed = rocks.some(({ place, size }) => place.dist(ship.place) < size + settings.size / 2);
  if (!hasCrashed || ship.shield > 0) return;
  if (--lives) launch();
  else gameOver();
}

function drawSpace() {
  background(14, 18, 34);
  noStroke();
  for (let speck = 1; speck < 120; speck++) {
    fill(255, 40 + ((speck * 53) % 110));
    circle((width * ((speck ** 2 * 71) % 541)) / 541, (height * ((speck ** 3 * 37) % 499)) / 499, 1.6);
  }
  fill(124, 116, 140);
  for (const { place, size, outline } of rocks) {
    beginShape();
    outline.forEach((reach, corner) => {
      const angle = (corner * TWO_PI) / outline.length;
      vertex(place.x + size * reach * cos(angle), place.y + size * reach * sin(angle));
    });
    endShape(CLOSE);
  }
  fill(255, 214, 102);
  for (const { place } of shots) circle(place.x, place.y, 5);
  ship.trail.forEach(({ x, y }, age) => {
    const freshness = 1 - age / ship.trail.length;
    fill(96, 156, 255, 120 * freshness);
    circle(x, y, settings.size * 0.6 * freshness);
  });
  push();
  translate(ship.place.x, ship.place.y);
  rotate(ship.heading);
  scale(settings.size);
  fill(96, 156, 255, ship.shield > 0 ? 60 : 0);
  circle(0, 0, 3.4);
  fill(245);
  quad(1.2, 0, -0.8, 0.8, -0.4, 0, -0.8, -0.8);
  pop();
}
