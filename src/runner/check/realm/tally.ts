import { JUDGED_WAYS, type JudgedWay } from "../../../runtime/check/followed.ts";
import { floor, min } from "../../../runtime/natives.ts";
import { differByNoise, isDecisive } from "../noise.ts";
import type { InputVerdict, SweptNote } from "../notes.ts";
import { isPlain, rule, verdictOf, type ExactOutput, type Given, type Ruling } from "./judge.ts";
import { exactText, fill, shortened } from "./outcomes.ts";
import { combinationAt, type Axis } from "./ranges.ts";

/** How many failing inputs are told in full, for each way. */
const MAX_EXAMPLES = 3;
/** How many parts the picture of a range has. */
const MAX_PARTS = 100;

function withoutResult(error: string | undefined): Ruling {
  return {
    status: "not-checked",
    doubt: error ? { reason: "throws", error } : { reason: "returns-nothing" },
  };
}

/** Judges the inputs of one sweep as the exact way comes to them. */
export class Tally {
  readonly #axes: readonly Axis[];
  readonly #tried: number;
  readonly #examples: InputVerdict[] = [];
  readonly #counts = { numbers: 0, decimal: 0, notChecked: 0 };
  readonly #spread: Record<JudgedWay | "notChecked", number[]>;
  readonly #noise = { numbers: 0, decimal: 0 };

  constructor(axes: readonly Axis[], tried: number) {
    this.#axes = axes;
    this.#tried = tried;
    const parts = (): number[] => new Array(min(axes[0]?.length ?? 1, MAX_PARTS)).fill(0);
    this.#spread = { numbers: parts(), decimal: parts(), notChecked: parts() };
  }

  /** `error` is the text of what the exact way threw. */
  add(index: number, output: ExactOutput, given: Given, error: string | undefined): void {
    const { text } = output;
    const hasResult = text !== "undefined" && !text.startsWith("throws ");
    if (given.numbers === text && given.decimal === text && hasResult && isPlain(output)) return;
    const ruleOn = (way: JudgedWay): Ruling => {
      const ruling = rule(way, output, given[way], shortened);
      return ruling.status === "right" && !hasResult && given.numbers === given.decimal
        ? withoutResult(error)
        : ruling;
    };
    const rulings = { numbers: ruleOn("numbers"), decimal: ruleOn("decimal") };

    let isExample = false;
    for (const way of JUDGED_WAYS) {
      const { status, cause } = rulings[way];
      if (status !== "wrong") continue;
      const right = fill(text, output.shown, exactText);
      const isNoise = !isDecisive(cause) && differByNoise(given[way] as string, right);
      if (isNoise) this.#noise[way]++;
      // However much noise came before, the first input that is wrong outright is told.
      const count = this.#count(way, index);
      isExample ||= count <= MAX_EXAMPLES || (!isNoise && count === this.#noise[way] + 1);
    }
    if (JUDGED_WAYS.some((way) => rulings[way].status === "not-checked")) {
      isExample = this.#count("notChecked", index) === 1 || isExample;
    }
    if (!isExample) return;
    const inputs = combinationAt(this.#axes, index, (axis, at) => axis.textAt(at));
    this.#examples.push({ inputs, ...verdictOf(output, given, rulings) });
  }

  #count(what: JudgedWay | "notChecked", index: number): number {
    const parts = this.#spread[what];
    const length = this.#axes[0]?.length ?? 1;
    const first = floor(index / (this.#tried / length));
    (parts[floor((first * parts.length) / length)] as number)++;
    return ++this.#counts[what];
  }

  finish(): Pick<SweptNote, "counts" | "examples" | "noise" | "spread"> {
    const { numbers, decimal, notChecked } = this.#counts;
    const counts = { tried: this.#tried, wrongInNumbers: numbers, wrongInDecimal: decimal };
    return {
      counts: notChecked > 0 ? { ...counts, notChecked } : counts,
      ...{ examples: this.#examples, noise: this.#noise, spread: this.#spread },
    };
  }
}
