import { type ControlTools, type Description, Inbox, type Painter } from '../../../control-api.js';
import { NO_PART } from '../../../support/input.js';
import { shortNumber } from '../../../support/number-text.js';
import { paintWithin } from '../../shared/ellipsis.js';
import { paintWarningMark } from '../../shared/marks.js';

const MEGABYTE = 2 ** 20;
const PADDING = 9;

const sizeText = (bytes: number): string =>
  bytes < MEGABYTE ? `${bytes} bytes` : `${shortNumber(bytes / MEGABYTE, 3)} MB`;

/** The hooks that both pickers pass on to their inbox. */
export const INBOX_HOOKS = { onClick: 'pick', onRemove: 'close' } as const;

/** What the two pickers share: it checks each file, reads one at a time, and says how that went. */
export class FileIntake {
  readonly inbox: Inbox;
  readonly #tools: ControlTools;
  #maxBytes = 50 * MEGABYTE;
  /** Why the last file was turned away, in a few words and in full. */
  #problem?: { name: string; brief: string; full: string };
  #reading = Promise.resolve();

  /** @param read Takes a file that has passed the checks. If it fails, its error's message says why. */
  constructor(tools: ControlTools, read: (file: File, event: Event) => Promise<void>) {
    this.#tools = tools;
    this.inbox = new Inbox(tools);
    this.inbox.onFiles = (files, event) => {
      this.forgetProblem();
      for (const file of this.inbox.multiple ? files : files.slice(0, 1)) {
        this.#reading = this.#reading.then(async () => {
          if (!this.#passes(file)) return;
          await read(file, event).catch((error: Error) =>
            this.#refuse(
              file,
              'Cannot be read',
              error.name === 'Error' ? error.message : 'could not be read',
            ),
          );
        });
      }
    };
  }

  /** The name of the file that has been turned away. */
  get refused(): string | undefined {
    return this.#problem?.name.replace(/\s+/g, ' ');
  }

  setMaxBytes(bytes: number): void {
    if (this.#tools.checks.number('maxBytes', bytes, 0, 2 ** 31)) this.#maxBytes = bytes;
  }

  forgetProblem(): void {
    if (this.#problem) this.#tools.changed();
    this.#problem = undefined;
  }

  /** Paints a box that takes drops. */
  paintBox(painter: Painter): void {
    const { bounds, colors, corners } = painter;
    const { hoveredPart, looksPressed } = this.#tools;
    const { isDraggedOver } = this.inbox;
    const isEngaged = isDraggedOver || hoveredPart !== NO_PART;
    painter.box(bounds, corners, {
      fill: isDraggedOver || looksPressed ? colors.facePressed : colors.well,
      edge: isEngaged ? colors.accentStrong : this.#problem ? colors.danger : colors.edge,
      edgeWidth: isEngaged || this.#problem ? 2 : 1,
    });
  }

  /** Paints one line from `left` on: what went wrong, or else the given words. */
  paintLine(painter: Painter, left: number, middle: number, words: string, color: string): void {
    const { bounds, colors } = painter;
    const problem = this.#problem;
    const room = bounds.w - left - (problem ? 22 : PADDING);
    paintWithin(painter, problem?.brief ?? words, left, middle, room, problem ? colors.danger : color);
    if (problem) paintWarningMark(painter, bounds.w - 12, middle);
  }

  describe(partName: string): Description[] {
    const button: Description = { role: 'button', focus: 'tab', partName };
    return this.#problem ? [button, { role: 'alert', text: this.#problem.full }] : [button];
  }

  #passes(file: File): boolean {
    const { inbox } = this;
    const maxBytes = this.#maxBytes;
    if (!inbox.accepts(file))
      return this.#refuse(file, 'Wrong kind of file', `is not of the kind "${inbox.accept}"`);
    return (
      file.size <= maxBytes ||
      this.#refuse(
        file,
        'File too large',
        `is ${sizeText(file.size)}, and maxBytes allows ${sizeText(maxBytes)}`,
      )
    );
  }

  #refuse({ name }: File, brief: string, reason: string): false {
    this.#problem = { name, brief, full: `${name} ${reason}.` };
    this.#tools.changed();
    return this.#tools.checks.reject('file', [name], `${reason}, so nothing has changed.`);
  }
}
