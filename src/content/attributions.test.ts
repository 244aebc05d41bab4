import { globSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (file) => readFileSync(file, "utf8");
const DEBATES = globSync("src/content/docs/debates/*.mdx");
const BRIEF = "src/content/docs/brief.mdx";
const STATUS = "src/content/docs/status.mdx";
const TIMELINE = "src/data/timeline.ts";
const PARAGRAPHS = [...globSync("src/content/docs/**/*.mdx"), TIMELINE].flatMap((file) =>
  read(file).split("\n"),
);

/** Each row of "Who is who": a name, its initials in the notes, and an organisation and stake. */
const PEOPLE = [...read(STATUS).matchAll(/^\| (.+?) \| [A-Z]{2,3} \| (.+) \|$/gm)].map(
  ([, name, about]) => ({ name, surname: name.split(" ").at(-1), about }),
);

function paragraphsWith(...patterns: RegExp[]): string[] {
  const found = PARAGRAPHS.filter((text) => patterns.every((pattern) => pattern.test(text)));
  expect(found.length).toBeGreaterThan(0);
  return found;
}

test.each([...DEBATES, BRIEF])("%s gives each speaker's name and organisation first", (file) => {
  const text = read(file);
  for (const { name, surname, about } of PEOPLE) {
    // Two delegates are called Miller, so each is looked for by the whole name.
    const first = text.indexOf(surname === "Miller" ? name : surname);
    if (first === -1) continue;
    const introduction = new RegExp(`${name} \\((?:then |now |an )?(\\w+)`).exec(text);
    expect(introduction, `${name} (organisation)`).not.toBeNull();
    expect(introduction.index, name).toBeLessThanOrEqual(first);
    expect(about, name).toContain(introduction[1]);
  }
});

test("Who is who lists the people whom the record names, and nobody else", () => {
  const record = [...DEBATES, BRIEF].map(read).join("\n");
  const introduced = record.matchAll(
    /([\p{L}-]+) \((?:then |now |an )?(?:Agoric|Apple|Bloomberg|F5|Google|HeroDevs|Igalia|invited|Mozilla|ServiceNow|Socket|Zalari)/gu,
  );
  expect(new Set([...introduced].map(([, surname]) => surname))).toEqual(
    new Set(PEOPLE.map(({ surname }) => surname)),
  );
});

test("nobody goes by a label", () => {
  const label = /blocking delegate|Intl delegate|later co-author/i;
  // A pointer keeps the title that its address once had.
  expect(PARAGRAPHS.filter((text) => label.test(text) && !text.startsWith("<Moved"))).toEqual([]);
});

test.each(DEBATES)("the index of debates links to %s", (file) => {
  const address = file.replace(/^src\/content\/docs|(index)?\.mdx$/g, "");
  const linker = address === "/debates/" ? BRIEF : "src/content/docs/debates/index.mdx";
  expect(read(linker)).toContain(`](${address}`);
});

test("Mark S. Miller's support of May 2025 comes with its condition", () => {
  for (const text of paragraphsWith(/Miller/, /on="2025-05-30"/)) {
    expect(text).toMatch(/Amount were kept apart/);
  }
});

test("a page that quotes Horwat from before 2024 says that this was before joining the work", () => {
  const early = /Horwat[^.]*on="202[0-3]-/;
  const pages = [...DEBATES, BRIEF].map(read).filter((text) => early.test(text));
  expect(pages.length).toBeGreaterThan(0);
  for (const text of pages) expect(text).toMatch(/before joining the work/);
});

test.each([BRIEF, "src/content/docs/debates/unit-conversion.mdx", TIMELINE])(
  "%s tells Horwat's use of Math.fma from the champions', and calls neither a decision",
  (file) => {
    expect(read(file)).toMatch(
      /Horwat.*exact rationals.*hybrid.*(before a decision|Nothing (was|is) decided)/,
    );
  },
);

test("Horwat's consent on feet and inches comes with its condition", () => {
  for (const text of paragraphsWith(/Horwat drop(ped|s) the objection/)) {
    expect(text).toMatch(/not (be released to the web|ship) before/);
  }
});

test("Carr is followed from the condition of 2024 to the view of 2025", () => {
  for (const text of paragraphsWith(/designed and advanced together/)) {
    expect(text).toContain('on="2025-05-30"');
  }
});

test("V8's tolerance of a class comes with its reservation", () => {
  for (const text of paragraphsWith(/could live with a class/)) {
    expect(text).toMatch(/unconvinced|not support/);
  }
});
