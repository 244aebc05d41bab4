// Where a followed number leaves the check, and must become a plain one.
import { apply, construct, isObject } from "../../intrinsics.ts";
import { patch, type Method } from "../../patch.ts";
import { settle, toStringOf } from "../conversions.ts";
import { Followed, run } from "../followed.ts";
import { outside } from "./teach.ts";

type Global = typeof globalThis;

/** The methods whose numbers are positions, counts or milliseconds. */
const TAKE_WHOLE_PARTS = {
  String: [
    "at",
    "charAt",
    "charCodeAt",
    "padEnd",
    "padStart",
    "repeat",
    "slice",
    "substr",
    "substring",
  ],
  Array: ["at", "copyWithin", "fill", "slice", "splice", "toSpliced", "with"],
};

/** Makes a followed number pass for a Number wherever the language converts it. */
export function disguiseFollowed(global: Global): void {
  let isWholePartEnough = false;
  Object.setPrototypeOf(Followed.prototype, global.Number.prototype);
  Reflect.deleteProperty(Followed.prototype, "constructor");
  Object.defineProperties(Followed.prototype, {
    [Symbol.toStringTag]: { value: "Number" },
    [Symbol.toPrimitive]: {
      value(this: Followed, hint: string): unknown {
        if (hint === "string") return toStringOf(this);
        // Only `new Date` gives no hint, since the operators are compiled away.
        return settle(this, isWholePartEnough || hint === "default");
      },
    },
  });

  const takingWholeParts = (native: Method): Method =>
    function (...values) {
      isWholePartEnough = true;
      try {
        return apply(native, this, values);
      } finally {
        isWholePartEnough = false;
      }
    };
  const setters = Object.getOwnPropertyNames(Date.prototype).filter((name) => /^set/.test(name));
  for (const [type, names] of Object.entries({ ...TAKE_WHOLE_PARTS, Date: setters })) {
    for (const name of names) patch(Reflect.get(global, type).prototype, name, takingWholeParts);
  }
  patch(global.Array, "from", takingWholeParts);
  for (const name of ["setTimeout", "setInterval"]) patch(global, name, takingWholeParts);
}

const fenced = new WeakMap<object, unknown>();

/** A class that is not the program's, such as Decimal or a library's, taking only plain Numbers. */
export function fence(type: unknown): unknown {
  if (typeof type !== "function") return type;
  if (fenced.has(type)) return fenced.get(type);
  const call = (work: (values: unknown[]) => unknown, values: unknown[]): unknown => {
    if (run.isOutside) return work(values);
    const plain = values.map((value) => settle(value));
    return outside(() => work(plain));
  };
  for (const owner of [type, type.prototype].filter(isObject)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      const { value, configurable } = Object.getOwnPropertyDescriptor(owner, name) ?? {};
      const isClass = name === "constructor" || /^[A-Z]|^default$/.test(name);
      if (typeof value !== "function" || isClass || !configurable) continue;
      patch(
        owner,
        name,
        (native) =>
          function (...values) {
            return call((plain) => apply(native, this, plain), values);
          },
      );
    }
  }
  const proxy = new Proxy(type, {
    apply: (target, receiver, values) => call((plain) => apply(target, receiver, plain), values),
    construct: (target, values, newTarget): object =>
      call(
        (plain) => construct(target, plain, newTarget === proxy ? target : newTarget),
        values,
      ) as object,
    get: (target, name) =>
      Reflect.get(target, name) === target ? proxy : Reflect.get(target, name),
  });
  fenced.set(type, proxy).set(proxy, proxy);
  return proxy;
}
