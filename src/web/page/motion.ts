export const wantsLessMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** Scrolls `element`'s own list, and never the page, so that it can be seen. */
export function revealInList(element: HTMLElement | null): void {
  const list = element?.closest('.scrolls');
  if (!element || !list) return;
  const row = element.getBoundingClientRect();
  const room = list.getBoundingClientRect();
  if (row.top < room.top || row.bottom > room.bottom) list.scrollTop += row.top - room.top - room.height / 3;
}
