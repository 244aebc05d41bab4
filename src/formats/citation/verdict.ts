// Whether what a link cites has changed, and how. Only the archive supplies the cited words.
import { anchor, quoteAt } from "../wording/anchor.ts";
import { differences, type Line } from "../wording/differences.ts";
import type { Block, EarlyRelease, Edition } from "../wording/wording.ts";
import { keysOf, proseWords, wordsOf, type Span, type Word } from "../wording/words.ts";
import { FINGERPRINT_VERSIONS, type Cited, type PassagePosition } from "./citation-link.ts";
import type { Place } from "./page-record.ts";
import { passageFingerprint } from "./passage-fingerprint.ts";
import { findDirective } from "./text-directive.ts";

export interface Archive {
  /** Undefined for wording that was never recorded. */
  edition(fingerprint: string): Promise<Edition | undefined>;
  earlyReleases(): Promise<readonly EarlyRelease[]>;
}

export type Verdict = (
  | { readonly kind: "unchanged" }
  | { readonly kind: "unknown"; readonly reason: string }
  | {
      readonly kind: "changed";
      /** Whether nothing stands in its place. */
      readonly isGone: boolean;
      /** Absent if the archive lacks what was cited. */
      readonly lines?: readonly Line[];
      readonly published?: string | undefined;
    }
) & {
  /** Where a passage is among today's words. */
  readonly span?: Span | undefined;
};

/** Today's prose, and the part of it in which a passage is expected. */
export interface Today {
  readonly words: readonly Word[];
  readonly section: Span;
}

const UNCHANGED = { kind: "unchanged" } as const;

/** Of a section, example or figure. Only the blocks that `counts` picks were cited. */
export async function judgePlace(
  cited: Cited,
  place: Place | undefined,
  archive: Archive,
  counts: (block: Block) => boolean = () => true,
): Promise<Verdict> {
  const method = FINGERPRINT_VERSIONS[cited.version];
  if (!method) return { kind: "unknown", reason: "This link is from a later release of the site" };
  const early = await earlyEntry(cited, archive);
  if (!early && place?.fingerprints[method] === cited.fingerprint) return UNCHANGED;

  const [then, now] = [method === "1" ? early?.place : cited.fingerprint, place?.fingerprints[2]];
  if (then && then === now) return UNCHANGED;
  const [old, current] = await Promise.all(
    [then, now].map((fingerprint) => (fingerprint ? archive.edition(fingerprint) : undefined)),
  );
  if (!old) return { kind: "changed", isGone: !place };
  const counted = (edition?: Edition): Word[] => wordsOf(edition?.blocks.filter(counts) ?? []);
  return compare(counted(old), counted(current), early?.published ?? old.published);
}

/** Of a passage. The archive is asked only if its words are not where they were. */
export async function judgePassage(
  { fingerprint }: Cited,
  { page, span }: PassagePosition,
  today: Today,
  archive: Archive,
): Promise<Verdict> {
  if (passageFingerprint(today.words, span) === fingerprint) return { ...UNCHANGED, span };
  const edition = await archive.edition(page);
  const old = proseWords(edition?.blocks ?? []);
  const citedSpan = findByFingerprint(old, span, fingerprint);
  if (citedSpan) return followPassage(old, citedSpan, today, edition?.published);
  const found = findByFingerprint(today.words, span, fingerprint);
  return found ? { ...UNCHANGED, span: found } : { kind: "changed", isGone: false };
}

/** Of a passage that an early link names by a text fragment alone. Undefined if that fails. */
export async function judgeEarlyPassage(
  cited: Cited,
  directive: string,
  today: Today,
  archive: Archive,
): Promise<Verdict | undefined> {
  const early = await earlyEntry(cited, archive);
  const old = proseWords((early && (await archive.edition(early.page)))?.blocks ?? []);
  const span = findDirective(directive, old);
  return span && followPassage(old, span, today, early?.published);
}

function followPassage(old: Word[], cited: Span, today: Today, published?: string): Verdict {
  const quote = quoteAt(old, cited);
  const span = anchor(quote, today.words, today.section);
  return { ...compare(quote.exact, span ? today.words.slice(...span) : [], published), span };
}

function compare(cited: readonly Word[], today: readonly Word[], published?: string): Verdict {
  if (keysOf(cited) === keysOf(today)) return UNCHANGED;
  return {
    kind: "changed",
    isGone: today.length === 0,
    lines: differences(cited, today),
    published,
  };
}

/** At the span itself, or else at the only place that has those words. */
function findByFingerprint(words: readonly Word[], span: Span, sought: string): Span | undefined {
  if (passageFingerprint(words, span) === sought) return span;
  const length = span[1] - span[0];
  const found = Array.from({ length: words.length - length + 1 }, (_, from): Span => [
    from,
    from + length,
  ]).filter((each) => passageFingerprint(words, each) === sought);
  return found.length === 1 ? found[0] : undefined;
}

/** Version 1 misses some changes, so the release that the link names decides what it stood for. */
async function earlyEntry(
  { version, fingerprint, revision }: Cited,
  archive: Archive,
): Promise<{ place: string; page: string; published: string } | undefined> {
  if (FINGERPRINT_VERSIONS[version] !== "1") return undefined;
  const releases = (await archive.earlyReleases()).filter(({ places }) => places[fingerprint]);
  const release =
    releases.find((each) => revision && each.revision.startsWith(revision.commit)) ??
    releases.at(-1);
  const [place, page] = release?.places[fingerprint] ?? [];
  return release && place && page ? { place, page, published: release.published } : undefined;
}
