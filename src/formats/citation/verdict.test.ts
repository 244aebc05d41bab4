import { fromHtml } from "hast-util-from-html";
import { expect, test } from "vitest";
import { readWording } from "../wording/read-wording.ts";
import { wordsOf } from "../wording/words.ts";
import { readCited } from "./citation-link.ts";
import { passageFingerprint } from "./passage-fingerprint.ts";
import { judgeEarlyPassage, judgePassage, judgePlace } from "./verdict.ts";

const blocksIn = (html) =>
  readWording(fromHtml(`<div>${html}</div>`, { fragment: true }).children[0], {
    linkTo: (href) => href,
  }).blocks;
const wordsIn = (html) => wordsOf(blocksIn(html));
const textOf = (words) =>
  words
    .map(({ gap, text }) => gap + text)
    .join("")
    .trim();

/** Each line after its side's sign, with its marked words in brackets. */
const shown = ({ lines }) =>
  lines.map(({ side, words, marked }) => {
    const bracketed = words.map((word) =>
      marked.has(word) ? { ...word, text: `[${word.text}]` } : word,
    );
    return { both: "= ", cited: "- ", today: "+ " }[side] + textOf(bracketed);
  });

function archiveOf(editions, releases = []) {
  const asked = [];
  return {
    asked,
    earlyReleases: async () => releases,
    async edition(fingerprint) {
      asked.push(fingerprint);
      const html = editions[fingerprint];
      return html && { published: "2027-01-01", blocks: blocksIn(html) };
    },
  };
}

const PAGE = `<h2>Ties</h2>
<p>A tie lies halfway between two results. The draft sends it to the even one. Banks do the same.</p>
<h2>Range</h2>
<p>The largest exponent is 10<sup>6111</sup>, as <a href="https://a.example/">the standard</a> says. It never wraps.</p>
<p>Each of the methods below throws an error if its receiver is not a Decimal, and never converts it.</p>`;

/** Cites the first `quoted` of PAGE, and judges it on a page with each of `changes` made. */
async function passage(quoted, changes, archive = archiveOf({ aaaaaaaa: PAGE })) {
  const old = wordsIn(PAGE);
  const sought = wordsIn(quoted).map(({ text }) => text);
  const from = old.findIndex((_, at) =>
    sought.every((text, step) => old[at + step]?.text === text),
  );
  const span = [from, from + sought.length];
  const words = wordsIn(changes.reduce((html, [a, b]) => html.replace(a, b), PAGE));
  const verdict = await judgePassage(
    { fingerprint: passageFingerprint(old, span) },
    { page: "aaaaaaaa", span },
    { words, section: [0, words.length] },
    archive,
  );
  return { ...verdict, found: verdict.span && textOf(words.slice(...verdict.span)) };
}

const SENTENCE = "The draft sends it to the even one.";

test.each([
  ["a later sentence changes", [["Banks do", "Shops do not do"]]],
  ["an earlier one does", [["lies halfway", "is just halfway"]]],
  [
    "both are rewritten",
    [
      [/A tie.*results\./, "Now for halves."],
      ["Banks do the same", "Why"],
    ],
  ],
  [
    "it moves to another section",
    [
      [SENTENCE, ""],
      ["It never wraps.", `It never wraps. ${SENTENCE}`],
    ],
  ],
  [
    "it gains markup",
    [
      ["the even one", "the <code>even</code> <em>one</em>"],
      ["A tie", "Any such tie"],
    ],
  ],
])("a sentence is unchanged when %s", async (_, changes) =>
  expect(await passage(SENTENCE, changes)).toMatchObject({ kind: "unchanged", found: SENTENCE }),
);

test.each([
  [
    SENTENCE,
    "even",
    "odd",
    "- The draft sends it to the [even] one.",
    "+ The draft sends it to the [odd] one.",
  ],
  ["same. Range The largest", "largest", "least", "- The [largest]", "+ The [least]"],
  ["10 6111", "<sup>6111</sup>", "6111", "- [10][6111]", "+ [106111]"],
  [
    "the standard says",
    "a.example",
    "b.example",
    "- [the] [standard] says",
    "+ [the] [standard] says",
  ],
  // The page has another "never", which must not be taken for this one.
  ["never", "never", "always", "- [never]", "+ [always]"],
])("%s has changed when %s becomes %s", async (quoted, before, after, ...lines) => {
  const verdict = await passage(quoted, [[before, after]]);
  expect(verdict).toMatchObject({ kind: "changed", isGone: false, published: "2027-01-01" });
  expect(shown(verdict).slice(-2)).toEqual(lines);
});

test("an altered sentence has changed, though its twin stands elsewhere", async () => {
  const changes = [
    ["even", "odd"],
    ["converts it.", `converts it. ${SENTENCE}`],
  ];
  expect(await passage(SENTENCE, changes)).toMatchObject({
    kind: "changed",
    found: "The draft sends it to the odd one.",
  });
});

test("a deleted sentence is gone, and is shown from the archive", async () => {
  for (const deleted of [SENTENCE, /<p>A tie.*/]) {
    const verdict = await passage(SENTENCE, [[deleted, ""]]);
    expect(verdict).toMatchObject({ kind: "changed", isGone: true });
    expect(shown(verdict)).toEqual([`- ${SENTENCE}`]);
  }
});

test("a passage needs the archive only if it is not where it was, and gets by without", async () => {
  const empty = archiveOf({});
  expect((await passage(SENTENCE, [["never", "always"]], empty)).kind).toBe("unchanged");
  expect(empty.asked).toEqual([]);
  expect((await passage(SENTENCE, [["A tie", "Any such tie"]], empty)).found).toBe(SENTENCE);
  expect(await passage(SENTENCE, [["even", "odd"]], empty)).toEqual({
    kind: "changed",
    isGone: false,
  });
});

const EDITIONS = {
  aaaaaaaa: "<h2>T</h2><p>Kept.</p><p>One and two and three.</p><p>Dropped words</p>",
  bbbbbbbb: "<h2>T</h2><p>Kept.</p><p>Quite new</p><p>One and two and four.</p>",
  cccccccc: PAGE,
};
const RELEASES = [
  {
    revision: "1111111111",
    published: "2026-01-01",
    places: { "0000000a": ["aaaaaaaa", "cccccccc"] },
  },
  {
    revision: "2222222222",
    published: "2026-02-02",
    places: { "0000000a": ["bbbbbbbb", "cccccccc"] },
  },
];
const TODAY = { fingerprints: { 1: "0000000a", 2: "bbbbbbbb" } };
const place = (parameter, today) =>
  judgePlace(readCited(parameter), today, archiveOf(EDITIONS, RELEASES));

test("a changed place shows every block as cited, and today's after each that differs", async () =>
  expect(shown(await place("3.aaaaaaaa.none.s", TODAY))).toEqual([
    "= T",
    "= Kept.",
    "+ Quite new",
    "- One and two and [three].",
    "+ One and two and [four].",
    "- Dropped words",
  ]));

test.each([
  ["3.bbbbbbbb.none.s", TODAY, { kind: "unchanged" }],
  ["3.aaaaaaaa.none.s", undefined, { kind: "changed", isGone: true, published: "2027-01-01" }],
  // Version 1 is the same for both, and the link's revision tells which was cited.
  ["1.0000000a.1111111111.s", TODAY, { kind: "changed", published: "2026-01-01" }],
  ["2.0000000a.2222222222.s", TODAY, { kind: "unchanged" }],
  ["1.0000000b.none.s", { fingerprints: { 1: "0000000b" } }, { kind: "unchanged" }],
  ["1.0000000b.none.s", TODAY, { kind: "changed" }],
  ["4.bbbbbbbb.none.s", TODAY, { kind: "unknown" }],
])("the verdict on %s (%#)", async (parameter, today, verdict) =>
  expect(await place(parameter, today)).toMatchObject(verdict),
);

test("an early link's text fragment is looked up in the page as it was, across a heading", async () => {
  const words = wordsIn(PAGE.replace("never wraps", "always wraps"));
  const judge = (directive) =>
    judgeEarlyPassage(
      readCited("1.0000000a.1111111111.s"),
      directive,
      { words, section: [0, 0] },
      archiveOf(EDITIONS, RELEASES),
    );
  expect(shown(await judge(":~:text=Banks%20do,never%20wraps.")).at(-1)).toContain("[always]");
  expect((await judge(":~:text=and-,never,-converts")).kind).toBe("unchanged");
  expect(await judge(":~:text=words%20of%20the%20link%27s%20own")).toBeUndefined();
});
