import type { ProposalId } from "../../src/data/proposals.ts";
import { ENTRIES } from "../../src/data/reference/entries.ts";
import { DEPARTURE_IDS, DEPARTURES, notePath } from "../../src/runtime/departures/register.ts";
import { isOperation } from "./is-operation.ts";
import { pageSections, type Section } from "./page-sections.ts";
import { runtimeFunctions, type RuntimeFunction } from "./runtime-functions.ts";

/** What rests on one clause, each as a line of the report. */
export interface Dependents {
  readonly functions: readonly string[];
  readonly departures: readonly string[];
  /** Sections that cite the clause, describe its member or explain a departure from it. */
  readonly sections: readonly string[];
  /** Other sections, whose examples call its member. */
  readonly examples: readonly string[];
}

export type FindDependents = (id: string, name: string | undefined) => Dependents;

const STEPS_FOLDER = "/models/steps";

/** Reads the project under `root` once, and then answers for any clause of `draft`. */
export function dependentsIn(root: string, draft: ProposalId): FindDependents {
  // Drafts reuse each other's ids, so a file of steps counts only for the draft that it names.
  const functions = runtimeFunctions(root).filter(
    ({ file, stepsOf }) => stepsOf === draft || !file.includes(STEPS_FOLDER),
  );
  const sections = pageSections(root);

  return (id, name) => {
    const departures = DEPARTURE_IDS.filter((each) =>
      DEPARTURES[each].clauses[draft]?.includes(id),
    );
    const cited = new Set([
      ...sections.filter(({ cites }) => cites.includes(`${draft} ${id}`)).map(addressOf),
      ...ENTRIES.filter(({ clause }) => clause?.draft === draft && clause.id === id).map(
        (entry) => `${entry.page}#${entry.id}`,
      ),
      ...departures.map((each) => notePath(DEPARTURES[each])),
    ]);
    const calling = sections.filter((section) => name && callsMember(section, name)).map(addressOf);
    return {
      functions: functions
        .filter((each) => restsOn(each, [id, ...departures], name))
        .map((each) => `${each.name} (${each.file}:${each.line})`),
      departures: departures.map((each) => `${each}: ${DEPARTURES[each].steps}`),
      sections: [...cited],
      examples: calling.filter((address) => !cited.has(address)),
    };
  };
}

function addressOf({ address }: Section): string {
  return address;
}

/** It quotes the id of the clause or of a departure from it, has its name, or mentions its operation. */
function restsOn(
  { name, file, text }: RuntimeFunction,
  ids: readonly string[],
  clauseName: string | undefined,
): boolean {
  if (ids.some((id) => text.includes(`"${id}"`))) return true;
  if (clauseName === undefined) return false;
  if (name === clauseName) return true;
  // There a mention is a call, and the callers have clauses of their own.
  if (file.includes(STEPS_FOLDER)) return false;
  if (isOperation(clauseName))
    return name.toLowerCase() === clauseName.toLowerCase() || mentions(text, clauseName);
  // Number and BigInt are everywhere. Comments write what the draft adds to them as `Number(d)`.
  return text.includes(`\`${clauseName}(d)\``);
}

function mentions(text: string, word: string): boolean {
  return new RegExp(`\\b${word}\\b`).test(text);
}

/** By its text alone: the program names the class, and the member after a dot. */
function callsMember({ programs }: Section, name: string): boolean {
  const [owner, member] = name.split(".prototype.");
  const isOwner = new RegExp(`(?<![.\\w])${owner}\\b`);
  const isCall = member ? new RegExp(`\\.${member}\\b`) : new RegExp(`(?<![.\\w])${owner}\\(`);
  return programs.some((program) => isOwner.test(program) && isCall.test(program));
}
