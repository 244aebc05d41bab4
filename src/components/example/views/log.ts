import type { Run } from "../../../formats/example/published.ts";
import { omissionFrom, type ConsoleTable } from "../../../runner/table-text.ts";
import { frameText, type LogEntry } from "../../../runner/transcript.ts";
import { textOf } from "../../../runtime/display/inspected.ts";
import { deferred, html, type Html, type HtmlPart } from "../../common/views/html.ts";
import { inOrder } from "../../common/views/right-to-left.ts";
import { inView, linesFor, type Room } from "./in-view.ts";
import { traceButton } from "./trace-button.ts";
import { CUT_AT, headOf, inspectorView, textView } from "./value.ts";

/** A table's later columns are drawn when the reader scrolls to them. */
const FIRST_COLUMNS = 24;
/** This many cells, or values that may unfold, cost as much to draw as a line does. */
const CELLS_TO_A_LINE = 12;
const VALUES_TO_A_LINE = 3;

/** An entry, with those that it holds if it is a group's label. */
interface Branch {
  readonly entry: LogEntry;
  readonly held: Branch[];
}

/** The console's entries, in groups that fold without a script. */
export function logView(entries: readonly LogEntry[], run: Run): HtmlPart {
  const top: Branch[] = [];
  const latestByDepth = [top];
  for (const entry of entries) {
    const { depth = 0 } = entry;
    const branch = { entry, held: [] };
    (latestByDepth[depth] ?? top).push(branch);
    if (entry.group) latestByDepth[depth + 1] = branch.held;
  }
  return branchesView(top, run);
}

function branchesView(branches: readonly Branch[], run: Run, room?: Room): HtmlPart {
  const draw = (branch: Branch, room: Room): Html =>
    branch.entry.group ? groupView(branch, run, room) : entryView(branch.entry, run, room);
  return inView(branches, { draw, linesOf }, room);
}

function linesOf({ entry: { values, stack = [] } }: Branch): number {
  const length = values.reduce((sum, value) => sum + Math.min(textOf(value).length, CUT_AT), 0);
  return linesFor(length) + stack.length;
}

function groupView({ entry, held }: Branch, run: Run, room: Room): Html {
  const label = entry.values.map(textOf).join(" ");
  const name = label.trim() === "" && html` aria-label="Group"`;
  // A summary is a button, so it can hold no other control.
  const head = headOf(label);
  const whole = head !== label && html`<div>${textView(label, "prose")}</div>`;
  return html`<details${entry.group === "expanded" && " open"}><summary data-log="${entry.level}"${name}>${inOrder(head, "prose")}${whole && "…"}</summary>${traceButton(entry, run)}${whole}${branchesView(held, run, room)}</details>`;
}

function entryView(entry: LogEntry, run: Run, room: Room): Html {
  const { level, values, table, stack } = entry;
  room.lines -= Math.max(values.length - 2, 0) / VALUES_TO_A_LINE;
  const content = table
    ? tableView(table, room)
    : values.map((value, index) => [index > 0 && " ", inspectorView(value, "prose")]);
  return html`<div data-log="${level}">${content}${traceButton(entry, run)}${stack?.map((frame) => ["\n", inOrder(frameText(frame))])}</div>`;
}

function tableView(table: ConsoleTable, room: Room): Html {
  const columns = table.head.length;
  const head = table.head.map((name) => html`<th scope="col">${textView(name || '""')}</th>`);
  const standIn = (lines: number): Html =>
    html`<tr data-deferred><td colspan="${columns}" style="height:${lines * 1.2}lh">…</td></tr>`;
  const rows = inView(table.rows, { draw: rowView, standIn }, room);
  return html`<table aria-label="console.table"><thead><tr>${head}</tr></thead><tbody>${rows}</tbody></table>${omissionFrom(table)}`;
}

function rowView([index, ...cells]: readonly string[], room: Room): Html {
  const cellView = (cell: string): Html => html`<td>${textView(cell)}</td>`;
  const [first, later] = [cells.slice(0, FIRST_COLUMNS), cells.slice(FIRST_COLUMNS)];
  const length = first.reduce((sum, cell) => sum + Math.min(cell.length, CUT_AT), 0);
  room.lines -= first.length / CELLS_TO_A_LINE + Math.floor(length / CUT_AT);
  const standIn = html`<td data-deferred colspan="${later.length}">…</td>`;
  return html`<tr><th scope="row">${textView(index || '""')}</th>${first.map(cellView)}${later.length > 0 && deferred(standIn, () => later.map(cellView))}</tr>`;
}
