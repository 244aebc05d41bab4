import type { Features } from "../program.ts";
import { hintForName } from "./missing-names.ts";
import { hintForMode, RENAMED_CLASS } from "./spellings.ts";

// Each pattern has V8's wording, then SpiderMonkey's or JavaScriptCore's where that differs.
const NOT_DEFINED =
  /^(?:(\S+) is not defined|(?:assignment to undeclared variable|Can't find variable:) (\S+))$/;
const NO_UNIT =
  /^(?:Unit|Currency code) is required with|^Invalid unit argument .* ''$|^undefined (?:unit|currency) in NumberFormat/;
const NO_NEW = /^Class constructor Decimal cannot be invoked without/;
const OLD_EXPORT = /\bDecimal128 is not a (?:constructor|function)/;
const WRONG_MODE =
  /^Value (\S+) out of range .* roundingMode$|^invalid value "(.+)" for option roundingMode$/;

/** A hint for an error of the engine, which only its message identifies. */
export function hintForError(
  { name, message }: Error,
  features: Features,
  undeclared: readonly string[],
): string | undefined {
  if (name === "ReferenceError") {
    const missing = NOT_DEFINED.exec(message)?.slice(1).join("");
    return missing && hintForName(missing, undeclared);
  }
  if (name === "RangeError") {
    return hintForMode(WRONG_MODE.exec(message)?.slice(1).join(""));
  }
  if (name !== "TypeError") return undefined;
  if (NO_UNIT.test(message) && !features.unitProtocol) {
    return 'To give the unit with each value, as the Intl Unit Protocol does, begin the program with "use unit protocol".';
  }
  if (NO_NEW.test(message) && features.decimal) return 'Write new Decimal("1.5").';
  if (OLD_EXPORT.test(message)) return RENAMED_CLASS;
  return undefined;
}
