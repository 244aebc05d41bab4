import { exceedsSourceLimit } from "../../runner/limits.ts";
import { DEFAULT_MODEL, isModelId, MODEL_IDS } from "../../runtime/models/registry.ts";
import type { ExampleState } from "../example/published.ts";
import { TooLargeError } from "./deflate.ts";
import {
  DEFAULT_VIEW,
  readView,
  type PlaygroundState,
  type PlaygroundView,
} from "../example/playground-view.ts";
import { readSharedResults, type Fields, type SharedResults } from "./fields.ts";
import { readHandWritten } from "./hand-written.ts";
import { readIgalia } from "./igalia.ts";
import { packJson, unpackJson } from "./packed-json.ts";
import { withoutChatDamage } from "./repair.ts";

/** A link that cannot be opened. Its message is for the reader. */
export class LinkError extends Error {}

const DAMAGED = "This link is cut short or damaged, so its program cannot be read.";
const TOO_LARGE = "This link holds a program larger than the limit of 1 MB.";

export interface LinkedProgram extends PlaygroundState {
  readonly shared?: SharedResults | undefined;
}

type Linkable = ExampleState & Partial<PlaygroundView>;

/** The fragment of a link, without its `#`. */
export async function encodeLink(state: Linkable, shared?: SharedResults): Promise<string> {
  const { source: code, model, compare, panes, layout } = { ...DEFAULT_VIEW, ...state };
  const { revision, ...results } = shared ?? {};
  const seen = shared && { revision, results };
  return `v1.${await packJson({ code, model, compare, panes, layout, ...seen })}`;
}

/**
 * The fragment that Share writes: with as many of the results as fit in `length` characters. Where
 * the program alone is longer than that, the results add at most half as much again.
 */
export async function encodeWithin(
  length: number,
  { shared, ...state }: Linkable & Pick<LinkedProgram, "shared">,
): Promise<string> {
  const bare = await encodeLink(state);
  const room = bare.length <= length ? length : bare.length + length / 2;
  for (let count = shared?.rows.length ?? 0; shared; count = Math.floor(count * 0.75)) {
    const fragment = await encodeLink(state, { ...shared, rows: shared.rows.slice(0, count) });
    if (fragment.length <= room) return fragment;
    if (count === 0) break;
  }
  return bare;
}

/** Reads a fragment in any of the three forms. Undefined for one that is just an anchor. */
export async function decodeLink(fragment: string): Promise<LinkedProgram | undefined> {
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
    shared: readSharedResults(fields),
  };
}

async function readFields(fragment: string): Promise<Fields | undefined> {
  const version = /^v(\d+)(?:\.|%2E|$)/i.exec(fragment)?.[1];
  if (version !== undefined && version !== "1") {
    throw new LinkError(
      `This link is of version ${version}, which this copy of the site cannot read.`,
    );
  }
  try {
    if (version) return await unpackJson(decodeURIComponent(fragment).slice("v1.".length));
    // A chat program may have encoded the whole fragment once more.
    if (/^(code|model)%3D/i.test(fragment)) return readHandWritten(decodeURIComponent(fragment));
    if (/^(code|model)=/.test(fragment)) return readHandWritten(fragment);
    // The base64 of `{"`.
    if (fragment.startsWith("eyJ")) return readIgalia(decodeURIComponent(fragment));
    return undefined;
  } catch (cause) {
    throw new LinkError(cause instanceof TooLargeError ? TOO_LARGE : DAMAGED, { cause });
  }
}
