const CHANNELS = [
  { name: 'Bass', scheme: 'orange', pitch: 55, level: -4 },
  { name: 'Keys', scheme: 'green', pitch: 220, level: -12 },
  { name: 'Lead', scheme: 'cyan', pitch: 440, level: -18 },
  { name: 'Air', scheme: 'purple', pitch: 1760, level: -30 },
];
const SCOPE_HEIGHT = 170;
let gui;

function setup() {
  const isPhone = min(windowWidth, displayWidth, displayHeight) < 600;
  const columns = isPhone ? 2 : 4;
  gui = createGUI(isPhone ? createCanvas(360, 880) : createCanvas(860, 520))
    .textSize(13)
    .corners(5);
  // p5 2 keeps a finger on its canvas from scrolling the page, and on a phone this one is long.
  drawingContext.canvas.style.touchAction = 'pan-y';
  const strips = gui
    .grid(6, SCOPE_HEIGHT + 6, width - 12, height - SCOPE_HEIGHT - 12)
    .size(columns, 4 / columns)
    .insets(6, 6);
  CHANNELS.forEach((channel, index) =>
    addStrip(channel, strips.cell(index % columns, floor(index / columns))),
  );
}

function addStrip(channel, [x, y, w, h]) {
  const { name } = channel;
  const strip = gui.panel(name, x, y, w, h).draggable(false, false).corners(9);
  const grid = gui
    .grid(6, 6, w - 12, h - 12)
    .size([3, 2], [3, 8, 2, 8, 2, 3, 3])
    .insets(3, 2);
  const caption = (text, ...cell) =>
    gui
      .label(`${name} ${text} title`, ...grid.cell(...cell), text)
      .transparent()
      .textSize(12);
  // A turned control keeps its own width and height, so the cell's are swapped.
  const [faderX, faderY, faderW, faderH] = grid.cell(1, 1, 1, 3);

  channel.controls = {
    title: gui.label(`${name} title`, ...grid.cell(0, 0, 2), name).textStyle(BOLD),
    pitch: gui
      .knob(`${name} pitch`, ...grid.cell(0, 1))
      .limits(20, 4000)
      .logarithmic(true)
      .value(channel.pitch)
      .turnAngle(280)
      .mode('y')
      .transparent()
      .showValue((hertz) => `${round(hertz)} Hz`),
    pitchTitle: caption('Pitch', 0, 2),
    drive: gui
      .knob(`${name} drive`, ...grid.cell(0, 3))
      .limits(1, 10)
      .step(0.5)
      .value(1)
      .ticks(9)
      .track(6)
      .turnAngle(280)
      .mode('a')
      .transparent()
      .showValue(true),
    driveTitle: caption('Drive', 0, 4),
    level: gui
      .slider(`${name} level`, faderX, faderY, faderH, faderW)
      .orient('north')
      .limits(-48, 0)
      .step(1)
      .value(channel.level)
      .ticks(4, 3)
      .weight(10)
      .showValue((decibels) => `${decibels} dB`),
    levelTitle: caption('Level', 1, 4),
    window: gui
      .ranger(`${name} window`, ...grid.cell(0, 5, 2))
      .range(0, 1)
      .tooltip('The part of the scope that it plays in'),
    mute: gui
      .checkbox(`${name} mute`, ...grid.cell(0, 6, 2), 'Mute')
      .label(`Mute ${name}`)
      .textAlign(LEFT),
  };
  for (const control of Object.values(channel.controls)) control.parent(strip);
  strip.scheme(channel.scheme, true);
}

/** A channel's wave at a share of the way across the scope. */
function sample({ controls }, across) {
  if (controls.mute.isSelected() || across < controls.window.low() || across > controls.window.high())
    return 0;
  const wave = sin(TWO_PI * controls.pitch.value() * (across * 0.04 + millis() / 400000));
  return constrain(wave * controls.drive.value(), -1, 1) * 10 ** (controls.level.value() / 20);
}

function trace(colour, weight, heightAt) {
  stroke(colour);
  strokeWeight(weight);
  beginShape();
  for (let x = 0; x <= width; x += 2)
    vertex(x, SCOPE_HEIGHT / 2 - constrain(72 * heightAt(x / width), -82, 82));
  endShape();
}

function draw() {
  background(255);
  noStroke();
  fill(14, 18, 34);
  rect(0, 0, width, SCOPE_HEIGHT);
  noFill();
  for (const channel of CHANNELS)
    trace(gui.getScheme(channel.scheme).C$(5, 170), 1, (across) => sample(channel, across));
  trace(255, 2, (across) => CHANNELS.reduce((sum, channel) => sum + sample(channel, across), 0));
  gui.draw();
}
