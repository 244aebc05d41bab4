import type { Run } from "../../../formats/example/published.ts";
import { sourceLines } from "../../../runner/code-frame.ts";
import { skippedLines } from "../../../runner/skipped.ts";
import { entryText, type ErrorEntry } from "../../../runner/transcript.ts";
import { html, type Html } from "../../common/views/html.ts";
import { frameView } from "./frame.ts";
import { inView } from "./in-view.ts";
import { limitView } from "./limit.ts";
import { logView } from "./log.ts";
import { traceButton } from "./trace-button.ts";
import { textView } from "./value.ts";

/** About how high an error is, with its frame. */
const ERROR_LINES = 4;

/** What shows below the code: console output, errors that ended the run, and limits. */
export function consoleView(run: Run): Html {
  const { source, program } = run;
  const { entries } = run.results.transcript;
  const logs = entries.filter((entry) => entry.kind === "log");
  const errors = entries
    .filter((entry) => entry.kind === "error")
    .filter(({ statement = -1 }) => !program?.statements[statement]?.isExpression);
  const lines = errors.length > 0 ? sourceLines(source) : [];
  const skipped = program && skippedLines(program, run.results.transcript);
  // The log scrolls; what ended the run stays in sight below it.
  return html`${[
    logs.length > 0 &&
      html`<div class="log" role="group" aria-label="Console output" tabindex="0">${logView(logs, run)}</div>`,
    inView(errors, { draw: (error) => errorView(error, lines, run), linesOf: () => ERROR_LINES }),
    entries
      .filter((entry) => entry.kind === "limit")
      .map((limit) => html`<div data-error="limit">${limitView(limit)}</div>`),
    skipped && html`<div class="skipped">${skipped}</div>`,
  ]}`;
}

function errorView(error: ErrorEntry, lines: readonly string[], run: Run): Html {
  const { position } = error;
  const where =
    position &&
    html` <span class="where">line ${position.line}:${position.column}</span>${frameView(lines, position)}`;
  return html`<div data-error>${textView(entryText(error), "prose")}${traceButton(error, run)}${where}</div>`;
}
