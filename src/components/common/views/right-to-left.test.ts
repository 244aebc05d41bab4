import { expect, test } from "vitest";
import { html } from "./html.ts";
import { inOrder } from "./right-to-left.ts";

const isolated = (text, kind) =>
  String(html`${inOrder(text, kind)}`)
    .replace(/<bdi>(.*?)<\/bdi>/g, "«$1»")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

const price = (amount, locale = "he-IL") =>
  new Intl.NumberFormat(locale, { style: "currency", currency: "ILS" }).format(amount);

test.each([
  ['["tea", 3, 40]', '["tea", 3, 40]'],
  ['["תה", 3, 40]', '["«תה»", 3, 40]'],
  ["['תה, קפה', 'it\\'s ב']", "['«תה, קפה»', '«it\\'s ב»']"],
  ["f(א, ב, 3) - ג.ד", "f(«א», «ב», 3) - «ג».«ד»"],
  ["{ תה: 3, קפה: 40 }", "{ «תה»: 3, «קפה»: 40 }"],
  ["א-1", "«א»-1"],
  ["1; // תה, קפה\nא, ב", "1; // «תה, קפה»\n«א», «ב»"],
  ['a; // => ["תה", 3, 40]', 'a; // => ["«תה»", 3, 40]'],
  ["`${a} תה חם ${b}`", "`${a} «תה חם» ${b}`"],
  ['["١٢", "٣٤"]', '["«١٢»", "«٣٤»"]'],
  ['"a\u202eb", 1, 2', '"«a\u202eb»", 1, 2'],
])("in code, %s keeps its order", (text, expected) => {
  expect(isolated(text)).toBe(expected);
});

test("a logged sentence stays whole, and logged prices stay apart", () => {
  expect(isolated("שלום, עולם 3 40", "prose")).toBe("«שלום, עולם» 3 40");
  for (const locale of ["he-IL", "ar-EG"]) {
    const [first, second] = [price(1234.5, locale), price(-7, locale)];
    expect(isolated(`${first}, ${second}`, "prose").replaceAll("\u200f", "")).toBe(
      `«${first}», «${second}»`.replaceAll("\u200f", ""),
    );
  }
});
