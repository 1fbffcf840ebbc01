import {
  type ControlKind,
  type ControlTools,
  type Description,
  forwardHooks,
  type HorizontalAlign,
  type ImageSource,
  type KeyInput,
  type Painter,
  toolsOf,
  type VerticalAlign,
} from '../../control-api.js';
import type { Rectangle } from '../../support/geometry.js';
import { ARROWS } from '../../support/input.js';
import { getOrAdd } from '../../support/lists.js';
import { CvsCaptionedControl } from '../shared/captioned-control.js';
import { Mark, MARK_REFUSALS, type SelectionInfo } from './mark.js';

/** An option, as its group sees it. */
interface GroupMember {
  readonly tools: ControlTools;
  readonly mark: Mark;
  readonly isEnabled: () => boolean;
  /** Takes the keyboard and the choice. */
  choose(event?: Event): void;
}

/** Options of which at most one is selected. Together they are one Tab stop. */
class OptionGroup {
  readonly role = 'radiogroup';
  readonly members: GroupMember[] = [];
  selected?: GroupMember;
  tabStop?: GroupMember;

  constructor(readonly name: string) {}

  /** Notes whether a member is selected, and clears any other. */
  update(member: GroupMember): void {
    const earlier = this.selected;
    if (member.mark.selected) this.selected = member;
    else if (earlier === member) this.selected = undefined;
    if (earlier && earlier !== this.selected) earlier.mark.selected = false;
  }

  remove(member: GroupMember): void {
    this.members.splice(this.members.indexOf(member), 1);
    if (this.selected === member) this.selected = undefined;
    this.chooseTabStop();
  }

  chooseTabStop(): void {
    const next = this.selected?.tools.isUsable
      ? this.selected
      : this.members.find(({ tools }) => tools.isUsable);
    if (next === this.tabStop) return;
    for (const member of [this.tabStop, next]) member?.tools.changed();
    this.tabStop = next;
  }
}

/** The groups of one GUI, by name. */
class OptionGroups extends Map<string, OptionGroup> {}

function paintDot(painter: Painter, { x, y, w }: Rectangle): void {
  painter.circle(x + w / 2, y + w / 2, w / 5, { fill: painter.colors.onAccent });
}

/**
 * One choice among several. Put options in a {@link group}; the arrow keys then move the choice.
 *
 * @example
 * ```js
 * ['Dot', 'Star'].forEach((name, row) => {
 *   gui.option(name, 10, 10 + 30 * row, 100, 26, name).group('shape')
 *     .setAction((info) => console.log(info.source.id));
 * });
 * ```
 */
export class CvsOption extends CvsCaptionedControl<SelectionInfo> {
  static override readonly kind: ControlKind = { type: 'Option', size: [100, 18], refuses: MARK_REFUSALS };
  /** @internal */
  static readonly markHooks = forwardHooks(this, (option) => option.#mark, ['getValue', 'paint']);

  readonly #tools = toolsOf(this);
  readonly #mark = new Mark(this, { rounding: 1 / 2, paintTick: paintDot });
  readonly #member: GroupMember = {
    tools: this.#tools,
    mark: this.#mark,
    isEnabled: () => this.isEnabled,
    choose: (event) => this.focus().onClick(event),
  };
  #group?: OptionGroup;

  /** Whether it is selected. */
  value(): boolean;
  /**
   * Selects or clears it, without firing.
   *
   * @param selected Whether it is selected.
   */
  value(selected: boolean): this;
  value(selected?: boolean): boolean | this {
    if (selected === undefined) return this.#mark.selected;
    return this.#tools.checks.flag('value', selected) ? this.#setSelected(!!selected) : this;
  }

  /** Whether it is selected. */
  isSelected(): boolean {
    return this.#mark.selected;
  }

  /** Selects it, without firing. */
  select(): this {
    return this.#setSelected(true);
  }

  /** Replaces the marks with two images: the first for off, the second for on. */
  icons(images: readonly ImageSource[], alignH?: HorizontalAlign, alignV?: VerticalAlign): this {
    this.#mark.useImages(images, alignH, alignV);
    return this;
  }

  /** The size of the built-in mark. */
  iconSize(): number;
  /** Sets the size of the built-in mark, and brings that back if images had replaced it. */
  iconSize(size: number): this;
  iconSize(size?: number): number | this {
    if (size === undefined) return this.#mark.size;
    this.#mark.resize(size);
    return this;
  }

  /** The name of its group, or `''`. */
  group(): string;
  /** Joins a group, which is made if it is new. An option outside any group ignores clicks. */
  group(name: string | number): this;
  group(name?: string | number): string | this {
    const tools = this.#tools;
    if (name === undefined) return this.#group?.name ?? '';
    if (!tools.checks.text('group', name) || String(name) === this.#group?.name || tools.isRemoved)
      return this;
    this.#leaveGroup();
    const group = getOrAdd(tools.shared(OptionGroups), String(name), () => new OptionGroup(String(name)));
    this.#group = group;
    group.members.push(this.#member);
    group.update(this.#member);
    return this.invalidateBuffer();
  }

  /** Bound to text, the options of a group keep the id of the selected one there. @internal */
  protected override getValueLike(current: unknown): unknown {
    const { selected } = this.#mark;
    return typeof current !== 'string' ? selected : selected ? this.id : undefined;
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    const isId = this.#tools.bound && typeof value === 'string' && !/^(true|false)$/i.test(value);
    const selected = isId ? value === this.id : value;
    return typeof selected === 'boolean' && !!this.#setSelected(selected);
  }

  /** @internal */
  protected override randomValue(random: () => number): true | undefined {
    // The options of a group all get the same number.
    const members = this.#group?.members.filter(({ isEnabled }) => isEnabled()) ?? [];
    return members[Math.floor(random() * members.length)] === this.#member || undefined;
  }

  /** @internal */
  protected override reportValue(event?: Event): void {
    if (this.#mark.selected) this.fire({ selected: true }, event);
  }

  /** @internal */
  protected override onLayout(): void {
    this.#group?.chooseTabStop();
  }

  /** @internal */
  protected override onClick(event?: Event): void {
    // A function here was meant as a listener, which fire() explains.
    if (typeof event === 'function') this.fire({ selected: false }, event);
    else if (!this.#group)
      this.#tools.checks.refuse('click', 'an option needs a group, as in option.group("shape")');
    else if (!this.#mark.selected || this.#tools.hasMisfit) this.select().reportValue(event);
  }

  /** @internal */
  protected override onKeyDown({ key, shortcut, event }: KeyInput): boolean {
    const arrow = ARROWS[key];
    if (!arrow || shortcut || !this.#group) return false;
    const usable = this.#group.members.filter(({ tools }) => tools.isUsable);
    usable.at((usable.indexOf(this.#member) + arrow.x + arrow.y) % usable.length)?.choose(event);
    return true;
  }

  /** @internal */
  protected override onRemove(): void {
    this.#leaveGroup();
  }

  /** @internal */
  protected override describe(): Description {
    const cluster = this.#group;
    const focus = !cluster || cluster.tabStop === this.#member ? 'tab' : 'code';
    return { ...this.#mark.describe('radio'), focus, cluster };
  }

  #setSelected(selected: boolean): this {
    this.#mark.selected = selected;
    this.#group?.update(this.#member);
    return this;
  }

  #leaveGroup(): void {
    const group = this.#group;
    this.#group = undefined;
    group?.remove(this.#member);
    if (group && !group.members.length) this.#tools.shared(OptionGroups).delete(group.name);
  }
}
