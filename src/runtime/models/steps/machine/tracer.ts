import type { Omission, Trace, TracedCall, TracedStep, Tracer } from "../../../display/trace.ts";
import {
  currentStatement,
  enterStatement,
  isMade,
  keptCall,
  makerOf,
  primitiveCallsFor,
  withAncestors,
  type Recorded,
} from "./history.ts";
import { show, showArgument } from "./show.ts";
import type { Call, Step } from "./step.ts";

/** A long trace keeps this many of its first calls, and as many of its last. */
const CALLS_AT_EACH_END = 10;
/** Together these keep the traces of a run under 1 MB for any ordinary values. */
const MAX_STEPS_IN_A_RUN = 10_000;
const MAX_DEPTH = 12;

let stepsLeft = MAX_STEPS_IN_A_RUN;
/** The decimals and amounts in the entry that is being made, with their text. */
let shownObjects: [object: object, text: string][] = [];
/** The calls after this one have had no entry since. */
let lastTaken = -1;

export function noteShown(object: object, text = ""): string {
  shownObjects.push([object, text]);
  return text;
}

export const tracer: Tracer = {
  enter: enterStatement,

  take(text, isLog) {
    const sources = sourcesOf(text, isLog);
    shownObjects = [];
    lastTaken = currentStatement().kept.at(-1)?.serial ?? lastTaken;
    return sources.length > 0 ? written(sources) : undefined;
  },
};

/** The calls that gave what an entry shows. A console entry may show just a part of its statement's work. */
function sourcesOf(text: string, isLog: boolean): number[] {
  const fresh = currentStatement().kept.filter(({ serial }) => serial > lastTaken);
  const made = shownObjects.flatMap(([object]) => makerOf(object) ?? []);
  const objectTexts = new Set(shownObjects.map(([, each]) => each));
  const rest = text.replace(/(?:Decimal|Amount)\([^)]*\)/g, (each) =>
    objectTexts.has(each) ? "" : each,
  );
  const told = fresh.filter(({ call }) => call.threw || !(isLog || isMade(call.outcome)));
  const found = [...made, ...[...giversOfText(rest), ...told].map(({ serial }) => serial)];
  return found.length > 0 ? found : fresh.map(({ serial }) => serial);
}

/** Latest first, each call whose result is among the words that no later one explains. */
function giversOfText(text: string): Recorded[] {
  const statement = currentStatement();
  let rest = text;
  return primitiveCallsFor(statement).filter((recorded) => {
    if (recorded.isShown && recorded.statement === statement) return false;
    const word = String(recorded.call.outcome);
    const at = indexOfWord(rest, word);
    if (at < 0) return false;
    rest = `${rest.slice(0, at)} ${rest.slice(at + word.length)}`;
    return (recorded.isShown = true);
  });
}

function indexOfWord(text: string, word: string): number {
  for (let at = text.indexOf(word); word && at >= 0; at = text.indexOf(word, at + 1)) {
    const after = text.slice(at + word.length, at + word.length + 2);
    if (!/[\w.]/.test(text[at - 1] ?? "") && !/^(?!n\b)\.?\w/.test(after)) return at;
  }
  return -1;
}

function written(sources: number[]): Trace {
  if (stepsLeft <= 0) return { calls: [omit(new Set(sources).size)] };
  const serials = withAncestors(sources);
  // Many results may share their ancestors, which must not use up what the results' own calls need.
  const wanted = new Set(stepsLeft > MAX_STEPS_IN_A_RUN / 2 ? serials : sources);
  const available = serials.filter((serial) => wanted.has(serial) && keptCall(serial));
  const chosen = new Set([
    ...available.slice(0, CALLS_AT_EACH_END),
    ...available.slice(-CALLS_AT_EACH_END),
  ]);
  const calls: Trace["calls"][number][] = [];
  let omitted = 0;
  for (const serial of serials) {
    const recorded = chosen.has(serial) && keptCall(serial);
    if (!recorded) omitted++;
    else {
      if (omitted > 0) calls.push(omit(omitted));
      omitted = 0;
      calls.push({ ...writeCall(recorded.call, 0), statement: recorded.statement.index });
    }
  }
  return { calls: omitted > 0 ? [...calls, omit(omitted)] : calls };
}

function omit(count: number): Omission {
  return { omitted: count };
}

function writeCall({ heading, inputs, steps, outcome, threw }: Call, depth: number): TracedCall {
  stepsLeft -= steps.length;
  return {
    draft: heading.draft,
    clause: heading.id,
    algorithm: heading.algorithm,
    name: heading.name,
    inputs: inputs
      .slice(0, inputs.findLastIndex((input) => input !== undefined) + 1)
      .map(showArgument),
    steps: steps.map((step) => writeStep(step, depth)),
    outcome:
      threw && outcome instanceof Error ? String(outcome.name).slice(0, 80) : showArgument(outcome),
    threw,
  };
}

function writeStep(step: Step, depth: number): TracedStep {
  const { number, held, label, value, remark, calls = [] } = step;
  const shown = depth < MAX_DEPTH && stepsLeft > -MAX_STEPS_IN_A_RUN / 10 ? calls : [];
  const left = step.omittedCalls + calls.length - shown.length;
  const inner = [...shown.map((call) => writeCall(call, depth + 1)), ...(left ? [omit(left)] : [])];
  return {
    number,
    held,
    text: value ? `${label} = ${show(value[0])}` : label,
    remark,
    calls: inner.length > 0 ? inner : undefined,
  };
}
