const seen = new WeakSet<object>();

/** True once for each page, which its `locals` stand for. */
export function isFirstOnPage(locals: object): boolean {
  return !seen.has(locals) && Boolean(seen.add(locals));
}
