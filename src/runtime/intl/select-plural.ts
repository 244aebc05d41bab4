import { toPlainString, type FiniteNumeral, type Numeral } from "../numeral.ts";
import { nativePluralRules, PluralRules } from "./native.ts";
import type { Operand } from "./operand.ts";
import { roundDigits } from "./round-digits.ts";
import { resolveSettings, type Settings } from "./settings.ts";
import { pluralStandIn, significantDigitsOf } from "./stand-in.ts";

/** Which rules apply. Engines are only beginning to resolve the last two. */
interface Rules {
  readonly locale: string;
  readonly type?: Intl.PluralRuleType;
  readonly notation?: string;
  readonly compactDisplay?: string;
}

/** Between them, these have every plural category of every language. */
const EXAMPLES = [...Array(101).keys(), 1e6, 0.1, 0.5, 1.5];

/** `Intl.PluralRules.prototype.select` for a numeral, with every digit counted. Patches nothing. */
export function selectNumeral(
  numeral: Numeral,
  locales: Intl.LocalesArgument,
  options?: Intl.PluralRulesOptions,
  precision: Operand["precision"] = "value",
): Intl.LDMLPluralRule {
  return selectOperand({ numeral, precision }, resolveSettings(PluralRules, locales, options));
}

/** ResolvePlural. */
export function selectOperand(operand: Operand, settings: Settings<Rules>): Intl.LDMLPluralRule {
  const shown = round(operand, settings);
  return shown.kind === "finite" ? categoryOf(shown, settings.resolved) : "other";
}

/** ResolvePluralRange. */
export function selectOperandRange(
  start: Operand,
  end: Operand,
  settings: Settings<Rules>,
): Intl.LDMLPluralRule {
  const first = selectOperand(start, settings);
  if (looksAlike(round(start, settings), round(end, settings))) return first;

  const { locale, type } = settings.resolved;
  const rules = nativePluralRules(locale, { type }) as Intl.PluralRules & {
    selectRange(start: number, end: number): Intl.LDMLPluralRule;
  };
  const last = selectOperand(end, settings);
  const hasCategory = (category: string) => (example: number) => rules.select(example) === category;
  // A range's category depends only on those of its ends. The sign keeps the two ends apart.
  return rules.selectRange(
    -(EXAMPLES.find(hasCategory(first)) as number),
    EXAMPLES.findLast(hasCategory(last)) as number,
  );
}

/** The plural category of exactly these digits. */
export function categoryOf(shown: FiniteNumeral, rules: Rules): Intl.LDMLPluralRule {
  const { locale, type, notation, compactDisplay } = rules;
  const standIn = pluralStandIn(shown);
  const minimumSignificantDigits = significantDigitsOf(standIn);
  const options = { type, notation, compactDisplay, minimumSignificantDigits };
  return nativePluralRules(locale, options).select(Number(toPlainString(standIn)));
}

function round({ numeral, precision }: Operand, settings: Settings): Numeral {
  return numeral.kind === "finite" ? roundDigits(numeral, 0, precision, settings) : numeral;
}

/** The draft compares digit strings, which have no sign. */
function looksAlike(start: Numeral, end: Numeral): boolean {
  if (start.kind !== "finite" || end.kind !== "finite") return start.kind === end.kind;
  return start.digits === end.digits && start.exponent === end.exponent;
}
