// Takes one figure: the CPU time of all the browser's processes, for one scene and subject in a fresh page.
import { readdirSync, readFileSync } from 'node:fs';

const SECONDS = 2.5;
const WARM_UP_FRAMES = 30;
const INPUTS = 100;
/** Building ends when the controls have been painted and shown, which is within this many frames. */
const FRAMES_TO_SHOW = 6;

/** Linux counts each thread's time in nanoseconds. Elsewhere there is only the browser's own count, in steps of 10 ms. */
function threadTimes({ id, cpuTime }) {
  try {
    return readdirSync(`/proc/${id}/task`).map((thread) => [
      thread,
      parseInt(readFileSync(`/proc/${id}/task/${thread}/schedstat`, 'utf8')) / 1e6,
    ]);
  } catch {
    return process.platform === 'linux' ? [] : [[id, 1000 * cpuTime]];
  }
}

async function cpuTime(session) {
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  return new Map(processInfo.flatMap(threadTimes));
}

async function spentOn(session, work) {
  const before = await cpuTime(session);
  const units = await work();
  // A thread that ends meanwhile, as the last page's may, is left out.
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
  async rest(page) {
    await page.waitForTimeout(1000 * SECONDS);
    return SECONDS;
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
    await page.goto(`${url}/bench/page/${scene.measure === 'start' ? '?cold' : ''}`);
    await page.evaluate(([name, settings]) => bench.start(name, settings), [subject, scene]);
    await frames(page, WARM_UP_FRAMES);
    if (scene.measure === 'start') {
      const throttle = await page.context().newCDPSession(page);
      await throttle.send('Emulation.setCPUThrottlingRate', { rate: scene.slowdown ?? 1 });
      return { time: await page.evaluate(() => bench.timeStart()) };
    }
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
