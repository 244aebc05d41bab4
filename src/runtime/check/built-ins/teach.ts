import { apply } from "../../intrinsics.ts";
import { patch, type Method } from "../../patch.ts";
import { run } from "../followed.ts";

/** Improves a built-in for the program. The runtime and the libraries keep it as it is. */
export function teach(owner: object, name: string, improve: (native: Method) => Method): void {
  patch(owner, name, (native) => {
    const improved = improve(native);
    return {
      method(this: unknown, ...values: unknown[]): unknown {
        return apply(run.isOutside ? native : improved, this, values);
      },
    }.method;
  });
}

/** Runs code that is not the program's. */
export function outside<Result>(work: () => Result): Result {
  const { isOutside } = run;
  run.isOutside = true;
  try {
    return work();
  } finally {
    run.isOutside = isOutside;
  }
}
