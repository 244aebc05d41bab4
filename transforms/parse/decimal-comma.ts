/** How much text on either side of a comma is read as its number. */
const REACH = 80;

/** What to tell a reader who wrote the comma at `index` inside a number. */
export function explainComma(source: string, index: number): string {
  const before = /[\d.]*$/.exec(source.slice(Math.max(0, index - REACH), index))?.[0] ?? "";
  const after = /^(?:[.,]?\d)*m?/.exec(source.slice(index, index + REACH))?.[0] ?? "";
  const written = before + after;
  const grouped = written.replaceAll(",", "_");

  if (/[.,]/.test(after.slice(1))) {
    return `${written} has a comma (,) between its digits. Group them with _ instead: ${grouped}`;
  }
  const pointed = before.replaceAll(".", "_") + after.replace(",", ".");
  const advice = `${written} has a decimal comma (,). Write a point (.) instead: ${pointed}`;
  const mayBeThousands = /^[1-9]\d{0,2},\d{3}m?$/.test(written);
  return mayBeThousands ? `${advice}, or ${grouped} if it groups thousands` : advice;
}

/** The comma between digits, if any, whose number the parser stopped in, or just after. */
export function commaBefore(source: string, index: number): number | undefined {
  const start = Math.max(0, index - REACH);
  const end = source[index] === "," && /\d/.test(source.charAt(index + 1)) ? index + 1 : index;
  const found = /(?<=\d),(?:\d[\d.]*m?\s*)?$/.exec(source.slice(start, end));
  if (!found) return undefined;
  const comma = start + found.index;
  return /\d/.test(source.charAt(comma + 1)) ? comma : undefined;
}
