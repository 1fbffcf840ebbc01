/** Tells text that a sketch sets in every frame, which must wait for a typist, from text that it sets once. */
export class WriteRhythm {
  #frame = -Infinity;
  #everyFrame = false;

  /** Notes a write. Returns whether there was one in the frame before, too. */
  repeats(frameCount: number): boolean {
    if (frameCount !== this.#frame) this.#everyFrame = frameCount === this.#frame + 1;
    this.#frame = frameCount;
    return this.#everyFrame;
  }
}
