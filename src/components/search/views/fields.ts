// Pagefind says where in a text a word stands, but matches metadata only by a word's first letters.
// So a section is indexed as one text, with a marker after each field, and a search for that marker
// tells where every section's fields end.

/** The weightiest first. `subject` is the telling words of the heading, and `heading` the rest of it. */
const FIELDS = ["subject", "heading", "captions", "links", "place", "prose", "code"] as const;

export type Field = (typeof FIELDS)[number];

export const END_OF_FIELD = "zzendoffield";

export function joinFields(fields: Readonly<Record<Field, string>>): string {
  return FIELDS.flatMap((field) => [fields[field], END_OF_FIELD])
    .filter(Boolean)
    .join(" ");
}

/** The words of a section's prose, each with its location. */
export function proseOf(content: string): [location: number, word: string][] {
  const words = [...content.split(/\s+/).entries()];
  const ends = words.flatMap(([location, word]) => (word === END_OF_FIELD ? location : []));
  return words.filter(([at, word]) => word !== END_OF_FIELD && fieldAt(at, ends) === "prose");
}

/** The field of the word at `location`, given the places of the markers. */
export function fieldAt(location: number, ends: readonly number[]): Field {
  return FIELDS[ends.findIndex((end) => location < end)] ?? "code";
}

export function startOf(field: Field, ends: readonly number[]): number {
  return (ends[FIELDS.indexOf(field) - 1] ?? -1) + 1;
}

/** In words. */
export function lengthOf(field: Field, ends: readonly number[]): number {
  return (ends[FIELDS.indexOf(field)] ?? 0) - startOf(field, ends);
}
