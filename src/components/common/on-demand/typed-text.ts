/** What these keys would have left in an empty field of one line. */
export function typedText(keys: readonly string[]): string {
  return keys
    .filter((key) => key !== "Enter")
    .reduce((text, key) => (key === "Backspace" ? text.slice(0, -1) : text + key), "");
}
