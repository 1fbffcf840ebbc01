/* global GradientEditor */
const stopsOf = (...rows) =>
  rows.map(([position, hue, saturation, lightness]) => ({ position, hue, saturation, lightness }));

const NIGHT = {
  version: 1,
  values: {
    Sky: stopsOf([0, 240, 55, 8], [60, 215, 60, 24], [100, 165, 55, 58]),
    'Land/Hills': stopsOf([0, 185, 38, 38], [100, 230, 50, 7]),
  },
};
const scene = { sky: stopsOf([0, 240, 42, 24], [42, 320, 36, 54], [74, 14, 92, 70], [100, 42, 100, 78]) };
let hills = stopsOf([0, 5, 62, 68], [45, 300, 28, 36], [100, 245, 48, 11]);
let ridges = 6;
let kept = NIGHT;
let gui;

function setup() {
  const isPhone = min(windowWidth, displayWidth, displayHeight) < 600;
  gui = createGUI(isPhone ? createCanvas(360, 640) : createCanvas(860, 520))
    .scheme('dark')
    .textSize(13);
  describe('Ridges of hills under a low sun, coloured by two gradients.');
  noiseSeed(4);

  // A retained control, which keeps scene.sky up to date.
  const card = gui.panel('Sky card', 8, 8, 280, 84).corners(6);
  if (isPhone) card.anchor('bottom-right', 8, 8);
  gui.label('Sky title', 7, 3, 100, 24, 'Sky').textAlign(LEFT).textStyle(BOLD).transparent().parent(card);
  new GradientEditor(gui, 'Sky', 4, 28, 272, 50).bind(scene, 'sky').parent(card);
}

function draw() {
  // The same control as a row, which returns its value.
  const ui = gui.ui('Land', { width: 280 });
  hills = ui.control(GradientEditor, 'Hills', hills);
  ridges = ui.slider('Ridges', ridges, 2, 10, 1);
  ui.row(() => {
    if (ui.button('Night')) gui.load(NIGHT);
    if (ui.button('Save')) kept = gui.save();
    if (ui.button('Load')) gui.load(kept);
    if (ui.button('Reset')) gui.reset();
  });

  drawSky();
  for (let ridge = 0; ridge < ridges; ridge++) drawRidge(ridge);
  gui.draw();
}

function drawSky() {
  const sky = drawingContext.createLinearGradient(0, 0, 0, height - 200);
  for (let step = 0; step <= 50; step++)
    sky.addColorStop(step / 50, GradientEditor.colorAt(scene.sky, 2 * step));
  push();
  drawingContext.fillStyle = sky;
  drawingContext.fillRect(0, 0, width, height);
  pop();
  noStroke();
  fill(255, 246, 220, 14);
  for (let halo = 1; halo < 7; halo++) circle(0.55 * width, height - 280, 76 + 20 * halo);
  fill(255, 246, 220);
  circle(0.55 * width, height - 280, 76);
}

function drawRidge(ridge) {
  const nearness = ridge / (ridges - 1);
  const drift = (millis() / 60000) * (0.4 + nearness);
  fill(GradientEditor.colorAt(hills, 100 * nearness));
  beginShape();
  vertex(0, height);
  for (let x = 0; x <= width; x += 5)
    vertex(x, height - 170 + 200 * nearness - 140 * noise(x / (190 + 130 * nearness) + drift, 9 * ridge));
  vertex(width, height);
  endShape(CLOSE);
}
