import { toolsOf } from '../core/control/tools.js';
import type { ControlNode } from '../core/tree/node.js';
import { Navigation } from '../parts/navigation/navigation.js';
import type { Stop } from '../parts/navigation/stops.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { sameItems } from '../support/lists.js';
import type { Reconciler } from './reconciler.js';
import { type Row, rowsByNode } from './row.js';

/** At least this many of the latest menus remember where the user was. */
const REMEMBERED_MENUS = 500;

/** Where the user is in a menu. Rows are removed when they are not called, so this holds only their names. */
interface Bookmark {
  key?: string;
  /** The lines of a list of texts get new keys each time that it appears, but their ids stay. */
  id?: string;
  part?: number;
  /** How far the lists round that row are scrolled, by their keys. */
  scrolls?: Map<string, number>;
}

/** A node's row, and the rows of the containers round that. */
function rowsRound({ owner }: ControlNode): Row[] {
  const rows = [];
  for (let row = rowsByNode.get(owner); row; row = row.place.container) rows.push(row);
  return rows;
}

/** A menu that is being called. */
class OpenMenu {
  readonly navigation: Navigation;
  /** If the user has asked to go back: the menu's latest frame at that moment. */
  backAfter?: number;

  constructor(
    readonly row: Row,
    readonly bookmark: Bookmark,
  ) {
    const navigation = (this.navigation = new Navigation(row.tools.scene, row.node));
    navigation.chooseStart = (stops) => this.#chooseStart(stops);
    navigation.onMove = (node, part) => {
      const rows = rowsRound(node);
      const scrolls = new Map(rows.map(({ key, node }) => [key, node.scrolling?.offset.y ?? 0]));
      Object.assign(bookmark, { key: rows[0]?.key, id: rows[0]?.control.id, part, scrolls });
    };
  }

  /** Until the sketch has asked for `ui.back`, Escape is left to its own keys, such as a Pause toggle's. */
  listenForBack(): void {
    this.navigation.onBack ??= () => {
      this.backAfter = this.row.frame;
      this.row.caller.runSoon();
    };
  }

  #chooseStart(stops: readonly Stop[]): Stop | undefined {
    const { key, id, part } = this.bookmark;
    const stopIn = (isMeant: (row: Row) => unknown): Stop | undefined => {
      const own = stops.filter(({ node }) => rowsRound(node).some(isMeant));
      return own.find((stop) => stop.part === part) ?? own[0];
    };
    return (
      stopIn((row) => row.key === key) ??
      stopIn((row) => row.control.id === id) ??
      stops.find(({ node }) => rowsRound(node).some(({ options }) => options.autofocus))
    );
  }
}

/** Keeps an input scope for each menu that a `Ui` calls, stacked in the order of the calls. @internal */
export class OpenMenus {
  readonly #reconciler: Reconciler;
  readonly #menus = new Map<Row, OpenMenu>();
  readonly #bookmarks = new BoundedCache<Bookmark>(REMEMBERED_MENUS);
  #stacked: OpenMenu[] = [];

  constructor(reconciler: Reconciler) {
    const { scene } = toolsOf(reconciler.host.control);
    this.#reconciler = reconciler;
    scene.frameEnders.add(() => this.#menus.size && this.#endFrame());
  }

  /** A menu's row has been made. It takes input once the frame has ended. */
  add(row: Row): void {
    this.#menus.set(
      row,
      new OpenMenu(
        row,
        this.#bookmarks.obtain(row.key, () => ({}), 1),
      ),
    );
  }

  /** How far a list was scrolled when the user left the menu that it is in. */
  scrollOf(list: Row): number | undefined {
    return this.#menusRound(list)[0]?.bookmark.scrolls?.get(list.key);
  }

  /** Whether the user has asked to go back from the menu that is being called, or has just been. */
  takeBack(): boolean {
    const { latest, place } = this.#reconciler;
    const menus = [latest && this.#menus.get(latest), ...this.#menusRound(place.container)];
    for (const menu of menus) menu?.listenForBack();
    const menu = menus.find((candidate) => candidate?.backAfter !== undefined);
    if (!menu) return false;
    menu.backAfter = undefined;
    menu.row.showNextScreen();
    return true;
  }

  #menusRound(row?: Row): OpenMenu[] {
    return row ? rowsRound(row.node).flatMap((outer) => this.#menus.get(outer) ?? []) : [];
  }

  #endFrame(): void {
    const { rows } = this.#reconciler;
    const all = [...this.#menus.values()];
    const shown = all
      .filter(({ row }) => !row.node.removed)
      .sort((first, second) => rows.indexOf(first.row) - rows.indexOf(second.row));
    // An Escape that the sketch has not asked about in its next frame is dropped.
    for (const menu of shown) if (menu.backAfter !== menu.row.frame) menu.backAfter = undefined;
    if (all.length === shown.length && sameItems(shown, this.#stacked)) return;
    for (const { row, navigation } of all)
      if (row.node.removed && this.#menus.delete(row)) navigation.close();
    const kept = this.#stacked.filter((menu) => shown.includes(menu));
    const first = shown.findIndex((menu, index) => menu !== kept[index]);
    if (first >= 0) for (const { navigation } of shown.slice(first)) navigation.open();
    this.#stacked = shown;
  }
}
