import { defineBuiltIn, patchConstructor } from "../../patch.ts";
import type { OnDemandModel } from "../on-demand.ts";
import { Amount } from "./amount/constructor.ts";
import * as prototype from "./amount/prototype.ts";
import { toLocaleString } from "./amount/to-locale-string.ts";
import { createAmount, createDecimal, type AmountMembers } from "./classes.ts";
import * as conversions from "./decimal/conversions.ts";
import { installIntl } from "./install-intl.ts";
import { AmountObject } from "./machine/amount-object.ts";
import type { NewTarget } from "./machine/clause.ts";
import { DecimalObject } from "./machine/decimal-value.ts";
import { host } from "./machine/host.ts";
import { noteProxies } from "./machine/options-copy.ts";
import { showAmount, showDecimal } from "./machine/show.ts";
import { noteShown, tracer } from "./machine/tracer.ts";

/** Installs the steps, with these of Amount's members taken from a later text. */
export function installerWith(later: Partial<AmountMembers>): OnDemandModel["install"] {
  return (global, setup) => {
    const Decimal = createDecimal();
    Object.defineProperty(Decimal, "Amount", { get: refuseDecimalAmount, configurable: true });
    defineBuiltIn(global, "Decimal", Decimal);
    defineBuiltIn(
      global,
      "Amount",
      createAmount({ Amount, ...prototype, toLocaleString, ...later }),
    );
    Object.assign(host, setup);
    installConversions(global);
    installIntl(global.Intl, setup);
    noteProxies(global);
    return {
      isDecimal: DecimalObject.hasSlot,
      describe,
      numeralOf(candidate) {
        if (!AmountObject.hasSlots(candidate)) return undefined;
        noteShown(candidate);
        return setup.toNumeral(AmountObject.slots(candidate).value);
      },
      divideTakesOptions: false,
      tracer,
      refusal: setup.operators
        ? new SyntaxError(notInTheDraft("decimal literals or operators"))
        : undefined,
    };
  };
}

export const install = installerWith({});

function describe(value: object): string | undefined {
  if (DecimalObject.hasSlot(value)) return noteShown(value, showDecimal(value));
  return AmountObject.hasSlots(value) ? noteShown(value, showAmount(value)) : undefined;
}

function notInTheDraft(part: string): string {
  return `The draft has no ${part}, so there are no steps to follow. Choose another model`;
}

function refuseDecimalAmount(): never {
  throw new TypeError(notInTheDraft("Decimal.Amount"));
}

function installConversions(global: typeof globalThis): void {
  for (const name of ["Number", "BigInt"] as const) {
    patchConstructor(global, name, global[name], {
      apply: (native, receiver, values) =>
        DecimalObject.hasSlot(values[0])
          ? conversions[name](undefined)(values[0])
          : Reflect.apply(native, receiver, values),
      construct: (native, values, newTarget) =>
        DecimalObject.hasSlot(values[0])
          ? conversions[name](newTarget as NewTarget)(values[0])
          : Reflect.construct(native, values, newTarget),
    });
  }
}
