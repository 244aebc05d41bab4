import * as fc from "fast-check";
import { expect, test } from "vitest";
import { expectShownToBelong, microtasks } from "../../example/on-demand/testing/fake-world.ts";
import { noticeView } from "./notice.ts";
import { fakeBrowser, linkTo, stateOf } from "./testing/fake-browser.ts";

const sources = (browser) => browser.listed().map(({ state }) => state.source);
const find = (browser, source) => browser.listed().find(({ state }) => state.source === source);

function notice({ tab }) {
  const { place, isSaved } = tab.session.snapshot;
  return String([noticeView(place, { isSaved, hasOwnWork: true })].flat(2));
}

async function windowWith(...programs) {
  const browser = fakeBrowser();
  const window = await browser.openWindow();
  for (const source of programs) {
    window.tab.openNew({ source: "" });
    window.type(source);
  }
  return { browser, window, tab: window.tab };
}

test("Back returns to a program that was saved in the address, and leaves that address be", async () => {
  const { browser, window, tab } = await windowWith("other", "saved");
  await tab.saveInAddress();
  const { fragment } = window.entry;
  tab.openSaved(find(browser, "other"));
  await window.go(-1);
  await browser.wait();
  expect([window.source, window.entry.fragment]).toEqual(["saved", fragment]);
});

test("opening a program and changing it adds no copy, in a new tab either", async () => {
  const { browser, window, tab } = await windowWith("apples", "oranges");
  tab.openSaved(find(browser, "apples"));
  window.type("apples!");
  (await browser.openWindow()).type("apples!!");
  expect(sources(browser)).toEqual(["apples!!", "oranges"]);
});

test("typing over a program just opened leaves it in the list, with its name", async () => {
  const { browser, tab } = await windowWith("my invoice");
  tab.rename(" Invoice ");
  const later = await browser.openWindow();
  expect(later.tab.shown.title).toBe("Invoice");
  later.type("x");
  expect(browser.listed().map(({ title, state }) => [title, state.source])).toEqual([
    [undefined, "x"],
    ["Invoice", "my invoice"],
  ]);
});

test("Reset and Undo leave one program, not two", async () => {
  const { browser, window, tab } = await windowWith("apples");
  tab.session.change({ type: "reset" });
  tab.session.change({ type: "undid" });
  window.type("apples!");
  expect(sources(browser)).toEqual(["apples!"]);
});

test("the warning about saving shows for an edited link too, and goes once there is room", async () => {
  const { browser, window, tab } = await windowWith();
  await window.visit(linkTo("theirs"));
  browser.isFull = true;
  window.type("theirs, edited");
  expect(notice(window)).toContain("not saving");
  browser.isFull = false;
  tab.keepIfUnsaved();
  expect(notice(window)).not.toContain("not saving");
  expect(sources(browser)).toEqual(["theirs, edited"]);
});

const ACTS = {
  choose: ({ tab }, { number }) =>
    tab.session.change({ type: "chose", choice: { model: number % 2 ? "cohorts" : "number" } }),
  reset: ({ tab }) => tab.session.change({ type: "reset" }),
  undo: ({ tab }) => tab.session.change({ type: "undid" }),
  link: (window, { number }) => window.visit(linkTo(`link ${number}`)),
  anchor: (window) => window.visit("main"),
  starter: ({ tab }, { number }) => tab.openStarter(stateOf(`starter ${number}`)),
  new: ({ tab }) => tab.openNew({ source: "" }),
  rename: ({ tab }, { number }) => tab.rename(`name ${number}`),
  "keep as mine": ({ tab }) => tab.shown.link && tab.makeOwn(),
  "back to mine": ({ tab }) => tab.shown.link && tab.returnTo(),
  "Ctrl+S": ({ tab }) => tab.saveInAddress(),
  back: (window) => window.go(-1),
  forward: (window) => window.go(1),
  reload: (window) => window.reload(),
  "open saved": ({ tab }, { number, browser }) => {
    const program = browser.listed()[number];
    if (program) tab.openSaved(program);
  },
  "end a run": (_, { number, browser }) => browser.runner.end(number),
  "fail a run": (_, { number, browser }) => browser.runner.end(number, { fails: true }),
  wait: (_, { browser }) => browser.wait(),
};

const STEPS = fc.array(
  fc.record({
    act: fc.oneof(
      { weight: 1, arbitrary: fc.constantFrom("type", "append") },
      { weight: 3, arbitrary: fc.constantFrom("new tab", "duplicate tab", ...Object.keys(ACTS)) },
    ),
    side: fc.nat(1),
    number: fc.nat(4),
  }),
  { maxLength: 50, size: "max" },
);

test("in two tabs, whatever happens, nothing typed is lost and the results are the code's", async () => {
  await fc.assert(
    fc.asyncProperty(STEPS, async (steps) => {
      const browser = fakeBrowser();
      const windows = [await browser.openWindow(), await browser.openWindow()];
      /** Every text that was typed, until the reader types on in it. */
      const typed = new Set();
      /** What each entry of a history showed last. */
      const showed = new WeakMap();

      for (const [index, { act, side, number }] of steps.entries()) {
        const window = windows[side];
        const before = window.tab.session.state;
        if (act === "type" || act === "append") {
          typed.delete(window.source);
          window.type(`${act === "append" ? window.source : ""}<${index}>`);
          typed.add(window.source);
        } else if (act === "new tab") windows[side] = await browser.openWindow();
        else if (act === "duplicate tab") windows[1 - side] = await browser.openWindow(window);
        else await ACTS[act](window, { number, browser });
        windows[1 - side].tab.noteStorage();
        await microtasks();

        expect(sources(browser)).toEqual(expect.arrayContaining([...typed]));
        for (const { tab } of windows) expectShownToBelong(tab.session);
        if (act === "reload" || act === "anchor") expect(window.tab.session.state).toEqual(before);

        // An entry shows the program that it did, which only typing in it, Reset or Undo changes.
        const { entry, source, tab } = windows[side];
        const last = showed.get(entry);
        if (last && (act === "back" || act === "forward")) expect(source).toBe(last.source);
        const shared = windows[side].entries.map((each) => showed.get(each));
        const same = shared.find((each) => each?.name === tab.shown.program);
        showed.set(entry, Object.assign(same ?? {}, { name: tab.shown.program, source }));
      }

      await browser.wait();
      for (const { tab, entry, source } of windows) {
        if (tab.shown.isInAddress) expect(JSON.parse(entry.fragment).source).toBe(source);
      }
    }),
    { seed: 17, numRuns: 1000 },
  );
});
