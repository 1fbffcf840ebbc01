// Sound must start when the first click lands on a control, under the rule that browsers have for real visitors.
import { findBrowser, launchArguments } from '../../scripts/lib/browser.mjs';
import { expect, test } from './support/index.js';

const LIBRARIES = {
  'p5 1': ['/vendor/p5-v1/p5.min.js', '/vendor/p5-v1/addons/p5.sound.min.js'],
  'p5 2': ['/vendor/p5-v2/p5.min.js', '/vendor/p5.sound/p5.sound.min.js'],
};

test.use({
  // A tab remembers that it has been clicked in.
  freshTab: true,
  launchOptions: {
    executablePath: findBrowser(),
    args: [...launchArguments, '--autoplay-policy=document-user-activation-required'],
  },
});

for (const [name, scripts] of Object.entries(LIBRARIES)) {
  for (const [where, x] of [
    ['a control', 50],
    ['a panel', 420],
  ]) {
    test(`p5.sound on ${name} unlocks at a click on ${where} @once`, async ({ page, problems, baseURL }) => {
      // To a browser, running a test's script in the page is a user's gesture. So the page reports by the console.
      const code = `var gui, last;
        function setup() {
          (gui = createGUI(createCanvas(300, 200))).button('Go', 0, 0, 100, 100);
          createPanel('A', (ui) => ui.button('Go'));
        }
        function draw() {
          gui.draw();
          if (frameCount > 2 && last !== getAudioContext().state) console.log('sound is', (last = getAudioContext().state));
        }
        function mousePressed() { userStartAudio(); }`;
      const tags = [...scripts, '/dist/sketchgui.min.js'].map(
        (source) => `<script src="${source}"></script>`,
      );
      const address = `${baseURL}/tests/browser/sound.html`;
      await page.route(address, (route) =>
        route.fulfill({
          contentType: 'text/html',
          body: `<!doctype html>${tags.join('')}<body><script>${code}</script>`,
        }),
      );
      const states = [];
      page.on('console', (message) =>
        states.push(...(/^sound is (.*)/.exec(message.text())?.slice(1) ?? [])),
      );
      await page.goto(address);
      await expect.poll(() => states).toEqual(['suspended']);
      await page.mouse.click(x, 55);
      await expect.poll(() => states).toEqual(['suspended', 'running']);
      expect((await problems.take()).filter((line) => !/AudioContext|ScriptProcessor/.test(line))).toEqual(
        [],
      );
    });
  }
}
