import { differByNoise } from "../noise.ts";

const SEPARATOR = ", ";
/** A shorter value is shown whole. */
const LONG = 80;
const MAX_ITEMS = 3;
const MAX_TEXT = 2000;

/**
 * Shortens the texts of one long list or object alike, to the items that are wrong.
 * Each of `mistakes` is what a way gave, with what it should have given.
 */
export function excerpts(
  texts: readonly string[],
  mistakes: readonly (readonly [given: string, right: string])[],
): string[] {
  const lists = texts.map((text) => text.split(SEPARATOR));
  const pairs = mistakes.map((pair) => pair.map((text) => text.split(SEPARATOR)));
  const { length = 0 } = lists[0] ?? {};
  const areAlike = [...lists, ...pairs.flat()].every((items) => items.length === length);
  if (!areAlike || pairs.length === 0 || (texts[0]?.length ?? 0) <= LONG) return texts.map(cut);

  const where = (differ: (given: string, right: string) => boolean): number[] =>
    Array.from({ length }, (_, index) => index).filter((index) =>
      pairs.some(([given, right]) => differ(given?.[index] ?? "", right?.[index] ?? "")),
    );
  const serious = where((given, right) => !differByNoise(given, right));
  const kept = (serious.length > 0 ? serious : where((given, right) => given !== right)).slice(
    0,
    MAX_ITEMS,
  );
  return lists.map((items) => {
    const shown = items.flatMap((item, index) =>
      kept.includes(index) ? item : index === 0 || kept.includes(index - 1) ? "…" : [],
    );
    return cut(shown.join(SEPARATOR));
  });
}

function cut(text: string): string {
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
}
