import { expect, test } from "vitest";
import { readSavedEdit, writeSavedEdit } from "./saved-edit.ts";

test.each([
  '{"version":1,"source":"1.50m","model":"cohorts","compare":false}',
  '{"version":1,"source":"","model":"number","compare":true}',
  '{"version":2,"model":"cohorts","compare":true}',
])("%s opens, and is written as it was read", (stored) => {
  expect(JSON.stringify(writeSavedEdit(readSavedEdit(JSON.parse(stored))))).toBe(stored);
});

test.each([null, 7, "text", { version: 1 }, { version: 3, source: "" }])(
  "%j is no edit",
  (stored) => {
    expect(readSavedEdit(stored)).toBeUndefined();
  },
);
