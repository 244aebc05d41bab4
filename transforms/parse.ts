import Babel from "@babel/standalone";
import type { File, NumericLiteral } from "@babel/types";
import { explainComma } from "./parse/decimal-comma.ts";
import { explainFailure, type Failure } from "./parse/explain-failure.ts";
import { ParseError } from "./parse/parse-error.ts";
import { findSuffixes, maskSuffixes, type Suffix } from "./parse/suffixes.ts";
import { walk } from "./parse/walk.ts";

export { ParseError };

/**
 * Parses a strict-mode script with top-level `await` and `m` literals, or throws a `ParseError`.
 * A decimal literal is a `NumericLiteral` with its digits in `extra.decimal`.
 */
export function parseProgram(source: string): { ast: File; hasDecimalLiterals: boolean } {
  const candidates = findSuffixes(source);
  let ast = parseOrExplain(source, candidates);
  let numbers = numbersByEnd(ast);

  // The other candidates were in strings, comments, templates or regular expressions.
  const suffixes = candidates.filter(({ index }) => numbers.has(index + 1));
  if (suffixes.length < candidates.length) {
    ast = parseOrExplain(source, suffixes);
    numbers = numbersByEnd(ast);
  }

  for (const { index } of suffixes) markDecimal(numbers.get(index + 1) as NumericLiteral, source);
  refuseDecimalCommas(ast, source, numbers);
  return { ast, hasDecimalLiterals: suffixes.length > 0 };
}

function parseMasked(source: string, suffixes: readonly Suffix[]): File {
  return Babel.packages.parser.parse(maskSuffixes(source, suffixes), {
    sourceType: "script",
    strictMode: true,
    allowAwaitOutsideFunction: true,
  });
}

function parseOrExplain(source: string, suffixes: readonly Suffix[]): File {
  try {
    return parseMasked(source, suffixes);
  } catch (error) {
    if (isFailure(error)) throw explainFailure(source, error, failsAt);
    throw error;
  }
}

function failsAt(source: string): number {
  try {
    parseMasked(source, findSuffixes(source));
    return Infinity;
  } catch (error) {
    return isFailure(error) ? error.pos : 0;
  }
}

function isFailure(error: unknown): error is Failure {
  return error instanceof SyntaxError && "reasonCode" in error;
}

function numbersByEnd(ast: File): Map<number, NumericLiteral> {
  const numbers = new Map<number, NumericLiteral>();
  for (const node of walk(ast)) {
    if (node.type === "NumericLiteral") numbers.set(node.end ?? 0, node);
  }
  return numbers;
}

function markDecimal(literal: NumericLiteral, source: string): void {
  const raw = source.slice(literal.start ?? 0, literal.end ?? 0);
  const decimal = raw.slice(0, -1).replaceAll("_", "");
  literal.value = Number(decimal);
  literal.extra = { ...literal.extra, raw, rawValue: literal.value, decimal };
}

/** `0,1 + 0,2` is valid JavaScript, and gives 2. Nobody who types it means that. */
function refuseDecimalCommas(ast: File, source: string, numbers: Map<number, unknown>): void {
  for (const node of walk(ast)) {
    if (node.type !== "SequenceExpression") continue;
    for (const { end } of node.expressions.slice(0, -1)) {
      if (end && numbers.has(end) && /^\d,\d/.test(source.slice(end - 1, end + 2))) {
        throw new ParseError(explainComma(source, end), source, end);
      }
    }
  }
}
