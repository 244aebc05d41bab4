import { beyondStepsNote, laterTextOf, stepsScope } from "../../data/steps-scope.ts";
import type { Program } from "../../runner/program.ts";
import type { ModelTranscript } from "../../runner/run-models.ts";
import {
  entryText,
  outcomesByStatement,
  steadyText,
  withoutHints,
  type Entry,
} from "../../runner/transcript.ts";
import { omissionFrom, type ConsoleTable } from "../../runner/table-text.ts";
import { MODEL_CHOICES, runsSteps } from "../../runtime/models/registry.ts";

/** One result, console entry or failure, under each model. A model may have none. */
export interface ComparisonRow {
  /** The statement's line, if the row belongs to one. */
  readonly line?: number;
  /** The statement's code, or else what the row is. */
  readonly label: string;
  readonly cells: readonly (Entry | undefined)[];
  /** For each empty cell, why it is empty. */
  readonly absences: readonly (string | undefined)[];
}

type Cells = ComparisonRow["cells"];

export const TIMED_OUT = "timed out";

/** The later rows of a table are compared as one. */
const MAX_TABLE_ROWS = 100;

export function comparisonRows(
  program: Program,
  comparison: readonly ModelTranscript[],
): ComparisonRow[] {
  const transcripts = comparison.map(({ transcript }) => transcript);
  const limits = transcripts.map(({ entries }) => entries.find((each) => each.kind === "limit"));
  const outcomes = transcripts.map(outcomesByStatement);

  /** Why a column has nothing from a statement, if the reason is that it did not get through it. */
  function unfinished(statement: number, column: number): string | undefined {
    const { completed = 0 } = transcripts[column] ?? {};
    const limit = limits[column];
    if (statement < completed) return undefined;
    if (statement > completed) return "never ran";
    if (limit) return limit.limit === "time" ? TIMED_OUT : "stopped at a limit";
    return outcomes[column]?.has(statement) ? "threw first" : undefined;
  }

  const statementRows = program.statements.flatMap((statement, index) => {
    const cells = outcomes.map((byStatement) => byStatement.get(index));
    if (!cells.some(Boolean)) return [];
    const { start, end, lastLine, isExpression } = statement;
    const label = program.source
      .slice(start, end)
      .replace(/\s*\n\s*/g, " ")
      .replace(/;$/, "");
    const success = isExpression ? "succeeded, with no value" : "succeeded";
    const row = rowOf(label, cells, (column) => unfinished(index, column) ?? success);
    return { ...row, line: lastLine };
  });

  // Statement by statement, so that one which throws under one model shifts no later entry.
  const logs = transcripts.map((transcript) =>
    Map.groupBy(
      withoutHints(transcript).entries.filter((entry) => entry.kind === "log"),
      ({ during = 0 }) => during,
    ),
  );
  const consoleRows = [...new Set(logs.flatMap((byStatement) => [...byStatement.keys()]))]
    .sort((a, b) => a - b)
    .flatMap((statement) =>
      sideBySide(
        "console",
        logs.map((byStatement) => byStatement.get(statement) ?? []),
        (column) => unfinished(statement, column) ?? "logged nothing",
      ),
    );

  const endings = transcripts.map(({ entries }) =>
    entries.filter(
      (entry) =>
        entry.kind === "limit" || (entry.kind === "error" && entry.statement === undefined),
    ),
  );
  const ending = (column: number): string => {
    const stoppedAt = program.statements[transcripts[column]?.completed ?? 0];
    if (stoppedAt) return `ended on line ${stoppedAt.lastLine}`;
    return endings[column]?.length ? "nothing more" : "finished";
  };

  return [
    ...statementRows,
    ...consoleRows.flatMap(splitTables),
    ...sideBySide("the run", endings, ending),
  ];
}

/** Four tables cannot be read side by side, so they are compared row by row. */
function splitTables(row: ComparisonRow): ComparisonRow[] {
  if (!row.cells.some((cell) => cell?.kind === "log" && cell.table)) return [row];
  const columns = row.cells.map((cell): Cells =>
    cell?.kind === "log" && cell.table
      ? rowTexts(cell.table).map((text) => ({ kind: "log", level: "log", values: [text] }))
      : [cell],
  );
  return sideBySide("console.table", columns, (column) => row.absences[column] ?? "no such row");
}

function rowTexts(table: ConsoleTable): string[] {
  const texts = table.rows.map((cells) =>
    cells.reduce(
      (text, cell, column) =>
        cell ? `${text}${text && ", "}${table.head[column]}: ${cell}` : text,
      "",
    ),
  );
  // Unlike a join, this copies no text until the row is drawn.
  const rest = texts.slice(MAX_TABLE_ROWS).reduce((all, text) => `${all}${all && "\n"}${text}`, "");
  return [...texts.slice(0, MAX_TABLE_ROWS), rest, omissionFrom(table) ?? ""].filter(Boolean);
}

function rowOf(label: string, cells: Cells, absence: (column: number) => string): ComparisonRow {
  const absences = cells.map((cell, column) => (cell ? undefined : absence(column)));
  return { label, cells, absences };
}

function sideBySide(
  label: string,
  columns: readonly Cells[],
  absence: (column: number) => string,
): ComparisonRow[] {
  const length = Math.max(...columns.map((column) => column.length));
  const cellsAt = (index: number): Cells => columns.map((column) => column[index]);
  return Array.from({ length }, (_, index) => rowOf(label, cellsAt(index), absence));
}

/** Beside the draft's steps, the default model is this site's reading of them, and no rival. */
export function columnLabels(program: Program, comparison: readonly ModelTranscript[]): string[] {
  return comparison.map(({ model }) => {
    const { label } = MODEL_CHOICES[model];
    if (!runsSteps(model)) return hasSteps(comparison) ? "This site" : label;
    const isPartial = beyondStepsNote(model, program.features) !== undefined;
    return isPartial ? `${label}, for ${stepsScope(model)} only` : label;
  });
}

export const NO_DECIMAL = "This program has no Decimal, so the models cannot differ.";

/** What must go with the table, so that nobody takes a column for more than it is. */
export function comparisonCaveat(
  program: Program,
  comparison: readonly ModelTranscript[],
): string | undefined {
  const { decimal, amount, decimalAmount, operators } = program.features;
  if (!(decimal || amount || decimalAmount || operators) && !hasSteps(comparison)) {
    return NO_DECIMAL;
  }
  const caveats = comparison.flatMap(({ model }) => {
    const [beyond, later] = [beyondStepsNote(model, program.features), laterTextOf(model)];
    return [
      beyond && `${beyond} in both columns.`,
      later && `${MODEL_CHOICES[model].label}: ${later}.`,
    ];
  });
  return [...new Set(caveats)].filter(Boolean).join(" ") || undefined;
}

function hasSteps(comparison: readonly ModelTranscript[]): boolean {
  return comparison.some(({ model }) => runsSteps(model));
}

/** A cell in brief: an error goes by its name. */
export function cellText(cell: Entry | undefined): string {
  if (!cell) return "";
  return cell.kind === "error" ? cell.name : entryText(cell);
}

/** Whether two models agree. Their times need not. */
export function isSameCell(left: Entry | undefined, right: Entry | undefined): boolean {
  const compared = (cell: Entry | undefined): string =>
    cell?.kind === "log" ? steadyText(cell) : cellText(cell);
  return compared(left) === compared(right);
}
