// The script that a realm gets with a checked program. It is bundled apart, and loads on demand.
import { fence } from "../../../runtime/check/built-ins/borders.ts";
import { outside } from "../../../runtime/check/built-ins/teach.ts";
import { settle } from "../../../runtime/check/conversions.ts";
import { run } from "../../../runtime/check/followed.ts";
import { helpers } from "../../../runtime/check/helpers.ts";
import { installFollowing } from "../../../runtime/check/install.ts";
import { apply } from "../../../runtime/intrinsics.ts";
import { patch } from "../../../runtime/patch.ts";
import type { Modules } from "../../libraries/link.ts";
import type { RunMessage, StartWay } from "../../messages.ts";
import {
  PATIENCES,
  type CheckNote,
  type Output,
  type Patience,
  type StatementNote,
} from "../notes.ts";
import { Chance } from "./chance.ts";
import { judgeStatement, type ExactStatement } from "./judge-statement.ts";
import { rightIn, type ExactOutput } from "./judge.ts";
import { Notebook } from "./notebook.ts";
import { describeFollowed, outputOf, takeShown } from "./outcomes.ts";
import { createSweep } from "./sweep.ts";
import { Turns } from "./turns.ts";

/** Watches a run through the messages that it sends, and tells the check of each statement. */
export const startWay: StartWay = (plan, send) => {
  const { way, records } = plan;
  const turns = new Turns(plan);
  const chance = new Chance(plan.seed);
  const notebook = new Notebook(plan.sharing, askForDecimal);
  const note = (note: CheckNote): void => send({ type: "note", note });
  const recorded = (judged: keyof typeof records): StatementNote | undefined =>
    records[judged]?.statements[statement];
  let statement = 0;
  let outputs: (ExactOutput & Output)[] = [];
  let isOver = false;
  run.way = way;
  if (way === "exact") run.witness = notebook;

  function begin(index: number): void {
    statement = index;
    outputs = [];
    notebook.begin(index);
    turns.start("statement", recorded("numbers")?.turns);
    chance.start(index, recorded("numbers")?.readings);
  }

  function add(output: Output): void {
    outputs.push({ ...output, shown: takeShown(), evidence: notebook.take(output.text) });
  }

  function giveUp(): never {
    if (!isOver) send({ type: "done" });
    isOver = true;
    throw new RangeError("The number check has ended this run.");
  }

  function askForDecimal(): void {
    if (records.decimal || isOver) return;
    note({ kind: "rounded" });
    send({ type: "done" });
    isOver = true;
  }

  function askForPatience(scope: keyof Patience): void {
    if (plan.patience[scope] === PATIENCES[scope].at(-1)) return;
    note({ kind: "impatient", with: scope });
    send({ type: "done" });
  }

  /** The record of this statement. Only the exact way's outputs have anything for `rightIn` to fill in. */
  function own(ending: ExactStatement["ending"]): StatementNote {
    return {
      kind: "statement",
      statement,
      outputs: outputs.map((output) => ({ role: output.role, text: rightIn("decimal", output) })),
      turns: ending === "ended" ? turns.taken : undefined,
      readings: way === "numbers" ? chance.readings : [],
    };
  }

  function end(ending: ExactStatement["ending"]): void {
    if (way !== "exact") return note(own(ending));
    const others = {
      numbers: recorded("numbers"),
      decimal: records.decimal ? recorded("decimal") : own(ending),
    };
    if (ending === "stopped" && others.numbers && others.numbers.turns === undefined) {
      askForPatience("statement");
    }
    const verdicts = judgeStatement({ outputs, ending, evidence: notebook.take("") }, others);
    note({ kind: "judged", statement, verdicts });
  }

  function watch(message: RunMessage): void {
    const ending = turns.taken === undefined ? "stopped" : "ended";
    if (message.type === "entry") {
      const { entry } = message;
      if (entry.kind !== "log" || !entry.isHint) add(outputOf(entry));
    } else if (message.type === "progress" && message.completed > statement) {
      end(ending);
      begin(message.completed);
    } else if (message.type === "done" || message.type === "limit") {
      end(message.type === "done" ? ending : "full");
      isOver = true;
    }
  }

  return {
    helpers,
    guard: turns.guard,
    describe: describeFollowed,
    send(message) {
      if (!isOver) outside(() => watch(message));
      // What the other two ways show is no output of the program.
      if (way === "numbers" || message.type !== "entry") send(message);
    },
    install(inspect, modules) {
      chance.install(globalThis);
      if (way !== "numbers") {
        installFollowing(globalThis);
        fenceLibraries(modules);
        fenceConsole(globalThis, notebook);
      }
      const sweep = createSweep({
        plan,
        turns,
        chance,
        notebook,
        inspect,
        note,
        giveUp,
        askForPatience,
        statement: () => statement,
      });
      Object.defineProperty(globalThis, "sweep", {
        value: sweep,
        writable: true,
        configurable: true,
      });
      begin(0);
    },
  };
};

function fenceLibraries(modules: Modules): void {
  const fenced = (exports: unknown): unknown =>
    typeof exports === "object" && exports !== null
      ? Object.fromEntries(Object.entries(exports).map(([name, value]) => [name, fence(value)]))
      : fence(exports);
  for (const name of ["namespace", "require"]) {
    patch(modules, name, (load) => (specifier) => fenced(outside(() => load(specifier))));
  }
  modules.load = async (specifier) => modules.namespace(`${specifier}`);
}

/** The console's numeric specifiers, such as `%d`, take plain Numbers. That bears on one line alone. */
function fenceConsole({ console }: typeof globalThis, notebook: Notebook): void {
  for (const name of Object.keys(console)) {
    patch(console, name, (native) => (...values) => {
      const print = (shown: unknown[]): unknown => outside(() => apply(native, console, shown));
      const format = typeof values[0] === "string" && values.length > 1 ? values[0] : "";
      if (!/%[\d.]*[dif]/.test(format)) return print(values);
      return notebook.apart(() => {
        if (/%\d*\.\d+f/.test(format))
          run.witness.doubted({ reason: "not-followed", site: run.site });
        return print(values.map((value) => settle(value)));
      });
    });
  }
}
