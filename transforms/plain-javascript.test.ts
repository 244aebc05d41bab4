import * as fc from "fast-check";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { plainProgram } from "./testing/plain-programs.ts";
import { createRealm, transform } from "./testing/run.ts";

test("a program without decimals does the same with operators on as the engine does alone", async () => {
  const untouched = runInNewContext("globalThis");
  const patched = createRealm();
  const traceOf = (realm, code) => [...realm.eval(`"use strict";${code}`)];

  const property = fc.property(plainProgram, (source) => {
    expect(traceOf(patched, transform(source).code)).toEqual(traceOf(untouched, source));
  });
  await fc.assert(property, { seed: 128, numRuns: 500 });
});
