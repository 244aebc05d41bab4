import { escapeInvisible } from "../../runtime/display/invisible.ts";
import { claimedStatements, type Claim, type Position, type Program } from "../program.ts";
import { entryText, outcomesByStatement, type Outcome, type Transcript } from "../transcript.ts";

export interface CheckedClaim {
  readonly claim: Claim;
  /** What happened instead; absent if the claim is met. */
  readonly objection?: string;
  /** There was nothing to hold it against, so it is neither true nor false. It still fails. */
  readonly isUnchecked?: true;
}

/** A reason to reject a program. */
export interface Problem {
  readonly line: number;
  readonly message: string;
  readonly position?: Position;
}

type Claims = Pick<Program, "claims" | "statements">;

export function checkClaims(
  { claims, statements }: Claims,
  transcript: Transcript,
): CheckedClaim[] {
  const outcomes = outcomesByStatement(transcript);
  return claims.map((claim) => {
    const { statement } = claim;
    const unchecked = (objection: string): CheckedClaim => ({
      claim,
      objection,
      isUnchecked: true,
    });
    if (statement === undefined) return unchecked("it follows no top-level statement");
    const outcome = outcomes.get(statement);
    if (!outcome && statement >= transcript.completed) {
      const point = statement === transcript.completed ? "finished" : "began";
      return unchecked(`the run ended before this statement ${point}`);
    }
    if (!outcome && !statements[statement]?.isExpression) {
      return { claim, objection: "the statement threw nothing, and only expressions have a value" };
    }
    return { claim, objection: objectionTo(claim, outcome) };
  });
}

function objectionTo({ kind, expected }: Claim, outcome: Outcome | undefined): string | undefined {
  if (outcome?.kind === "error") {
    const isMet = kind === "throws" && expected === outcome.name;
    return isMet ? undefined : `it threw ${entryText(outcome)}`;
  }
  const actual = outcome ? escapeInvisible(entryText(outcome)) : "undefined";
  const isMet = kind === "value" && compact(escapeInvisible(expected)) === compact(actual);
  return isMet ? undefined : `the actual value is ${actual}`;
}

/** Drops the spaces around punctuation, outside strings: `[1,2]` claims the same as `[1, 2]`. */
function compact(value: string): string {
  return value.replace(/("(?:[^"\\]|\\.)*")| ?([,:[\]{}()]) ?/g, "$1$2");
}

/** False or unchecked claims, unclaimed errors and limits reached, in the order of their lines. */
export function findProblems(program: Claims, transcript: Transcript): Problem[] {
  const problems: Problem[] = [];
  for (const { claim, objection, isUnchecked } of checkClaims(program, transcript)) {
    if (objection === undefined) continue;
    const text = `${claim.kind === "value" ? "=>" : "throws"} ${claim.expected}`;
    const verdict = isUnchecked ? "could not be checked" : "fails";
    const message = `The claim \`// ${text}\` ${verdict}: ${objection}`;
    problems.push({ line: claim.line, message });
  }

  const claimed = claimedStatements(program.claims);
  const stoppedAt = program.statements[transcript.completed] ?? program.statements.at(-1);
  const lastLine = stoppedAt?.position.line ?? 1;
  for (const entry of transcript.entries) {
    if (entry.kind === "limit") problems.push({ line: lastLine, message: entry.message });
    if (entry.kind === "error" && !claimed.has(entry.statement ?? -1)) {
      const { position } = entry;
      problems.push({ line: position?.line ?? lastLine, position, message: entryText(entry) });
    }
  }
  return problems.sort((a, b) => a.line - b.line);
}
