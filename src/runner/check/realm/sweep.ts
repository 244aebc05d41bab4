import { run, type Value } from "../../../runtime/check/followed.ts";
import type { Inspected } from "../../../runtime/display/inspected.ts";
import { apply } from "../../../runtime/intrinsics.ts";
import {
  NEVER_ENDS,
  type CheckNote,
  type Counts,
  type Patience,
  type Plan,
  type SweepNote,
} from "../notes.ts";
import type { Chance } from "./chance.ts";
import { rightIn } from "./judge.ts";
import { lineReader, LineWriter } from "./lines.ts";
import type { Notebook } from "./notebook.ts";
import { returnedText, shortened, takeShown, thrownText } from "./outcomes.ts";
import { axisOf, combinationAt, readRanges, type Axis } from "./ranges.ts";
import { Tally } from "./tally.ts";
import type { Turns } from "./turns.ts";

/** The parts of one way's run that a sweep works with. */
export interface Setting {
  readonly plan: Plan;
  readonly turns: Turns;
  readonly chance: Chance;
  readonly notebook: Notebook;
  statement(): number;
  inspect(value: unknown): Inspected;
  note(note: CheckNote): void;
  /** Ends this way's run here. */
  giveUp(): never;
  /** Ends the run for another with more patience, unless it had the most. */
  askForPatience(scope: keyof Patience): void;
}

const { now } = Date;
const PROGRESS_MILLISECONDS = 100;
const INPUTS_BETWEEN_LOOKS = 64;

/** Makes `sweep`. Numbers and Decimal record each outcome, and the exact way, which runs last, judges them. */
export function createSweep(setting: Setting): (subject: unknown, ...ranges: unknown[]) => Counts {
  const { plan, turns, notebook, note } = setting;
  let started = 0;
  let isSweeping = false;

  return function sweep(subject, ...given) {
    const { site } = run;
    if (isSweeping) {
      throw new RangeError(
        "One sweep cannot run inside another. Give it a range for each parameter",
      );
    }
    const own = readRanges(subject, given);
    const [ordinal, statement] = [started++, setting.statement()];
    const recorded = (way: keyof Plan["records"]): SweepNote | undefined => {
      const sweep = plan.records[way]?.sweeps[ordinal];
      return sweep?.statement === statement ? sweep : undefined;
    };
    const [inNumbers, inDecimal] = [recorded("numbers"), recorded("decimal")];
    // Numbers ran out of time in this sweep, and the slower ways need not try.
    const wereStopped = plan.records.numbers?.statements[statement]?.turns === undefined;
    if (plan.way !== "numbers" && !inNumbers && wereStopped) setting.giveUp();
    const ranges = inNumbers?.ranges ?? own;
    const axes = ranges.map(axisOf);
    const tried = axes.reduce((product, { length }) => product * length, 1);
    const each = (take: Take): void => {
      isSweeping = true;
      const trial = { subject: subject as () => unknown, axes, tried, ordinal, inNumbers };
      notebook.apart(() => turns.apart(() => tryEach(setting, trial, take)));
      isSweeping = false;
    };

    if (plan.way === "exact") {
      const [numbers, decimal] = [lineReader(inNumbers?.outcomes), lineReader(inDecimal?.outcomes)];
      const tally = new Tally(axes, tried);
      each((index, text, error) => {
        const output = { text, shown: takeShown(), evidence: notebook.take(text) };
        const byDecimal = plan.records.decimal ? decimal() : shortened(rightIn("decimal", output));
        tally.add(index, output, { numbers: numbers(), decimal: byDecimal }, error);
      });
      note({ kind: "swept", ordinal, statement, site, ...tally.finish() });
    } else {
      const outcomes = new LineWriter();
      const taken = new Uint32Array(tried);
      each((index, text) => {
        outcomes.add(shortened(text));
        taken[index] = (turns.taken ?? -1) + 1;
      });
      note({ kind: "sweep", statement, ranges, outcomes: outcomes.finish(), turns: taken });
    }
    return { ...(plan.counts[ordinal] ?? { tried, wrongInNumbers: 0, wrongInDecimal: 0 }) };
  };
}

type Take = (index: number, text: string, error: string | undefined) => void;

interface Trial {
  readonly subject: (...inputs: Value[]) => unknown;
  readonly axes: readonly Axis[];
  readonly tried: number;
  readonly ordinal: number;
  readonly inNumbers: SweepNote | undefined;
}

const valueAt = (axis: Axis, index: number): Value => axis.valueAt(index);

function tryEach(
  { plan, turns, chance, notebook, inspect, note, statement, askForPatience }: Setting,
  { subject, axes, tried, ordinal, inNumbers }: Trial,
  take: Take,
): void {
  let lastTold = now();
  for (let index = 0; index < tried; index++) {
    const reference = inNumbers?.turns[index] ?? 0;
    turns.start("input", reference > 0 ? reference - 1 : undefined);
    chance.reseed(statement(), index);
    notebook.startInput();
    let text;
    let error;
    try {
      text = returnedText(apply(subject, undefined, combinationAt(axes, index, valueAt)), inspect);
    } catch (thrown) {
      text = thrownText(thrown);
      error =
        thrown instanceof Error ? `${thrown.name}: ${thrown.message}`.slice(0, 200) : "a value";
    }
    const isStopped = turns.taken === undefined;
    if (isStopped && reference === 0 && inNumbers && plan.way === "exact") {
      askForPatience("input");
    }
    take(index, isStopped ? NEVER_ENDS : text, error);

    if (index % INPUTS_BETWEEN_LOOKS === 0 && now() - lastTold > PROGRESS_MILLISECONDS) {
      lastTold = now();
      note({ kind: "progress", sweep: ordinal, done: index, of: tried });
    }
  }
}
