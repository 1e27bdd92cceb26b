// A page's state lives after the # of its address, so that a link reproduces it on any host.

export type State = Readonly<Record<string, string>>;

export function stateIn(hash: string): State {
  return Object.fromEntries(new URLSearchParams(hash.slice(1)));
}

export function hashOf(state: State): string {
  return `#${new URLSearchParams(state)}`;
}

/** The link to the other language keeps the state too. */
export function showInAddress(state: State): void {
  history.replaceState(null, '', hashOf(state));
  for (const link of document.querySelectorAll<HTMLAnchorElement>('a.translation')) link.hash = hashOf(state);
}

export function onAddressChange(listener: () => void): void {
  window.addEventListener('hashchange', listener);
  // Following the skip link would replace the state.
  document.querySelector('a.skip')?.addEventListener('click', (event) => {
    event.preventDefault();
    document.querySelector('main')?.focus();
  });
}
