import type { ExampleState } from "../../../formats/example/published.ts";
import { footer, modelNamedIn, withoutFooter } from "../../../runner/claims/footer.ts";
import { MAX_SOURCE_BYTES } from "../../../runner/limits.ts";
import { DEFAULT_MODEL } from "../../../runtime/models/registry.ts";

/** A file that holds no program. Its message is for the reader. */
export class FileError extends Error {}

const EXTENSION = /\.([cm]?[jt]s|txt)$/i;

/** Plain JavaScript. A last comment names any model but the default, as it does in a copy. */
export function fileOf({ source, model }: ExampleState, title: string | undefined): File {
  const isNamed = model === (modelNamedIn(source) ?? DEFAULT_MODEL);
  const text = isNamed ? source : withoutFooter(source) + footer(model);
  const name = title ?? "decimal-program";
  return new File([text], EXTENSION.test(name) ? name : `${name}.js`, { type: "text/javascript" });
}

export async function readProgramFile(
  file: File,
): Promise<{ state: Pick<ExampleState, "source" | "model">; title: string }> {
  if (file.size > MAX_SOURCE_BYTES) {
    throw new FileError(`${file.name} is larger than the source limit of 1 MB.`);
  }
  const bytes = await file.arrayBuffer().catch(() => {
    throw new FileError(`${file.name} could not be read.`);
  });
  const text = decode(bytes)?.replace(/\r\n?/g, "\n");
  if (text === undefined || text.includes("\0")) {
    throw new FileError(`${file.name} is not a text file in UTF-8.`);
  }
  const model = modelNamedIn(text) ?? DEFAULT_MODEL;
  const source = text.endsWith(footer(model)) ? text.slice(0, -footer(model).length) : text;
  return { state: { source, model }, title: file.name.replace(/\.js$/i, "") };
}

function decode(bytes: ArrayBuffer): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
