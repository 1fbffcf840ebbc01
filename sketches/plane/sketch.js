const PLANE = { w: 520, h: 300 };
const EYE = 620;
let editor, picture;
let angle = 0;

function setup() {
  const isPhone = min(windowWidth, displayWidth, displayHeight) < 600;
  if (isPhone) PLANE.w = 330;
  createCanvas(isPhone ? 360 : 860, 480, WEBGL);
  camera(0, 0, EYE);
  perspective(2 * atan(height / 2 / EYE), width / height, 10, 5000);
  editor = createEditor({
    width: PLANE.w,
    height: PLANE.h,
    scaleFactor: 2,
    theme: 'dark',
    textSize: isPhone ? 14 : 17,
    wordWrap: true,
    language: 'javascript',
    text: "// Click here, and type.\nfunction greet(name) {\n  const letters = name.match(/\\w/g);\n  return `Hello, ${name}! ` + letters.length;\n}\n\nconsole.log(greet('world'), 42);\n",
  });
  // The texture is uploaded only when the editor's pixels have changed.
  picture = createImage(editor.canvas.width, editor.canvas.height);
  editor.addEventListener('update', () => {
    picture.drawingContext.drawImage(editor.canvas, 0, 0);
    picture.setModified(true);
  });
}

/** Where the ray from the eye through the mouse meets the plane, as shares of its width and height. */
function castRay() {
  const [x, y] = [mouseX - width / 2, mouseY - height / 2];
  const reach = (EYE * cos(angle)) / (EYE * cos(angle) - x * sin(angle));
  const [u, v] = [0.5 + (reach * x) / cos(angle) / PLANE.w, 0.5 + (reach * y) / PLANE.h];
  return { u, v, hits: u >= 0 && u <= 1 && v >= 0 && v <= 1 };
}

function send(type) {
  const { u, v, hits } = castRay();
  if (hits || editor.isActive) editor.pointerAt(type, u, v);
  if (!hits) editor.pointerAt('out');
  return hits;
}

function mousePressed() {
  if (castRay().hits) send('down');
}
function mouseMoved() {
  send('move');
}
function mouseDragged() {
  send('move');
}
function mouseReleased() {
  send('up');
}
function mouseWheel({ deltaY }) {
  // Returning false keeps the page still.
  return !castRay().hits || editor.scrollBy(0, deltaY);
}

function draw() {
  background(222, 228, 240);
  angle = 0.45 * sin(millis() / 2600 + 0.9);
  noStroke();
  rotateY(angle);
  texture(picture);
  plane(PLANE.w, PLANE.h);
}
