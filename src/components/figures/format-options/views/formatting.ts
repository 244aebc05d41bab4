import { escapeInvisible } from "../../../../runtime/display/invisible.ts";
import { formatNumeralToParts, joinParts } from "../../../../runtime/intl/format/format-numeral.ts";
import type { Part } from "../../../../runtime/intl/format/replace-digits.ts";
import { decimal128 } from "../../../../runtime/models/decimal128.ts";
import { parseNumeral, type Numeral } from "../../../../runtime/numeral.ts";
import type { Options } from "./options.ts";

/** A Decimal, as the string that makes it, and how to format it. */
export interface Formatting {
  readonly value: string;
  readonly locale: string;
  readonly options: Options;
}

/** The formatted parts, or the error with which the engine refuses the options. */
export function format({ value, locale, options }: Formatting): Part[] | Error {
  const held = decimal128.toNumeral(decimal128.fromNumeral(parseNumeral(value) as Numeral));
  try {
    // A Decimal goes to the engine's own formatter, so the engine judges the options.
    new Intl.NumberFormat(locale, options);
    return formatNumeralToParts(held, locale, options);
  } catch (error) {
    return error as Error;
  }
}

/** A program that does the same, with its outcome as a claim. */
export function writeProgram(
  { value, locale, options }: Formatting,
  outcome: Part[] | Error,
): string {
  const lines = Object.entries(options).map(
    ([name, each]) => `  ${name}: ${JSON.stringify(each)},`,
  );
  const bag = lines.length > 0 ? `, {\n${lines.join("\n")}\n}` : "";
  const claim =
    outcome instanceof Error
      ? `throws ${outcome.name}`
      : `=> ${escapeInvisible(JSON.stringify(joinParts(outcome)))}`;
  // One expression, since only an expression's error can be claimed.
  return [
    `const value = new Decimal("${value}");`,
    `new Intl.NumberFormat("${locale}"${bag}).format(value); // ${claim}`,
  ].join("\n");
}
