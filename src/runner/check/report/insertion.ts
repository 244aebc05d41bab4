/** A change to the source that a report offers to make: pieces of text, in the order of their places. */
export type Insertion = readonly { readonly at: number; readonly text: string }[];

export function inserted(source: string, insertion: Insertion): string {
  return insertion.reduceRight(
    (all, { at, text }) => all.slice(0, at) + text + all.slice(at),
    source,
  );
}

/** Puts a statement on a new line, after the one that ends at `end` and that one's comment. */
export function lineAfter(source: string, end: number, statement: string): Insertion {
  const comment = /^[ \t]*\/\/.*/.exec(source.slice(end))?.[0] ?? "";
  // Without its semicolon, the statement before would take a parenthesis for its own.
  const semicolon = source[end - 1] !== ";" && statement[0] === "(" ? ";" : "";
  return [
    { at: end, text: semicolon },
    { at: end + comment.length, text: `\n${statement}` },
  ];
}
