const MODES = { 'Any way': 'X0', '4 ways': 'X4', '8 ways': 'X8' };
const settings = { pilot: 'Nova', rocks: 5, thrust: 5, brake: 3, size: 14, trail: 30 };
let ui, ship, rocks, shots, score, lives;
let steering = 'X0';
let [isWaiting, isInHangar] = [false, false];

function setup() {
  createCanvas(windowWidth, windowHeight);
  describe('A small ship among drifting rocks.');
  ui = createUI();
  ui.gui.scheme('dark').corners(10);
  newGame();
}

function windowResized() {
  resizeCanvas(windowWidth, windowHeight);
}

function draw() {
  if (isInHangar) showHangar();
  else showControls();
  drawSpace();
}

/** A finger, the mouse, the keys and a gamepad all work these. */
function showControls() {
  ui.anchor('top-left', 12, 12).label(
    `${settings.pilot} ${score}, ${lives} ${lives === 1 ? 'life' : 'lives'}`,
    { live: true, height: 44 },
  );
  ui.anchor('top-right', 12, 12).row(() => {
    if (ui.button('Ship', { height: 44, gamepad: 8 })) isInHangar = true;
    if (ui.button('Pause', { height: 44, keys: ['KeyP', 'Escape'], gamepad: 9 })) pause();
  });
  const floating = { x: 0, y: 70, w: width / 2, h: height };
  const push = ui
    .anchor('bottom-left', 20, 20)
    .joystick('Steer', steering, { keys: 'both', gamepad: 'left', floating });
  const fire = { width: 88, height: 88, trigger: 'press', keys: 'Space', gamepad: 0 };
  if (ui.anchor('bottom-right', 28, 42).button('Fire', fire)) shoot();
  if (!isWaiting) play(push);
}

/** The arrow keys move between the fields of a grid. */
function showHangar() {
  ui.menu(
    'Ship settings',
    () => {
      ui.grid(
        2,
        () => {
          for (const name of Object.keys(settings)) {
            const rules =
              name === 'pilot'
                ? { validation: checkPilot }
                : { validation: checkNumber, inputMode: 'numeric' };
            settings[name] = ui.text(name[0].toUpperCase() + name.slice(1), settings[name], rules);
          }
        },
        { gap: 8 },
      );
      steering = ui.radio('Steering', steering, MODES, { hideLabel: true });
      if (ui.button('Fly', { disabled: !ui.valid }) || ui.back) isInHangar = false;
    },
    { width: 360 },
  );
}

function checkPilot(text) {
  return [/^[\p{L}\p{M}]{2,8}$/u.test(text.trim()), text.trim(), '2 to 8 letters'];
}

function checkNumber(text) {
  return [Number(text) >= 1 && Number(text) <= 60, text, 'From 1 to 60'];
}

/** The game stands still until the player answers. */
async function ask(text, buttons) {
  isWaiting = true;
  const choice = await ui.gui.dialog(text, buttons);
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

function play({ x, y, angle, dead }) {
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
