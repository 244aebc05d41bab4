import { escapeInvisible } from "../../runtime/display/invisible.ts";
import { entryText, type Outcome } from "../transcript.ts";

/** The claim that an outcome meets, without its `//`. */
export function claimText(outcome: Outcome): string {
  const text = outcome.kind === "error" ? `throws ${outcome.name}` : `=> ${entryText(outcome)}`;
  return escapeInvisible(text);
}
