const CANDIDATES = 'math, table, pre';

function isTooWide(item: Element): boolean {
  const room = item.closest('p, li, div, section')?.clientWidth ?? Number.POSITIVE_INFINITY;
  return !item.parentElement?.closest(CANDIDATES) && item.scrollWidth > room + 1;
}

function refit(): void {
  const items = [...document.querySelectorAll(CANDIDATES)];
  const wide = new Set(items.filter(isTooWide));
  for (const item of items) {
    item.classList.toggle('wide', wide.has(item));
    if (wide.has(item)) item.setAttribute('tabindex', '0');
    else item.removeAttribute('tabindex');
  }
}

/** From now on a formula or table too wide for the page scrolls by itself, and the keyboard can reach it. Call it once. */
export function watchWideContent(): void {
  let isDue = false;
  const schedule = (): void => {
    if (isDue) return;
    isDue = true;
    requestAnimationFrame(() => {
      isDue = false;
      refit();
    });
  };
  new ResizeObserver(schedule).observe(document.body);
  new MutationObserver(schedule).observe(document.body, { childList: true, subtree: true });
  document.fonts.addEventListener('loadingdone', schedule);
}
