import { compiler } from "../../../runner/browser/compiler.ts";
import { entryText } from "../../../runner/transcript.ts";
import { DEFAULT_MODEL } from "../../../runtime/models/registry.ts";
import { find } from "../../common/views/dom.ts";
import { html, setHtml, type Html } from "../../common/views/html.ts";
import { siteUrl } from "../../common/views/site-url.ts";
import { sandbox } from "../../example/on-demand/execute.ts";
import { benchmarkProgram, CONTENDERS, OPERATIONS, type Contender } from "./benchmark-programs.ts";

/** Nanoseconds, by operation. */
type Times = ReadonlyMap<string, number>;

const NAMES = Object.keys(CONTENDERS) as Contender[];
const SECONDS = 30;

// A third digit would be noise.
const { format } = new Intl.NumberFormat("en", { maximumSignificantDigits: 2 });

let running: AbortController | undefined;

/** Times each contender in turn, in a worker of its own, or stops the run that is under way. */
export async function toggleBenchmark(element: Element): Promise<void> {
  if (running) return running.abort();
  const { signal } = (running = new AbortController());
  const button = find(element, "button");
  const status = find(element, "[role=status]");
  const table = find(element, ".table");
  const times = new Map<Contender, Times>();

  button.textContent = "Stop";
  table.hidden = false;
  try {
    for (const name of NAMES) {
      setHtml(table, timesView(times));
      status.textContent = `Timing ${name}…`;
      times.set(name, await measure(name, signal));
    }
    setHtml(table, timesView(times));
    status.textContent = "Done. These are the times in this browser.";
  } catch (error) {
    if (!signal.aborted) throw error;
    status.textContent = "Stopped.";
  } finally {
    running = undefined;
    button.textContent = "Run it again";
  }
}

async function measure(name: Contender, signal: AbortSignal): Promise<Times> {
  const { program, error } = await compiler.compile(benchmarkProgram(name), {}, signal);
  if (error) throw new Error(error.message);
  const { entries } = await sandbox.run(program, {
    model: DEFAULT_MODEL,
    seconds: SECONDS,
    signal,
  });
  const failure = entries.find(({ kind }) => kind === "error" || kind === "limit");
  if (failure) throw new Error(entryText(failure));
  return new Map(
    entries
      .filter(({ kind }) => kind === "log")
      .map((entry) => {
        const [operation = "", nanoseconds] = entryText(entry).split(" ");
        return [operation, Number(nanoseconds)];
      }),
  );
}

function timesView(times: ReadonlyMap<Contender, Times>): Html {
  const head = NAMES.map((name) => {
    const url = siteUrl(`/playground/#code=${encodeURIComponent(benchmarkProgram(name))}`);
    // On a phone, a name breaks before its ".js".
    const label = name.split(/(?=\.)/).map((part) => html`<wbr />${part}`);
    return html`<th scope="col"><a href="${url}">${label}</a></th>`;
  });
  const rows = OPERATIONS.map((operation) => {
    const cells = NAMES.map((name) => {
      const time = times.get(name)?.get(operation);
      return time === undefined ? html`<td class="none">…</td>` : html`<td>${format(time)}</td>`;
    });
    return html`<tr><th scope="row">${operation}</th>${cells}</tr>`;
  });
  return html`<table>
    <caption>Nanoseconds for one operation. Each heading opens its program in the playground.</caption>
    <thead><tr><th scope="col">Operation</th>${head}</tr></thead>
    <tbody>${rows}</tbody>
  </table>`;
}
