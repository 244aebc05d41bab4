// Which calls a value came from. An object knows the call that made it. A primitive cannot, so it
// is matched by its text, among the calls of the statements that could have handed it on.

import { AmountObject } from "./amount-object.ts";
import { DecimalObject } from "./decimal-value.ts";
import type { Call } from "./step.ts";

/** Of each statement's calls, this many of the first keep their steps, and as many of the last. */
const KEPT_AT_EACH_END = 50;
/** A primitive is followed back this far, so that a very long program stays quick. */
const STATEMENTS_SEARCHED = 200;

/** A name that is neither a member nor a key. Strings in quotes are matched to be passed over. */
const NAME =
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?<![\p{ID_Continue}$]|[^.]\.)([\p{ID_Start}$_][\p{ID_Continue}$]*)(?![\p{ID_Continue}$:])/gu;
const KEYWORDS = /^(const|let|var|new|for|of|in|if|else|while|function|return|await|true|false)$/;
const GLOBALS = /^(Decimal|Amount|Number|BigInt|String|Intl|console|log)$/;

/** A call that the program itself made. */
export interface Recorded {
  readonly call: Call;
  /** Its place among all such calls. */
  readonly serial: number;
  readonly statement: Statement;
  isShown: boolean;
}

export interface Statement {
  readonly index: number;
  readonly source: string;
  readonly names: ReadonlySet<string>;
  readonly kept: Recorded[];
}

const statements: Statement[] = [];
const kept = new Map<number, Recorded>();
const makers = new WeakMap<object, number>();
/** By serial: the calls that made a call's operands. Numbers only, so that a long chain costs little. */
const operandMakers: (readonly number[])[] = [];

export function enterStatement(index: number, source = ""): void {
  const names = [...source.matchAll(NAME)]
    .map(([, name]) => name ?? "")
    .filter((name) => name && !KEYWORDS.test(name) && !GLOBALS.test(name));
  statements.push({ index, source, names: new Set(names), kept: [] });
}

export function currentStatement(): Statement {
  if (statements.length === 0) enterStatement(0);
  return statements.at(-1) as Statement;
}

export function recordCall(call: Call): void {
  const statement = currentStatement();
  const serial = operandMakers.push(call.inputs.flatMap((input) => makerOf(input) ?? [])) - 1;
  if (isMade(call.outcome)) makers.set(call.outcome, serial);
  const recorded = { call, serial, statement, isShown: false };
  kept.set(serial, recorded);
  if (statement.kept.push(recorded) <= 2 * KEPT_AT_EACH_END) return;
  for (const dropped of statement.kept.splice(KEPT_AT_EACH_END, 1)) kept.delete(dropped.serial);
}

export function isMade(value: unknown): value is object {
  return DecimalObject.hasSlot(value) || AmountObject.hasSlots(value);
}

export function makerOf(value: unknown): number | undefined {
  return makers.get(value as object);
}

/** Nothing, once a call has made room for later ones. */
export function keptCall(serial: number): Recorded | undefined {
  return kept.get(serial);
}

/** The calls that gave a primitive, in a statement and in the earlier ones that share its variables. */
export function primitiveCallsFor(statement: Statement): Recorded[] {
  const names = new Set(statement.names);
  const end = statements.lastIndexOf(statement) + 1;
  const recent = statements.slice(Math.max(0, end - STATEMENTS_SEARCHED), end).reverse();
  return recent.flatMap((each) => {
    if (each !== statement && ![...each.names].some((name) => names.has(name))) return [];
    for (const name of each.names) names.add(name);
    return each.kept.filter(({ call }) => !call.threw && !isMade(call.outcome)).reverse();
  });
}

/** These calls and all that led to them, in order. */
export function withAncestors(serials: Iterable<number>): number[] {
  const found = new Set(serials);
  // A Set's iterator also visits what is added meanwhile.
  for (const serial of found) {
    for (const maker of operandMakers[serial] ?? []) found.add(maker);
    const recorded = kept.get(serial);
    for (const giver of recorded ? giversOf(recorded) : []) found.add(giver.serial);
  }
  return [...found].sort((a, b) => a - b);
}

/** The calls whose primitive results became this one's arguments. A literal has none. */
function giversOf({ call, serial, statement }: Recorded): Recorded[] {
  const passed = call.inputs.filter(
    (input) =>
      ["string", "number", "bigint"].includes(typeof input) &&
      !statement.source.includes(String(input)),
  );
  const givers = passed.length > 0 ? primitiveCallsFor(statement) : [];
  return passed.flatMap(
    (input) => givers.find((each) => each.serial < serial && each.call.outcome === input) ?? [],
  );
}
