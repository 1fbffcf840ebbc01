import { expect } from '@playwright/test';

const SAMPLES = ['שלום 2026, עולם (abc) סוף!', 'abc سلام (123) عليكم def', 'السلام عليكم ورحمة'];

/** The furthest that any character's box lies from where the page puts it. */
function errorAgainstPage(text) {
  const element = document.body.appendChild(document.createElement('div'));
  element.style = `position:absolute;left:0;top:0;white-space:pre;font:${gui.font('DejaVu Sans-24').css}`;
  element.dir = 'auto';
  element.textContent = text;
  const range = new Range();
  const errors = window.layout.clusters.map(({ index, text, bounds }) => {
    range.setStart(element.firstChild, index);
    range.setEnd(element.firstChild, index + text.length);
    // Where the direction changes, WebKit adds an empty rectangle at the far end of the run.
    const [{ left, right }] = [...range.getClientRects()].sort((first, second) => second.width - first.width);
    return Math.max(Math.abs(bounds.x - left), Math.abs(bounds.x + bounds.w - right));
  });
  element.remove();
  return Math.max(...errors);
}

export const textFlows = {
  async 'outlines fill as the text draws'(sketch) {
    await sketch.build(() => {});
    for (const text of ['Bag & co', SAMPLES[1]]) {
      const [wrong, inked] = await sketch.read((text) => {
        const layout = gui.layoutText(text, {
          font: { family: 'DejaVu Sans', size: 60, letterSpacing: 2 },
          width: 400,
        });
        const [drawn, filled] = [
          (context) => layout.draw(context),
          (context) => context.fill(layout.path()),
        ].map((draw) => {
          const context = Object.assign(document.createElement('canvas'), {
            width: 800,
            height: 500,
          }).getContext('2d');
          context.scale(2, 2);
          draw(context);
          return context.getImageData(0, 0, 800, 500).data;
        });
        return [
          drawn.filter((level, index) => Math.abs(level - filled[index]) > 190).length,
          drawn.filter((level) => level > 127).length,
        ];
      }, text);
      expect(wrong / inked, text).toBeLessThan(0.02);
    }
  },

  async 'right-to-left text is laid out as the page does, and drawn where the layout says'(sketch) {
    await sketch.build(() => {}, {
      draw: (gui, p) => {
        p.background(255);
        window.layout?.draw(p.drawingContext, 10, 10, 'black');
        // Each character again, by itself, at the place that the layout gives for it.
        Object.assign(p.drawingContext, { font: gui.font('DejaVu Sans-24').css, fillStyle: 'black' });
        for (const { text, bounds } of window.singles ?? [])
          p.drawingContext.fillText(text, 10 + bounds.x, 110 + Math.round(window.layout.lines[0].baseline));
      },
    });
    for (const text of SAMPLES) {
      await sketch.run((text) => (window.layout = gui.layoutText(text, { font: 'DejaVu Sans-24' })), text);
      expect(await sketch.read(errorAgainstPage, text), text).toBeLessThanOrEqual(1);
      const ink = (await sketch.picture()).ink();
      const width = await sketch.read(() => window.layout.width);
      expect(Math.abs(ink.left - 10), text).toBeLessThanOrEqual(5);
      expect(Math.abs(ink.right - 10 - width), text).toBeLessThanOrEqual(5);
    }

    // Hebrew letters do not join, so the line must look like its characters drawn one by one.
    await sketch.run(() => {
      window.layout = gui.layoutText('שלום 26, עולם abc סוף!', { font: 'DejaVu Sans-24' });
      window.singles = window.layout.clusters;
    });
    const picture = await sketch.picture();
    const [line, singles] = [0, 100].map((top) => picture.crop([0, top, 400, 60]));
    expect(line.ink()).not.toBeNull();
    expect(line.difference(singles, 150)).toBeNull();
  },
};
