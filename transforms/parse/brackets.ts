/** Comments, strings and templates. A regular expression is not told from a division. */
const NOT_CODE = /\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\.|(?!\1)[^\\\r\n])*\1|`(?:\\[^]|[^\\`])*`/g;

export const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** `text` at the same length, with spaces for its comments and quotation marks for its strings. */
export function codeOnly(text: string): string {
  return text.replace(NOT_CODE, (found) =>
    found.replace(/[^\r\n]/g, found.startsWith("/") ? " " : '"'),
  );
}

/** The indices of the brackets that are still open where `code` ends, outermost first. */
export function openBrackets(code: string): number[] {
  const open: number[] = [];
  for (const { 0: bracket, index } of code.matchAll(/[()[\]{}]/g)) {
    if (bracket in CLOSERS) open.push(index);
    else open.pop();
  }
  return open;
}
