const MOST_DOTS = 2500;
const INKS = ['#ff7a90', '#ffc46b', '#8fe3a8', '#6fd3ff', '#c3a2ff'];
let gui, field, typeface;
let dots = [];

function setup() {
  const isPhone = min(windowWidth, displayWidth, displayHeight) < 600;
  gui = createGUI(createCanvas(isPhone ? 360 : 860, 480))
    .scheme('dark')
    .textSize(16)
    .corners(8);
  field = gui
    .textfield('Text', 16, 16, isPhone ? 328 : 320, 44)
    .placeholder('Type something')
    .maxLength(60)
    .text('Hello مرحبا')
    .onInput(trace)
    .setAction(burst);
  const [left, top] = isPhone ? [16, 68] : [344, 16];
  typeface = gui
    .dropdown('Typeface', left, top, 140, 44)
    .options(['serif', 'sans-serif', 'monospace'])
    .setAction(trace);
  gui.button('Burst', left + 148, top, 84, 44, 'Burst').setAction(burst);
  trace();
}

/** Gives each dot a place on the outlines. Dots that are there already fly to their new places. */
function trace() {
  const text = field.text().trim() || '?';
  const layOut = (size) =>
    gui.layoutText(text, {
      font: { family: typeface.value(), size, weight: 700 },
      width: width - 40,
      align: 'center',
      breakWords: true,
    });
  let size = width / 6;
  while (layOut(size).height > height - 150) size *= 0.85;
  const layout = layOut(size);
  const roughCount = layout.points(3).length;
  const top = 60 + (height - 60 - layout.height) / 2;
  dots = layout.points(3 * max(1, roughCount / MOST_DOTS)).map((point, number) => ({
    ...(dots[number] ?? { x: width / 2, y: height / 2, speedX: random(-9, 9), speedY: random(-9, 9) }),
    home: { x: 20 + point.x, y: top + point.y, angle: point.angle },
    ink: INKS[point.index % INKS.length],
  }));
}

/** Throws each dot straight out from its outline. */
function burst() {
  for (const dot of dots) {
    const speed = random(8, 45);
    dot.speedX = speed * sin(dot.home.angle);
    dot.speedY = -speed * cos(dot.home.angle);
  }
}

function move(dot) {
  const distance = dist(dot.x, dot.y, mouseX, mouseY);
  const push = mouseY > 70 && distance > 0 && distance < 50 ? 3 / distance : 0;
  dot.speedX = 0.88 * (dot.speedX + 0.02 * (dot.home.x - dot.x) + push * (dot.x - mouseX));
  dot.speedY = 0.88 * (dot.speedY + 0.02 * (dot.home.y - dot.y) + push * (dot.y - mouseY));
  dot.x += dot.speedX;
  dot.y += dot.speedY;
}

function draw() {
  background(16, 19, 28);
  noStroke();
  dots.forEach(move);
  for (const ink of INKS) {
    fill(ink);
    for (const dot of dots) if (dot.ink === ink) circle(dot.x, dot.y, 2.5);
  }
  gui.draw();
}
