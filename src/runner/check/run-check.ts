// Runs a program three ways, each in a realm of its own, so that none can disturb another.
import type { Way } from "../../runtime/check/followed.ts";
import { inspect } from "../../runtime/display/inspect.ts";
import { RUN_SECONDS } from "../limits.ts";
import type { Realm } from "../messages.ts";
import type { Program } from "../program.ts";
import { supervise, type Checker, type RunOptions } from "../supervise.ts";
import type { Entry, LimitEntry, Transcript } from "../transcript.ts";
import { PATIENCES, type CheckNote, type Plan, type WayRecord } from "./notes.ts";
import { makeReport, refusal, type Evidence } from "./report/make-report.ts";
import { countsOf } from "./report/sweep-report.ts";
import { figure } from "./report/words.ts";

/** Roughly which share of a sweep's time comes before each way, and which share is its own. */
const SHARES: Record<Way, readonly [before: number, own: number]> = {
  numbers: [0, 0.2],
  decimal: [0.2, 0.3],
  exact: [0.5, 0.5],
};
const WAY_LABELS = { numbers: "in Numbers", decimal: "in Decimal", exact: "exactly" };

interface Job {
  readonly createRealm: () => Promise<Realm>;
  readonly program: Program;
  readonly options: RunOptions;
  readonly script: string;
}

interface Round extends Evidence {
  readonly impatience: keyof Plan["patience"] | undefined;
}

/** `script` is realm/start-way.ts, bundled. */
export function createChecker(script: string): Checker {
  return async (createRealm, program, options) => {
    if (!program.check) return runUnchecked(createRealm, program, options);
    const job = { createRealm, program, options, script };
    const patience = { statement: PATIENCES.statement[0], input: PATIENCES.input[0] };
    const plan = {
      seed: Math.floor(Math.random() * 2 ** 31),
      seconds: options.seconds ?? RUN_SECONDS,
      sharing: program.check.sharing,
      counts: [],
    };

    let round = await runRound(job, { ...plan, patience });
    for (let scope; (scope = round.impatience);) {
      patience[scope] = PATIENCES[scope].find((turns) => turns > patience[scope]) ?? Infinity;
      round = await runRound(job, { ...plan, patience });
    }
    const counts = round.numbers.sweeps.map((sweep, index) => countsOf(sweep, round.swept[index]));
    const bare = bareSweeps(program, round);
    // Only now are the counts known, so a program that goes on to use them must run again.
    if (bare.size < counts.length) round = await runRound(job, { ...plan, patience, counts });

    const entries = round.transcript.entries.map((entry): Entry => {
      const sweep = entry.kind === "result" ? counts[bare.get(entry.statement) ?? -1] : undefined;
      return sweep && entry.kind === "result"
        ? { ...entry, value: inspect(sweep, () => undefined) }
        : entry;
    });
    return { ...round.transcript, entries, report: makeReport(program, round) };
  };
}

/** The statements that are a call of `sweep` and nothing more, each with that sweep's ordinal. */
function bareSweeps({ statements, check }: Program, { numbers }: Round): Map<number, number> {
  const starts = new Set(check?.sweeps.flatMap(({ call, isBare }) => (isBare ? call[0] : [])));
  return new Map(
    numbers.sweeps.flatMap(({ statement }, ordinal) =>
      starts.has(statements[statement]?.start ?? -1) ? [[statement, ordinal] as const] : [],
    ),
  );
}

async function runUnchecked(
  ...[createRealm, program, options]: Parameters<Checker>
): Promise<Transcript> {
  const report = refusal(
    program.features.dom
      ? "The check cannot follow a program that uses document or window. Leave those parts out."
      : "The check is for Numbers, and this program has decimal operators on. Take out its m literals and their directive.",
  );
  const { onLaterOutput } = options;
  const transcript = await supervise(createRealm, program, {
    ...options,
    onLaterOutput: onLaterOutput && ((later) => onLaterOutput({ ...later, report })),
  });
  return { ...transcript, report };
}

async function runRound(job: Job, plan: Omit<Plan, "way" | "records">): Promise<Round> {
  // Each realm starts while the one before it works.
  const spares: Promise<Realm>[] = [];
  function prepareTwo(): void {
    spares.push(job.createRealm(), job.createRealm());
    for (const spare of spares) spare.catch(() => {});
  }
  prepareTwo();
  const ready = { ...job, createRealm: () => spares.shift() ?? job.createRealm() };
  try {
    const inNumbers = await runWay(ready, { ...plan, way: "numbers", records: {} });
    const numbers = recordOf(inNumbers, true);
    let exact = await runWay(ready, { ...plan, way: "exact", records: { numbers } });
    const others: Transcript[] = [];
    // Until Decimal rounds something, its run would repeat the exact one step by step.
    if (exact.notes.some(({ kind }) => kind === "rounded")) {
      prepareTwo();
      const inDecimal = await runWay(ready, { ...plan, way: "decimal", records: { numbers } });
      exact = await runWay(ready, {
        ...plan,
        way: "exact",
        records: { numbers, decimal: recordOf(inDecimal) },
      });
      others.push(inDecimal.transcript);
    }

    const swept = new Map(
      exact.notes.flatMap((note) => (note.kind === "swept" ? [[note.ordinal, note]] : [])),
    );
    return {
      transcript: withLimitOf(inNumbers.transcript, [...others, exact.transcript]),
      numbers,
      judged: exact.notes.filter((note) => note.kind === "judged"),
      swept: numbers.sweeps.map((_, ordinal) => swept.get(ordinal)),
      impatience: inNumbers.transcript.entries.some(isCutOff)
        ? undefined
        : exact.notes.find((note) => note.kind === "impatient")?.with,
    };
  } finally {
    for (const spare of spares) spare.then((realm) => realm.stop()).catch(() => {});
  }
}

interface WayRun {
  readonly transcript: Transcript;
  readonly notes: readonly CheckNote[];
}

async function runWay({ createRealm, program, options, script }: Job, plan: Plan): Promise<WayRun> {
  const notes: CheckNote[] = [];
  const code = plan.way === "numbers" ? program.code : (program.check?.code ?? "");
  const transcript = await supervise(
    createRealm,
    { ...program, code },
    {
      ...options,
      way: { script, plan },
      onNote(note) {
        if (note.kind !== "progress") return void notes.push(note);
        const text = `Sweeping ${WAY_LABELS[plan.way]}: ${figure(note.done)} of ${figure(note.of)}`;
        const [before, own] = SHARES[plan.way];
        options.onProgress?.(text, before + (own * note.done) / note.of);
      },
    },
  );
  return { transcript, notes };
}

function isCutOff(entry: Entry): entry is LimitEntry {
  return entry.kind === "limit" && (entry.limit === "time" || entry.limit === "memory");
}

function recordOf({ notes, transcript }: WayRun, isFirst = false): WayRecord {
  const statements = notes.filter((note) => note.kind === "statement");
  // A loop whose turns are slow meets the time limit before the check can stop it.
  if (isFirst && transcript.entries.some(isCutOff)) {
    const statement = statements.length;
    statements.push({ kind: "statement", statement, outputs: [], turns: undefined, readings: [] });
  }
  return {
    statements,
    sweeps: notes.filter((note) => note.kind === "sweep"),
  };
}

/** If only the check ran out of time or memory, the reader still hears so, and can ask for longer. */
function withLimitOf(own: Transcript, others: readonly Transcript[]): Transcript {
  const limit = others.flatMap(({ entries }) => entries).find(isCutOff);
  if (!limit || own.entries.some(({ kind }) => kind === "limit")) return own;
  const message = limit.message.replace(/^Stopped/, "The number check stopped");
  return { ...own, entries: [...own.entries, { ...limit, message }] };
}
