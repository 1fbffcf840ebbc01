// Takes one scene's figures: the CPU time of all the browser's processes, with each subject in a fresh page.
import { readdirSync, readFileSync } from 'node:fs';

const WARM_UP_FRAMES = 30;
const WARM_UP_TURNS = 2;
const COUNTED_TURNS = 9;
/** A turn is this many milliseconds of frames, or this many inputs. */
const TURN_TIME = 300;
const INPUTS = 20;
const REST_SECONDS = 3;
const SWITCHES = 1000;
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

/** The size of all objects and elements. It leaves out compiled code and the engine's own tables, which grow as it optimises. */
async function dataSize(page) {
  const session = await page.context().newCDPSession(page);
  let text = '';
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => (text += chunk));
  await session.send('HeapProfiler.takeHeapSnapshot');
  const { snapshot, nodes, strings } = JSON.parse(text);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  let size = 0;
  for (let start = 0; start < nodes.length; start += fields.length) {
    const [type, name] = [types[0][nodes[start]], strings[nodes[start + 1]]];
    const isEngines = type === 'code' || (type === 'native' && name.startsWith('system /'));
    if (!isEngines) size += nodes[start + fields.indexOf('self_size')];
  }
  return size / 2 ** 20;
}

const frames = (page, count) => page.evaluate((count) => bench.frames(count), count);

/** Each does one turn's work, and returns how many of its units that was. Input comes once in a frame, and that frame's cost is part of it. */
const TURNS = {
  frame: (page) => page.evaluate((time) => bench.framesFor(time), TURN_TIME),
  async move(page, turn) {
    for (let move = turn * INPUTS; move < (turn + 1) * INPUTS; move++) {
      await page.mouse.move(20 + ((move * 97) % 1240), 20 + ((move * 53) % 660));
      await frames(page, 1);
    }
    return INPUTS;
  },
  async key(page) {
    for (const key of [...'abcdefghij', ...Array(10).fill('Backspace')]) {
      await page.keyboard.press(key);
      await frames(page, 1);
    }
    return INPUTS;
  },
  async wheel(page) {
    await page.mouse.move(640, 360);
    for (let step = 0; step < INPUTS; step++) {
      await page.mouse.wheel(0, step < INPUTS / 2 ? 100 : -100);
      await frames(page, 1);
    }
    return INPUTS;
  },
};

/** What is measured once, in a page that is alone in the browser. */
const ALONE = {
  async start(page, session, { slowdown = 1 }) {
    const throttle = await page.context().newCDPSession(page);
    await throttle.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
    return { time: await page.evaluate(() => bench.timeStart()) };
  },
  async build(page, session) {
    const heapBefore = await heapSize(page);
    const time = await spentOn(session, async () => {
      await page.evaluate((count) => bench.build().then(() => bench.frames(count)), FRAMES_TO_SHOW);
      return 1;
    });
    return { time, heap: (await heapSize(page)) - heapBefore };
  },
  /** The main thread's time holds all the script, and the styling and layout that follow from it. */
  async switch(page) {
    const metrics = await page.context().newCDPSession(page);
    await metrics.send('Performance.enable', { timeDomain: 'threadTicks' });
    const busyTime = async () =>
      1000 *
      (await metrics.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')
        .value;
    const frameCount = () => page.evaluate(() => bench.frameCount());
    await page.evaluate(() => bench.build());
    await frames(page, SWITCHES / 2);
    const heapBefore = await dataSize(page);
    const [frameBefore, timeBefore] = [await frameCount(), await busyTime()];
    await frames(page, SWITCHES);
    const time = ((await busyTime()) - timeBefore) / ((await frameCount()) - frameBefore);
    return { time, heap: (await dataSize(page)) - heapBefore };
  },
  async rest(page, session) {
    await page.evaluate(() => bench.build());
    await page.waitForTimeout(1000 * 2 * REST_SECONDS);
    return {
      time: await spentOn(session, () => page.waitForTimeout(1000 * REST_SECONDS).then(() => REST_SECONDS)),
    };
  },
};

export function medianOf(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** A machine's speed drifts by more than a panel costs, so the pages take short turns, and each turn has its own baseline. */
async function inTurns(open, session, scene, subjects) {
  const pages = [];
  for (const subject of subjects) {
    const page = await open(subject);
    await page.evaluate(() => bench.build());
    await page.waitForTimeout(scene.lines > 1000 && subject !== 'none' ? 8000 : 1000);
    await page.evaluate(() => bench.pause());
    pages.push(page);
  }
  const turns = [];
  for (let turn = 0; turn < WARM_UP_TURNS + COUNTED_TURNS; turn++) {
    const times = [];
    for (const page of pages) {
      const work = async () => {
        await page.evaluate(() => bench.resume());
        const units = await TURNS[scene.measure ?? 'frame'](page, turn);
        await page.evaluate(() => bench.pause());
        return units;
      };
      times.push(await spentOn(session, work));
    }
    if (turn >= WARM_UP_TURNS) turns.push(times);
  }
  return pages.map((page, index) => ({ time: medianOf(turns.map((times) => times[index] - times[0])) }));
}

async function oneByOne(open, session, scene, subjects) {
  const results = [];
  for (const subject of subjects) {
    const page = await open(subject);
    results.push(await ALONE[scene.measure](page, session, scene));
    await page.close();
  }
  return results.map(({ time, heap }) => ({ time: time - results[0].time, heap }));
}

/** One figure for each subject, less that of the same sketch with no GUI. */
export async function measure(browser, url, scene, subjects) {
  const session = await browser.newBrowserCDPSession();
  const errors = [];
  const open = async (subject) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(`${url}/bench/page/${scene.measure === 'start' ? '?cold' : ''}`);
    await page.evaluate(([name, settings]) => bench.start(name, settings), [subject, scene]);
    await frames(page, WARM_UP_FRAMES);
    return page;
  };
  try {
    const method = scene.measure in ALONE ? oneByOne : inTurns;
    return (await method(open, session, scene, ['none', ...subjects])).slice(1);
  } finally {
    for (const context of browser.contexts()) await context.close();
    await session.detach();
    if (errors.length) await Promise.reject(errors[0]);
  }
}
