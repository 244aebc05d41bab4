import { expect, it } from "vitest";
import { AMOUNT_DEPARTURES } from "../departures/amount.ts";
import { INTL_DEPARTURES } from "../departures/intl.ts";
import { createRealm } from "../intl/testing/realm.ts";
import { loadUnitData } from "./unit-data.ts";

const data = await loadUnitData();
const realm = createRealm({ uses: { amount: true, decimal: true }, unitData: () => data });
const { Intl: patched, Amount, decimal, format, observe } = realm;
const value =
  (...values) =>
  () =>
    new Amount(...values).value;
const text = (source, unit, options?) => () =>
  new Amount(source, unit).toLocaleString("en", options);
const unit = (from, options) => () => new Amount(1, from).convertTo(options).unit;
const select =
  (count, locale = "en") =>
  () =>
    new patched.PluralRules(locale).select(count);
const usd = { style: "currency", currency: "USD" };

/** For each departure: a call that meets it, what that gives, a close call that does not, and its result. */
const CASES = [
  ["amount-sign", value(-12.5, { fractionDigits: 2 }), "-1.250e+1", value("-12.50"), "-1.250e+1"],
  [
    "amount-digits",
    value(123, { significantDigits: 2 }),
    "1.2e+2",
    value(12.3, { significantDigits: 2 }),
    "1.2e+1",
  ],
  ["amount-zero", value("-0.00"), "-0.00e+0", value("-0"), "-0e+0"],
  [
    "amount-range",
    value("1.26e-400", { significantDigits: 2 }),
    "1.3e-400",
    value("1e-400", { fractionDigits: 1 }),
    "0.0e+0",
  ],
  [
    "amount-range",
    text("1e400", undefined, { notation: "scientific" }),
    "1E400",
    text("1e300", undefined, { notation: "scientific" }),
    "1E300",
  ],
  [
    "amount-range",
    () => `${new Amount(10n ** 309n)}`.slice(-9),
    "0e+309 ~]",
    () => `${new Amount("1e309")}`,
    "[1e+309 ~]",
  ],
  ["amount-subclass", () => new (class extends Amount {})(1).value, 1, value(1), 1],
  ["amount-currency", text(3, "day"), "3 days", text(3, "hour"), "3 hr"],
  ["amount-currency", text(3, "usd"), "RangeError", text(3, "usd", usd), "$3.00"],
  ["amount-places", text("1.2340"), "1.2340", text("1.230"), "1.230"],
  [
    "amount-places",
    text("5.125", "USD"),
    "$5.125",
    text("5.125", "USD", { maximumFractionDigits: 2 }),
    "$5.13",
  ],
  [
    "amount-units",
    unit("liter", "milliliter"),
    "milliliter",
    unit("liter", "cubic-meter"),
    "cubic-meter",
  ],
  ["amount-units", unit("metric-ton", "gram"), "gram", unit("kilometer", "gram"), "TypeError"],
  [
    "amount-usage",
    unit("foot", { locale: "de" }),
    "centimeter",
    unit("EUR", { locale: "de" }),
    "TypeError",
  ],
  ["amount-usage", unit("foot", { locale: "x-" }), "RangeError", unit("foot", {}), "TypeError"],
  [
    "amount-usage",
    unit("foot", { unit: "inch", usage: "road" }),
    "TypeError",
    unit("foot", { unit: "gram", usage: "road" }),
    "TypeError",
  ],
  ["amount-in-intl", () => format(new Amount(1)), "1", () => format(new Amount(NaN)), "NaN"],
  ["amount-in-intl", select(new Amount(1)), "one", select(new Amount("1.0")), "other"],
  [
    "amount-open-unit",
    () => format(1, { style: "unit" }),
    "TypeError",
    text(1, "meter", { style: "unit" }),
    "TypeError",
  ],
  ["plural-nan", select(NaN), "other", select(Infinity), "other"],
  ["intl-slot", () => format(decimal("1.5")), "1.5", () => format("1.5"), "1.5"],
  [
    "intl-slot",
    () => decimal("1").toLocaleString("x-"),
    "RangeError",
    () => decimal("1").toLocaleString("en", null),
    "TypeError",
  ],
];

it.each(CASES)(
  "%s is reported just where the result differs (%#)",
  (id, meets, met, misses, missed) => {
    expect(observe(meets)).toEqual([met, id]);
    expect(observe(misses)).toEqual([missed]);
  },
);

it("a Decimal's plural is reported just where a Number's would differ", () => {
  const long = select(decimal("12345678901234567890121"), "ru");
  expect(observe(long)).toEqual(["one", "plurals", "intl-slot"]);
  expect(observe(select(decimal("12345678901234567890125"), "ru"))).toEqual(["many", "intl-slot"]);
});

it("every entry for Amount and Intl has a case here", () => {
  const ids = Object.keys({ ...AMOUNT_DEPARTURES, ...INTL_DEPARTURES });
  expect(new Set([...CASES.map(([id]) => id), "plurals"])).toEqual(new Set(ids));
});

it("a program hears nothing of a draft that it does not use", () => {
  const plain = createRealm();
  expect(plain.observe(() => plain.format(1, { style: "unit" }))).toEqual(["TypeError"]);
  expect(plain.observe(() => new plain.Intl.PluralRules().select(NaN))).toEqual(["other"]);
});
