import { expect, test } from "vitest";
import { changedResults } from "./later-results.ts";

test("finds what the later text changes, and leaves out what it keeps", async () => {
  const { examples } = await changedResults("steps", "steps-later");
  expect(examples).toEqual(
    expect.arrayContaining([
      { call: 'new Amount("Infinity").value', before: "Infinity", after: "RangeError" },
      { call: 'new Amount("-0.00").value', before: '"-0e+0"', after: '"-0.00e+0"' },
    ]),
  );
  // The page says that only strings are affected.
  expect(examples.filter(({ call }) => !call.startsWith('new Amount("'))).toEqual([]);
}, 30_000);
