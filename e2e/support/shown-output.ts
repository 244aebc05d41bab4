import { escapeInvisible } from "../../src/runtime/display/invisible.ts";
import { DEFAULT_MODEL, MODEL_CHOICES } from "../../src/runtime/models/registry.ts";

const MODEL_BY_LABEL = Object.fromEntries([
  ...Object.entries(MODEL_CHOICES).map(([id, { label }]) => [label, id]),
  ["This site", DEFAULT_MODEL],
]);

/** Runs in the page: what an example's markup shows, in the words of a snapshot. */
function readMarkup(root, modelIds) {
  // As for print, which draws all that is folded or out of sight.
  dispatchEvent(new Event("beforeprint"));
  dispatchEvent(new Event("afterprint"));
  const textOf = (element) => {
    const copy = element.cloneNode(true);
    const where = copy.querySelector(".where");
    for (const extra of copy.querySelectorAll(".where, .frame, .control")) extra.remove();
    copy.querySelector("summary")?.append(": ");
    return where ? copy.textContent.trimEnd() : copy.textContent;
  };
  const lines = [...root.querySelectorAll(".example-code :is(.cm-line, .line)")];
  const beside = lines.flatMap((line, index) =>
    [...line.querySelectorAll("[data-result], [data-error]")].map(
      (result) => `line ${index + 1}: ${textOf(result)}`,
    ),
  );
  const cellsOf = (table) =>
    [...table.rows].map((row) => [...row.cells].map((cell) => cell.textContent).join("|"));
  const logs = [...root.querySelectorAll("[data-log]")].map((log) => {
    const table = log.querySelector("table");
    return `console.${log.dataset.log}: ${table ? cellsOf(table).join("; ") : textOf(log)}`;
  });
  const failures = [...root.querySelectorAll(".example-console > [data-error]")].map(
    (error) => `${error.querySelector(".where")?.textContent.replace(/:.*/, "")}: ${textOf(error)}`,
  );
  const compared = [...root.querySelectorAll(".example-compare tbody")].flatMap((row) => {
    const line = row.querySelector(".line-number").textContent;
    return [...row.querySelectorAll("td")].flatMap((cell) =>
      cell.querySelector(".note")
        ? []
        : `[${modelIds[cell.dataset.model]}] ${line ? `line ${line}` : "console.log"}: ${textOf(cell)}`,
    );
  });
  return [...beside, ...logs, ...failures, ...compared];
}

/** A snapshot runs in time, and the page by place: results beside lines, then the console. */
function byPlace(lines: string[]): string[] {
  const place = (line) => /^(\[\w+\] )?[a-z]+/.exec(line)[0];
  return lines.toSorted((a, b) => place(a).localeCompare(place(b)));
}

export async function shownOutput(root): Promise<string[]> {
  return byPlace((await root.evaluate(readMarkup, MODEL_BY_LABEL)).map(escapeInvisible));
}

/** A number check's report follows the results in a snapshot. It has tests of its own. */
export function expectedOutput(lines: string[]): string[] {
  const report = lines.findIndex((line) => line.startsWith("Number check: "));
  return byPlace(report === -1 ? lines : lines.slice(0, report));
}
