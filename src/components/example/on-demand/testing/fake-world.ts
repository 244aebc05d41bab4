// A clock and a runner that move only when a test tells them to.
import { expect } from "vitest";
import { choiceShown, isSameState } from "../state.ts";

const programOf = (source) => ({ source, features: {} });

/** A run's one entry names the code and choices that it was given. */
const resultsOf = ({ source, model, compare }) => ({
  transcript: { entries: [[source, model, compare]], completed: 0, departures: [] },
});

export const FIRST = { source: "first program", model: "decimal128", compare: false };

export const PUBLISHED = {
  ...FIRST,
  id: "example",
  program: programOf(FIRST.source),
  results: resultsOf(FIRST),
};

export async function microtasks() {
  for (let turn = 0; turn < 20; turn++) await undefined;
}

export function fakeClock() {
  let time = 1000;
  const timers = new Set();
  return {
    now: () => ++time,
    after(milliseconds, action) {
      const timer = { due: time + milliseconds, action };
      timers.add(timer);
      return () => timers.delete(timer);
    },
    pass(milliseconds) {
      time += milliseconds;
      for (const timer of [...timers]) {
        if (timer.due <= time && timers.delete(timer)) timer.action();
      }
    },
  };
}

/** Its runs end in any order, and take no notice of being outdated. */
export function fakeRunner({ unfinished = [] } = {}) {
  const runs = [];
  return {
    runs,
    compile: async (source) => ({ program: programOf(source) }),
    run: (_, { state, seconds }) =>
      new Promise((resolve, reject) =>
        runs.push({ seconds, end: () => resolve(resultsOf(state)), fail: reject }),
      ),
    neverEnded: (source) => unfinished.includes(source),
    end(index, { fails = false } = {}) {
      const [run] = runs.splice(index % Math.max(runs.length, 1), 1);
      if (fails) run?.fail(new Error("The sandbox did not load."));
      else run?.end();
    },
  };
}

export function expectShownToBelong({ snapshot }) {
  const { shown, current, phase } = snapshot;
  if (shown) expect(shown.results).toEqual(resultsOf(shown));
  if (phase === "done" || phase === "published") expect(isSameState(shown, current)).toBe(true);
  if (phase === "running" || !shown) return;
  // No run is about to replace these results, so they must stand under their own model's name.
  expect(choiceShown(snapshot).model).toBe(shown.model);
  if (shown.source !== current.source) expect(current.source).toContain(shown.source);
}
