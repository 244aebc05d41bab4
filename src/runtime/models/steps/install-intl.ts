import { bare } from "../../intrinsics.ts";
import { patch, type Method } from "../../patch.ts";
import type { ModelSetup } from "../on-demand.ts";
import { ResolvePlural, ToIntlMathematicalValue } from "./decimal/intl.ts";
import { DecimalObject } from "./machine/decimal-value.ts";
import { named } from "./machine/spec-values.ts";
import { GetNumberFormatPattern } from "./number-format/units.ts";

const UNAMENDED =
  "The draft does not amend select or selectRange. They convert their arguments before " +
  "ResolvePlural sees them, and Decimal.prototype.valueOf throws at step 1";

/** Gives Intl what the two drafts' amendments change outside `toLocaleString`. */
export function installIntl(intl: typeof Intl, { extendIntl }: ModelSetup): void {
  const { NumberFormat, PluralRules } = intl;
  // The step that throws is reached whatever the value.
  extendIntl((Style) => GetNumberFormatPattern(named("the formatter", { Style })));

  const { valueOf } = DecimalObject.prototype;
  // A subclass may give its Decimals a primitive value, which Intl then takes as any other.
  const isUnconvertible = (value: unknown): value is DecimalObject =>
    DecimalObject.hasSlot(value) && value.valueOf === valueOf && !(Symbol.toPrimitive in value);

  /**
   * The engine would throw the same TypeError for a Decimal, but could not say why. So it gets a
   * stand-in, which fails in our words when its turn comes to be converted.
   */
  const failingWith = (values: unknown[], fail: (decimal: DecimalObject) => never): unknown[] =>
    values.map((value) =>
      isUnconvertible(value) ? bare({ [Symbol.toPrimitive]: () => fail(value) }) : value,
    );

  const formatting = (native: Method): Method =>
    new Proxy(native, {
      apply: (_, formatter, values) =>
        native.apply(formatter, failingWith(values, ToIntlMathematicalValue)),
    });
  for (const name of ["formatToParts", "formatRange", "formatRangeToParts"]) {
    patch(NumberFormat.prototype, name, formatting);
  }
  patchBoundFormat(NumberFormat.prototype, formatting);

  for (const name of ["select", "selectRange"]) {
    patch(PluralRules.prototype, name, (native) => {
      return function (...values) {
        if (name === "select" && convertsToNaN(values[0])) {
          return ResolvePlural(this as Intl.PluralRules, NaN);
        }
        return native.apply(this, failingWith(values, refuseInSelect));
      };
    });
  }
}

function refuseInSelect(): never {
  throw new TypeError(UNAMENDED);
}

/** An object is left to `select`, which would run its methods a second time. */
function convertsToNaN(value: unknown): boolean {
  const converts = ["undefined", "number", "string"].includes(typeof value);
  return converts && Number.isNaN(+(value as number));
}

/** `format` is a getter, which gives each formatter the same function every time. */
function patchBoundFormat(prototype: object, improve: (native: Method) => Method): void {
  const getNative = Object.getOwnPropertyDescriptor(prototype, "format")?.get as () => Method;
  const improved = new WeakMap<Method, Method>();
  Object.defineProperty(prototype, "format", {
    get() {
      const native = getNative.call(this);
      if (!improved.has(native)) improved.set(native, improve(native));
      return improved.get(native);
    },
  });
}
