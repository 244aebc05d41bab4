import { runSource } from "../../testing/run-source.ts";
import { plainText } from "../report/words.ts";

/** Runs `source` under the check, which takes no line of its own. */
export async function checkSource(source, options = {}) {
  const run = await runSource(`"use number check"; ${source}`, options);
  const { report } = run.transcript;
  return { ...run, report, notChecked: report.notChecked.map(plainText) };
}

/** A finding as `[Numbers, exact, Decimal]`, with a wrong value marked. */
export function row({ numbers, right, decimal }) {
  const marked = ({ text, status }) => (status === "right" ? text : `${status}: ${text}`);
  return [marked(numbers), right, marked(decimal)];
}
