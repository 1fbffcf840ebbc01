// The ways out of the page: its address, the clipboard and downloads.

const URL_LIFE = 60_000;

export const pageAddress = (): string => location.href;

/** Changes the address without a new entry for Back. */
export function replaceAddress(address: string): void {
  try {
    history.replaceState(history.state, '', address);
  } catch {
    // Sandboxed frames forbid it, and Safari limits how often.
  }
}

/** What tells this page from the others of its site. An online editor's preview has a new address each time. */
export const pageName = (): string =>
  /^(http|file)/.test(location.protocol) ? location.pathname.replace(/index\.html?$/, '') : '';

/** Calls back when the fragment changes, which loads nothing. Returns a function that stops that. */
export function watchAddress(callback: () => void): () => void {
  window.addEventListener('hashchange', callback);
  return () => window.removeEventListener('hashchange', callback);
}

/** Says whether the clipboard has taken a text. Call it inside a click. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Plain http and many frames have only the older way.
    let isCopied = false;
    const onCopy = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
      event.stopImmediatePropagation();
      isCopied = !!event.clipboardData;
    };
    window.addEventListener('copy', onCopy, true);
    (document as { execCommand?(command: string): boolean }).execCommand?.('copy');
    window.removeEventListener('copy', onCopy, true);
    return isCopied;
  }
}

/** Offers a file. Returns false in a sandboxed frame, which may drop it without a word. */
export function download(name: string, text: string): boolean {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE);
  return window === window.top || (window.origin !== 'null' && !window.frameElement?.hasAttribute('sandbox'));
}
