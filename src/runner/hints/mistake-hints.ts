import type { Mistake } from "../../runtime/mistakes.ts";
import type { Receiver } from "./site.ts";
import { hintForMode } from "./spellings.ts";

const TO_PROPOSAL =
  "A library's value is not the proposal's Decimal: write new Decimal(value.toString()).";
export const TO_LIBRARY =
  "A library cannot read the proposal's Decimal: pass value.toString() to the library's constructor.";

const ODD_CHARACTERS: readonly (readonly [RegExp, string])[] = [
  [/[\p{Cf}\p{Default_Ignorable_Code_Point}]/u, "an invisible character. Delete it"],
  [/\p{Z}/u, "a special space. Delete it"],
  [/[\p{Pd}\u2212]/u, "not a minus sign that JavaScript reads. Write - instead"],
  [/\p{Nd}/u, "a digit of another script. Write the digits 0 to 9"],
  [/[\u066b\uff0e\u2024\u00b7]/, "not a decimal point that JavaScript reads. Write . instead"],
  [/\p{Sc}/u, "a currency sign. Leave it out"],
  [/[^]/, "no part of a number"],
];

/** A hint for an error of the runtime. `refused` is what the mistake's value turned out to be. */
export function hintForMistake(
  { code, value }: Mistake,
  refused: Receiver,
  isInLibrary: boolean,
): string | undefined {
  switch (code) {
    case "operand-not-decimal":
      return refused === "library" ? TO_PROPOSAL : undefined;
    case "source-of-wrong-type":
      if (refused === "library") return TO_PROPOSAL;
      return refused === "decimal"
        ? "It is a Decimal already, and a Decimal never changes, so use it as it is."
        : undefined;
    case "source-not-numeral":
      return nameOddCharacter(String(value));
    case "decimal-as-primitive":
      return isInLibrary ? TO_LIBRARY : undefined;
    case "unknown-mode":
      return hintForMode(value);
    case "digits-missing":
      return "Write toFixed({ digits: 2 }): it reads no fractionDigits or maximumFractionDigits.";
  }
}

/** Text that was copied from a page or a spreadsheet can look like a numeral and not be one. */
function nameOddCharacter(text: string): string | undefined {
  const [character] = /\P{ASCII}/u.exec(text) ?? [];
  if (!character) return undefined;
  const [, advice] = ODD_CHARACTERS.find(([pattern]) => pattern.test(character)) ?? [];
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  return `The string holds U+${code}, which is ${advice}.`;
}
