const LOOK_ALIKES: readonly (readonly [characters: string, name: string, replacement: string])[] = [
  ["“”„‟", "a curly quote", '"'],
  ["‘’‚‛", "a curly quote", "'"],
  ["«»", "an angle quote", '"'],
  ["″", "a double prime", '"'],
  ["′", "a prime", "'"],
  ["´", "an acute accent", "'"],
  ["−", "a typographic minus sign", "-"],
  ["‐‑‒–—―", "a dash", "-"],
  ["×✕✖⨯∗", "a multiplication sign", "*"],
  ["·⋅∙", "a multiplication dot", "*"],
  ["÷", "a division sign", "/"],
  ["∕⁄", "a fraction slash", "/"],
  ["≤⩽", "a less-than-or-equal sign", "<="],
  ["≥⩾", "a greater-than-or-equal sign", ">="],
  ["≠", "a not-equal sign", "!=="],
  ["⇒→", "an arrow", "=>"],
  ["…", "an ellipsis", "..."],
  ["²", "a superscript", "** 2"],
  ["³", "a superscript", "** 3"],
  ["∞", "an infinity sign", "Infinity"],
  ["\u066b", "an Arabic decimal separator", "."],
  ["\u037e", "a Greek question mark", ";"],
];

/** What to tell a reader who has `character` in their code, if it passes for another or for none. */
export function explainLookAlike(character: string): string | undefined {
  const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
  if (/\p{Cf}|(?!\s)\p{Cc}/u.test(character))
    return `There is an invisible character (${code}) here. Delete it.`;

  const advise = (name: string, replacement: string): string =>
    `${character} is ${name} (${code}), which JavaScript does not read. Write ${replacement} instead.`;
  if (/[\uff01-\uff5e]/.test(character)) {
    return advise("a full-width character", character.normalize("NFKC"));
  }
  const entry = LOOK_ALIKES.find(([characters]) => [...characters].includes(character));
  return entry && advise(entry[1], entry[2]);
}
