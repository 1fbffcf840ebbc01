/**
 * Puts exports on the window, and in its one `SketchGUI` object. A name that the page has defined stays the page's.
 * Plain assignment leaves the rest configurable, so that a later script may still declare them for itself.
 */
export function publish(library: object): void {
  const page = window as unknown as Record<string, unknown>;
  for (const [name, value] of Object.entries({ ...library, SketchGUI: {} }))
    if (!Object.hasOwn(page, name)) page[name] = value;
  const namespace = Object(page.SketchGUI) as object;
  Object.assign(namespace, { ...library, ...namespace });
}
