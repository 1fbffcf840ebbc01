import type { Frames } from '../../immediate/frames.js';
import type { Host } from '../../immediate/host.js';
import type { Presenter } from '../../platform/surface/presenter.js';
import { Contents, type DrawCaller, type Filler } from './contents.js';

/** The caller of rows on a GUI that the sketch draws itself. Its frames end with `gui.draw()`. @internal */
export class GuiDraw implements DrawCaller {
  /** It is the last caller, so it gets every row that no other claims. */
  readonly isCalling = true;
  readonly drawsArt = true;
  readonly #contents: Contents;

  constructor(
    readonly frames: Frames,
    view: Presenter,
  ) {
    const contents = (this.#contents = new Contents(frames, view, () => !view.inSetup));
    frames.callers.push(contents, this);
    frames.scene.frameEnders.add(() => {
      if (contents.isBetweenFrames) return;
      contents.run();
      // The art has been drawn without whatever the callbacks and the functions change.
      if (frames.runCallbacks() || contents.isArtStale) this.runSoon();
      contents.isArtStale = false;
      frames.endFrame(this);
    });
  }

  setContents(ui: object, filler: Filler): void {
    this.#contents.set(ui, filler, false);
  }

  allowsRow({ checks, art }: Host): boolean {
    const advice = art
      ? 'a control lasts for one frame, so call it'
      : 'a panel lasts for one frame, so fill it';
    if (this.frames.scene.view.inSetup)
      checks.refuse(art ? 'ui' : 'gui.ui', `${advice} in draw(), not in setup()`);
    return true;
  }

  runSoon(): void {
    this.frames.scene.view.redraw?.();
  }

  runNow(): unknown {
    return this.frames.scene.view.drawNow?.();
  }
}
