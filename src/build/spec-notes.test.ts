import { globSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CLAUSES } from "../data/clauses.ts";
import { LIBRARIES } from "../runner/libraries/registry.ts";
import { runSource } from "../runner/testing/run-source.ts";
import { DEPARTURES } from "../runtime/departures/register.ts";
import { readPage } from "./read-page.ts";

const FOLDER = "src/content/docs/spec-notes";

/** Each heading of a page with what stands below it, up to the next one. */
function notesIn(file) {
  return readFileSync(file, "utf8")
    .split(/^(?=#{2,3} )/m)
    .slice(1)
    .map((text) => {
      const [, title, id] = /^#+ (.*) \{#(.*)\}/.exec(text);
      const entries = [...text.matchAll(/<Departure id="(.*?)"/g)].map((match) => match[1]);
      return { id, title, text, entries, fences: readPage(file, text).fences };
    });
}

const notes = globSync(`${FOLDER}/*.mdx`).flatMap(notesIn);

const plain = (title) => title.replaceAll("’", "'").replaceAll("`", "");

test("each entry of the register is printed once, under the heading that it names", () => {
  const printed = notes.flatMap(({ id, title, entries }) =>
    entries.map((entry) => `${entry} under #${id}, ${plain(title)}`),
  );
  const registered = Object.entries(DEPARTURES).map(
    ([entry, { note, title }]) => `${entry} under #${note}, ${plain(title)}`,
  );
  expect(printed.sort()).toEqual(registered.sort());
});

test.for(notes.filter(({ entries }) => entries.length > 0))(
  "the examples of $id meet each of its departures",
  async ({ entries, fences }) => {
    const met = [];
    for (const { source } of fences) met.push(...(await runSource(source)).transcript.departures);
    expect(met).toEqual(expect.arrayContaining(entries));
  },
);

test("each note on a departure runs the steps beside this site, where it has them", () => {
  const without = notes
    .filter(({ entries }) => entries.some((entry) => DEPARTURES[entry]?.draft !== "unitProtocol"))
    .filter(({ fences }) => !fences.some(({ besideSteps }) => besideSteps));
  expect(without.map(({ id }) => id)).toEqual([]);
});

test("each note with a finding has a program and a fix, and can be copied as an issue", () => {
  const withFindings = notes.filter(({ text }) => /<(Departure|Finding)\b/.test(text));
  expect(withFindings.length).toBeGreaterThan(40);
  for (const { id, text, entries, fences } of withFindings) {
    expect(fences.length, id).toBeGreaterThan(0);
    expect(/ fix=/.test(text) || entries.some((entry) => DEPARTURES[entry].fix), id).toBe(true);
    expect(text, id).toContain(`<Filing note="${id}"`);
  }
});

test("each entry rests on clauses that the drafts have, one of them in its own", () => {
  for (const [id, { draft, clauses }] of Object.entries(DEPARTURES)) {
    expect(clauses[draft]?.length, id).toBeGreaterThan(0);
    for (const [of, ids] of Object.entries(clauses)) {
      expect(Object.keys(CLAUSES[of]), id).toEqual(expect.arrayContaining(ids));
    }
  }
});

test("the notes name the version of the polyfill that their examples import", () => {
  const page = readFileSync(`${FOLDER}/polyfill.mdx`, "utf8");
  expect(page).toContain(`its version is ${LIBRARIES["proposal-decimal"]}.`);
});
