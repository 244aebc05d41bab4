import type { Case } from "./case.ts";
import { assertionOf, HELPERS } from "./test262.ts";

/** The two functions of test262's harness that the suite calls. */
export const ASSERT = {
  sameValue(actual: unknown, expected: unknown, message: string): void {
    if (!Object.is(actual, expected)) throw new Error(`Failed: ${message}`);
  },

  throws(expected: ErrorConstructor, call: () => unknown, message: string): void {
    try {
      call();
    } catch (error) {
      // By name, since the error may come from another realm.
      if ((error as Error).constructor.name === expected.name) return;
    }
    throw new Error(`Failed: ${message} throws a ${expected.name}`);
  },
};

/** The cases whose assertions fail, where `evaluate` runs a script with some `Decimal` in scope. */
export function failingCases<Each extends Case>(
  cases: readonly Each[],
  evaluate: (script: string) => unknown,
): Each[] {
  const list = cases.map((each) => `() => { ${assertionOf(each)} }`).join(",\n");
  const script = `(assert) => { "use strict"; ${HELPERS}\nreturn [${list}]; }`;
  const assertions = (evaluate(script) as (assert: object) => (() => void)[])(ASSERT);
  return cases.filter((_, index) => {
    try {
      assertions[index]?.();
      return false;
    } catch {
      return true;
    }
  });
}
