import { CompletionContext } from "@codemirror/autocomplete";
import { expect, test } from "vitest";
import { ENTRIES } from "../../../data/reference/entries.ts";
import { splitMember } from "../../../data/reference/entry.ts";
import { completeAt } from "./completion-source.ts";
import { subjectAt } from "./help-subject.ts";
import { stateAt } from "./testing/state-at.ts";

function optionsAt(marked, explicit = false) {
  const { state, position } = stateAt(marked);
  return completeAt(new CompletionContext(state, position, explicit))?.options ?? [];
}
const labelsAt = (marked, explicit?) => optionsAt(marked, explicit).map(({ label }) => label);

function helpAt(marked) {
  const { state, position } = stateAt(marked);
  const subject = subjectAt(state, position, -1);
  return subject?.option?.name ?? subject?.entries.map(({ id }) => id).join();
}

test.each([
  ["1.5m.", "scale10", "convertTo"],
  ["noSemicolon\n5m.", "scale10", "convertTo"],
  ["5m.", "scale10", "convertTo"],
  ["1e-10m.sc", "scale10", "convertTo"],
  ["(-1m + x).", "scale10", "convertTo"],
  ["`${1.5m.‸}`", "scale10", "convertTo"],
  ["Decimal.", "Amount", "scale10"],
  ["Decimal.Amount.", "from", "with"],
  ['Decimal.Amount.from("1").with({}).', "toDecimal", "scale10"],
  ['Decimal.Amount("1").toDecimal()?.', "scale10", "with"],
  ["new Amount(1).‸\nconst next = 2;", "convertTo", "scale10"],
  ['const a = new Amount(1, "foot"), b = a.convertTo("inch");\nb.', "convertTo", "scale10"],
  ["const a = new Amount(1); { const a = 1m; }\na.", "convertTo", "scale10"],
  ["const a = 1m; list.map((a) => a.‸); new Amount(1);", "convertTo", "with"],
  ["const a: Amount = new Amount(1);\na.", "convertTo", "scale10"],
  ["new Amount(1); function f(a: Decimal) { a.‸ }", "scale10", "convertTo"],
  ["const a = a.", "scale10", "convertTo"],
  ["new Intl.NumberFormat().", "formatRange", "select"],
  ["console.", "groupCollapsed", "scale10"],
  ["Intl.", "PluralRules", "format"],
  ["1m; Math.", "log10", "sqrt"],
  ["const price = 1; pr", "price", "scale10"],
  ["new Dec", "Decimal", '"use decimal operators"'],
  ["1m.toFixed({ d‸\nconst next = 2;", "digits", "Decimal"],
  ["price.toPrecision({ roundingMode: mode, p‸ })", "precision", "digits"],
  ["1m.toFixed(2, { r", "roundingMode", "digits"],
  ["new Amount(1, { s", "significantDigits", "usage"],
  ["new Decimal.Amount(1, { t", "trailingZeroes", "usage"],
  ["price.toFixed({ digits: Dec", "Decimal", "digits"],
  ['price.round(2, "', "halfEven", "halfCeil"],
  ["price.toFixed({ roundingMode: 'h‸' })", "halfEven", "halfCeil"],
  ['new Amount(1, { roundingMode: "', "halfCeil", "half-up"],
  ['Decimal.add(a, b, { roundingMode: "', "half-up", "halfCeil"],
  ['const options = { roundingMode: "', "halfCeil", "digits"],
  ['"use', "use unit protocol", "Decimal"],
  ['"use unit protocol"; new Intl.NumberFormat().formatRange(a, { u', "unit", "digits"],
  ['"use', "use number check", "Decimal"],
  ['"use', "use keep trailing zeros", "Decimal"],
])("after %s the list has %s and not %s", (source, present, absent) => {
  expect(labelsAt(source)).toContain(present);
  expect(labelsAt(source)).not.toContain(absent);
});

test.each([
  ...["1", "1.", "1.5", "1.5m", "0m", ".5m", "1e", "1.e", "1_", "1.5mm", "0x", "1.5."],
  ...["// Dec", "/* 1m.‸ */", '"Dec', 'log("Decimal.‸")', "`Decimal.‸`", "/Dec‸/", 'log("use'],
  ...['new Decimal("', 'price.round("', 'price.round(2, "ceil"', 'new Amount(1, { unit: "'],
  ...["const Dec", '"text".', "[1].", "JSON.", "Math.", "1m.toString().", "new Set()."],
  "const Decimal = []; Decimal.",
])("nothing is offered after %s, even on request", (source) => {
  expect(labelsAt(source, true)).toEqual([]);
});

test("a finished word, or no word, gets a list only on request", () => {
  for (const source of ["const price = 1; price", "1m.abs", "1m + "]) {
    expect(labelsAt(source)).toEqual([]);
    expect(labelsAt(source, true)).not.toEqual([]);
  }
});

test("a mode brings its closing quote only if there is none", () => {
  expect(optionsAt("price.round(2, 'c")[0].apply).toBe("ceil'");
  expect(optionsAt("price.round(2, 'c‸')")[0].apply).toBe("ceil");
});

test("every member of the reference can be completed, and has help", () => {
  for (const { member, id } of ENTRIES.filter(({ member }) => /^\w/.test(member ?? ""))) {
    const { owner, name } = splitMember(member);
    const receiver = owner.replace(/(.*)\.prototype/, "new $1()");
    const start = `"use unit protocol"; 1m; ${receiver}${owner && "."}`;
    expect(labelsAt(start + name[0])).toContain(name);
    expect(helpAt(start + name).split(",")).toContain(id);
  }
});

test.each([
  ["new Decimal(1).toFixed", "to-fixed"],
  ["1m.toFixed", "to-fixed,positional-to-fixed"],
  ["(a, b) => a.compare", "compare"],
  ["price.toFixed({ digits‸: 2 })", "digits"],
  ['"use decimal operators"', "use-decimal-operators"],
  ["(n) => n.toFixed", undefined],
  ["1.5.toFixed", undefined],
  ["new Set().add", undefined],
  ['"5m"; Math.abs', undefined],
  ["const log = []; log", undefined],
  ["// Decimal", undefined],
])("the help for %s is %s", (source, expected) => {
  expect(helpAt(source)).toBe(expected);
});

test("an imported Decimal gets neither the proposal's members nor its help", () => {
  const imported = 'import Decimal from "decimal.js";\n';
  expect(labelsAt(`${imported}new Decimal(1).`)).toEqual([]);
  expect(helpAt(`${imported}new Deci‸mal(1)`)).toBeUndefined();
  expect(helpAt("new Deci‸mal(1)")).toBeDefined();
});
