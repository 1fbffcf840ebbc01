import { getOrAdd } from '../support/lists.js';
import { applyFlow, type Defaults, fill, isContents, pathInside } from './containers.js';
import { CvsUiBox } from './controls/box.js';
import { CvsUiTitle } from './controls/row-text.js';
import { OpenMenus } from './open-menus.js';
import type { Reconciler } from './reconciler.js';
import { asText, type ContainerOptions, type RowOptions } from './row-options.js';
import type { Row } from './row.js';

const MENU: Defaults = { direction: 'column', align: 'stretch', gap: 0.5, padding: 1.1, background: true };

const openMenus = new WeakMap<Reconciler, OpenMenus>();

/** What `ui.menu` does. @internal */
export function callMenu(
  reconciler: Reconciler,
  title: unknown,
  contents: unknown,
  options: ContainerOptions,
): void {
  const { host, checks, place } = reconciler;
  if (!host.art)
    checks.reject('ui.menu', [title], 'needs createUI(). Here it is only a column with a title.', 'menu');
  else if (!reconciler.hasPosition && !place.container)
    reconciler.setPosition('menu', () => ({ spot: { kind: 'anchor', place: 'center', x: 0, y: 0 } }));
  const id = `${asText(options.id ?? title) || '(menu)'}/`;
  const row = reconciler.row('menu', CvsUiBox, title, {
    ...options,
    id,
    disabled: false,
    hideLabel: false,
  } as RowOptions);
  if (!row) return reconciler.nest('menu', contents, {});
  if (row.isNew && host.art) getOrAdd(openMenus, reconciler, () => new OpenMenus(reconciler)).add(row);
  applyFlow(reconciler, row, MENU, options);
  const callAll = (): void => {
    if (row.label && !options.hideLabel) reconciler.row('menu', CvsUiTitle, row.label, { id: '(title)' });
    if (isContents(reconciler, 'menu', contents)) contents();
  };
  fill(reconciler, row, callAll, { ...pathInside(row), disabled: options.disabled });
}

/** What `ui.back` reads. @internal */
export function takeBack(reconciler: Reconciler): boolean {
  return !!openMenus.get(reconciler)?.takeBack();
}

/** How far a new list starts scrolled. In a menu that the user comes back to, it is as they left it. @internal */
export function firstScrollOf(reconciler: Reconciler, list: Row): number {
  return openMenus.get(reconciler)?.scrollOf(list) ?? 0;
}
