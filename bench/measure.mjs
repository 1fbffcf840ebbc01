// Takes one figure: the CPU time of all the browser's processes, for one scene and subject in a fresh page.
const SECONDS = 2.5;
const WARM_UP_FRAMES = 30;
const INPUTS = 100;
/** Building ends when the controls have been painted and shown, which is within this many frames. */
const FRAMES_TO_SHOW = 6;

async function cpuTime(session) {
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  return new Map(processInfo.map(({ id, cpuTime }) => [id, 1000 * cpuTime]));
}

async function spentOn(session, work) {
  const before = await cpuTime(session);
  const units = await work();
  // A process that ends meanwhile, as the last page's may, is left out.
  const spent = [...(await cpuTime(session))].reduce(
    (total, [id, time]) => total + time - (before.get(id) ?? 0),
    0,
  );
  return spent / units;
}

async function heapSize(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize / 2 ** 20;
}

const frames = (page, count) => page.evaluate((count) => bench.frames(count), count);
const frameCount = (page) => page.evaluate(() => bench.frameCount());

/** Each returns how many of its units it did. Input comes once in a frame, and that frame's cost is part of it. */
const WORK = {
  async frame(page) {
    const first = await frameCount(page);
    await page.waitForTimeout(1000 * SECONDS);
    return (await frameCount(page)) - first;
  },
  async move(page) {
    for (let move = 0; move < INPUTS; move++) {
      await page.mouse.move(20 + ((move * 97) % 1240), 20 + ((move * 53) % 660));
      await frames(page, 1);
    }
    return INPUTS;
  },
  async key(page) {
    for (let key = 0; key < INPUTS; key++) {
      await page.keyboard.press(key % 20 < 10 ? 'abcdefghij'[key % 10] : 'Backspace');
      await frames(page, 1);
    }
    return INPUTS;
  },
};

export async function measure(browser, url, scene, subject) {
  const session = await browser.newBrowserCDPSession();
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  try {
    await page.goto(`${url}/bench/page/`);
    await page.evaluate(([name, settings]) => bench.start(name, settings), [subject, scene]);
    await frames(page, WARM_UP_FRAMES);
    if (scene.measure === 'build') {
      const heapBefore = await heapSize(page);
      const time = await spentOn(session, async () => {
        await page.evaluate((count) => bench.build().then(() => bench.frames(count)), FRAMES_TO_SHOW);
        return 1;
      });
      return { time, heap: (await heapSize(page)) - heapBefore };
    }
    await page.evaluate(() => bench.build());
    await page.waitForTimeout(scene.lines > 1000 ? 8000 : 1000);
    const work = () => WORK[scene.measure ?? 'frame'](page);
    if (scene.measure) await work();
    return { time: await spentOn(session, work) };
  } finally {
    await page.close();
    await session.detach();
    if (errors.length) await Promise.reject(errors[0]);
  }
}
