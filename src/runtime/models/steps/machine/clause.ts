import type { RevisionId } from "../../../drafts.ts";
import { recordCall } from "./history.ts";
import { OptionsCopy } from "./options-copy.ts";
import { Step, type Call, type Heading } from "./step.ts";

export interface Steps {
  /** Begins the step with this number. */
  (number: string): Step;
  /** The step begun last. */
  current: Step;
}

/** Only a program's getter, called by a step, can make more calls than this. */
const MAX_CALLS_IN_A_STEP = 8;

let running: Call | undefined;

/** A constructor, as `new.target` holds one. */
export type NewTarget = (new () => object) | undefined;

/** Makes a function of a clause's steps. Each run of it joins the trace, under the step that called it. */
type MakeClause = <Inputs extends unknown[], Result>(
  id: string,
  name: string,
  body: (step: Steps, ...inputs: Inputs) => Result,
  algorithm?: number,
) => (...inputs: Inputs) => Result;

/** For the clauses of one text of a draft. */
export function clauseOf(draft: RevisionId): MakeClause {
  return (id, name, body, algorithm) => {
    const heading: Heading = { draft, id, name, algorithm };
    return (...inputs) => run(heading, inputs, (step) => body(step, ...inputs));
  };
}

function run<Result>(heading: Heading, inputs: unknown[], body: (step: Steps) => Result): Result {
  const call: Call = { heading, inputs: inputs.map(OptionsCopy.of), steps: [] };
  const caller = running;
  const callingStep = caller?.steps.at(-1);
  if (callingStep) attach(call, callingStep);
  running = call;
  try {
    return (call.outcome = body(stepsOf(call)));
  } catch (thrown) {
    call.outcome = thrown;
    call.threw = true;
    throw thrown;
  } finally {
    running = caller;
    if (!callingStep) recordCall(call);
  }
}

function stepsOf(call: Call): Steps {
  const step = ((number) => {
    step.current = new Step(call.heading, number);
    call.steps.push(step.current);
    return step.current;
  }) as Steps;
  return step;
}

function attach(call: Call, step: Step): void {
  step.calls ??= [];
  if (step.calls.length < MAX_CALLS_IN_A_STEP) step.calls.push(call);
  else step.omittedCalls++;
}
