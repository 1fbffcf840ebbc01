// Runs one scene for one subject. The sketch is the same for all: it clears the canvas and moves a dot.
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

let sketch, subject, scene, source;
let drawControls = () => {};

const { requestAnimationFrame: requestFrame, setInterval: repeat } = window;
/** While another page has its turn: the callbacks that wait for a frame. */
let held;
let resumedAt = 0;
window.setInterval = (callback, time) => repeat(() => held || callback(), time);

window.bench = {
  /** Starts the bare sketch, and loads the subject's code. */
  async start(subjectName, givenScene) {
    scene = givenScene;
    subject = subjectName === 'none' ? undefined : await import(`./${subjectName}.js`);
    if (scene.measure === 'start' && subject) source = await (await fetch(subject.script)).text();
    await new Promise((resolve) => {
      new p5((p) => {
        p.setup = () => {
          sketch = {
            p,
            canvas: p.createCanvas(1280, 720, scene.webgl ? p.WEBGL : p.P2D),
            over: document.querySelector('#over'),
          };
          // Without a limit, p5 draws at every chance and skips none, so frames can be counted.
          p.frameRate(1000);
          resolve();
        };
        p.draw = () => {
          p.background(240);
          p.circle(p.frameCount % 600, 100, 20);
          drawControls(p.frameCount);
        };
      }, document.querySelector('main'));
    });
  },

  /** Makes the controls. Each subject exports a function for each kind of scene, which returns its work for a frame. */
  async build() {
    if (!subject?.usesPage) sketch.over.remove();
    drawControls = (await subject?.[scene.kind](sketch, scene)) ?? drawControls;
    if (scene.measure === 'rest') sketch.p.noLoop();
  },

  /** The time on the clock from running the toolkit's script to the end of the first frame that shows its panel. */
  async timeStart() {
    if (!subject) return 0;
    // The sketch's own frames are not the toolkit's cost, so just one is drawn, in the frame that is timed.
    sketch.p.noLoop();
    await new Promise((resolve) => setTimeout(resolve, 300));
    await nextFrame();
    const start = performance.now();
    document.head.append(Object.assign(document.createElement('script'), { textContent: source }));
    await bench.build();
    await sketch.p.redraw();
    // A task that is queued in a frame runs when that frame has been laid out and painted.
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now() - start;
  },

  async frames(count) {
    const target = sketch.p.frameCount + count;
    while (sketch.p.frameCount < target) await nextFrame();
  },

  /** Lets frames pass for some milliseconds, and holds back the next. Returns how many there have been since `resume`. */
  async framesFor(time) {
    const end = performance.now() + time;
    while (performance.now() < end) await nextFrame();
    await bench.pause();
    return sketch.p.frameCount - resumedAt;
  },

  /** Holds back frames and intervals, and waits for the last frame to be shown. */
  async pause() {
    if (held) return;
    held = [];
    window.requestAnimationFrame = (callback) => -held.push(callback);
    await new Promise((resolve) => requestFrame(() => setTimeout(resolve, 30)));
  },

  resume() {
    window.requestAnimationFrame = requestFrame;
    for (const callback of held) requestFrame(callback);
    held = undefined;
    resumedAt = sketch.p.frameCount;
  },

  frameCount: () => sketch.p.frameCount,
};
