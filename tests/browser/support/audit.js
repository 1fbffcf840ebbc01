// Runs in the page. Defines `audit`, whose checks each list what is wrong with a GUI that has just been drawn.

const reader = document.createElement('canvas').getContext('2d', { willReadFrequently: true });

function pixelsOf(canvas) {
  const { width, height } = canvas;
  Object.assign(reader.canvas, { width, height });
  reader.drawImage(canvas, 0, 0);
  return new Uint32Array(reader.getImageData(0, 0, width, height).data.buffer);
}

/** Throws away all that the GUI has worked out, so that it must do so again. */
function forgetEverything({ scene }) {
  scene.styleVersion++;
  for (const node of scene.tree.nodes) node.invalidate();
  scene.tree.relocateAll();
  scene.tree.invalidateAll();
}

window.audit = {
  /** Does something that must leave a canvas exactly as it is. */
  unchangedBy(gui, canvas, change) {
    const before = pixelsOf(canvas);
    change();
    const after = pixelsOf(canvas);
    let index = 0;
    while (index < before.length && before[index] === after[index]) index++;
    if (index === before.length) return [];
    const { density } = gui.scene.buffer;
    const [x, y] = [index % canvas.width, Math.floor(index / canvas.width)].map((at) => at / density);
    const ids = gui.scene.tree.within({ x, y, w: 1, h: 1 }).map(({ owner }) => owner.control?.id ?? 'other');
    return [`pixel ${x}, ${y} on ${ids} was ${before[index].toString(16)}, not ${after[index].toString(16)}`];
  },

  /** The paint buffer and the accessible tree are what they would be if made afresh. */
  freshness(gui) {
    const { buffer } = gui.scene;
    const { accessibility } = gui.view;
    const tags = () => {
      while (accessibility.syncFrame());
      return accessibility.element.innerHTML.split('<');
    };
    const before = tags();
    const faults = this.unchangedBy(gui, buffer.context.canvas, () => {
      forgetEverything(gui);
      buffer.repaint();
    });
    const after = tags();
    const stale = after.findIndex((tag, index) => tag !== before[index]);
    if (stale < 0) return faults;
    const [was, is] = [before, after].map((list) => list[stale]?.split(/(?<=[";]) /) ?? []);
    const only = (parts, others) => parts.filter((part) => !others.includes(part));
    const name = /aria-label=("[^"]*")/.exec(after[stale])?.[1];
    return [...faults, `the twin ${name} had ${only(was, is)}, not ${only(is, was)}`];
  },

  /** Each control on show has one twin for each part, nothing else has any, and both agree on the focus. */
  mirror({ scene, view: { accessibility } }) {
    const faults = [];
    const twins = [...accessibility.element.querySelectorAll('*')].flatMap(
      (element) => accessibility.accessibleAt(element) ?? [],
    );
    for (const node of new Set([...scene.tree.nodes, ...twins.map((twin) => twin.node)])) {
      const wanted = scene.visible && node.shown ? [node.hooks.describe?.() ?? []].flat().length : 0;
      const found = twins.filter((twin) => twin.node === node).length;
      if (found !== wanted) faults.push(`${node.owner.control?.id} has ${found} twins, not ${wanted}`);
    }
    const [inPage, inScene] = [accessibility.accessibleAt(document.activeElement)?.node, scene.focus.node];
    if (inPage !== inScene)
      faults.push(`the page's focus is on ${inPage?.owner.control?.id}, not ${inScene?.owner.control?.id}`);
    return faults;
  },

  /** No number is NaN, infinite or beyond its limits. */
  numbers({ scene, view }) {
    const faults = [];
    const finite = (value) =>
      typeof value === 'number'
        ? Number.isFinite(value)
        : Object(value) !== value || Object.values(value).every(finite);
    for (const { placed, w, h, hooks, owner } of scene.tree.nodes) {
      const numbers = [placed.box, hooks.getValue?.(), hooks.scrollX, hooks.scrollY];
      if (!finite(numbers) || w < 0 || h < 0)
        faults.push(`${owner.control?.id} has ${JSON.stringify(numbers)}`);
    }
    for (const element of view.accessibility.element.querySelectorAll('[aria-valuenow]')) {
      const now = Number(element.ariaValueNow);
      if (!(now >= (element.ariaValueMin ?? -Infinity) && now <= (element.ariaValueMax ?? Infinity)))
        faults.push(`out of range: ${element.outerHTML}`);
    }
    return faults;
  },
};
