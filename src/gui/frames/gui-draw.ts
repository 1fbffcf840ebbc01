import type { Frames } from '../../immediate/frames.js';
import type { Caller, Host } from '../../immediate/host.js';

/** The caller of rows on a GUI that the sketch draws itself. Its frames end with `gui.draw()`. @internal */
export class GuiDraw implements Caller {
  /** It is the only caller, so it gets every row. */
  readonly isCalling = true;
  readonly drawsArt = true;
  readonly #frames: Frames;

  constructor(frames: Frames) {
    this.#frames = frames;
    frames.callers.push(this);
    frames.scene.frameEnders.add(() => {
      // The art has been drawn without whatever the callbacks change.
      if (frames.runCallbacks()) this.runSoon();
      frames.endFrame(this);
    });
  }

  allowsRow({ checks }: Host): boolean {
    if (this.#frames.scene.view.inSetup)
      checks.refuse('gui.ui', 'a panel lasts for one frame, so fill it in draw(), not in setup()');
    return true;
  }

  runSoon(): void {
    this.#frames.scene.view.redraw?.();
  }

  runNow(): unknown {
    return this.#frames.scene.view.drawNow?.();
  }
}
