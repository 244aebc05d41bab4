import { expect, test } from "vitest";
import {
  readSavedProgram,
  readHistoryEntry,
  readTabRecord,
  writeSavedProgram,
} from "./saved-program.ts";

const FIELDS =
  '"source":"1.50m","model":"cohorts","compare":true,"panes":["editor","dom"],"layout":"column"';
const STATE = {
  source: "1.50m",
  model: "cohorts",
  compare: true,
  panes: ["editor", "dom"],
  layout: "column",
};

test("the first release's program opens whole, as the oldest", () => {
  expect(readSavedProgram(JSON.parse(`{"version":1,${FIELDS}}`))).toEqual({
    state: STATE,
    savedAt: 0,
    isFromLink: false,
  });
});

test("a saved program of version 1 opens, and is written as it was read", () => {
  const stored = JSON.parse(`{"version":1,${FIELDS},"savedAt":1798000000000,"isFromLink":true}`);
  expect(readSavedProgram(stored)).toEqual({
    state: STATE,
    savedAt: 1798000000000,
    isFromLink: true,
  });
  expect(writeSavedProgram(readSavedProgram(stored))).toEqual(stored);
});

test("a tab's record of version 1 opens, with its link's program", () => {
  const stored = `{"version":1,"state":{${FIELDS}},"link":{"source":"2m"},"draftId":"k3"}`;
  expect(readTabRecord(JSON.parse(stored))).toMatchObject({
    state: STATE,
    link: { source: "2m", model: "decimal128" },
    savedId: "k3",
  });
});

test("a history entry of version 1 opens", () => {
  const stored = JSON.parse('{"version":1,"program":"draft","isInAddress":true}');
  expect(readHistoryEntry(stored)).toEqual({ program: "draft", isInAddress: true });
});

test.each([
  null,
  7,
  "text",
  { version: 1 },
  { version: 2, source: "", state: STATE, program: "a" },
])("%j is none of them", (stored) => {
  for (const read of [readSavedProgram, readTabRecord, readHistoryEntry]) {
    expect(read(stored)).toBeUndefined();
  }
});
