import { JUDGED_WAYS, type JudgedWay } from "../../../runtime/check/followed.ts";
import type { Program } from "../../program.ts";
import { differByNoise, differByOneCent, isDecisive } from "../noise.ts";
import { NEVER_ENDS, type Verdict, type WayVerdict } from "../notes.ts";
import { advise, isPastSafeIntegers } from "./advice.ts";
import { explain } from "./explain.ts";
import type { Finding } from "./report.ts";

const NOISE = "Noise in the last digits";

export function isWrong(verdict: Verdict): boolean {
  return JUDGED_WAYS.some((way) => verdict[way].status === "wrong");
}

export function isUnchecked(verdict: Verdict): boolean {
  return JUDGED_WAYS.some((way) => verdict[way].status === "not-checked");
}

function titleOf({ text, cause }: WayVerdict, right: string): string {
  if (text === NEVER_ENDS) return "A loop that does not end";
  if (right === NEVER_ENDS) return "A loop that ends only by rounding";
  if (cause?.kind === "branch") return "A wrong branch";
  if (differByOneCent(text, right)) return "Off by a cent";
  if (cause && isDecisive(cause)) {
    const isRounding = !/^(%|Math.sign)$/.test(cause.operation) && !isPastSafeIntegers(cause);
    if (isRounding) return "Rounded the wrong way";
  }
  return differByNoise(text, right) ? NOISE : "A wrong value";
}

/** Whether a way is wrong by more than noise. */
export function isSerious(verdict: Verdict, way: JudgedWay): boolean {
  return verdict[way].status === "wrong" && titleOf(verdict[way], verdict.right) !== NOISE;
}

export function findingOf(program: Program, subject: string, verdict: Verdict): Finding {
  const { numbers, decimal, right } = verdict;
  const worst = JUDGED_WAYS.find((way) => isSerious(verdict, way));
  const title = worst ? titleOf(verdict[worst], right) : NOISE;
  return {
    subject,
    title: numbers.status === "wrong" && worst !== "decimal" ? title : `${title}, in Decimal`,
    isNoise: title === NOISE,
    numbers: { text: numbers.text, status: numbers.status },
    right,
    decimal: { text: decimal.text, status: decimal.status },
    explanations: JUDGED_WAYS.flatMap((way) => {
      const { cause } = verdict[way];
      return cause ? explain(program, way, cause) : [];
    }),
    advice: advise(program, verdict, worst === "numbers" && !isSerious(verdict, "decimal")),
  };
}
