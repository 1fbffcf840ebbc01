const VERTEX = `attribute vec3 aPosition;
varying vec2 place;
void main() {
  place = aPosition.xy * 2.0 - 1.0;
  gl_Position = vec4(place, 0.0, 1.0);
}`;
const FRAGMENT = `precision mediump float;
varying vec2 place;   // -1 to 1
uniform float time;   // seconds

/* Try other numbers. */
void main() {
  vec2 at = place * vec2(3.4, 2.0);
  for (float i = 1.0; i < 5.0; i++) {
    at += sin(at.yx * i + time / 3.0) / i;
  }
  vec3 phase = vec3(4.2, 3.4, 2.2);
  vec3 colour = 0.5 + 0.45 * cos(at.x + phase);
  gl_FragColor = vec4(colour, 1.0);
}`;
let gui, editor, program;

function setup() {
  const isPhone = min(windowWidth, displayWidth, displayHeight) < 600;
  gui = createGUI(createCanvas(isPhone ? 360 : 860, 480, WEBGL))
    .scheme('dark')
    .corners(8);
  editor = gui
    .editor('source', ...(isPhone ? [8, 8, 344, 300] : [16, 16, 480, 330]))
    .label('Shader source')
    .language('glsl')
    .wordWrap(isPhone)
    .textSize(14)
    .opaque(235);
  editor.text(FRAGMENT).setAction(compile);
  compile();
}

/** Asks WebGL itself first, as its log has the line numbers. */
function compile() {
  const gl = drawingContext;
  const trial = gl.createShader(gl.FRAGMENT_SHADER);
  gl.shaderSource(trial, editor.text());
  gl.compileShader(trial);
  const log = gl.getShaderParameter(trial, gl.COMPILE_STATUS)
    ? linkLog(gl, trial)
    : gl.getShaderInfoLog(trial);
  const errors = [...log.matchAll(/^ERROR: (?:\d+:(\d+): )?(.*)/gm)];
  const lines = editor.text().split('\n').length;
  if (!log) program = createShader(VERTEX, editor.text());
  for (const [, line = 1, message] of errors.reverse())
    editor.markError(constrain(Number(line), 1, lines), message);
  gl.deleteShader(trial);
}

/** A shader that compiles may still not fit the vertex shader, and p5 would throw. */
function linkLog(gl, fragment) {
  const [pair, vertex] = [gl.createProgram(), gl.createShader(gl.VERTEX_SHADER)];
  gl.shaderSource(vertex, VERTEX);
  gl.compileShader(vertex);
  for (const part of [vertex, fragment]) gl.attachShader(pair, part);
  gl.linkProgram(pair);
  const log = gl.getProgramParameter(pair, gl.LINK_STATUS) ? '' : `ERROR: ${gl.getProgramInfoLog(pair)}`;
  gl.deleteProgram(pair);
  gl.deleteShader(vertex);
  return log;
}

function draw() {
  shader(program);
  program.setUniform('time', millis() / 1000);
  noStroke();
  rect(0, 0, 1, 1);
  gui.draw();
}
