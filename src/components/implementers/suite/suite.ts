import { createContext, runInContext } from "node:vm";
import { DEPARTURE_IDS, type DepartureId } from "../../../runtime/departures/register.ts";
import { installRuntime } from "../../../runtime/install.ts";
import { DEFAULT_MODEL } from "../../../runtime/models/registry.ts";
import { BOUNDARY_CASES } from "./boundary-cases.ts";
import { SUBJECTS, type Case, type Subject } from "./case.ts";
import { INTERFACE_CASES } from "./interface-cases.ts";
import { PYTHON_CASES } from "./python-cases.ts";
import { SPECIAL_CASES } from "./special-cases.ts";

export interface SuiteCase extends Case {
  /** The departures that its answer rests on. With none, the draft's steps give that answer. */
  readonly departures: readonly DepartureId[];
}

const OTHER_CLAUSES = new Map<Subject, string>([
  ["Decimal", "sec-the-decimal-constructor-value"],
  ["round", "sec-decimal-method-round"],
  ["scale10", "sec-decimal-method-scale10"],
  ["Number", "sec-number-constructor-number-value"],
  ["BigInt", "sec-bigint-constructor-number-value"],
]);

export function clauseOf(subject: Subject): string {
  return OTHER_CLAUSES.get(subject) ?? `sec-decimal.prototype.${subject.toLowerCase()}`;
}

export const isDeparture = ({ departures }: SuiteCase): boolean => departures.length > 0;

/** Asks the runtime which departures each case meets. The runtime gives none of the answers. */
function withDepartures(cases: readonly Case[]): SuiteCase[] {
  const context = createContext();
  const met = new Set<DepartureId>();
  installRuntime(runInContext("globalThis", context), {
    model: DEFAULT_MODEL,
    operators: false,
    keepTrailingZeros: false,
    unitProtocol: false,
    unitData() {
      throw new Error("No case converts a unit.");
    },
    report: (id) => met.add(id),
  });
  const source = cases.map(({ expression }) => `() => { try { ${expression}; } catch {} }`);
  const runs: (() => void)[] = runInContext(`[${source.join(",\n")}]`, context);
  return cases.map((each, index) => {
    met.clear();
    runs[index]?.();
    return { ...each, departures: DEPARTURE_IDS.filter((id) => met.has(id)) };
  });
}

function allCases(): Case[] {
  const cases = [...BOUNDARY_CASES, ...SPECIAL_CASES, ...INTERFACE_CASES, ...PYTHON_CASES];
  const distinct = [...Map.groupBy(cases, ({ expression }) => expression).values()].flatMap(
    (same) => same.slice(0, 1),
  );
  return SUBJECTS.flatMap((subject) => distinct.filter((each) => each.subject === subject));
}

/** Every case of the conformance suite, once, by subject. */
export const SUITE = withDepartures(allCases());
