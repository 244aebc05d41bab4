import * as fc from "fast-check";
import { expect, test } from "vitest";
import { readSavedEdit, writeSavedEdit } from "../../../formats/stored/saved-edit.ts";
import { Session } from "./session.ts";
import { editOf } from "./state.ts";
import {
  expectShownToBelong,
  fakeClock,
  fakeRunner,
  FIRST,
  microtasks,
  PUBLISHED,
} from "./testing/fake-world.ts";

/** One example, in as many tabs as a test opens. */
function browser(options) {
  const world = {
    clock: fakeClock(),
    runner: fakeRunner(options),
    stored: undefined,
    isFull: false,
  };
  const load = () => readSavedEdit(JSON.parse(world.stored ?? "null"));
  function keep(state) {
    const edit = editOf(state);
    if (!world.isFull) world.stored = edit && JSON.stringify(writeSavedEdit(edit));
    return { isSaved: !world.isFull };
  }
  function openTab() {
    const session = new Session(PUBLISHED, { ...world, keep, onFailure() {} });
    if (load()) session.restore(load());
    return session;
  }
  return Object.assign(world, { load, openTab });
}

const type = (session, source) => session.change({ type: "typed", source });
const choose = (session, choice) => session.change({ type: "chose", choice });

test("a model or Compare is remembered without an edit, and the code stays the site's", () => {
  const { openTab, load } = browser();
  choose(openTab(), { model: "cohorts", compare: true });
  expect(load()).toEqual({ model: "cohorts", compare: true });
  expect(openTab().state).toEqual({ source: FIRST.source, model: "cohorts", compare: true });
  openTab().change({ type: "reset" });
  expect(load()).toBeUndefined();
});

test("Undo reaches an edit past a second Reset", () => {
  const session = browser().openTab();
  type(session, "mine");
  session.change({ type: "reset" });
  choose(session, { model: "number" });
  session.change({ type: "reset" });
  session.change({ type: "undid" });
  expect(session.state).toEqual({ ...FIRST, source: "mine" });
});

test("a saved edit runs only when it is asked for, and one that never ended only on a click", async () => {
  const { openTab, runner } = browser({ unfinished: ["eats memory"] });
  type(openTab(), "harmless");
  await microtasks();
  runner.runs.length = 0;
  const waiting = openTab();
  await microtasks();
  expect([waiting.snapshot.shown, runner.runs]).toEqual([undefined, []]);
  const settled = waiting.settled();
  await microtasks();
  runner.end(0);
  expect((await settled).source).toBe("harmless");

  type(waiting, "eats memory");
  const held = openTab();
  await expect(held.settled()).rejects.toThrow("waits for a click");
  held.run();
  expect(held.snapshot.phase).toBe("running");
});

test("a run that is overdue says so, and still shows if it ends", async () => {
  const { openTab, runner, clock } = browser();
  const session = openTab();
  session.run(30);
  await microtasks();
  clock.pass(30_000);
  expect(session.snapshot.phase).toBe("running");
  clock.pass(15_000);
  expect(session.snapshot.phase).toBe("overdue");
  runner.end(0);
  await microtasks();
  expect(session.snapshot.phase).toBe("done");
});

const STEPS = fc.array(
  fc.record({
    act: fc.constantFrom(
      ...["type", "append", "choose", "compare", "reset", "undo", "rewrite", "reload"],
      ...["scroll to it", "end a run", "fail a run", "wait", "fill or clear storage"],
    ),
    tab: fc.nat(1),
    number: fc.nat(5),
  }),
  { maxLength: 60, size: "max" },
);

test("in two tabs, whatever happens, nothing typed is lost and the results are the code's", async () => {
  await fc.assert(
    fc.asyncProperty(STEPS, async (steps) => {
      const world = browser();
      const tabs = [world.openTab(), world.openTab()];
      /** By tab: the last text typed there, unless the reader has since typed over it. */
      const typed = [undefined, undefined];

      for (const [index, { act, tab, number }] of steps.entries()) {
        const session = tabs[tab];
        const stored = world.stored;
        if (act === "type" || act === "append") {
          type(
            session,
            (typed[tab] = `${act === "append" ? session.state.source : ""} text ${index}`),
          );
        }
        if (act === "choose") choose(session, { model: number % 2 ? "cohorts" : "decimal128" });
        if (act === "compare") choose(session, { compare: !session.state.compare });
        if (act === "reset") session.change({ type: "reset" });
        if (act === "undo") session.change({ type: "undid" });
        if (act === "rewrite")
          session.change({ type: "rewrote", edit: { source: `rewritten ${index}` } });
        if (act === "scroll to it") session.settled().catch(() => {});
        if (act.endsWith("a run")) world.runner.end(number, { fails: act === "fail a run" });
        if (act === "wait") world.clock.pass(number * 4000);
        if (act === "fill or clear storage") world.isFull = !world.isFull;
        if (act === "reload") {
          tabs[tab] = world.openTab();
          if (session.snapshot.isSaved) expect(tabs[tab].state).toEqual(session.state);
          typed[tab] = undefined;
        }
        if (world.stored !== stored)
          tabs[1 - tab].dispatch({ type: "followed", edit: world.load() });
        await microtasks();

        for (const [each, { snapshot }] of tabs.entries()) {
          expectShownToBelong({ snapshot });
          const reachable = [snapshot, ...snapshot.undo].map(({ current }) => current.source);
          if (typed[each]) expect(reachable).toContain(typed[each]);
        }
      }
    }),
    { seed: 17, numRuns: 500 },
  );
});
