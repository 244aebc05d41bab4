import type { DecimalType } from "../decimal/decimal-type.ts";
import { patch, type Method } from "../patch.ts";
import { valueKey } from "./value-key.ts";

/** A collection's decimals, by `valueKey`. */
type Index = Map<string, object>;

const ADD_KEYS = ["set", "add", "getOrInsert", "getOrInsertComputed"];

const SET_OPERATIONS = [
  "union",
  "intersection",
  "difference",
  "symmetricDifference",
  "isSubsetOf",
  "isSupersetOf",
  "isDisjointFrom",
];

/**
 * Makes Map and Set compare decimals by value. A collection still holds real decimals, the first of
 * each value that it was given, so size, iteration and subclasses need no help. A lookup swaps its
 * argument for that one.
 */
export function installCollections(global: typeof globalThis, type: DecimalType): void {
  const { model, isDecimal, unwrap, wrap } = type;
  const indexes = new WeakMap<object, Index>();

  /** Built on first use, so that collections without decimals pay nothing. */
  function indexOf(collection: unknown, keys: Method): Index {
    let index = indexes.get(collection as object);
    if (!index) {
      index = new Map();
      for (const key of keys.call(collection) as Iterable<unknown>) enrol(index, key);
      indexes.set(collection as object, index);
    }
    return index;
  }

  /** The key that stands for `candidate` in `index`, which gains it if it is a new decimal. */
  function enrol(index: Index, candidate: unknown): unknown {
    if (!isDecimal(candidate)) return candidate;
    const key = valueKey(type, candidate);
    if (!index.has(key)) index.set(key, candidate);
    return index.get(key);
  }

  /** As with Numbers, a key of -0 is stored as 0. */
  function withoutNegativeZero(key: unknown): unknown {
    return isDecimal(key) && valueKey(type, key) === "0" ? wrap(model.abs(unwrap(key))) : key;
  }

  for (const { prototype } of [global.Map, global.Set]) {
    const keys = prototype.keys as Method;
    const has = prototype.has as Method;

    for (const name of ["get", "has", "delete", ...ADD_KEYS]) {
      patch(prototype, name, (native) => {
        return function (key, value) {
          if (!isDecimal(key)) return native.call(this, key, value);
          const index = indexOf(this, keys);
          const held = enrol(index, withoutNegativeZero(key));
          try {
            return native.call(this, held, value);
          } finally {
            if (!has.call(this, held)) index.delete(valueKey(type, key));
          }
        };
      });
    }
    patch(prototype, "clear", (native) => {
      return function () {
        indexes.delete(this as object);
        return native.call(this);
      };
    });
  }

  patch(global.Map, "groupBy", (native) => {
    return function (items, keyOf) {
      if (typeof keyOf !== "function") return native.call(this, items, keyOf);
      const index: Index = new Map();
      return native.call(this, items, (item: unknown, position: number) =>
        enrol(index, withoutNegativeZero(keyOf(item, position))),
      );
    };
  });

  // These look up the other set's keys in their receiver directly, without calling `has`.
  const setKeys = global.Set.prototype.keys as Method;
  for (const name of SET_OPERATIONS) {
    patch(global.Set.prototype, name, (native) => {
      return function (other) {
        const own = indexOf(this, setKeys);
        if (own.size === 0 || Object(other) !== other) return native.call(this, other);
        const index = new Map(own);
        return native.call(this, withKeys(other as Set<unknown>, enrol.bind(undefined, index)));
      };
    });
  }
}

/** A primitive has no identity to hold weakly, so WeakMap and WeakSet refuse a decimal. */
export function refuseWeakKeys(global: typeof globalThis, { isDecimal }: DecimalType): void {
  for (const { name: collection, prototype } of [global.WeakMap, global.WeakSet]) {
    for (const name of ADD_KEYS) {
      patch(prototype, name, (native) => {
        return function (key, value) {
          if (!isDecimal(key)) return native.call(this, key, value);
          throw new TypeError(
            `A ${collection} cannot hold a decimal. Use a ${collection.slice(4)}`,
          );
        };
      });
    }
  }
}

/** A set-like object that yields each key of `other` through `swap`. */
function withKeys(other: Set<unknown>, swap: (key: unknown) => unknown): object {
  const { size, has, keys } = other;
  if (typeof has !== "function" || typeof keys !== "function") return other;
  return {
    size,
    has: has.bind(other),
    *keys() {
      for (const key of { [Symbol.iterator]: keys.bind(other) }) yield swap(key);
    },
  };
}
