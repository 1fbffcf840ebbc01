// Runs one scene for one subject. The sketch is the same for all: it clears the canvas and moves a dot.
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

let sketch, subject, scene;
let drawControls = () => {};

window.bench = {
  /** Starts the bare sketch, and loads the subject's code. */
  async start(subjectName, givenScene) {
    scene = givenScene;
    subject = subjectName === 'none' ? undefined : await import(`./${subjectName}.js`);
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
  },

  async frames(count) {
    const target = sketch.p.frameCount + count;
    while (sketch.p.frameCount < target) await nextFrame();
  },

  frameCount: () => sketch.p.frameCount,
};
