import { exceedsSourceLimit, MAX_SOURCE_BYTES } from "../../runner/limits.ts";
import { DIRECTIVES } from "../../runner/program.ts";
import { unwrapFence } from "../../runner/unwrap-fence.ts";
import { DEFAULT_MODEL, isModelId, MODEL_IDS } from "../../runtime/models/registry.ts";
import type { ExampleState } from "../example/published.ts";
import { siteUrl } from "../site-url.ts";
import { fromBase64, toBase64Url } from "./base64.ts";
import { deflate, inflate, TooLargeError } from "./deflate.ts";
import { DEFAULT_VIEW, readView, type Pane, type PlaygroundView } from "./view.ts";

export type LinkState = ExampleState & PlaygroundView;

/** A link that cannot be opened. Its message is for the reader. */
export class LinkError extends Error {}

const DAMAGED = "This link is cut short or damaged, so its program cannot be read.";
const TOO_LARGE = "This link holds a program larger than the limit of 1 MB.";
// JSON can take six bytes for one of the source.
const MAX_JSON_BYTES = 6 * MAX_SOURCE_BYTES + 1000;

/** The fragment that Share writes, without its `#`. */
export async function encodeLink(state: ExampleState & Partial<PlaygroundView>): Promise<string> {
  const { source: code, model, compare, panes, layout } = { ...DEFAULT_VIEW, ...state };
  const json = JSON.stringify({ code, model, compare, panes, layout });
  return `v1.${toBase64Url(await deflate(new TextEncoder().encode(json)))}`;
}

/** The full address that opens a state in the playground. */
export async function playgroundUrl(state: Parameters<typeof encodeLink>[0]): Promise<string> {
  return new URL(`${siteUrl("/playground/")}#${await encodeLink(state)}`, location.href).href;
}

/** Reads a fragment in any of the three forms. Undefined for one that is just an anchor. */
export async function decodeLink(fragment: string): Promise<LinkState | undefined> {
  const fields = await readFields(withoutChatDamage(fragment));
  if (!fields) return undefined;
  const { code, model = DEFAULT_MODEL, compare } = fields;
  if (typeof code !== "string") throw new LinkError(DAMAGED);
  if (exceedsSourceLimit(code)) throw new LinkError(TOO_LARGE);
  if (!isModelId(model)) {
    const ids = MODEL_IDS.join(", ");
    throw new LinkError(
      `This link names the model "${String(model).slice(0, 40)}". The models are ${ids}.`,
    );
  }
  return {
    source: code.replace(/\r\n?/g, "\n"),
    model,
    compare: compare === true,
    ...readView(fields),
  };
}

type Fields = Partial<Record<"code" | "model" | "compare" | "panes" | "layout", unknown>>;

/** Undoes what chat and mail programs do to any link. */
function withoutChatDamage(fragment: string): string {
  return fragment
    .replace(/^(#|%23)+/, "")
    .replace(/^(v\d+)%252E/i, "$1.")
    .replace(/&amp;(?=model=|code=|utm_)/g, "&")
    .replace(/([?&]utm_[a-z]+=[\w.+-]*){1,20}$/, "");
}

async function readFields(fragment: string): Promise<Fields | undefined> {
  const version = /^v(\d+)(?:\.|%2E|$)/i.exec(fragment)?.[1];
  if (version !== undefined && version !== "1") {
    throw new LinkError(
      `This link is of version ${version}, which this copy of the site cannot read.`,
    );
  }
  try {
    if (version) return await readCompressed(decodeURIComponent(fragment).slice("v1.".length));
    // A chat program may have encoded the whole fragment once more.
    if (/^(code|model)%3D/i.test(fragment)) return readPlain(decodeURIComponent(fragment));
    if (/^(code|model)=/.test(fragment)) return readPlain(fragment);
    // The base64 of `{"`.
    if (fragment.startsWith("eyJ")) return readIgalia(decodeURIComponent(fragment));
    return undefined;
  } catch (cause) {
    throw new LinkError(cause instanceof TooLargeError ? TOO_LARGE : DAMAGED, { cause });
  }
}

async function readCompressed(text: string): Promise<Fields> {
  const payload = /^[\w-]*/.exec(text)?.[0] ?? "";
  // Markdown's emphasis can leave a "_" or "-" behind the link, and base64url has both.
  const candidates = [payload, payload.replace(/[_-]$/, ""), payload.replace(/[_-]{2}$/, "")];
  let failure: unknown;
  for (const candidate of new Set(candidates)) {
    try {
      const bytes = await inflate(fromBase64(candidate), MAX_JSON_BYTES);
      return { ...JSON.parse(new TextDecoder().decode(bytes)) };
    } catch (error) {
      if (error instanceof TooLargeError) throw error;
      failure = error;
    }
  }
  throw failure;
}

function readPlain(fragment: string): Fields {
  const modelParameter = /(?:^|&)model=([\w-]*)(?:&(?=code=)|(?:%[0-9a-f]{2}|[^\w&])*$)/i;
  const model = modelParameter.exec(fragment)?.[1];
  const [, encoded] = /^code=([^]*)$/.exec(fragment.replace(modelParameter, "")) ?? [];
  if (encoded === undefined) throw new SyntaxError("The link has no code.");
  // A link written by hand may hold a bare "%", the remainder operator.
  const code = encoded.replace(/(?:%[0-9a-f]{2})+/gi, (run) => decodeURIComponent(run));
  const program = model === undefined ? withoutChatPunctuation(encoded, code) : code;
  return { code: unwrapFence(program).code, model };
}

/** Drops what a sentence put after the link, where the program cannot have ended that way. */
function withoutChatPunctuation(encoded: string, code: string): string {
  const outsideText = code.replace(/\\.|(["'`])(?:\\.|(?!\1)[^\\])*\1|\/\/.*/g, "");
  const count = (character: string): number => outsideText.split(character).length - 1;
  let unopened = count(")") - count("(");
  let dropped = 0;
  // A browser encodes the ">" that closes a link in angle brackets.
  for (const character of [...encoded.replace(/%3E(?=[).,]*$)/i, ">").slice(-4)].reverse()) {
    const endsComment = /\/\/.*$/.test(code.slice(code.lastIndexOf("\n") + 1));
    const isStray = character === ")" ? unopened-- > 0 : ".,!?:>".includes(character);
    if (endsComment || !isStray) break;
    dropped++;
  }
  return code.slice(0, code.length - dropped);
}

const IGALIA_PANES: Record<string, Pane> = {
  Editor: "editor",
  Console: "console",
  Output: "compiled",
  DOM: "dom",
};

function readIgalia(text: string): Fields {
  const { content, visibleComponents, decimalImpl, viewType } = JSON.parse(
    atob(/^[a-z\d+/]*/i.exec(text)?.[0] ?? ""),
  );
  return {
    // Operators were always on there.
    code: typeof content === "string" ? `"${DIRECTIVES.operators}";\n${content}` : undefined,
    model: decimalImpl === "big decimal" ? "bigdecimal" : "decimal128",
    panes: visibleComponents?.map((name: string) => IGALIA_PANES[name]),
    layout: viewType === "checkerboard" ? "column" : "row",
  };
}
