import type { CvsControl } from '../core/control/control.js';
import { type ControlTools, toolsOf } from '../core/control/tools.js';
import type { ControlNode } from '../core/tree/node.js';
import type { Flow, Spot, Wishes } from '../layout/boxes.js';
import { shortNumber } from '../support/number-text.js';
import { RowName } from './controls/row-text.js';
import { type EditSource, isUndelivered, type PendingEdit } from './edit-queue.js';
import type { Caller, Host, RowServices } from './host.js';
import { LastSettings } from './last-settings.js';
import type { AnyOptions, ControlClass } from './row-options.js';
import { Turnover } from './turnover.js';

/** The methods to call on a row's control, in the form that `config()` takes. @internal */
export type Settings = Readonly<Record<string, unknown>>;

/** What a call asks for. @internal */
export interface RowRequest<Control extends CvsControl = CvsControl> {
  /** The method of `Ui` that was called, such as `'slider'`. */
  readonly method: string;
  readonly type: ControlClass<Control>;
  readonly label: string;
  /** The last part of its id: the option `id`, or else the label. */
  readonly name: string;
}

/** Where a call stands: inside which containers, folders, tabs and scopes. @internal */
export interface Place {
  /** What the ids of the rows here start with. Presets know a row by its id. */
  readonly path: string;
  /** What their keys start with. A key finds a row again in the next frame, and also tells the objects of scopes apart. */
  readonly key: string;
  /** The nearest folder or set of tabs, and which of those tabs. */
  readonly group?: Row;
  readonly tab?: string;
  /** The nearest column, row, grid, menu or line of a list. */
  readonly container?: Row;
  /** Straight inside a grid: how many calls came before its first cell in this frame. */
  readonly gridStart?: number;
  /** In a host that has lines of its own, the rows of one `ui.row()` share this object. */
  readonly line?: object;
  readonly disabled: boolean;
  /** The key of the nearest scope. */
  readonly scope?: string;
  /** Whether any scope round it belongs to an object, so that an id alone does not identify a row's object. */
  readonly isInObjectScope?: boolean;
  /** Whether it is in a list, whose rows come and go as that is scrolled. */
  readonly isInList?: boolean;
}

/** What `ui.at`, `ui.anchor` or `ui.cell` has said of a row. @internal */
export interface Position {
  readonly spot: Spot;
  width?: number;
  height?: number;
  /** The scale that the sketch's transform gives it, and the axis that this turns round. */
  readonly scale?: number;
  readonly mirrored?: 'x' | 'y';
}

/** The reconciler, as its rows see it. @internal */
export interface RowOwner {
  readonly host: Host;
  readonly services: RowServices;
  readonly place: Place;
  /** Whether the sketch has ever read `ui.committed`, and so wants to hear when edits end. */
  readonly wantsCommits: boolean;
  noteDelivery(row: Row, edit: PendingEdit): void;
  noteDoubt(row: Row): void;
}

const NO_WISHES = {};

/** The row that each control's node belongs to. @internal */
export const rowsByNode = new WeakMap<ControlNode, Row>();

/** One call of a `Ui` method, kept from frame to frame with its control. A row with a value is a `ValueRow`. @internal */
export class Row<Control extends CvsControl = CvsControl> implements EditSource {
  readonly control: Control;
  readonly tools: ControlTools;
  readonly node: ControlNode;
  readonly caller: Caller;
  /** What the keys of the rows inside it start with. It stays the same when its label changes. */
  readonly innerKey: string;
  readonly turnover: Turnover;
  place: Place;
  label = '';
  /** Shows the label beside the control, unless the control shows it itself. */
  labelView?: RowName;
  /** Its place in a grid's order, where that is part of its key. */
  cellNumber?: number;
  /** For a line of a list, its number. */
  lineNumber?: number;
  position?: Position;
  /** What the layout is asked for it. */
  wishes: Wishes = NO_WISHES;
  /** For a container: how it arranges what it holds, and whether the sketch has asked for a background or for none. */
  flow?: Flow;
  background?: boolean;
  /** The options of its latest call. */
  options: AnyOptions = {};
  queued = 0;
  /** Whether a folder is closed, and which of a set of tabs is open. */
  closed = false;
  openTab?: string;
  /** The frame in which it was last called, and whether that was its first. */
  frame = -1;
  isNew = true;
  /** Whether its key and its id end in just its name, with no `#2`. Such a row is quick to find again. */
  isFirstOfName = false;
  /** Gives its height in pixels, if that depends on its width. With a height of 0 it is hidden. */
  heightFor?: (width: number) => number;
  /** For a button, the function that runs inside its click. */
  onClick?: () => void;

  protected readonly owner: RowOwner;
  readonly #settings = new LastSettings();
  #layoutSettings?: LastSettings;
  #isLabelHidden = false;
  #deliveredIn?: number;
  #tooltip: unknown = '';
  #disabled = false;
  #formatted?: { number: number; text: string };

  constructor(
    owner: RowOwner,
    readonly request: RowRequest<Control>,
    public key: string,
    id: string,
  ) {
    const host = toolsOf(owner.host.control);
    this.owner = owner;
    this.caller = owner.services.caller;
    this.place = owner.place;
    this.control = new request.type(host.gui, id);
    this.tools = toolsOf(this.control);
    this.node = this.tools.node;
    this.innerKey = `${key}/`;
    this.turnover = new Turnover(host.now, key);
    rowsByNode.set(this.node, this);
    // Unlike other children, these take their look from their parent.
    this.node.takeStyleFrom(host.node);
    this.node.attachTo(owner.place.container?.node ?? host.node);
    this.control.config(request.type.kind.row?.settings ?? {});
    // On the art, this also gives a row that has no name something to stand on.
    if (owner.host.art && request.type.kind.row?.label !== 'inside')
      this.labelView = new RowName(host, this.node);
  }

  /** The fingerprint of the variable that the user is editing. Rows without a value have none. */
  get editedVariable(): unknown {
    return undefined;
  }

  /** Whether it is outside every closed folder and every tab that is not open. */
  get isUnfolded(): boolean {
    const { group, tab } = this.place;
    return !group || (!group.closed && group.openTab === tab && group.isUnfolded);
  }

  /** Whether it has ever been given settings. */
  get isConfigured(): boolean {
    return !this.#settings.isEmpty;
  }

  /** Whether its latest call returned a new value. */
  get hasJustDelivered(): boolean {
    return this.#deliveredIn === this.frame;
  }

  /** The name to write beside its control. */
  get shownLabel(): string {
    return this.#isLabelHidden ? '' : (this.labelView?.text ?? '');
  }

  /** Whether it stands inside a folder or a set of tabs, however deep. */
  isInside(group: Row): boolean {
    return this.place.group === group || !!this.place.group?.isInside(group);
  }

  /** Whether the user is holding it, has it open or is typing in it, or has made an edit that is still queued. */
  isInUse(): boolean {
    return this.holdsEdit || this.control.isActive;
  }

  currentValue(): unknown {
    return undefined;
  }

  /** Shows a label. Returns whether the host must lay its rows out again. */
  relabel(label: string, isHidden: boolean): boolean {
    const { row } = this.node.kind;
    if (label === this.label && isHidden === this.#isLabelHidden) return false;
    const wasHidden = this.#isLabelHidden;
    this.label = label;
    this.#isLabelHidden = isHidden;
    if (row?.label === 'inside') {
      this.control.config({ text: isHidden ? '' : label });
      if (isHidden || wasHidden) this.control.label(isHidden ? label : '');
      return false;
    }
    if (!row?.label) this.control.label(label);
    (this.labelView ??= new RowName(toolsOf(this.owner.host.control), this.node)).text = label;
    return true;
  }

  setVisible(isVisible: boolean): void {
    this.node.setVisible(isVisible);
    this.labelView?.node.setVisible(isVisible);
  }

  /** Gives its control another id. */
  rename(id: string): void {
    const { control, tools } = this;
    const { controls } = tools.scene;
    if (controls.get(control.id) === control) controls.delete(control.id);
    controls.set(id, Object.assign(control, { id }));
  }

  /** Applies the options that every row takes. */
  applyOptions(options: AnyOptions): void {
    const { tooltip = '' } = (this.options = options);
    const disabled = (!!options.disabled || this.place.disabled) && !this.node.kind.refuses?.disable;
    if (!Object.is(tooltip, this.#tooltip)) this.control.tooltip((this.#tooltip = tooltip));
    if (disabled !== this.#disabled) this.control.setEnabled(!(this.#disabled = disabled));
    this.tools.isFixed = options.random === false;
    this.tools.isKeptOut = options.save === false;
    this.labelView?.followControl();
  }

  /** Takes its position, and the options that give its size. Returns whether they have changed. */
  applyLayout(position: Position | undefined, { width, height, grow }: AnyOptions): boolean {
    this.position = position;
    if (!this.#layoutSettings && (position ?? width ?? height ?? grow) === undefined) return false;
    if (!(this.#layoutSettings ??= new LastSettings()).replace({ ...position, sizes: [width, height, grow] }))
      return false;
    const checked = (name: string, given?: number): number | undefined =>
      given !== undefined && this.tools.checks.number(name, given, 0) ? given : undefined;
    const whole = (length?: number): number | undefined => length && Math.round(length);
    this.wishes = {
      width: whole(position?.width ?? checked('width', width)),
      height: whole(position?.height ?? checked('height', height)),
      grow: checked('grow', grow),
      spot: position?.spot,
    };
    return true;
  }

  /** Calls the methods that settings name, if they differ from the last call's. Returns whether they did. */
  configure(settings: Settings): boolean {
    if (!this.#settings.replace(settings)) return false;
    this.control.config(settings);
    return true;
  }

  /**
   * The option `format` is a new function in every frame, which would count as a new setting. This gives one that
   * lasts, and calls the latest. The row is repainted if that now writes the same number in another way.
   */
  lastingFormat(number: number): unknown {
    const { format } = this.options;
    if (typeof format !== 'function') return format;
    const before = this.#formatted;
    const text = this.#format(number);
    if (before && Object.is(before.number, number) && before.text !== text) this.node.invalidate();
    this.#formatted = { number, text };
    return this.#format;
  }

  /**
   * Delivers the oldest click or file that the sketch has not heard of. Each call delivers one.
   *
   * @param isChange Whether it counts for `ui.changed`, as a file does.
   */
  nextEvent(isChange = false): { value: unknown } | undefined {
    const { services } = this.owner;
    if (this.isNew)
      this.tools.onFire = ({ value }: { value?: unknown }, event) => {
        if (this.onClick) {
          services.runClick(this.onClick);
          return this.showNextScreen();
        }
        const details = { isEvent: true, changed: isChange, final: isChange, copy: { value } };
        Object.assign(services.edits.add(this, event), details);
        this.caller.runSoon();
      };
    const edit = services.edits.take(this);
    if (edit) this.report(edit, edit.copy?.value);
    if (this.queued) this.caller.runSoon();
    return edit?.copy;
  }

  /** For a row that returns its control's own state, as a joystick does: tells the sketch when that has changed. */
  followState(state: unknown): void {
    const { edits } = this.owner.services;
    if (this.isNew)
      this.tools.onFire = ({ final }: { final?: unknown }, event) => {
        const edit = edits.openFor(this) ?? edits.add(this, event);
        Object.assign(edit, { changed: true, isWritten: true, final });
        this.caller.runSoon();
      };
    const edit = edits.take(this);
    if (edit) this.report(edit, state);
  }

  /** Input on the art may lead to another screen, which a stopped sketch needs one more frame to show. */
  showNextScreen(): void {
    if (this.owner.host.art) this.caller.runSoon();
  }

  /** Ends whatever the user is doing to it, and drops its queued edits. */
  cancelEdit(): void {
    this.interrupt();
    this.owner.services.edits.drop(this);
  }

  remove(): void {
    this.control.remove();
    this.labelView?.node.remove();
  }

  protected interrupt(): void {
    if (this.isInUse()) this.tools.scene.interrupt(this.node);
  }

  /** Whether the control has something of the user's, which the variable must not replace. */
  protected get holdsEdit(): boolean {
    return this.node.isHeld || this.node.isEditing || (!!this.queued && this.undelivered.length > 0);
  }

  protected get undelivered(): PendingEdit[] {
    return this.owner.services.edits.list.filter((edit) => edit.source === this && isUndelivered(edit));
  }

  /** An edit has been delivered. This sets `ui.changed`, and queues the call of `onChange`. */
  protected report(edit: PendingEdit, value: unknown): void {
    const { services } = this.owner;
    const { onChange } = this.options;
    this.owner.noteDelivery(this, edit);
    if (edit.changed) this.#deliveredIn = this.frame;
    this.showNextScreen();
    this.caller.onDelivery?.(edit);
    if (this.caller.drawsArt && (edit.isEvent || this.node.kind.isChoice)) services.edits.commandCount++;
    if (typeof onChange === 'function')
      services.queueCallback(() => onChange(value, { final: !!edit.final }));
  }

  readonly #format = (value: number): string =>
    this.node.guard('format', () => String((this.options.format as (value: number) => unknown)(value))) ??
    shortNumber(value);
}
