const PRESETS = {
  Silk: {
    'Flow/Zoom': 2.2,
    'Flow/Speed': 1.4,
    'Flow/Ink': '#7cc4ff',
    'Flow/Mark': 'line',
    'Flow/Fade': true,
  },
  Embers: { 'Flow/Zoom': 7, 'Flow/Speed': 2.6, 'Flow/Ink': '#ff9447', 'Flow/Mark': 'dot', 'Flow/Fade': true },
};
const field = { curl: 2, drift: 0.2, seed: 7 };
const dots = [];
let ui;
let count = 700;
let zoom = 2.2;
let pace = 1.4;
let ink = '#7cc4ff';
let mark = 'line';
let fades = true;
let wind = [0.3, 0];

function setup() {
  createCanvas(600, 610);
  ui = createPanel('Flow', { scheme: 'dark' });
  ui.gui.textSize(13).persist('flow field');
  background(12, 14, 24);
}

function tune() {
  count = ui.slider('Dots', count, 100, 2000, 50);
  zoom = ui.slider('Zoom', zoom, 0.5, 12, 0.1);
  pace = ui.slider('Speed', pace, 0.2, 5, 0.1);
  ink = ui.color('Ink', ink);
  mark = ui.select('Mark', mark, ['line', 'dot']);
  ui.row(() => {
    if (ui.button('Save')) saveCanvas('flow', 'png');
    if (ui.button('Clear')) background(12, 14, 24);
    fades = ui.checkbox('Fade', fades);
  });
  ui.folder('Field', () => {
    ui.inspect(field, { curl: [0.5, 6], drift: [0, 1] });
    wind = ui.pad('Wind', wind);
  });
  ui.folder('Presets', () => {
    ui.row(() => {
      for (const name in PRESETS) if (ui.button(name)) ui.gui.load({ version: 1, values: PRESETS[name] });
      if (ui.button('Reset')) ui.gui.reset();
    });
    if (ui.button('Save to a file')) saveJSON(ui.gui.save(), 'flow-preset.json');
  });
  ui.plot('Rate', frameRate(), 0, 70);
}

function draw() {
  tune();
  if (fades) background(12, 14, 24, 14);
  while (dots.length < count) dots.push({ x: 0, y: 0, life: 0 });
  dots.length = count;
  stroke(ink);
  strokeWeight(mark === 'dot' ? 2.2 : 0.7);
  for (const dot of dots) {
    if (--dot.life < 0) Object.assign(dot, { x: random(width), y: random(height), life: random(40, 200) });
    const angle =
      field.curl *
      TWO_PI *
      noise((dot.x * zoom) / 1000, (dot.y * zoom) / 1000, field.seed + (frameCount * field.drift) / 500);
    const { x, y } = dot;
    dot.x += pace * (cos(angle) + wind[0]);
    dot.y += pace * (sin(angle) + wind[1]);
    if (mark === 'line') line(x, y, dot.x, dot.y);
    else if (round(dot.life) % 4 === 0) point(x, y);
  }
}
