import { expect, test } from "vitest";
import { keysOf, symbolsIn } from "../../components/search/views/query.ts";
import { joinFields } from "../../components/search/views/fields.ts";
import { excerptView } from "../../components/search/views/result.ts";
import { ENTRIES } from "../../data/reference/entries.ts";
import { TERMS } from "../../data/glossary.ts";
import { LANDINGS } from "../../data/search-landings.ts";
import { ROUNDING_MODES } from "../../runtime/rounding-modes.ts";
import { exampleOf, siteOf } from "../testing/built-site.ts";
import { namesOf } from "./names.ts";
import { searchRecords } from "./search-index.ts";

const NO_FIELDS = {
  subject: "",
  heading: "",
  captions: "",
  links: "",
  place: "",
  prose: "",
  code: "",
};

/** A section with only prose, whose words come after the five markers of its empty fields. */
const foundWith = (title, prose, matches) => ({
  meta: { title },
  content: joinFields({ ...NO_FIELDS, prose }),
  locations: matches.map((index) => index + 5),
});

const TITLES = { "significant-digits": "Significant digits", "stage-2-7": "Stage 2.7" };
const SECTIONS = [
  ...ENTRIES.map(({ page, id }) => ({ address: `${page}#${id}`, title: id })),
  ...Object.keys(LANDINGS).map((address) => ({ address, title: "" })),
  ...Object.keys(TERMS).map((id) => ({ address: `/glossary/#${id}`, title: TITLES[id] ?? id })),
  { address: "/normalization/", title: "Normalization and trailing zeros" },
];
const NAMES = namesOf(SECTIONS);
const opened = (query) => NAMES.get(keysOf(query).find((key) => NAMES.has(key)))?.[0];

test("each member's full name opens its first entry, in any case and as a call", () => {
  for (const { member } of ENTRIES.filter(({ member }) => member)) {
    const { page, id } = ENTRIES.find((entry) => entry.member === member);
    const calls = member.startsWith('"') ? [] : [`${member}()`, `${member}(x, 2);`];
    for (const query of [member, member.toUpperCase(), ...calls]) {
      expect(opened(query), query).toBe(`${page}#${id}`);
    }
  }
});

test("each member's last name opens an entry of that name, unless it is a rounding mode", () => {
  for (const { member } of ENTRIES.filter(({ member }) => member)) {
    const name = member.split(".").at(-1);
    if (ROUNDING_MODES.includes(name)) continue;
    const entry = ENTRIES.find(({ page, id }) => `${page}#${id}` === opened(name));
    expect(entry?.member.split(".").at(-1), name).toBe(name);
  }
});

test("every rounding mode opens the section on it, however it is spelt", () => {
  for (const mode of ROUNDING_MODES) {
    const apart = (separator) => mode.replace(/[A-Z]/, `${separator}$&`);
    for (const query of [mode, `"${mode}"`, apart("-"), apart(" "), apart("_").toUpperCase()]) {
      expect(opened(query), query).toMatch(/^\/rounding\/#five$|\/finer-points\/#nine$/);
    }
  }
});

test.each([
  ["toFixed", "/reference/decimal/#to-fixed"],
  [" price.toFixed({ digits: 2 }) ", "/reference/decimal/#to-fixed"],
  ["`.tofixed(`", "/reference/decimal/#to-fixed"],
  ["Decimal.toFixed", "/reference/decimal/#to-fixed"],
  ["Decimal#add", "/reference/decimal/#add"],
  ['new Decimal("1.5").add(b)', "/reference/decimal/#add"],
  ["Decimal.add", "/reference/decimal/operators/#static-add"],
  ["new Decimal", "/reference/decimal/#constructor"],
  ["less than", "/reference/decimal/#less-than"],
  ["amount.toString()", "/reference/amount/#to-string"],
  ["floor()", "/reference/decimal/operators/#math-floor"],
  ["mantissa", "/reference/decimal/#mantissa"],
  ["significantDigits", "/reference/amount/#significant-digits"],
  ["significant digits", "/glossary/#significant-digits"],
  ["Cohorts", "/glossary/#cohort"],
  ["denormalized", "/glossary/#subnormal"],
  ["stage 2.7", "/glossary/#stage-2-7"],
  ["normalization", "/normalization/"],
  ["===", "/operators/#draft"],
  ["a % b", "/reference/decimal/#remainder"],
  ["−0", "/data-model/#special-values"],
  ["0.1+0.2", "/why/#doubles"],
  ["19.99m", "/reference/decimal/operators/#use-decimal-operators"],
  ["find", undefined],
  ["constructor of doom", undefined],
])("%j opens %s", (query, address) => {
  expect(opened(query)).toBe(address);
});

test("a landing that its page has lost fails the build", () => {
  expect(() => namesOf([{ address: "/rounding/", title: "Rounding" }])).toThrow("/rounding/#five");
});

test("a hyphen, a sign and a question mark are no symbols", () => {
  expect(symbolsIn("Is base-10 half-even for -0.4, 1e-0 or -x?")).toEqual([]);
  expect(symbolsIn('a === b, 5%, “−0”, "-0.00" and 1 - 2')).toEqual(["===", "%", "-0", "-"]);
});

test("a section's text is sentences, and its code is kept apart", () => {
  const html = `<h1>Page</h1><p>Opening:</p>
    <div class="heading"><h2 id="main">Main</h2><a class="permalink">#</a></div>
    <div class="heading"><h3 id="part">Part</h3></div>
    <div><code class="signature">sum(terms)</code><p><code>sum</code> goes up to 10<sup>34</sup></p>
    <dl><dt class="throws">TypeError</dt><dd>If not.</dd></dl></div>
    <live-example id="sum"><p class="example-title">A sum</p><pre>total % 2</pre></live-example>
    <table><thead><tr><th>Mode</th><th>Goes</th><th>Kept</th></tr></thead>
    <tbody><tr><td>ceil</td><td>Up</td><td>Yes</td></tr></tbody></table>
    <div class="aside"><p class="aside-label">Once proposed</p><p>Zeros.</p></div>
    <ul><li>One</li><li><a href="/a/#part">the part</a></li><li><span>Stage</span><span>two</span></li></ul>`;
  const examples = [exampleOf("sum", "total % 2;", "0")];
  expect(searchRecords(siteOf({ "/a/": html }, { examples }))).toMatchObject([
    { url: "/a/", content: joinFields({ ...NO_FIELDS, subject: "Page", prose: "Opening." }) },
    {
      url: "/a/#part",
      content: joinFields({
        subject: "Part",
        heading: "",
        captions: "A sum",
        links: "the part",
        place: "Page Main",
        code: "sum terms total",
        prose:
          "`sum` goes up to 10^34. Throws TypeError: If not. ceil — Goes: Up · Kept: Yes. Once proposed: Zeros. One. the part. Stage two.",
      }),
      meta: { title: "Part", place: "Page › Main" },
      filters: { uses: ["%"] },
    },
  ]);
});

test("a site with no symbol and no namesake still has every filter", () => {
  const [{ filters }] = searchRecords(siteOf({ "/a/": "<h1>Page</h1><p>Thirds.</p>" }));
  for (const name of ["opens", "named", "half", "heads", "says", "uses"]) {
    expect(filters[name], name).not.toEqual([]);
  }
});

test("a name in a heading is indexed whole", () => {
  const [{ content }] = searchRecords(siteOf({ "/a/": "<h1>toFixed</h1><p>Text.</p>" }));
  expect(content).toMatch(/^tofixed /);
});

test("an excerpt starts at the sentence that matches best, and stays text", () => {
  const excerpt = (content, locations, query = "") =>
    String(excerptView(foundWith("Ties", content, locations), query));
  expect(excerpt("One. A tie, a tie. Each tie is <b> even. End.", [2, 4, 6, 9])).toBe(
    "Each <mark>tie</mark> is &#60;b&#62; <mark>even.</mark> End.",
  );
  expect(excerpt("One. Not a == b. But a === b.", [], "===")).toBe("But a <mark>===</mark> b.");
  expect(excerpt("One. Two. So halfEven.", [], "half-even")).toBe("So <mark>halfEven.</mark>");
  expect(excerpt("Use `a ? 0 : -0`, not 0.", [], "-0")).toBe(
    "Use <code>a</code> <code>?</code> <code>0</code> <code>:</code> <code><mark>-0</mark></code>, not 0.",
  );
  expect(excerpt("A thing. It has ties.", [], "ties")).toBe("A thing. It has ties.");
  expect(excerpt(`${"Long ".repeat(30)}one. Another.`, [])).toMatch(/^Long .* one\.$/);
});

test("an excerpt prefers prose to a row, and cuts a row to the cells that match", () => {
  const rows = "ceil — Goes: Up · Java: Yes; since 5. half — Goes: Ties up · Java: None.";
  const excerpt = (content, ...matches) => {
    const locations = content.split(" ").flatMap((word, at) => (matches.includes(word) ? at : []));
    const view = excerptView(foundWith("Modes", content, locations), "modes");
    return String(view).replace(/<.*?>/g, "");
  };
  expect(excerpt(`${rows} A tie is rare.`, "Ties", "tie")).toBe("A tie is rare.");
  expect(excerpt(`A tie is rare. ${rows}`, "Ties", "tie")).toBe("A tie is rare.");
  expect(excerpt(`${rows} The end.`, "Ties")).toBe("half — Goes: Ties up.");
  expect(excerpt(rows, "since")).toBe("ceil — Java: Yes; since 5.");
  expect(excerpt(rows, "half")).toBe("half — Goes: Ties up; Java: None.");
  expect(excerpt(`${rows} A tie is rare.`, "Ties", "tie", "None.")).toBe(
    "half — Goes: Ties up; Java: None.",
  );
});
