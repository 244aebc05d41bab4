import { diffArrays } from "diff";
import { keysOf, type Word } from "./words.ts";

/** One block of either wording. */
export interface Line {
  readonly side: "both" | "cited" | "today";
  readonly words: readonly Word[];
  /** The words that its counterpart lacks. Empty if it has no counterpart. */
  readonly marked: ReadonlySet<Word>;
}

/** The share of their words that two blocks have in common, if one is a rewording of the other. */
const ALIKE = 0.5;

type Words = readonly Word[];

/** Every block as cited, in order, and after those that differ, what stands there today. */
export function differences(cited: Words, today: Words): Line[] {
  const isSame = (a: Words, b: Words): boolean => a.length === b.length && keysOf(a) === keysOf(b);
  return stretches(byBlock(cited), byBlock(today), isSame).flatMap(({ isPaired, old, now }) => {
    if (isPaired) return old.map((words) => whole("both", words));
    // One block in place of one other is its rewording, however little is left.
    const isOneForOne = old.length === 1 && now.length === 1;
    return stretches(old, now, (a, b) => isOneForOne || areAlike(a, b)).flatMap(changedLines);
  });
}

function byBlock(words: Words): Words[] {
  return [...Map.groupBy(words, ({ block }) => block).values()];
}

function whole(side: Line["side"], words: Words): Line {
  return { side, words, marked: new Set() };
}

interface Stretch {
  readonly isPaired: boolean;
  readonly old: Words[];
  readonly now: Words[];
}

/** Two lists, cut into stretches whose blocks pair up and stretches whose blocks do not. */
function stretches(old: Words[], now: Words[], pairs: (a: Words, b: Words) => boolean): Stretch[] {
  const [oldLeft, nowLeft] = [[...old], [...now]];
  const all: Stretch[] = [];
  for (const { added, removed, count } of diffArrays(old, now, { comparator: pairs })) {
    const isPaired = !added && !removed;
    if (all.at(-1)?.isPaired !== isPaired) all.push({ isPaired, old: [], now: [] });
    if (!added) all.at(-1)?.old.push(...oldLeft.splice(0, count));
    if (!removed) all.at(-1)?.now.push(...nowLeft.splice(0, count));
  }
  return all;
}

function areAlike(a: Words, b: Words): boolean {
  const [left, right] = [new Set(a.map(({ text }) => text)), new Set(b.map(({ text }) => text))];
  const shared = [...left].filter((text) => right.has(text)).length;
  return 2 * shared >= ALIKE * (left.size + right.size);
}

function changedLines({ isPaired, old, now }: Stretch): Line[] {
  if (isPaired) return old.flatMap((words, index) => reworded(words, now[index] ?? []));
  return [...old.map((each) => whole("cited", each)), ...now.map((each) => whole("today", each))];
}

function reworded(cited: Words, today: Words): Line[] {
  const changes = diffArrays([...cited], [...today], { comparator: (a, b) => a.key === b.key });
  const marked = new Set(
    changes.flatMap(({ added, removed, value }) => (added || removed ? value : [])),
  );
  return [
    { side: "cited", words: cited, marked },
    { side: "today", words: today, marked },
  ];
}
