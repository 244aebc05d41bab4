import type { ArithmeticTimes, ContenderName } from "./arithmetic.ts";
import type { Loading } from "./loading.ts";
import type { Scaling } from "./scaling.ts";
import { TARGET_PRICES, type SweepTimes } from "./sweep.ts";
import type { Typing } from "./typing.ts";

type Measures = Partial<Loading & Typing>;

/** Each measure, and how many times better than the peer's ours must be. */
const MEASURES: { key: keyof Measures; label: string; target?: number }[] = [
  { key: "bytes", label: "Bytes up to the results and the load event" },
  { key: "firstResult", label: "First result, slow", target: 15 },
  { key: "firstEdit", label: "First result of an edit, cold and slow", target: 3 },
  { key: "sharedLink", label: "A shared link's result, cold and slow", target: 5 },
  {
    key: "restedEdit",
    label: "An edit's result from the click, slow, after a rest of 5 s",
    target: 25,
  },
  { key: "keystroke", label: "Keystroke to result, warm", target: 20 },
  { key: "additions", label: "100,000 additions with operators", target: 4 },
];

const PEER = "Igalia's playground";

const COLUMNS: Record<ContenderName, string> = {
  methods: "Methods",
  operators: "Operators",
  "decimal.js": "decimal.js",
  "big.js": "big.js",
  peer: PEER,
};

function rounded(value: number, maximumSignificantDigits: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits });
}

function kilobytes(bytes: number): string {
  return `${rounded(Math.round(bytes / 1000), 4)} KB`;
}

function duration(milliseconds: number): string {
  if (milliseconds >= 1000) return `${rounded(milliseconds / 1000, 3)} s`;
  return `${rounded(milliseconds, milliseconds < 100 ? 2 : 3)} ms`;
}

function ratio(times: number, target = 0): string {
  return `${rounded(times, 2)}×${times < target ? ", MISSED" : ""}`;
}

/** Markdown, laid out as Prettier would, so that it can go into docs/performance.md as it is. */
export function printTable(head: string[], rows: string[][]): void {
  const widths = head.map((title, column) =>
    Math.max(3, title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const line = (cells: string[]): string =>
    `| ${widths.map((width, column) => (cells[column] ?? "").padEnd(width)).join(" | ")} |\n`;
  console.log([head, widths.map((width) => "-".repeat(width)), ...rows].map(line).join(""));
}

export function reportMeasures(ours: Measures, peer: Measures | undefined): void {
  const rows = MEASURES.flatMap(({ key, label, target }) => {
    const [mine, theirs] = [ours[key], peer?.[key]];
    if (mine === undefined) return [];
    const show = key === "bytes" ? kilobytes : duration;
    const beside = theirs ? [show(theirs), ratio(theirs / mine, target), `${target ?? ""}`] : [];
    return [[label, show(mine), ...beside]];
  });
  printTable(["Measure", "This site", ...(peer ? [PEER, "Ratio", "Target"] : [])], rows);
}

/** Our times come with how many times as fast they are as decimal.js. */
export function reportArithmetic(subject: string, results: ArithmeticTimes): void {
  const leads: { lead: number; what: string }[] = [];
  const rows = results.map(({ title, times, targets }) => {
    const { "decimal.js": bare = NaN, operators = NaN } = times;
    const cells = Object.entries(times).map(([name, time]) => {
      if (name === "peer") return `${duration(time)} (${ratio(time / operators, targets.peer)})`;
      if (name !== "methods" && name !== "operators") return duration(time);
      leads.push({ lead: bare / time, what: `${title}, with ${name}` });
      return `${duration(time)} (${ratio(bare / time, targets["decimal.js"])})`;
    });
    return [title, ...cells];
  });
  const names = Object.keys(results[0]?.times ?? {}) as ContenderName[];
  printTable([subject, ...names.map((name) => COLUMNS[name])], rows);

  const ranked = leads
    .toSorted((a, b) => a.lead - b.lead)
    .map(({ lead, what }) => `${ratio(lead)} (${what})`);
  console.log(`Against decimal.js, the worst is ${ranked[0]}, and the best ${ranked.at(-1)}.\n`);
}

/** A sweep, all three ways, may take this many times as long as one loop with decimal.js. */
const SWEEP_TARGET = 3;

export function reportSweeps(results: readonly SweepTimes[]): void {
  const rows = results.map(({ prices, sweep, byHand }) => {
    const isMissed = prices === TARGET_PRICES && sweep > SWEEP_TARGET * byHand;
    const times = `${ratio(sweep / byHand)}${isMissed ? ", MISSED" : ""}`;
    const each = `${rounded((sweep * 1000) / prices, 2)} µs`;
    return [rounded(prices, 7), duration(sweep), each, duration(byHand), times];
  });
  printTable(["Prices", "Sweep, from the edit", "For each", "One decimal.js loop", "Ratio"], rows);
}

export function reportScaling(rows: [what: string, scaling: Scaling][]): void {
  printTable(
    ["Measure", "Time", "At ten times the size"],
    rows.map(([what, { usual, tenfold }]) => [what, duration(usual), ratio(tenfold / usual)]),
  );
}
