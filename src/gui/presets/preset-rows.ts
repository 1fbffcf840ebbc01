import { CvsButton } from '../../controls/buttons/button.js';
import { CvsDropdown } from '../../controls/fields/dropdown/dropdown.js';
import { CvsTextArea } from '../../controls/fields/text-area.js';
import { CvsTextField } from '../../controls/fields/textfield/textfield.js';
import type { CvsControl } from '../../core/control/control.js';
import { toolsOf } from '../../core/control/tools.js';
import type { Reconciler } from '../../immediate/reconciler.js';
import type { ControlClass } from '../../immediate/row-options.js';
import type { Row } from '../../immediate/row.js';
import { Inbox } from '../../platform/input/inbox.js';
import { copyText, download, pageAddress, pageName } from '../../platform/sharing.js';
import { quote } from '../../support/phrases.js';
import { CvsNotice } from '../notice.js';
import { asCode } from './as-code.js';
import type { History, Way } from './history.js';
import type { Links } from './links.js';
import { NamedPresets } from './named-presets.js';
import type { PresetListener, Presets } from './presets.js';

/** Chat programs cut longer messages. */
const SHORT_LINK = 2000;
const MAX_FILE_BYTES = 10 * 1024 * 1024;
const MAX_NAME_LENGTH = 60;
const MESSAGE_TIME = 6000;

/** What the rows work on. @internal */
export interface PresetActions {
  readonly gui: { reset(): unknown };
  readonly presets: Presets;
  readonly history: History;
  readonly links: Links;
  randomize(): void;
}

// What these hold is none of the sketch's values.
class PresetList extends CvsDropdown<string> {
  protected override isUnsaved = (): boolean => true;
  /** Leaves it blank if the name is none of its options. */
  showName(name?: string): void {
    this.showVariable?.(name);
  }
}
class NameField extends CvsTextField {
  protected override isUnsaved = (): boolean => true;
}
class CopyField extends CvsTextArea {
  protected override isUnsaved = (): boolean => true;
}

/**
 * The rows of `ui.presets()`. They act at once and deliver nothing to the sketch, so that typing a name does not
 * redraw it. @internal
 */
export class PresetRows implements PresetListener {
  readonly #actions: PresetActions;
  readonly #named: NamedPresets;
  readonly #rows = new Map<string, Row>();
  #reconciler?: Reconciler;
  #inbox?: Inbox;
  #cancelFade?: () => void;
  /** The preset that the values are those of. */
  #chosen?: string;

  constructor(actions: PresetActions, hostId: string) {
    this.#actions = actions;
    this.#named = new NamedPresets(`sketchgui presets ${pageName()} ${hostId}`);
    this.#named.text.listen(() => this.#list());
  }

  call(reconciler: Reconciler): void {
    const { gui, history } = this.#actions;
    this.#reconciler = reconciler;
    this.#row(PresetList, 'Preset', ({ control }) => {
      control.setAction(({ value }) => this.#choose(value));
      this.#list();
    });
    this.#row(NameField, 'Name', ({ control }) =>
      control
        .maxLength(MAX_NAME_LENGTH)
        .placeholder('A name to save under')
        .setAction(({ event }) => (event as KeyboardEvent | undefined)?.key === 'Enter' && this.#save()),
    );
    this.#buttons({ Save: () => this.#save(), Delete: () => this.#delete() });
    this.#buttons({ Randomize: () => this.#actions.randomize(), Reset: () => gui.reset() });
    const go = (way: Way): unknown => history.go(way) || this.#say(`There is nothing to ${way}.`);
    this.#buttons({
      Undo: () => go('undo'),
      Redo: () => go('redo'),
    });
    this.#buttons({
      'Copy link': () => this.#copyLink(),
      Export: () => this.#export(),
      Import: () => this.#inbox?.pick(),
    });
    this.#buttons({ 'Copy as JavaScript': () => this.#copy(asCode(this.#actions.presets.values()), 'code') });
    this.#row(CvsNotice, 'Message', (row) => {
      row.control.onDismiss = () => this.#say('');
      row.heightFor = (width) => row.control.heightFor(width);
      this.#inbox?.close();
      this.#inbox = this.#openInbox();
      const { presets } = this.#actions;
      presets.listeners.add(this);
      if (presets.lastProblem) this.onProblem(presets.lastProblem);
    });
    this.#row(CopyField, 'Copy', (row) => (row.heightFor = () => (row.control.text() ? 60 : 0)));
  }

  onProblem(message: string): void {
    this.#actions.presets.lastProblem = undefined;
    this.#say(message, true);
  }

  /** The values have changed, so they are no longer a preset's. */
  noteStep(): void {
    this.#chosen = undefined;
    this.#control(PresetList, 'Preset')?.showName();
  }

  stop(): void {
    this.#named.text.stop();
    this.#actions.presets.listeners.delete(this);
    this.#inbox?.close();
  }

  #row<Control extends CvsControl>(
    type: ControlClass<Control>,
    label: string,
    start: (row: Row<Control>) => void,
  ): void {
    const row = this.#reconciler?.row('presets', type, label, { id: `(presets) ${label}` });
    if (!row?.isNew) return;
    this.#rows.set(label, row);
    start(row);
  }

  #buttons(actions: Record<string, () => unknown>): void {
    const reconciler = this.#reconciler as Reconciler;
    const addAll = (): void => {
      for (const [label, action] of Object.entries(actions))
        this.#row(CvsButton, label, ({ control }) => control.setAction(() => (this.#say(''), action())));
    };
    reconciler.nest('presets', addAll, { line: reconciler.nextLine() });
  }

  #control<Control extends CvsControl>(type: ControlClass<Control>, label: string): Control | undefined {
    const control = this.#rows.get(label)?.control;
    return control instanceof type ? control : undefined;
  }

  /** The stored presets by name. There are none if storage cannot be read. */
  get #stored(): Map<string, unknown> {
    const presets = this.#named.read();
    return typeof presets === 'string' ? new Map() : presets;
  }

  get #name(): string {
    return this.#control(NameField, 'Name')?.text().trim().replace(/\s+/g, ' ') ?? '';
  }

  /** @param toCopy A text that the user must copy by hand. */
  #say(message: string, isProblem = false, toCopy = ''): void {
    const notice = this.#control(CvsNotice, 'Message');
    const field = this.#control(CopyField, 'Copy');
    if (!notice || !(message || notice.message)) return;
    notice.say(message, isProblem);
    field?.text(toCopy);
    this.#reconciler?.host.layOut();
    const { node, scene } = toolsOf(notice);
    if (node.visible) scene.focus.reveal(node);
    this.#cancelFade?.();
    if (message && !isProblem && !toCopy) this.#fadeLater();
  }

  /** Rows must not move from under the pointer. */
  #fadeLater(): void {
    const tools = this.#rows.get('Message')?.tools;
    this.#cancelFade = tools?.after(MESSAGE_TIME, () => {
      if (tools.isRemoved) return;
      if (tools.scene.pointers.busy) this.#fadeLater();
      else this.#say('');
    });
  }

  #list(): void {
    const presets = this.#stored;
    this.#control(PresetList, 'Preset')
      ?.options([...presets.keys()])
      .showName(presets.has(this.#chosen ?? '') ? this.#chosen : undefined);
  }

  #select(name?: string): void {
    this.#chosen = name;
    if (name) this.#control(NameField, 'Name')?.text(name);
    this.#list();
  }

  /** Returns whether the preset could be read. */
  #load(source: unknown): boolean {
    const { presets, history } = this.#actions;
    const preset = presets.read('load', source, true);
    if (preset) history.record(() => presets.load(preset));
    return !!preset;
  }

  #choose(name: string): void {
    const presets = this.#named.read();
    this.#say('');
    this.#select(typeof presets !== 'string' && this.#load(presets.get(name)) ? name : undefined);
  }

  /** Returns whether storage has taken it. Replacing or deleting a preset can be undone. */
  #put(name: string, preset: unknown, before?: unknown): boolean {
    const problem = this.#named.put(name, preset);
    if (problem) this.#say(`Nothing was changed: ${problem}. Export keeps a look as a file.`, true);
    else if (before !== undefined)
      this.#actions.history.add({
        undo: () => this.#put(name, before) && this.#say(`The old ${quote(name)} is back.`),
        redo: () => this.#put(name, preset),
      });
    this.#list();
    return !problem;
  }

  #save(): void {
    const presets = this.#stored;
    let name = this.#name;
    for (let count = 1; !name; count++) if (!presets.has(`Preset ${count}`)) name = `Preset ${count}`;
    const preset = this.#actions.presets.save();
    const before =
      JSON.stringify(presets.get(name)) === JSON.stringify(preset) ? undefined : presets.get(name);
    const isNamed = !!this.#name;
    if (!this.#put(name, preset, before)) return;
    this.#select(name);
    // A name that we made up must not make the next save replace this one.
    if (!isNamed) this.#control(NameField, 'Name')?.text('');
    this.#say(before ? `Replaced ${quote(name)}. Undo brings the old one back.` : `Saved as ${quote(name)}.`);
  }

  #delete(): void {
    const name = this.#chosen ?? this.#name;
    const presets = this.#stored;
    if (!presets.has(name)) this.#say('Choose a preset to delete.');
    else if (this.#put(name, undefined, presets.get(name))) {
      this.#control(NameField, 'Name')?.text('');
      this.#say(`Deleted ${quote(name)}. Undo brings it back.`);
    }
  }

  #copyLink(): void {
    const link = this.#actions.links.make();
    if (!link) this.#say('These values are too large for a link. Export them as a file.', true);
    else if (!/^(http|file)/.test(pageAddress()))
      this.#say('This page has no address that others could open. Export the values as a file.', true);
    else {
      const lengthRemark = link.length > SHORT_LINK ? ' It is long, so a chat may cut it.' : '';
      void this.#copy(
        link,
        'link',
        link.startsWith('file') ? ' It works only on this computer.' : lengthRemark,
      );
    }
  }

  async #copy(text: string, what: string, remark = ''): Promise<void> {
    if (await copyText(text)) this.#say(`Copied the ${what}.${remark}`);
    else
      this.#say(`The browser would not copy the ${what}. Select it below, and copy it.${remark}`, true, text);
  }

  #export(): void {
    const text = JSON.stringify(this.#actions.presets.save(), undefined, 2);
    const name = `${this.#name || 'preset'}.json`;
    if (download(name, text)) this.#say(`Exported ${quote(name)}.`);
    else this.#say('If no file has come, this page forbids them. Copy the text below into one.', false, text);
  }

  #openInbox(): Inbox | undefined {
    const row = this.#rows.get('Import');
    if (!row) return undefined;
    const inbox = new Inbox(row.tools);
    inbox.accept = '.json,.txt';
    inbox.onFiles = ([file]) => {
      const fail = (reason: string): void => this.#say(`${quote(file.name)} was not used: ${reason}.`, true);
      if (file.size > MAX_FILE_BYTES) return fail('it is too large to be a preset');
      file.arrayBuffer().then(
        (bytes) => {
          // Any problem that comes of it takes this message's place.
          this.#say(`Imported ${quote(file.name)}.`);
          this.#load(bytes);
        },
        () => fail('it could not be read'),
      );
    };
    return inbox;
  }
}
