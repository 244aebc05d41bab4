import {
  columnLabels,
  comparisonCaveat,
  comparisonRows,
  isSameCell,
  NO_DECIMAL,
  TIMED_OUT,
  type ComparisonRow,
} from "../../../formats/example/comparison-rows.ts";
import type { Run } from "../../../formats/example/published.ts";
import { entryText, type Entry } from "../../../runner/transcript.ts";
import { MODEL_CHOICES } from "../../../runtime/models/registry.ts";
import { html, type Html, type HtmlPart } from "../../common/views/html.ts";
import { inOrder, rightToLeftRanges } from "../../common/views/right-to-left.ts";
import { markDifferences } from "./differences.ts";
import { inView, linesFor, type Room } from "./in-view.ts";
import { limitView, LONGER_RUN } from "./limit.ts";
import { traceButton } from "./trace-button.ts";
import { CUT_AT, headOf, textView } from "./value.ts";

/** In characters. Even a row of short values needs columns this wide. */
const MIN_COLUMN = 13;
/** About how high a row is: its label, and its cells side by side or stacked. */
const ROW_LINES = 4;

/** Every result under every model, side by side. The first model is the one to differ from. */
export function compareView(run: Run): HtmlPart {
  const { program } = run;
  const { comparison } = run.results;
  if (!program || !comparison) return;
  const rows = comparisonRows(program, comparison);
  if (rows.length === 0) return html`<p class="note">This program has no results to compare.</p>`;
  const labels = columnLabels(program, comparison);
  const caveat = comparisonCaveat(program, comparison);
  const offer =
    caveat === NO_DECIMAL &&
    !program.features.numberCheck &&
    html` The number check shows whether its Numbers are right. <button type="button" class="control" data-action="check">Check its Numbers</button>`;
  const headers = comparison.map(
    ({ model }, index) =>
      html`<th scope="col" title="${MODEL_CHOICES[model].summary}">${labels[index]}</th>`,
  );

  let narrowest = Infinity;
  const body = inView(rows, {
    draw(row, room) {
      const width = widthOf(row);
      narrowest = Math.min(narrowest, width);
      return html`<tbody style="--width:${width}">${rowView(row, labels, run, room)}</tbody>`;
    },
    linesOf: () => ROW_LINES,
    standIn: (lines) =>
      html`<tbody data-deferred style="height:${lines}lh"><tr><td>…</td></tr></tbody>`,
  });
  return html`<table aria-label="Results under each model"><thead style="--width:${narrowest}"><tr>${headers}</tr></thead>${body}</table>${caveat && html`<p class="note">${caveat}${offer}</p>`}`;
}

/** How many characters a row needs for no number to break. With less room, its models stack. */
function widthOf({ cells }: ComparisonRow): number {
  const words = cells.flatMap((cell) =>
    cell?.kind === "result" || cell?.kind === "log"
      ? headOf(entryText(cell)).split(/[ \n]|(?<=\()/)
      : [],
  );
  return cells.length * (Math.max(MIN_COLUMN, ...words.map(({ length }) => length)) + 2);
}

function rowView(row: ComparisonRow, modelLabels: readonly string[], run: Run, room: Room): Html {
  const { line, label, cells, absences } = row;
  const [reference, ...rest] = cells;
  const views = cells.map((cell, index) => {
    const view = cell
      ? cellView(cell, index === 0 ? rest : [reference], room)
      : html`<span class="note">${absences[index]}</span>${absences[index] === TIMED_OUT && LONGER_RUN}`;
    const differs = !isSameCell(cell, reference) || absences[index] !== absences[0];
    return html`<td data-model="${modelLabels[index]}" data-differs="${String(differs)}"><div>${view}${traceButton(cell, run)}</div></td>`;
  });
  return html`<tr><th scope="rowgroup" colspan="${cells.length}"><span class="line-number">${line}</span>${inOrder(label.slice(0, 200))}</th></tr><tr>${views}</tr>`;
}

function cellView(cell: Entry, others: readonly (Entry | undefined)[], room: Room): HtmlPart {
  if (cell.kind === "limit") return html`<span class="thrown">${limitView(cell)}</span>`;
  if (cell.kind === "error") {
    return html`<details class="thrown"><summary>${headOf(cell.name)}</summary>${textView(cell.message, "prose")}</details>`;
  }
  const whole = entryText(cell);
  const kind = cell.kind === "log" ? "prose" : "code";
  room.lines -= linesFor(headOf(whole).length) - 1;
  if (whole.length > CUT_AT) return textView(whole, kind);
  const [time, text] = splitTime(cell);
  const comparable = others.flatMap((other) =>
    other?.kind === cell.kind && !isSameCell(other, cell)
      ? splitTime(other)[1].slice(0, 2 * CUT_AT)
      : [],
  );
  return [time, markedView(text, comparable, rightToLeftRanges(text, kind))];
}

/** A mark may lie within a stretch of right-to-left text, or reach across its ends. */
function markedView(
  text: string,
  others: readonly string[],
  isolated: readonly (readonly [number, number])[],
): HtmlPart {
  const segments = markDifferences(text, others);
  function between(from: number, to: number): HtmlPart {
    let start = 0;
    return segments.map(({ text, differs }) => {
      const part = text.slice(Math.max(from - start, 0), Math.max(to - start, 0));
      start += text.length;
      // A row may wrap after `Decimal(`, so that the number stays whole.
      const view = part.split(/(?<=\()/).map((word) => [word, word.endsWith("(") && html`<wbr>`]);
      return differs && part ? html`<mark>${view}</mark>` : view;
    });
  }
  let end = 0;
  const parts = isolated.map(([from, to]) => [
    between(end, from),
    html`<bdi>${between(from, (end = to))}</bdi>`,
  ]);
  return [parts, between(end, text.length)];
}

/** A timer's reading, which is never marked, and the rest of the entry. */
function splitTime(entry: Entry): [time: string, rest: string] {
  const isTimed = entry.kind === "log" && entry.timer !== undefined;
  const time = isTimed ? entryText({ ...entry, values: entry.values.slice(0, 1) }) : "";
  return [time, entryText(entry).slice(time.length)];
}
