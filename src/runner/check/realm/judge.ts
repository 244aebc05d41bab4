// Holds what Numbers and Decimal gave against what the exact way gives.
import {
  JUDGED_WAYS,
  type Cause,
  type Doubt,
  type Followed,
  type JudgedWay,
} from "../../../runtime/check/followed.ts";
import { differByNoise } from "../noise.ts";
import { NEVER_ENDS, NOTHING, type Verdict, type WayVerdict } from "../notes.ts";
import { findCause, noteOf } from "./causes.ts";
import { excerpts } from "./excerpt.ts";
import type { Evidence } from "./notebook.ts";
import { exactText, EXPECTED_IN, fill, RIGHT_IN } from "./outcomes.ts";

/** An output of the exact way. */
export interface ExactOutput {
  readonly text: string;
  readonly shown: readonly Followed[];
  readonly evidence: Evidence;
}

/** What each way gave. One that never got this far has nothing. */
export type Given = Record<JudgedWay, string | undefined>;

export interface Ruling {
  readonly status: WayVerdict["status"];
  readonly cause?: Cause;
  readonly doubt?: Verdict["doubt"];
}

const RIGHT: Ruling = { status: "right" };
const STRING = /"(?:[^"\\]|\\.)*"/g;
const NOT_FINITE = /\b(?:NaN|Infinity)\b/;
/** What a display leaves out cannot be compared. */
const OPAQUE = /Promise \{…\}|\[Getter\]|\[Uninspectable\]|… \d+ more|…[,\] ]|\w \{\}/;

function doubting(doubt: Verdict["doubt"]): Ruling {
  return { status: "not-checked", doubt };
}

/** Whether an output can be judged by comparing its text and nothing more. */
export function isPlain({ text, shown, evidence }: ExactOutput): boolean {
  return (
    shown.length + evidence.doubts.length === 0 && text !== NEVER_ENDS && !/[NI…{[]/.test(text)
  );
}

export function rule(
  way: JudgedWay,
  output: ExactOutput,
  given: string | undefined,
  shorten = (text: string): string => text,
): Ruling {
  const { text, shown, evidence } = output;
  if (given === undefined) return doubting({ reason: "unfinished" });
  const doubt =
    shown.find((value) => value.doubt)?.doubt ??
    evidence.doubts.find((each) => each.reason !== "chance" && !isShownWhole(each, text));
  if (doubt) return doubting({ reason: doubt.reason, site: doubt.site });

  const right = shorten(rightIn(way, output));
  if (given === right) {
    if (text === NEVER_ENDS) return doubting({ reason: "endless" });
    if (NOT_FINITE.test(text)) return doubting({ reason: "no-exact-value" });
    if (text === "Promise {…}") return doubting({ reason: "promise" });
    return OPAQUE.test(text.replace(STRING, "")) ? doubting({ reason: "opaque" }) : RIGHT;
  }
  const chance = evidence.doubts.find(({ reason }) => reason === "chance");
  if (chance && differByNoise(given, right)) return doubting(chance);
  const isForeseen = given === shorten(fill(text, shown, EXPECTED_IN[way]));
  const cause = findCause(way, given, shown, evidence.causes, isForeseen);
  // A difference that no arithmetic accounts for is not the fault of either kind of number.
  const isEndless = text === NEVER_ENDS || given === NEVER_ENDS;
  if (cause && !(isEndless && cause.kind === "noise")) return { status: "wrong", cause };
  return doubting({ reason: text === NEVER_ENDS ? "endless" : "unexplained" });
}

function isShownWhole({ texts }: Doubt, text: string): boolean {
  return texts !== undefined && text.includes(texts.numbers);
}

/** What a way should have given. */
export function rightIn(way: JudgedWay, { text, shown, evidence }: ExactOutput): string {
  if (shown.length + evidence.doubts.length === 0) return text;
  const cuts = way === "decimal" ? evidence.doubts.flatMap(({ texts }) => texts ?? []) : [];
  const whole =
    cuts.length === 0
      ? text
      : text.replace(/\d[\d.]*\d(?:e[+-]\d+)?|\d/g, (numeral) => {
          const cut = cuts.find(({ numbers }) => numbers.replace(/^-/, "") === numeral);
          return cut ? cut.decimal.replace(/^-/, "") : numeral;
        });
  return fill(whole, shown, RIGHT_IN[way]);
}

export function verdictOf(
  output: ExactOutput,
  given: Given,
  rulings: Record<JudgedWay, Ruling>,
): Verdict {
  const texts = JUDGED_WAYS.map((way) => given[way] ?? NOTHING);
  const mistakes = JUDGED_WAYS.filter((way) => rulings[way].status === "wrong").map(
    (way) => [given[way] ?? NOTHING, rightIn(way, output)] as const,
  );
  const [right = "", ...shown] = excerpts(
    [fill(output.text, output.shown, exactText), ...texts],
    mistakes,
  );
  const [numbers, decimal] = JUDGED_WAYS.map((way, index): WayVerdict => {
    const { status, cause } = rulings[way];
    return { text: shown[index] ?? "", status, cause: cause && noteOf(cause) };
  }) as [WayVerdict, WayVerdict];
  return { right, numbers, decimal, doubt: rulings.numbers.doubt ?? rulings.decimal.doubt };
}
