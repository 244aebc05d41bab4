import { defineBuiltIn } from "../../patch.ts";
import type { Amount as constructAmount } from "./amount/constructor.ts";
import * as arithmetic from "./decimal/arithmetic.ts";
import * as comparisons from "./decimal/comparisons.ts";
import { Decimal as constructDecimal } from "./decimal/constructor.ts";
import * as formats from "./decimal/formats.ts";
import { toLocaleString } from "./decimal/intl.ts";
import { round, scale10 } from "./decimal/scaling.ts";
import { toPrecision } from "./decimal/to-precision.ts";
import * as unary from "./decimal/unary.ts";
import { AmountObject } from "./machine/amount-object.ts";
import type { NewTarget } from "./machine/clause.ts";
import { DecimalObject } from "./machine/decimal-value.ts";

type Clause = (self: unknown, ...values: unknown[]) => unknown;

/** The clauses of Amount that a program can enter. */
export interface AmountMembers extends Record<
  "value" | "unit" | "toString" | "convertTo" | "toLocaleString",
  Clause
> {
  readonly Amount: typeof constructAmount;
}

const NativeProxy = Proxy;

/**
 * A proxy, since a class would refuse a call before step 1 could, and any function would read
 * NewTarget's prototype before the steps do.
 */
function defineConstructor(
  name: string,
  prototype: object,
  steps: (newTarget: NewTarget, values: unknown[]) => object,
): object {
  const target = Object.defineProperties(function () {}, {
    name: { value: name },
    length: { value: 1 },
    prototype: { value: prototype, writable: false },
  });
  const traps: ProxyHandler<object> = {
    apply: (_, __, values) => steps(undefined, values),
    construct: (_, values, newTarget) => steps(newTarget as NewTarget, values),
  };
  const constructor = new NativeProxy(target, Object.setPrototypeOf(traps, null));
  defineBuiltIn(prototype, "constructor", constructor);
  return constructor;
}

/** `length` counts the parameters that a clause's heading requires, and `count` all that it has. */
function methodOf(name: string, length: number, count: number, steps: Clause): () => unknown {
  const { method } = {
    method(this: unknown, ...values: unknown[]): unknown {
      return steps(this, ...values.slice(0, count));
    },
  };
  return Object.defineProperties(method, { name: { value: name }, length: { value: length } });
}

function methodDefiner(prototype: object) {
  return (length: number, count: number, clauses: Record<string, Clause>): void => {
    for (const [name, steps] of Object.entries(clauses)) {
      defineBuiltIn(prototype, name, methodOf(name, length, count, steps));
    }
  };
}

export function createDecimal(): object {
  const defineMethods = methodDefiner(DecimalObject.prototype);
  const { valueOf, toJSON, ...withOptions } = formats;
  defineMethods(0, 0, { ...unary, toJSON });
  defineMethods(1, 1, { ...arithmetic, ...comparisons, scale10, valueOf });
  defineMethods(1, 2, { round });
  defineMethods(0, 1, { ...withOptions, toPrecision });
  defineMethods(0, 2, { toLocaleString });
  return defineConstructor("Decimal", DecimalObject.prototype, (newTarget, values) =>
    constructDecimal(newTarget)(values.at(0)),
  );
}

export function createAmount(members: AmountMembers): object {
  const { prototype } = AmountObject;
  for (const name of ["value", "unit"] as const) {
    const get = methodOf(`get ${name}`, 0, 0, members[name]);
    Object.defineProperty(prototype, name, { get, configurable: true });
  }
  const defineMethods = methodDefiner(prototype);
  defineMethods(1, 1, { convertTo: members.convertTo });
  defineMethods(0, 0, { toString: members.toString });
  defineMethods(0, 2, { toLocaleString: members.toLocaleString });
  return defineConstructor("Amount", prototype, (newTarget, values) =>
    members.Amount(newTarget)(values.at(0), values.at(1)),
  );
}
