// The calls that hold other rows: folders, tabs and scopes.
import { getOrAdd } from '../support/lists.js';
import { CvsUiFolder } from './controls/folder.js';
import { CvsUiTabs } from './controls/row-controls.js';
import type { Reconciler } from './reconciler.js';
import { type AnyOptions, asText } from './row-options.js';

/** A number for each object that has been the owner of a scope. */
const objectNumbers = new WeakMap<object, number>();
let lastObjectNumber = 0;

/** What stands for an object in a key. No label starts with the character \0, so it cannot clash with a name. @internal */
export function keyOfObject(object: object): string {
  return `\0${getOrAdd(objectNumbers, object, () => ++lastObjectNumber)}`;
}

/** Whether an object has been given a key. @internal */
export const hasKey = (object: object): boolean => objectNumbers.has(object);

/** Gives a copy the key of the object that it stands in for. @internal */
export function shareKey(copy: object, original: object): void {
  objectNumbers.set(copy, objectNumbers.get(original) as number);
}

/** @param isLazy Whether its function is skipped while it is closed, unless a preset has values for its rows. @internal */
export function callFolder(
  reconciler: Reconciler,
  label: unknown,
  contents: unknown,
  startOpen: boolean,
  options: AnyOptions,
  isLazy = false,
): void {
  // The heading of a disabled folder still opens it.
  const row = reconciler.row('folder', CvsUiFolder, label, { ...options, disabled: false });
  if (!row) return reconciler.nest('folder', contents, {});
  const { control } = row;
  const { arrangements, waiting } = reconciler.services.presets;
  const path = `${control.id}/`;
  const closed = arrangements.get(control.id)?.closed ?? (row.isNew ? !startOpen : row.closed);
  if (row.isNew || closed !== row.closed) {
    control.open = !(row.closed = closed);
    if (!row.isNew) reconciler.host.layOut();
  }
  if (row.isNew) {
    row.tools.onFire = () => {
      control.open = !(row.closed = !row.closed);
      arrangements.set(control.id, { closed: row.closed });
      reconciler.host.layOut();
      // The sketch need not hear that a folder has opened, unless the rows in it have yet to be made.
      if (isLazy && !row.closed) row.caller.runSoon();
    };
  }
  if (isLazy && row.closed && ![...waiting.keys()].some((id) => id.startsWith(path))) return;
  const { disabled } = options;
  reconciler.nest('folder', contents, {
    path,
    key: row.innerKey,
    group: row,
    tab: undefined,
    line: undefined,
    disabled,
  });
}

/** @internal */
export function callTabs(reconciler: Reconciler, tabs: Record<string, unknown>, options: AnyOptions): void {
  const names = Object.keys(tabs);
  const row = reconciler.row('tabs', CvsUiTabs, '', { ...options, disabled: false }, '(tabs)');
  if (row) {
    const { control } = row;
    const { arrangements } = reconciler.services.presets;
    const showChosenTab = (): void => {
      if (row.openTab === control.value()) return;
      row.openTab = control.value();
      reconciler.host.layOut();
    };
    const stored = arrangements.get(control.id)?.page;
    if (row.configure({ options: [names] }))
      row.tools.onFire = () => {
        arrangements.set(control.id, { page: control.value() });
        showChosenTab();
      };
    if (stored !== undefined && stored !== row.openTab && names.includes(stored)) control.value(stored);
    showChosenTab();
  }
  const { path, key } = reconciler.place;
  for (const tab of names) {
    const place = { path: `${path}${tab}/`, key: `${key}${tab}/`, group: row, tab, line: undefined };
    reconciler.nest('tabs', tabs[tab], { ...place, disabled: options.disabled });
  }
}

/** A name or a number becomes part of the rows' ids. An object cannot, so it is only part of their keys. @internal */
export function callScope(
  reconciler: Reconciler,
  owner: unknown,
  contents: unknown,
  options: AnyOptions,
): void {
  const { place } = reconciler;
  const isObject = Object(owner) === owner;
  const name = options.id ?? (isObject ? undefined : asText(owner));
  const key = `${place.key}${isObject ? keyOfObject(owner as object) : asText(owner)}/`;
  reconciler.nest('scope', contents, {
    path: name === undefined ? place.path : `${place.path}${name}/`,
    key,
    scope: key,
    gridStart: undefined,
    isInObjectScope: isObject || place.isInObjectScope,
    disabled: options.disabled,
  });
}
