/** Lends a canvas a control's cursor, and gives the sketch's own back afterwards. */
export class Cursor {
  #borrowed?: { canvas: HTMLCanvasElement; own: string };

  /** Shows a cursor, or with `''` the sketch's. */
  show(canvas: HTMLCanvasElement, cursor: string): void {
    const borrowed = this.#borrowed;
    // Ours is marked important, so one that is not has been set by the sketch since.
    const stillOurs = borrowed?.canvas.style.getPropertyPriority('cursor');
    if (borrowed && stillOurs && borrowed.canvas === canvas && canvas.style.cursor === cursor) return;
    if (borrowed && stillOurs) borrowed.canvas.style.cursor = borrowed.own;
    this.#borrowed = cursor ? { canvas, own: canvas.style.cursor } : undefined;
    if (cursor) canvas.style.setProperty('cursor', cursor, 'important');
  }
}
