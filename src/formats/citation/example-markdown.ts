import type { BlockContent } from "mdast";
import { footer } from "../../runner/claims/footer.ts";
import { skippedLines } from "../../runner/skipped.ts";
import { entryText } from "../../runner/transcript.ts";
import { DEFAULT_MODEL, MODEL_CHOICES } from "../../runtime/models/registry.ts";
import {
  cellText,
  columnLabels,
  comparisonCaveat,
  comparisonRows,
} from "../example/comparison-rows.ts";
import { codeWithResults, type UrlOf } from "../example/copied-code.ts";
import { notesOf } from "../example/notes-of.ts";
import type { Run } from "../example/published.ts";
import { standingsOf } from "../example/standings-of.ts";
import { code, link, paragraph, table, type Phrase } from "./markdown.ts";

const OPERATORS_CAVEAT: Phrase[] = [
  " One ",
  code("m"),
  " literal, or the directive, turns operators on for the whole program: ",
  code("==="),
  " then compares any two decimals by value, where the proposal compares objects by identity.",
];

/** A run's code with its results as claims, its other output, its report and its Compare table. */
export function runBlocks(run: Run, urlOf: UrlOf): BlockContent[] {
  const { program, model, results } = run;
  // The block is often copied out alone.
  const value = codeWithResults(run) + (model === DEFAULT_MODEL ? "" : footer(model));
  const skipped = program
    ? skippedLines(program, results.transcript)
    : "The program does not compile, so nothing ran.";
  return [
    { type: "code", lang: "js", value },
    ...outputBlocks(run),
    ...(skipped ? [paragraph(skipped)] : []),
    ...reportBlocks(run, urlOf),
    ...comparisonTable(run),
  ];
}

/** Whose results they are: the model, the standing of each part used, and each departure met. */
export function describeRun(run: Run, urlOf: UrlOf): Phrase[] {
  const model = `Model: ${MODEL_CHOICES[run.model].label}.`;
  if (!run.program) return [model];
  const parts = standingsOf(run).map(({ part, status }) => `${part} (${status})`);
  return [
    `${model} Uses: ${parts.join(", ")}.`,
    ...(run.program.features.operators ? OPERATORS_CAVEAT : []),
    ...departurePhrases(run, urlOf),
  ];
}

function departurePhrases(run: Run, urlOf: UrlOf): Phrase[] {
  return notesOf(run).flatMap(({ sentences, title, path }) => [
    ` ${sentences.join(" ")} See `,
    link(urlOf(path), title),
    ".",
  ]);
}

/** What no claim can say: the console, limits, and errors outside any statement. */
function outputBlocks({ results }: Run): BlockContent[] {
  const lines = results.transcript.entries
    .filter((entry) => !("statement" in entry) || entry.statement === undefined)
    .map(entryText);
  if (lines.length === 0) return [];
  return [paragraph("Output:"), { type: "code", lang: "text", value: lines.join("\n") }];
}

/** The number check's report names itself in its first line. */
function reportBlocks({ results }: Run, urlOf: UrlOf): BlockContent[] {
  const text = results.transcript.report?.lines.join("\n");
  const value = text?.replace(/(?<= See )\/\S*$/gm, (path) => urlOf(path));
  return value ? [{ type: "code", lang: "text", value }] : [];
}

function comparisonTable({ program, results: { comparison } }: Run): BlockContent[] {
  if (!program || !comparison) return [];
  const rows = comparisonRows(program, comparison).map(({ line, label, cells, absences }) => [
    line === undefined ? label : code(label),
    ...cells.map((cell, column) => (cell ? code(cellText(cell)) : (absences[column] ?? ""))),
  ]);
  const head = ["Code", ...columnLabels(program, comparison)];
  if (rows.length === 0) return [];
  const caveat = comparisonCaveat(program, comparison);
  return [table([head, ...rows]), ...(caveat ? [paragraph(caveat)] : [])];
}
