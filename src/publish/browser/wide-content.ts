const CANDIDATES = 'math, table, pre, p:has(> svg.plot:only-child)';
/** Below this a subscript is hard to read, and scrolling is better. */
const SMALLEST_SCALE = 0.75;

/** Wider than any chart. Such a diagram, shrunk to a phone's width, would have labels too small to read. */
const LONG_DIAGRAM = 600;
const SMALLEST_DIAGRAM_SCALE = 0.6;

function keepDiagramsLegible(): void {
  for (const plot of document.querySelectorAll<SVGElement>('p > svg.plot:only-child')) {
    const width = Number(plot.getAttribute('width'));
    if (width > LONG_DIAGRAM) plot.style.minWidth = `${width * SMALLEST_DIAGRAM_SCALE}px`;
  }
}

/** The share of an item's width for which there is room. */
function shareThatFits(item: Element): number {
  const room = item.parentElement?.closest('p, li, div, section, main')?.clientWidth ?? 0;
  return room > 0 && item.scrollWidth > room + 1 ? room / item.scrollWidth : 1;
}

/** Measuring and changing take turns, so that the page is laid out twice and not once an item. */
function refit(): void {
  keepDiagramsLegible();
  const all = [...document.querySelectorAll<HTMLElement | MathMLElement>(CANDIDATES)];
  const items = all.filter((item) => !item.parentElement?.closest(CANDIDATES));
  for (const { style } of items) style.removeProperty('--fit');
  const shares = items.map((item) => [item, shareThatFits(item)] as const);
  for (const [{ style }, share] of shares) {
    if (share < 1) style.setProperty('--fit', String(Math.max(SMALLEST_SCALE, share - 0.02)));
  }
  const wide = new Set(items.filter((item) => shareThatFits(item) < 1));
  for (const item of items) {
    item.classList.toggle('wide', wide.has(item));
    if (wide.has(item)) item.setAttribute('tabindex', '0');
    else item.removeAttribute('tabindex');
  }
}

/**
 * From now on a formula, table or diagram too wide for the page shrinks a little. If that is not enough it scrolls by itself,
 * and the keyboard can reach it. Call it once.
 */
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
