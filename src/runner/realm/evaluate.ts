import { reportOnce } from "../../runtime/departures/report.ts";
import { createLibraryValues } from "../../runtime/display/library-values.ts";
import { installRuntime } from "../../runtime/install.ts";
import { linkLibraries } from "../libraries/link.ts";
import type { RunMessage, RunRequest, StartWay } from "../messages.ts";
import { entryText } from "../transcript.ts";
import { PROGRAM_URL } from "./call-stack.ts";
import { installConsole } from "./console/install-console.ts";
import { describeError } from "./describe-error.ts";
import { createHints } from "./hints.ts";
import { limitedOutput, type Output } from "./limited-output.ts";

/** What differs between a worker in Node, a worker in a browser and a frame. */
export interface Platform {
  send(message: RunMessage): void;
  onUncaught(report: (thrown: unknown) => void): void;
  /** Resolves when the program has nothing left to do that the run should wait for. */
  idle(): Promise<void>;
  /** Called in each loop and function of a DOM program; throws when time is up. */
  readonly guard?: () => void;
}

// Indirect, so that a program sees the globals and nothing of this module.
const evaluateGlobally = globalThis.eval;

/** Runs one program on this realm's globals. The build and the editor both call this. */
export async function evaluate(request: RunRequest, platform: Platform): Promise<void> {
  const { names, features, model } = request;
  const way: ReturnType<StartWay> | undefined =
    request.way && evaluateGlobally(request.way.script).startWay(request.way.plan, platform.send);
  const { send: post, guard } = way ?? platform;
  const { output: send, clear } = limitedOutput(post, request.claimed);
  let statement = 0;
  const traced: Output = (shown) => {
    const entry = shown.kind === "log" ? { ...shown, during: statement } : shown;
    const isLog = entry.kind === "log";
    const trace = !(isLog && entry.isHint) && runtime.tracer?.take(entryText(entry), isLog);
    send(trace ? { ...entry, trace } : entry);
  };
  const libraryValues = createLibraryValues();
  const modules = linkLibraries(request.libraries, evaluateGlobally, libraryValues.add);
  const runtime = installRuntime(globalThis, {
    model,
    onDemand: request.modelScript ? evaluateGlobally(request.modelScript) : undefined,
    operators: features.operators,
    keepTrailingZeros: features.keepTrailingZeros,
    report: reportOnce((id) => post({ type: "departure", id })),
    unitProtocol: features.unitProtocol,
    uses: features,
    describeOther: (value) => way?.describe(value) ?? libraryValues.describe(value),
    unitData() {
      if (request.unitData) return request.unitData;
      post({ type: "needs-unit-data" });
      throw new Error("The unit data is still loading.");
    },
  });
  const hints = createHints(request, runtime, libraryValues, traced);
  const { output } = hints;
  installConsole(globalThis, runtime, { output, clear });
  platform.onUncaught((thrown) => output(describeError(thrown, runtime, hints)));
  way?.install(runtime.inspect, modules);
  Error.stackTraceLimit = 100;

  const recorder = {
    begin(index: number): void {
      statement = index;
      runtime.tracer?.enter(index, request.sources?.[index]);
      post({ type: "progress", completed: index });
    },
    result(value: unknown): void {
      if (value !== undefined) output({ kind: "result", statement, value: runtime.inspect(value) });
    },
    error(thrown: unknown): void {
      output({ ...describeError(thrown, runtime, hints), statement });
    },
  };

  post({ type: "started" });
  try {
    if (runtime.refusal) throw runtime.refusal;
    const parameters = [names.helpers, names.recorder, names.guard, names.modules, names.hints];
    // The code starts on line 2; callStack counts on that.
    const program = evaluateGlobally(
      `"use strict"; async (${parameters.join()}) => {\n` +
        `${request.code}\n}\n//# sourceURL=${PROGRAM_URL}`,
    );
    await program((way ?? runtime).helpers, recorder, guard, modules, hints.calls);
    recorder.begin(statement + 1);
    await platform.idle();
  } catch (thrown) {
    recorder.error(thrown);
  }
  post({ type: "done" });
}
