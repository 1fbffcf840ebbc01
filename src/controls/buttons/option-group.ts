import type { ControlTools } from '../../control-api.js';
import type { Mark } from './mark.js';

/** An option, as its group sees it. */
export interface GroupMember {
  readonly tools: ControlTools;
  readonly mark: Mark;
  readonly isEnabled: () => boolean;
  /** Takes the keyboard and the choice. */
  choose(event?: Event): void;
}

/** Options of which at most one is selected. Together they are one Tab stop. */
export class OptionGroup {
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
export class OptionGroups extends Map<string, OptionGroup> {}
