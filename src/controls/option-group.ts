import type { CvsOption } from './option.js';

/** Options of which at most one is selected. Together they are one Tab stop. */
export class OptionGroup {
  readonly role = 'radiogroup';
  readonly members: CvsOption[] = [];
  selected?: CvsOption;
  tabStop?: CvsOption;

  constructor(readonly name: string) {}

  chooseTabStop(): void {
    const next = this.selected?.node.usable ? this.selected : this.members.find(({ node }) => node.usable);
    if (next === this.tabStop) return;
    this.tabStop?.invalidateBuffer();
    this.tabStop = next?.invalidateBuffer();
  }
}

/** The groups of one GUI, by name. */
export class OptionGroups extends Map<string, OptionGroup> {}
