/**
 * Turns the `m` of each decimal literal into a digit. Highlighters then see an ordinary number of
 * the same length, and inside strings and comments the swap changes nothing for them.
 */
export function maskDecimalLiterals(source: string): string {
  return source.replace(
    /(?<![\w$.])(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d[\d_]*)?m(?![\w$])/g,
    (literal) =>
      // A digit may not follow a leading zero.
      literal === "0m" ? "10" : `${literal.slice(0, -1)}0`,
  );
}
