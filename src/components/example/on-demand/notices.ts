import { transcriptLines } from "../../../runner/transcript-text.ts";
import type { Transcript } from "../../../runner/transcript.ts";
import type { PublishedExample, Run } from "../../../formats/example/published.ts";
import { rowsNotGiven } from "../../../formats/share-link/shared-results.ts";
import { OVERDUE } from "../views/load-notices.ts";
import { uncheckedText, verdictText } from "../views/shared-results.ts";
import {
  isEdited,
  isSameState,
  uncheckedResults,
  type Notice,
  type SessionState,
} from "./state.ts";

export const NOT_SAVED = "This browser is not saving your edits. Copy them before you leave.";
export const SAVED =
  "Saved. Your edits are kept as you type. For a link to them, choose Playground.";

const HELD: Notice = {
  text: "The last run of this program never ended, and may have crashed the page by using up its memory. Change it, or run it as it is.",
  offer: { label: "Run it", action: "run" },
};

/** What the reader should know beyond the results. The most pressing comes first. */
export function noticeOf(
  state: SessionState,
  published: PublishedExample,
  { canDraw, isEmbedded }: { canDraw: boolean; isEmbedded: boolean },
): Notice | undefined {
  if (state.failure) return state.failure.notice;
  if (state.phase === "overdue") return { ...OVERDUE, offer: { label: "Retry", action: "run" } };
  if (state.phase === "held") return HELD;
  if (state.remark) return state.remark;
  // The playground says this itself, above the code.
  if (!state.isSaved && !state.place && isEdited(state)) return { text: NOT_SAVED };
  const text = state.shown && noteOnRun(state.shown, published, canDraw);
  return noteOnLink(state, isEmbedded) ?? (text ? { text } : undefined);
}

/** How the results stand to those of the link. In a slide, agreement goes without saying. */
function noteOnLink(state: SessionState, isEmbedded: boolean): Notice | undefined {
  const { shared, shown, baseline } = state;
  const unchecked = uncheckedResults(state);
  if (unchecked) return { text: uncheckedText(unchecked) };
  if (!shared || !shown || shown.program?.features.dom) return undefined;
  if (!isSameState(shown, baseline) || !isSameState(state.current, baseline)) return undefined;
  const notGiven = rowsNotGiven(shared, shown);
  if (!notGiven && isEmbedded) return undefined;
  return { text: verdictText(shared, notGiven), isWarning: notGiven !== undefined };
}

function noteOnRun(run: Run, published: PublishedExample, canDraw: boolean): string | undefined {
  if (run.program?.features.dom) {
    if (!canDraw) return "Only the playground has a document to draw in. Open this example there.";
    if (run.compare) return "A program that draws runs under one model at a time.";
  }
  return engineDifference(run, published);
}

/** Engines ship different locale data, so the documented result is not always the reader's. */
function engineDifference(run: Run, published: PublishedExample): string | undefined {
  const { program, model, results } = published;
  if (run.source !== program.source || run.model !== model) return undefined;
  if (run.results.transcript.entries.some((entry) => entry.kind === "limit")) return undefined;
  const lines = (transcript: Transcript): string[] =>
    transcriptLines(program, withoutErrorMessages(transcript));
  const actual = new Set(lines(run.results.transcript));
  const missing = lines(results.transcript).filter((line) => !actual.has(line));
  if (missing.length === 0) return undefined;
  return `Your browser's engine gives another result than the documented one, which is, for ${missing.join("; ")}`;
}

/** Each engine words its own errors. */
function withoutErrorMessages(transcript: Transcript): Transcript {
  const entries = transcript.entries.map((entry) =>
    entry.kind === "error" ? { ...entry, message: "" } : entry,
  );
  return { ...transcript, entries };
}
