import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { lineRecounter } from "../../transforms/position.ts";
import { loadUnitData, type UnitData } from "../runtime/amount/unit-data.ts";
import type { DepartureId } from "../runtime/departures/report.ts";
import type { ModelId } from "../runtime/models/registry.ts";
import type { CheckNote } from "./check/notes.ts";
import type { LibraryScripts } from "./libraries/registry.ts";
import { limitMessage, RUN_SECONDS, type Limit } from "./limits.ts";
import type { Realm, RunMessage, WayRequest } from "./messages.ts";
import { claimedStatements, type Position, type Program } from "./program.ts";
import type { Entry, Transcript } from "./transcript.ts";

export interface RunOptions {
  readonly model: ModelId;
  /** The script of a model that loads on demand. Whoever makes the realms supplies it. */
  readonly modelScript?: string | undefined;
  readonly seconds?: number;
  /** The scripts of the program's `libraryFiles`. A realm can fetch nothing itself. */
  readonly libraries?: LibraryScripts;
  /** Ends the run, whose promise then rejects. */
  readonly signal?: AbortSignal;
  /** Keeps the realm alive after the program's last statement, and hears of its later output. */
  readonly onLaterOutput?: (transcript: Transcript) => void;
  /** Runs a program that asks for the number check. It loads on demand, as a model's script does. */
  readonly checker?: Checker | undefined;
  /** Hears how far a long sweep has come, as words and as a share of the whole. */
  readonly onProgress?: ((text: string, share: number) => void) | undefined;
  /** For the checker's own runs. */
  readonly way?: WayRequest;
  readonly onNote?: (note: CheckNote) => void;
}

export type Checker = typeof supervise;

/** Not the program's fault: the realm never answered. */
export class RealmUnavailableError extends Error {}

const START_SECONDS = 8;

let unitData: UnitData | undefined;

/** Runs a program in a fresh realm, within the limits, and collects what it shows. */
export async function supervise(
  createRealm: () => Promise<Realm>,
  program: Program,
  options: RunOptions,
): Promise<Transcript> {
  const { checker, ...rest } = options;
  if (checker) return checker(createRealm, program, rest);
  const {
    way,
    model,
    modelScript,
    libraries = {},
    seconds = RUN_SECONDS,
    signal,
    onLaterOutput,
  } = options;
  const realm = await createRealm();
  const locate = entryLocator(program);
  let entries: Entry[] = [];
  const departures: DepartureId[] = [];
  let completed = 0;
  let stopped = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  return new Promise((resolve, reject) => {
    let settled = false;

    function stop(): void {
      stopped = true;
      clearTimeout(timer);
      realm.stop();
    }

    function fail(reason: unknown): void {
      stop();
      reject(reason);
    }

    function publish(
      transcript: Transcript = { entries: [...entries], completed, departures: [...departures] },
    ): void {
      (settled ? onLaterOutput : resolve)?.(transcript);
      settled = true;
    }

    function stopAt(limit: Limit): void {
      stop();
      entries.push({ kind: "limit", limit, message: limitMessage(limit, seconds) });
      publish();
    }

    async function restartWithUnitData(): Promise<void> {
      stop();
      unitData = await loadUnitData();
      publish(await supervise(createRealm, program, options));
    }

    function receive(message: RunMessage): void {
      if (stopped) return;
      switch (message.type) {
        case "started":
          clearTimeout(timer);
          timer = setTimeout(() => stopAt("time"), seconds * 1000);
          return;
        case "entry":
          entries.push(locate(message.entry));
          if (settled) publish();
          return;
        case "clear":
          entries = entries.filter((entry) => entry.kind !== "log" || entry.isHint);
          if (settled) publish();
          return;
        case "departure":
          departures.push(message.id);
          if (settled) publish();
          return;
        case "limit":
          return stopAt(message.limit);
        case "needs-unit-data":
          return void restartWithUnitData().catch(reject);
        case "note":
          return options.onNote?.(message.note);
        case "progress":
          completed = message.completed;
          return;
        case "done":
          if (onLaterOutput) clearTimeout(timer);
          else stop();
          return publish();
      }
    }

    if (signal?.aborted) return fail(signal.reason);
    signal?.addEventListener("abort", () => fail(signal.reason));
    timer = setTimeout(
      () => fail(new RealmUnavailableError("The sandbox did not start.")),
      START_SECONDS * 1000,
    );
    const { code, names, features, hintData } = program;
    const claimed = [...claimedStatements(program.claims)];
    const sources = modelScript
      ? program.statements.map(({ start, end }) => program.source.slice(start, end))
      : undefined;
    const scripts = { code, modelScript, sources, libraries };
    realm.start(
      { ...scripts, names, features, hintData, model, seconds, claimed, unitData, way },
      receive,
    );
  });
}

/** Moves an entry's positions from the compiled code to the source. */
function entryLocator({ code, mappings, statements }: Program): (entry: Entry) => Entry {
  const recount = lineRecounter(code);
  const map = new TraceMap({ version: 3, names: [], sources: ["program"], mappings });

  function inSource({ line, column }: Position): Position | undefined {
    const original = originalPositionFor(map, recount({ line, column: column - 1 }));
    return original.line ? { line: original.line, column: original.column + 1 } : undefined;
  }

  return (entry) => {
    if (entry.kind === "error") {
      // Where the engine gives no usable stack, an error points at its statement.
      const position = entry.position && inSource(entry.position);
      return { ...entry, position: position ?? statements[entry.statement ?? -1]?.position };
    }
    if (entry.kind !== "log" || !entry.stack) return entry;
    const stack = entry.stack.flatMap((frame) => {
      const position = inSource(frame.position);
      return position ? { ...frame, position } : [];
    });
    return { ...entry, stack };
  };
}
