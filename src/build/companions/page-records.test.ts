import { expect, test } from "vitest";
import { exampleOf, siteOf } from "../testing/built-site.ts";
import { pageRecords } from "./page-records.ts";

const recordsOf = (articles, options) => [...pageRecords(siteOf(articles, options), {}).values()];
const placesIn = (html, ...examples) => recordsOf({ "/a/": html }, { examples })[0].places;
const print = (html, ...examples) => placesIn(html, ...examples).s.fingerprints[1];

const HEADING = '<h2 id="s">Thirds</h2>';
const WITH_EXAMPLE = `${HEADING}<live-example id="e">markup</live-example>`;

// Stored citations hold fingerprints, so these values never change. They come from sha256sum.
test("version 1 of the fingerprint is the documented hash", () => {
  // Thirdsneverend.
  expect(print(`${HEADING}<p>never end.</p>`)).toBe("58ebccaa");
  // Thirds\nAsum\n1+1;\ndecimal128\n"2 kg"\n
  expect(print(WITH_EXAMPLE, exampleOf("e", "1 + 1;", '"2 kg"'))).toBe("8f7e030b");
  const compared = exampleOf("e", "1 + 1;", "2");
  const thrown = { entries: [{ kind: "error", name: "RangeError", message: "any words" }] };
  compared.results.comparison = [compared.results, { transcript: thrown }];
  // Thirds\nAsum\n1+1;\ndecimal128\n2\nRangeError\n
  expect(print(WITH_EXAMPLE, compared)).toBe("743fd823");
});

test("markup, controls, whitespace and pointers leave a fingerprint as it is", () => {
  const dressed = `<div class="heading">${HEADING}<a class="permalink">#</a><button>Cite</button></div>
    <ul><li><em>never</em>&nbsp;<a href="/b/">end</a>.</li></ul><form><label>Value</label></form>
    <script>1</script><div id="x" data-pointer="removed">Removed: this</div>`;
  expect(print(dressed)).toBe(print(`${HEADING}<p>never end.</p>`));
});

test("a word, a figure's digit, the code, a result or a space in a result changes it", () => {
  const prints = [
    print(`${HEADING}never`),
    print(`${HEADING}ever`),
    print(`${HEADING}<live-figure id="f"><svg><text>1</text></svg></live-figure>`),
    print(`${HEADING}<live-figure id="f"><svg><text>2</text></svg></live-figure>`),
    print(WITH_EXAMPLE, exampleOf("e", "a;", '"2 kg"')),
    print(WITH_EXAMPLE, exampleOf("e", "b;", '"2 kg"')),
    print(WITH_EXAMPLE, exampleOf("e", "a;", '"3 kg"')),
    print(WITH_EXAMPLE, exampleOf("e", "a;", '"2kg"')),
  ];
  expect(new Set(prints).size).toBe(prints.length);
});

test("a change reaches its section and those around it, and no other", () => {
  const page = (word) =>
    placesIn(`<h1 id="top">T</h1>a<h2 id="outer">O</h2>b<section><h3 id="inner">I</h3>${word}</section>
      <h3 id="sibling">S</h3>c<h2 id="next">N</h2>d`);
  const [before, after] = [page("one"), page("two")];
  const changed = Object.keys(before).filter(
    (id) => before[id].fingerprints[1] !== after[id].fingerprints[1],
  );
  expect(changed).toEqual(["outer", "inner"]);
});

test("a draft applies to a section that names it, links to it or uses it", () => {
  const drafts = (html, ...examples) => placesIn(html, ...examples).s.drafts;
  expect(drafts(`${HEADING}<code>Decimal.Amount</code>`)).toEqual(["decimal"]);
  expect(drafts(`${HEADING}An Amount`)).toEqual(["decimal", "amount"]);
  expect(drafts(`${HEADING}<a href="https://github.com/tc39/proposal-amount/">it</a>`)).toContain(
    "amount",
  );
  const example = exampleOf("e", "a;", "1", { keepTrailingZeros: true });
  expect(drafts(WITH_EXAMPLE, example)).toEqual(["decimal", "keepTrailingZeros"]);
});

test("an old id leads to its place through moves and renamings, and a removed one to none", () => {
  const moved = (id, to) => `<a id="${id}" data-pointer="moved" href="/base${to}">It</a>`;
  const [a, b] = recordsOf(
    {
      "/a/": `${moved("first", "/b/#second")}${moved("circle", "/a/#circle")}<div id="cut" data-pointer="removed"></div>`,
      "/b/": '<h2 id="third"><span id="second" data-renamed="third"></span>Title</h2>',
    },
    { base: "/base/" },
  );
  expect(b.places.third.title).toBe("Title");
  expect(b.places.second).toEqual(b.places.third);
  expect(a.places).toEqual({ first: b.places.third });
});

const print2 = (html, ...examples) => placesIn(html, ...examples).s.fingerprints[2];

test("version 2 of the fingerprint is the documented hash", () => {
  // Thirds\n10\nsup(34)\n,\nsee</b/#c>\n1.5
  expect(print2(`${HEADING}<p>10<sup>34</sup>, <a href="/b/#c">see</a> 1.5</p>`)).toBe("ae7e179c");
  // Thirds\nA\nsum\na\n;\n/\n/\n =\n>\n 2\n/\n/\n Results\n under\n model\n:\n decimal128
  expect(print2(WITH_EXAMPLE, exampleOf("e", "a;", "2"))).toBe("963aff6d");
});

test("version 2 sees an exponent, a link's target and a space, and no markup or base path", () => {
  const texts = ["10<sup>6111</sup>", "106111", "10 6111", '<a href="/a/">106111</a>'];
  const prints = [...texts, '<a href="/b/">106111</a>'].map((text) => print2(HEADING + text));
  expect(new Set(prints).size).toBe(5);
  const dressed = `${HEADING}<p><em>106</em><a class="term" href="/g/">111</a><button>Cite</button></p>`;
  expect(print2(dressed)).toBe(prints[1]);
  const [based] = recordsOf(
    { "/a/": `${HEADING}<a href="/base/a/">106111</a>` },
    { base: "/base/" },
  );
  expect(based.places.s.fingerprints[2]).toBe(prints[3]);
});
