const SHAPES = {
  Torus: () => torus(95, 38, 40, 20),
  Box: () => box(150),
  Cone: () => cone(100, 180, 40),
};
const turn = { x: 0.9, y: 0.5 };
let gui, stick;
let chosen = 'Torus';
let moons = 8;

function setup() {
  const isPhone = min(windowWidth, displayWidth, displayHeight) < 600;
  gui = createGUI(createCanvas(isPhone ? 360 : 860, 500, WEBGL))
    .scheme('dark')
    .textSize(14)
    .corners(6);

  const bar = gui
    .grid(8, 12, min(480, width - 16), isPhone ? 50 : 38)
    .size([3, 3, 3, 0.1, 3.4, 2.2], 1)
    .insets(3, 3);
  Object.keys(SHAPES).forEach((name, column) => {
    gui.button(name, ...bar.cell(column, 0), name).setAction(() => (chosen = name));
  });
  gui
    .label('moons title', ...bar.cell(4, 0), 'Moons')
    .textAlign(RIGHT)
    .transparent();
  gui
    .textfield('moons', ...bar.cell(5, 0))
    .label('Moons')
    .tooltip('A whole number from 0 to 40')
    .validation((text) => [/^\d+$/.test(text) && Number(text) <= 40])
    .text(moons)
    .setAction(({ value, valid }) => {
      if (valid) moons = Number(value);
    });

  stick = gui
    .joystick('spin', 18, height - 138, 120, 120)
    .sticky(true)
    .thumbSize(14)
    .label('Spin');
  stick.tooltip('Sets the spin, and stays where you leave it');
}

function draw() {
  background(12, 14, 22);
  orbitControl();
  ambientLight(70);
  directionalLight(255, 244, 228, -0.5, 0.6, -0.7);
  noStroke();

  turn.x -= stick.state.y * 0.06;
  turn.y += stick.state.x * 0.06;
  push();
  rotateX(turn.x);
  rotateY(turn.y);
  fill(96, 156, 255);
  SHAPES[chosen]();
  pop();

  fill(255, 214, 102);
  for (let moon = 0; moon < moons; moon++) {
    const angle = (moon * TWO_PI) / moons + millis() / 4000;
    push();
    translate(230 * cos(angle), 60 * sin(angle), 200 * sin(angle));
    sphere(11, 12, 8);
    pop();
  }
  gui.draw();
}
