import { JUDGED_WAYS } from "../../../runtime/check/followed.ts";
import type { Program } from "../../program.ts";
import { differByNoise, differByOneCent } from "../noise.ts";
import { NEVER_ENDS, type Verdict, type WayVerdict } from "../notes.ts";
import { advise } from "./advice.ts";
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
  if (cause?.kind === "rounding" && cause.operation !== "%" && !isFine(cause.digits)) {
    return "Rounded the wrong way";
  }
  return differByNoise(text, right) ? NOISE : "A wrong value";
}

/** Whether a format asks for digits beyond those that a Number has. */
function isFine(digits = 0): boolean {
  return digits > 14;
}

/** The titles of the ways that are wrong, with noise last. */
function titlesOf(verdict: Verdict): string[] {
  return JUDGED_WAYS.filter((way) => verdict[way].status === "wrong")
    .map((way) => titleOf(verdict[way], verdict.right))
    .sort((a, b) => Number(a === NOISE) - Number(b === NOISE));
}

export function isNoise(verdict: Verdict): boolean {
  return titlesOf(verdict)[0] === NOISE;
}

export function findingOf(program: Program, subject: string, verdict: Verdict): Finding {
  const { numbers, decimal, right } = verdict;
  const title = titlesOf(verdict)[0] ?? NOISE;
  return {
    subject,
    title: numbers.status === "wrong" ? title : `${title}, in Decimal`,
    isNoise: title === NOISE,
    numbers: { text: numbers.text, status: numbers.status },
    right,
    decimal: { text: decimal.text, status: decimal.status },
    explanations: JUDGED_WAYS.flatMap((way) => {
      const { cause } = verdict[way];
      return cause ? explain(program, way, cause) : [];
    }),
    advice: advise(program, verdict),
  };
}
