// Finds the place to blame for a wrong output, and puts it into words that can leave the realm.
import { fromNumber, toShownText } from "../../../runtime/check/digits.ts";
import {
  causeOf,
  type Cause,
  type Followed,
  type Given,
  type JudgedWay,
} from "../../../runtime/check/followed.ts";
import { exactNumeral, toPlainString } from "../../../runtime/numeral.ts";
import { isDecisive } from "../noise.ts";
import type { CauseNote } from "../notes.ts";
import { EXPECTED_IN, exactText } from "./outcomes.ts";

/**
 * `isForeseen` says that the values shown account for all that is wrong in `text`. Otherwise a
 * string or a branch went wrong on the way, and `events` has those.
 */
export function findCause(
  way: JudgedWay,
  text: string,
  shown: readonly Followed[],
  events: readonly Cause[],
  isForeseen: boolean,
): Cause | undefined {
  const carried = shown.flatMap((value) => causeOf(value, way) ?? []);
  const own = carried.find(isDecisive) ?? carried[0];
  if (isForeseen && own) return own;
  const met = events.filter((event) => event.way === way);
  const isInText = ({ gave, operation }: Cause): boolean =>
    typeof gave === "string" && text.includes(isIntl(operation) ? gave.slice(1, -1) : gave);
  const event =
    met.find((each) => each.kind === "rounding" && isInText(each)) ??
    met.find(({ kind }) => kind === "branch") ??
    met.find(isInText) ??
    met.find(isDecisive) ??
    met[0];
  if (!event) return own;
  // Where the operand was wrong outright, the error had changed something before.
  const before = causeOf(event.operand, way);
  return before && (isDecisive(before) || event.kind === "noise") ? before : event;
}

/** Intl's results are compared as JSON. */
function isIntl(operation: string): boolean {
  return /^(format|select|toLocale)/.test(operation);
}

export function noteOf(cause: Cause): CauseNote {
  const { way, kind, site, operation, digits, operand } = cause;
  const show = (given: Given): string => {
    if (typeof given === "object") return toShownText(given);
    return typeof given === "string" && !isIntl(operation) ? `"${given}"` : `${given}`;
  };
  const origin = causeOf(operand, way);
  return {
    ...{ kind, site, operation, digits, gave: show(cause.gave), right: show(cause.right) },
    operand: operandNote(cause),
    origin: origin && noteOf({ ...origin, operand: undefined }),
  };
}

/** The digits of a stored value that are enough to show which side of a tie it is on. */
const STORED_DIGITS = 22;

function operandNote({ way, operand, digits }: Cause): CauseNote["operand"] {
  if (operand === undefined) return undefined;
  const exact = typeof operand === "number" ? toShownText(fromNumber(operand)) : exactText(operand);
  const got = typeof operand === "number" ? exact : EXPECTED_IN[way](operand);
  if (got !== exact) return { got, exact, isStored: false };
  if (digits === undefined || way === "decimal") return undefined;
  const stored = toPlainString(exactNumeral(+got));
  const length = stored.search(/[1-9]/) + STORED_DIGITS;
  return {
    got: stored.length > length ? `${stored.slice(0, length)}…` : stored,
    exact,
    isStored: true,
  };
}
