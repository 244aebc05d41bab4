import ordinals from "cldr-core/supplemental/ordinals.json" with { type: "json" };
import plurals from "cldr-core/supplemental/plurals.json" with { type: "json" };
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { parseNumeral } from "../numeral.ts";
import { selectNumeral, selectOperandRange } from "./select-plural.ts";
import { resolverFor } from "./settings.ts";
import * as any from "./testing/arbitraries.ts";
import { createRealm } from "./testing/realm.ts";

const RULES = {
  cardinal: plurals.supplemental["plurals-type-cardinal"],
  ordinal: ordinals.supplemental["plurals-type-ordinal"],
};

const type = fc.constantFrom("cardinal", "ordinal");
const options = any.merged(any.digitOptions, fc.record({ type }));

function selectRange(start, end, locale, options?) {
  const [from, to] = [start, end].map((text) => ({
    numeral: parseNumeral(text),
    precision: "amount",
  }));
  return selectOperandRange(from, to, resolverFor(Intl.PluralRules)(locale, options));
}

/** An oracle for any number of digits: CLDR's rules, evaluated on BigInts. */
function categoryByRules(rules, text) {
  const [integer, fraction = ""] = text.replace("-", "").split(".");
  const [i, f, t] = [integer, fraction, fraction.replace(/0+$/, "")].map(BigInt);
  const operands = { n: i, i, f, t, v: BigInt(fraction.length), e: 0n };
  const holds = (relation) => {
    const [, name, modulus, operator, ranges] = /(\w)(?: % (\d+))? (!?=) (\S+)/.exec(relation);
    const value = modulus ? operands[name] % BigInt(modulus) : operands[name];
    const isListed = ranges.split(",").some((range) => {
      const [low, high = low] = range.split("..").map(BigInt);
      return low <= value && value <= high;
    });
    return (isListed && (name !== "n" || f === 0n)) === (operator === "=");
  };
  const [key] = Object.entries(rules).find(([, rule]) => {
    const condition = rule.split("@")[0].trim();
    return !condition || condition.split(" or ").some((part) => part.split(" and ").every(holds));
  });
  return key.replace("pluralRule-count-", "");
}

it("selects as native Intl does for values that a Number holds", () =>
  any.check(1500, any.locale, options, any.shortDecimal, (locale, options, text) => {
    const expected = new Intl.PluralRules(locale, options).select(Number(text));
    expect(selectNumeral(parseNumeral(text), locale, options)).toBe(expected);
  }));

it.each([
  ["digits", any.digitOptions],
  ["rounding priorities", any.priorityOptions],
  ["rounding increments", any.incrementOptions],
])("a Decimal, an Amount and a string select as their Number does, with %s", (_, options) => {
  const { Intl: patched, decimal, Amount } = createRealm({ keepTrailingZeros: true });
  return any.check(800, any.locale, options, any.shortDecimal, (locale, options, text) => {
    const number = Number(text);
    const expected = new Intl.PluralRules(locale, options).select(number);
    const rules = new patched.PluralRules(locale, options);
    const selected = [decimal(text), new Amount(number), number].map((each) => rules.select(each));
    expect(selected).toEqual([expected, expected, expected]);
    if (options.trailingZeroDisplay === "stripIfInteger") return;
    const stripping = { ...options, trailingZeroDisplay: "stripToMinimum" };
    expect(new patched.PluralRules(locale, stripping).select(text)).toBe(expected);
  });
});

it("selects as CLDR's rules do in every language, however many digits there are", () => {
  const languages = Intl.PluralRules.supportedLocalesOf(Object.keys(RULES.ordinal));
  const zeros = fc.nat(30).map((count) => "0".repeat(count));
  const end = fc.nat(22).map(String);
  const sparse = fc.tuple(end, zeros, end).map((pieces) => pieces.join(""));
  const text = fc.oneof(
    any.decimalString(40, 0),
    any.decimalString(40, 40),
    sparse,
    fc.tuple(end, zeros, sparse).map(([integer, lead, rest]) => `${integer}.${lead}${rest}`),
  );
  const language = fc.constantFrom(...languages.filter((name) => RULES.ordinal[name]));
  return any.check(4000, language, type, text, (locale, type, text) => {
    // Ordinal rules are written for whole numbers.
    const value = type === "ordinal" ? text.split(".")[0] : text;
    const expected = categoryByRules(RULES[type][locale], value);
    expect(selectNumeral(parseNumeral(value), locale, { type }, "amount")).toBe(expected);
  });
});

it("selects ranges as native Intl does", () => {
  const end = any.decimalString(3, 2).map((text) => String(Math.abs(text)));
  return any.check(1000, any.locale, type, end, end, (locale, type, start, end) => {
    fc.pre(start !== end);
    const expected = new Intl.PluralRules(locale, { type }).selectRange(+start, +end);
    expect(selectRange(start, end, locale, { type })).toBe(expected);
  });
});

it("gives a range whose ends look alike the category of one end, as the draft says", () => {
  expect(selectRange("1", "1", "en")).toBe("one");
  expect(selectRange("1", "1.0", "en")).toBe("other");
});

it("counts every digit of a range's end", () => {
  expect(selectRange("5", "12345678901234567890121", "ru")).toBe("one");
});

it("answers at once for huge exponents and for values that are not finite", () => {
  expect(selectNumeral(parseNumeral("1e900000000"), "fr")).toBe("many");
  expect(selectNumeral(parseNumeral("1e-900000000"), "cs", {}, "amount")).toBe("many");
  expect(selectNumeral({ kind: "nan" }, "ru")).toBe("other");
  expect(selectRange("1", "Infinity", "en")).toBe("other");
});
