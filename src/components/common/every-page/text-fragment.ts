/** The `:~:text=…` that the page was opened with, or "". A browser keeps it out of `location`. */
export function textFragment(): string {
  const opened = performance.getEntriesByType("navigation")[0]?.name ?? "";
  return opened.startsWith(`${location.href}:~:`) ? opened.slice(location.href.length) : "";
}
