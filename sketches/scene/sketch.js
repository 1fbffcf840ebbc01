const HINTS = {
  kind: ['circle', 'square', 'star'],
  place: { step: 1 },
  size: { min: 10, max: 240, step: 1, unit: 'px' },
  spin: { min: -3, max: 3, step: 0.1, tooltip: 'Turns in a second' },
};
const INKS = ['#e8590c', '#1c7ed6', '#2f9e44', '#f2b705', '#9c36b5'];
const shapes = [];
let ui;
let selected;
let dragged;
let made = 0;
let sky = '#f6f1e7';
let isRestless = false;

function setup() {
  createCanvas(600, 560);
  ui = createPanel('Scene');
  addShape(150, 160, 'circle');
  addShape(430, 290, 'square');
  selected = addShape(320, 190, 'star');
}

function addShape(x, y, kind = random(HINTS.kind)) {
  const ink = INKS[made++ % INKS.length];
  const shape = { name: `Shape ${made}`, kind, place: createVector(x, y), size: 130, spin: 0.1, ink };
  shapes.push(shape);
  return shape;
}

function removeShape(shape) {
  shapes.splice(shapes.indexOf(shape), 1);
  if (selected === shape) selected = undefined;
}

function fillPanel() {
  const addSomewhere = () => addShape(round(random(60, width - 60)), round(random(60, height - 60)));
  sky = ui.color('Sky', sky);
  isRestless = ui.checkbox('Restless', isRestless, { tooltip: 'Shapes come and go by themselves' });
  if (isRestless && frameCount % 90 === 0) {
    if (shapes.length > 4) removeShape(shapes[0]);
    addSomewhere();
  }
  ui.row(() => {
    if (ui.button('Add')) selected = addSomewhere();
    if (ui.button('Remove', { disabled: !selected })) removeShape(selected);
  });
  // The id keeps it the same folder while its name is typed.
  const showSelected = () => (selected ? ui.inspect(selected, HINTS) : ui.label('Click a shape.'));
  ui.folder(selected?.name ?? 'Nothing selected', showSelected, { id: 'selected' });
  ui.folder('Sizes', () => {
    // The scope keeps a drag with its shape when the list changes.
    for (const shape of shapes)
      ui.scope(shape, () => (shape.size = ui.slider(shape.name, shape.size, HINTS.size)));
  });
}

function drawShape({ kind, place, size, spin }) {
  const corners = { circle: 60, square: 4, star: 10 }[kind];
  beginShape();
  for (let corner = 0; corner < corners; corner++) {
    const angle = TWO_PI * (corner / corners + (spin * millis()) / 1000);
    const reach = kind === 'star' && corner % 2 ? size / 4.5 : size / 2;
    vertex(place.x + reach * cos(angle), place.y + reach * sin(angle));
  }
  endShape(CLOSE);
}

function draw() {
  fillPanel();
  background(sky);
  for (const shape of shapes) {
    fill(shape.ink);
    stroke(30);
    strokeWeight(3);
    if (shape !== selected) noStroke();
    drawShape(shape);
  }
}

function mousePressed(event) {
  if (event.target !== drawingContext.canvas) return;
  selected = shapes.findLast(({ place, size }) => dist(mouseX, mouseY, place.x, place.y) < size / 2);
  dragged = selected && { shape: selected, x: selected.place.x - mouseX, y: selected.place.y - mouseY };
}

function mouseDragged() {
  dragged?.shape.place.set(round(mouseX + dragged.x), round(mouseY + dragged.y));
}

function mouseReleased() {
  dragged = undefined;
}
