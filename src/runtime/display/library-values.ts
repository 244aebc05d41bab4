import { isObject } from "../intrinsics.ts";
import type { Describe } from "./inspect.ts";

/** Shows the values of imported libraries under their package's name: `big.js(1.5)`. */
export interface LibraryValues {
  add(library: string, prototype: object): void;
  has(value: unknown): boolean;
  readonly describe: Describe;
}

export function createLibraryValues(): LibraryValues {
  const known: { library: string; prototype: object }[] = [];

  function libraryOf(value: object): (typeof known)[number] | undefined {
    if (known.length === 0) return undefined;
    const match = known.find(({ prototype }) =>
      Object.prototype.isPrototypeOf.call(prototype, value),
    );
    if (match) return match;
    // Each `BigNumber.clone()` has a prototype of its own, which the library marks.
    for (let owner = Object.getPrototypeOf(value); owner; owner = Object.getPrototypeOf(owner)) {
      if (Object.hasOwn(owner, "_isBigNumber"))
        return { library: "bignumber.js", prototype: owner };
    }
    return undefined;
  }

  return {
    add: (library, prototype) => void known.push({ library, prototype }),
    has: (value) => isObject(value) && libraryOf(value) !== undefined,
    describe(value) {
      const found = libraryOf(value);
      if (!found) return undefined;
      const text: string = found.prototype.toString.call(value);
      // decimal.js, big.js and bignumber.js keep the sign in `s`, and print -0 as "0".
      const isNegativeZero = /^0(e\+0)?$/.test(text) && Reflect.get(value, "s") === -1;
      return `${found.library}(${isNegativeZero ? "-" : ""}${text})`;
    },
  };
}
