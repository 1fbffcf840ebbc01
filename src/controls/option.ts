import type { Description } from '../core/description.js';
import type { Rectangle } from '../core/geometry.js';
import { ARROWS, type KeyInput } from '../core/input.js';
import type { Painter } from '../core/painter.js';
import type { ControlKind } from '../core/tree-member.js';
import { CvsMarkedControl, MARKED_REFUSALS } from './marked-control.js';
import { OptionGroup, OptionGroups } from './option-group.js';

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
export class CvsOption extends CvsMarkedControl {
  static override readonly kind: ControlKind = { type: 'Option', size: [100, 18], refuses: MARKED_REFUSALS };

  #group?: OptionGroup;

  /** The name of its group, or `''`. */
  group(): string;
  /** Joins a group, which is made if it is new. An option outside any group ignores clicks. */
  group(name: string | number): this;
  group(name?: string | number): string | this {
    if (name === undefined) return this.#group?.name ?? '';
    if (!this.checks.text('group', name) || String(name) === this.#group?.name || this.node.removed)
      return this;
    this.#leaveGroup();
    const groups = this.node.scene.shared(OptionGroups);
    const group = (this.#group = groups.get(String(name)) ?? new OptionGroup(String(name)));
    groups.set(group.name, group);
    group.members.push(this);
    return this.setSelected(this.isSelected()).invalidateBuffer();
  }

  /** @internal */
  override setSelected(selected: boolean): this {
    const group = this.#group;
    if (group && selected && group.selected !== this) {
      group.selected?.setSelected(false);
      group.selected = this;
    } else if (group?.selected === this && !selected) group.selected = undefined;
    return super.setSelected(selected);
  }

  /** Bound to text, the options of a group keep the id of the selected one there. @internal */
  protected override getValueLike(current: unknown): unknown {
    return typeof current !== 'string' ? this.isSelected() : this.isSelected() ? this.id : undefined;
  }

  /** @internal */
  protected override setValue(value: unknown): boolean {
    const isId = this.binding && typeof value === 'string' && !/^(true|false)$/i.test(value);
    return super.setValue(isId ? value === this.id : value);
  }

  /** @internal */
  protected override reportValue(event?: Event): void {
    if (this.isSelected()) super.reportValue(event);
  }

  /** @internal */
  protected override arrange(): void {
    this.#group?.chooseTabStop();
  }

  /** @internal */
  protected override onClick(event?: Event): void {
    if (!this.#group) this.checks.refuse('click', 'an option needs a group, as in option.group("shape")');
    else if (!this.isSelected()) this.select().reportValue(event);
  }

  /** @internal */
  protected override onKeyDown({ key, shortcut, event }: KeyInput): boolean {
    const arrow = ARROWS[key];
    if (!arrow || shortcut || !this.#group) return false;
    const usable = this.#group.members.filter(({ node }) => node.usable);
    const next = usable.at((usable.indexOf(this) + arrow.x + arrow.y) % usable.length);
    next?.focus().onClick(event);
    return true;
  }

  /** @internal */
  protected override onRemove(): void {
    this.#leaveGroup();
  }

  /** @internal */
  protected override describe(): Description {
    const cluster = this.#group;
    const focus = !cluster || cluster.tabStop === this ? 'tab' : 'code';
    return {
      role: 'radio',
      text: this.caption.text,
      focus,
      cluster,
      attributes: { 'aria-checked': this.isSelected() },
    };
  }

  /** @internal */
  protected markRadius(size: number): number {
    return size / 2;
  }

  /** @internal */
  protected paintTick(painter: Painter, { x, y, w }: Rectangle): void {
    painter.circle(x + w / 2, y + w / 2, w / 5, { fill: painter.colors.onAccent });
  }

  #leaveGroup(): void {
    const group = this.#group;
    if (!group) return;
    this.#group = undefined;
    group.members.splice(group.members.indexOf(this), 1);
    if (group.selected === this) group.selected = undefined;
    if (!group.members.length) this.node.scene.shared(OptionGroups).delete(group.name);
    group.chooseTabStop();
  }
}
