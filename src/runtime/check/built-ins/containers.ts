// The built-ins that look for a value among others, or copy values.
import { apply, isObject } from "../../intrinsics.ts";
import type { Method } from "../../patch.ts";
import { keyOf, parse, toStringOf } from "../conversions.ts";
import { Followed } from "../followed.ts";
import { decide } from "../operate.ts";
import { ORDER } from "../operations.ts";
import { teach } from "./teach.ts";

type Global = typeof globalThis;

export function teachContainers(global: Global): void {
  const { Array, Map, Object, Set } = global;
  const byKey = (native: Method): Method =>
    function (key, ...rest) {
      return apply(native, this, [keyOf(key), ...rest]);
    };
  for (const name of ["get", "set", "has", "delete", "getOrInsert", "getOrInsertComputed"]) {
    teach(Map.prototype, name, byKey);
  }
  for (const name of ["add", "has", "delete"]) teach(Set.prototype, name, byKey);
  teach(Map, "groupBy", (native) => (items, keyFor) => {
    return native(items, (...values: unknown[]) => keyOf((keyFor as Method)(...values)));
  });
  teach(Object, "is", (native) => (left, right) => native(keyOf(left), keyOf(right)));

  for (const name of ["keys", "values", "entries"]) {
    teach(Object, name, (native) => (value) => native(value instanceof Followed ? 0 : value));
  }

  const { some, map } = Array.prototype;
  for (const name of ["includes", "indexOf", "lastIndexOf"]) {
    teach(
      Array.prototype,
      name,
      (native) =>
        function (sought, ...rest) {
          const mayMatch = typeof sought === "number" || sought instanceof Followed;
          const hasFollowed =
            mayMatch && apply(some, this, [(item: unknown) => item instanceof Followed]);
          return apply(native, hasFollowed ? apply(map, this, [keyOf]) : this, [
            keyOf(sought),
            ...rest,
          ]);
        },
    );
  }

  for (const name of ["sort", "toSorted"]) {
    teach(
      Array.prototype,
      name,
      (native) =>
        function (compare) {
          const bySign = (left: unknown, right: unknown): unknown =>
            signOf((compare as Method)(left, right));
          return apply(native, this, [typeof compare === "function" ? bySign : compare]);
        },
    );
  }

  teachJson(global.JSON);
  teach(global, "structuredClone", (native) => (value, options) => {
    return withFollowed(value, native(value, options), new WeakSet());
  });
}

function signOf(order: unknown): unknown {
  if (!(order instanceof Followed)) return order;
  return decide(ORDER.before, order, 0) ? -1 : Number(decide(ORDER.after, order, 0));
}

/** Puts the followed numbers of `original` into its `copy`, which has made plain objects of them. */
function withFollowed(original: unknown, copy: unknown, seen: WeakSet<object>): unknown {
  if (original instanceof Followed) return original;
  if (!isObject(original) || !isObject(copy) || seen.has(copy)) return copy;
  seen.add(copy);
  if (original instanceof Map && copy instanceof Map) {
    const entries = withFollowed([...original], [...copy], seen) as [unknown, unknown][];
    copy.clear();
    for (const [key, value] of entries) copy.set(key, value);
  } else if (original instanceof Set && copy instanceof Set) {
    const members = withFollowed([...original], [...copy], seen) as unknown[];
    copy.clear();
    for (const member of members) copy.add(member);
  } else {
    for (const key of Object.keys(copy)) copy[key] = withFollowed(original[key], copy[key], seen);
  }
  return copy;
}

function teachJson(json: JSON): void {
  const { parse: nativeParse } = json;
  const rawJson: ((text: string) => unknown) | undefined = Reflect.get(json, "rawJSON");

  function write(value: unknown): unknown {
    if (!(value instanceof Followed)) return value;
    const text = toStringOf(value);
    return rawJson && /\d$/.test(text) ? rawJson(text) : +text;
  }

  teach(json, "stringify", (native) => (value, replacer, space) => {
    if (!isObject(value) && !replacer) return native(value);
    if (Array.isArray(replacer)) {
      return native(nativeParse(json.stringify(value) ?? "null"), replacer, space);
    }
    const replace = function (this: unknown, key: string, member: unknown): unknown {
      return write(typeof replacer === "function" ? apply(replacer, this, [key, member]) : member);
    };
    return native(value, replace, space);
  });

  teach(json, "parse", (native) => (text, reviver) => {
    if (!/[\d.]{16}|\de/i.test(`${text}`)) return native(text, reviver);
    const revive = function (
      this: unknown,
      key: string,
      member: unknown,
      context?: object,
    ): unknown {
      const source: unknown = context && Reflect.get(context, "source");
      const value = typeof member === "number" ? parse(`${source ?? member}`, member) : member;
      return typeof reviver === "function" ? apply(reviver, this, [key, value, context]) : value;
    };
    return native(text, revive);
  });
}
