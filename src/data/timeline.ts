import type { ProposalId, Stage } from "./proposals.ts";

/** Proposals that bear on this story, but whose drafts the site does not run. */
export const NEIGHBOURS = {
  bigintFromExponential: { name: "BigInt from exponential" },
  fma: { name: "Math.fma" },
  intlLimits: { name: "Intl’s limits on strings" },
  sequenceUnits: { name: "Intl Sequence Units" },
  sumPrecise: { name: "Math.sumPrecise" },
} as const;

export type Subject = ProposalId | keyof typeof NEIGHBOURS;

/** One item on the agenda of a TC39 plenary. */
export interface AgendaItem {
  readonly date: string;
  readonly about: readonly Subject[];
  /** The stage that the proposal reached, if it advanced. */
  readonly reached?: Stage;
  readonly outcome: string;
  /** The file and heading, in the month's folder of tc39/notes. */
  readonly notes: string;
  /** The commit that was read, for notes that may not be final. */
  readonly draftCommit?: string;
}

/** The commit of tc39/notes at which every other item was read. */
export const NOTES_COMMIT = "d99353f99c748f97cfa980b1c9b03e7ade3ef930";

/** Oldest first. A test holds each proposal's last advancement to proposals.ts. */
export const TIMELINE: readonly AgendaItem[] = [
  {
    date: "2017-11-29",
    about: ["decimal"],
    reached: "0",
    outcome: "The idea of a decimal type returns to the committee.",
    notes: "nov-29.md#9ivb-decimal-for-stage-0",
  },
  {
    date: "2020-02-04",
    about: ["decimal"],
    reached: "1",
    outcome: "It advances as BigDecimal, with unlimited digits or Decimal128 still to be chosen.",
    notes: "february-4.md#bigdecimal-for-stage-1",
  },
  {
    date: "2020-03-31",
    about: ["decimal"],
    outcome:
      "Should it wait for general operator overloading? Mark S. Miller thinks so. Waldemar Horwat doubts that overloading can be made to work.",
    notes: "march-31.md#decimal-update",
  },
  {
    date: "2021-12-15",
    about: ["decimal"],
    outcome:
      "An informal poll asks whether to keep exploring a primitive, rather than objects with overloaded operators: 13 say yes, one is unsure and none would block. Today’s class was not a choice. V8 is unconvinced that either unlimited digits or Decimal128 would repay the work, though less sure about the second.",
    notes: "dec-15.md#decimals",
  },
  {
    date: "2023-03-22",
    about: ["decimal"],
    outcome:
      "The champions survey the use cases and offer a middle way between rival semantics. Daniel Minor asks why libraries would not do.",
    notes: "mar-22.md#decimal-stage-1-update",
  },
  {
    date: "2023-07-12",
    about: ["decimal"],
    outcome:
      "A small API on Decimal128 is sketched. Horwat objects to its departures from IEEE 754 and to object identity. There is no consensus on trailing zeros.",
    notes: "july-12.md#decimal-open-ended-discussion",
  },
  {
    date: "2023-09-27",
    about: ["decimal"],
    outcome:
      "The design is a class without literals or operators. V8, Mozilla and Apple speak against a primitive. Jordan Harband and Horwat question what a class is worth without one.",
    notes: "september-27.md#decimal-stage-1-update-and-discussion",
  },
  {
    date: "2023-11-27",
    about: ["decimal"],
    outcome:
      "Harband and Horwat ask whether a library would do. Michael Saboff favours a built-in class, and V8, which rejects a primitive, could live with a class but does not support it.",
    notes: "november-27.md#decimal-stage-1-update--request-for-feedback",
  },
  {
    date: "2023-11-28",
    about: ["decimal"],
    outcome:
      "Harband asks what the popular libraries teach, and Chip Morningstar why a built-in is worth its cost.",
    notes: "november-28.md#decimal-overflow",
  },
  {
    date: "2024-04-11",
    about: ["decimal"],
    outcome:
      "The first request for Stage 2 fails. Horwat finds the spec text unready, Mark S. Miller prefers libraries, and Harband objects over primitives.",
    notes: "april-11.md#decimal-for-stage-2",
  },
  {
    date: "2024-06-13",
    about: ["decimal"],
    outcome:
      "The second request fails. Harband withholds consensus for want of a primitive, and Agoric because too much is in dispute. The spec text and Intl need more work. V8 would prefer one rounding mode to five.",
    notes: "june-13.md#decimal-for-stage-2",
  },
  {
    date: "2024-07-31",
    about: ["decimal"],
    outcome:
      "The third request fails, as Harband again withholds consensus. Mark S. Miller would rather not have the class, but does not block.",
    notes: "july-31.md#decimal-for-stage-2",
  },
  {
    date: "2024-10-09",
    about: ["decimal"],
    outcome:
      "Trailing zeros leave the design. Harband and Horwat welcome that. Shane Carr holds that the design no longer meets its goals alone.",
    notes: "october-09.md#decimal-stage-1-update",
  },
  {
    date: "2024-10-10",
    about: ["amount"],
    reached: "1",
    outcome: "It advances under the name Measure.",
    notes: "october-10.md#measure-object-stage-0",
  },
  {
    date: "2024-12-05",
    about: ["amount"],
    outcome:
      "Questions about its scope get no clear answer. The committee wants to hear more on precision.",
    notes: "december-05.md#measure-stage-1-update",
  },
  {
    date: "2025-02-19",
    about: ["decimal", "amount"],
    outcome: "Merging the two finds little or no support outside the champions’ group.",
    notes: "february-19.md#a-unified-vision-for-measure-and-decimal",
  },
  {
    date: "2025-02-20",
    about: ["decimal", "amount"],
    outcome:
      "Kevin Gibbons, Minor and Harband doubt an Amount class that serves only Intl, and a protocol is to be explored. Nobody questions Decimal’s motivation that day.",
    notes: "february-20.md#continuation-a-unified-vision-for-measure-and-decimal",
  },
  {
    date: "2025-04-16",
    about: ["decimal", "amount"],
    outcome:
      "A class is proposed that pairs a Decimal with a precision. Concerns include values too long for Decimal128.",
    notes: "april-16.md#stage-1-update-for-decimal--measure-amounts",
  },
  {
    date: "2025-05-28",
    about: ["keepTrailingZeros"],
    reached: "1",
    outcome: "Intl would keep the trailing zeros of a numeric string.",
    notes: "may-28.md#keep-trailing-zeros-in-intlnumberformat-and-intlpluralrules-for-stage-1",
  },
  {
    date: "2025-05-28",
    about: ["decimal"],
    outcome:
      "Decimal.Amount is presented. Delegates do not agree on which type of value it should wrap.",
    notes: "may-28.md#decimal-stage-1-update",
  },
  {
    date: "2025-05-29",
    about: ["decimal"],
    outcome:
      "Questions remain on how Decimal.Amount rounds and compares, and on how it relates to a version for Numbers.",
    notes: "may-29.md#continuation-decimal-stage-1-update",
  },
  {
    date: "2025-05-30",
    about: ["decimal", "amount"],
    outcome:
      "A breakout group, which cannot advance a proposal, reports good support for taking Decimal to Stage 2: in an informal poll, 8 of 12 are positive and one is unconvinced. Mark S. Miller is in favour if Amount is kept apart. The group agrees that Decimal is not meant to match Number’s speed.",
    notes: "may-30.md#js-numerics-breakout-session",
  },
  {
    date: "2025-07-28",
    about: ["sumPrecise"],
    reached: "4",
    outcome: "A list of Numbers can be added with a single rounding.",
    notes: "july-28.md#mathsumprecise-for-stage-4",
  },
  {
    date: "2025-07-29",
    about: ["keepTrailingZeros"],
    reached: "2",
    outcome: "It is presented as a bug fix, with spec text.",
    notes:
      "july-29.md#keep-trailing-zeros-in-intlnumberformat-and-intlpluralrules-for-stage-2-or-27",
  },
  {
    date: "2025-07-29",
    about: ["amount"],
    outcome:
      "Measure becomes Amount and drops unit conversion. It does not reach Stage 2: Horwat objects to its throwing on non-finite values, and Gibbons doubts its motivation.",
    notes: "july-29.md#measureamount-for-stage-2",
  },
  {
    date: "2025-07-30",
    about: ["keepTrailingZeros"],
    reached: "2.7",
    outcome: "Its reviewers finish during the meeting.",
    notes:
      "july-30.md#continuation-keep-trailing-zeros-in-intlnumberformat-and-intlpluralrules-for-stage-2-or-27",
  },
  {
    date: "2025-09-22",
    about: ["amount"],
    outcome: "It now takes NaN, the infinities and negative zero.",
    notes: "september-22.md#amount-for-stage-2",
  },
  {
    date: "2025-09-24",
    about: ["intlLimits"],
    outcome: "The committee agrees to raise them, so that a string can hold any Decimal128 value.",
    notes: "september-24.md#increase-limits-on-intl-mv",
  },
  {
    date: "2025-09-24",
    about: ["amount"],
    outcome:
      "After three continuations, its name, its numeric conversions and the need for a class are still open.",
    notes: "september-24.md#amount-continuation",
  },
  {
    date: "2025-11-18",
    about: ["keepTrailingZeros"],
    outcome: "Two changes are supported in principle, pending review.",
    notes: "november-18.md#keep-trailing-zeros-in-intlnumberformat-and-intlpluralrules-update",
  },
  {
    date: "2025-11-18",
    about: ["unitProtocol"],
    reached: "1",
    outcome: "Intl would take a number together with its unit, with no new class.",
    notes: "november-18.md#intl-unit-protocol",
  },
  {
    date: "2025-11-20",
    about: ["amount"],
    outcome: "There is significant support for restoring arithmetic and unit conversion.",
    notes: "november-20.md#amount-stage-1-update",
  },
  {
    date: "2026-03-10",
    about: ["amount"],
    outcome:
      "Unit conversion is back. Stage 2 waits on rounding, on feet and inches, and on time to review a late spec.",
    notes: "march-10.md#amount-for-stage-2",
    draftCommit: "5dc752eadadcdb62a86061fbaa10476d6c8d8647",
  },
  {
    date: "2026-03-10",
    about: ["keepTrailingZeros"],
    outcome: "Stage 3 is put off, to change how tiny values that round to zero are shown.",
    notes: "march-10.md#intl-keep-trailing-zeros-for-stage-3",
    draftCommit: "5dc752eadadcdb62a86061fbaa10476d6c8d8647",
  },
  {
    date: "2026-03-11",
    about: ["unitProtocol"],
    reached: "2",
    outcome:
      "Its champion sees it as the way for Intl to read an Amount, not as a rival. It is to convert units once both are at Stage 2. Web compatibility stays open.",
    notes: "march-11.md#intl-unit-protocol-for-stage-2",
    draftCommit: "5dc752eadadcdb62a86061fbaa10476d6c8d8647",
  },
  {
    date: "2026-05-19",
    about: ["keepTrailingZeros"],
    reached: "3",
    outcome: "It advances with that change made.",
    notes: "may-19.md#intl-keep-trailing-zeros-for-stage-3",
    draftCommit: "9d3dbb5a6038a44d46802a35da538121bea3c0e4",
  },
  {
    date: "2026-05-20",
    about: ["sequenceUnits"],
    reached: "2",
    outcome: "Intl would format units such as feet and inches. It passes Stage 1 the same day.",
    notes: "may-20.md#intl-sequence-units-for-stage-1-or-2",
    draftCommit: "3da2e5502412924eb7bc25867020a37e165bd2c8",
  },
  {
    date: "2026-05-20",
    about: ["amount"],
    reached: "2",
    outcome:
      "Horwat drops the objection about feet and inches, provided that it does not ship before Sequence Units. The accuracy of its conversions is left to this stage.",
    notes: "may-20.md#amount-for-stage-2",
    draftCommit: "3da2e5502412924eb7bc25867020a37e165bd2c8",
  },
  {
    date: "2026-07-20",
    about: ["bigintFromExponential"],
    reached: "1",
    outcome: "BigInt would read strings with an exponent, such as those that an Amount holds.",
    notes:
      "july-20.md#needs-consensus-pr-support-bigint-coercion-of-integers-expressed-as-exponential-notation-strings",
    draftCommit: "b2f00f74e34fd93dfdd1275b9d0d7ac5e9dbf29b",
  },
  {
    date: "2026-07-22",
    about: ["decimal"],
    outcome:
      "Harband confirms that a class without a primitive would be blocked. Apple and Mozilla still oppose a primitive, and Ashley Claymore urges the committee to move on without one. The conclusion records major concerns both ways.",
    notes: "july-22.md#decimal-stage-1-update",
    draftCommit: "b2f00f74e34fd93dfdd1275b9d0d7ac5e9dbf29b",
  },
  {
    date: "2026-07-22",
    about: ["amount", "sequenceUnits"],
    outcome: "Should they cover durations, as Temporal does? The question stays open.",
    notes: "july-22.md#duration-units-in-amount-and-intl-sequence-units",
    draftCommit: "b2f00f74e34fd93dfdd1275b9d0d7ac5e9dbf29b",
  },
  {
    date: "2026-07-22",
    about: ["fma"],
    reached: "2",
    outcome: "Horwat proposes it to mend the rounding of Amount’s conversions.",
    notes: "july-22.md#fused-multiply-add-for-stage-1-or-2",
    draftCommit: "b2f00f74e34fd93dfdd1275b9d0d7ac5e9dbf29b",
  },
  {
    date: "2026-09-29",
    about: ["sequenceUnits"],
    outcome:
      "Its champion would leave durations out of it, and leave Amount free to take them. No conclusion is recorded.",
    notes: "sept-29.md#intl-sequence-units-stage-2-update",
    draftCommit: "0bfb529a2e710e903c3b2acd3f5c6a5d8a92442f",
  },
  {
    date: "2026-09-29",
    about: ["unitProtocol"],
    outcome:
      "Its champion is content with the draft, which does not convert units and writes “no unit” as null, and means to ask for Stage 2.7 soon. No conclusion is recorded.",
    notes: "sept-29.md#intl-unit-protocol-stage-2-update",
    draftCommit: "0bfb529a2e710e903c3b2acd3f5c6a5d8a92442f",
  },
  {
    date: "2026-09-30",
    about: ["amount"],
    outcome:
      "Sequence units, such as feet and inches, are presented. Their precision and their array values are still under discussion. The champions propose converting with Numbers and Math.fma. Horwat would first multiply the factors as exact rationals, which is welcomed as a hybrid. Nothing is decided.",
    notes: "sept-30.md#amount-stage-2-update",
    draftCommit: "c0d261d816bc0276606c0fdcd75dd2f3a99f9ceb",
  },
  {
    date: "2026-09-30",
    about: ["bigintFromExponential"],
    reached: "2",
    outcome: "It now includes literals such as 1e6n, and advances with some dissent.",
    notes: "sept-30.md#bigint-from-exponential-for-stage-2",
    draftCommit: "c0d261d816bc0276606c0fdcd75dd2f3a99f9ceb",
  },
];
