import { escapeInvisible } from "../../runtime/display/invisible.ts";
import type { LibraryValues } from "../../runtime/display/library-values.ts";
import type { Runtime } from "../../runtime/install.ts";
import { mistakeOf } from "../../runtime/mistakes.ts";
import { hintForError } from "../hints/error-hints.ts";
import { internalNameRemover } from "../hints/internal-names.ts";
import { hintForMistake, TO_LIBRARY } from "../hints/mistake-hints.ts";
import type { Receiver } from "../hints/site.ts";
import { watchSites } from "../hints/watch-sites.ts";
import type { RunRequest } from "../messages.ts";
import { isFromLibrary } from "./call-stack.ts";
import type { Output } from "./limited-output.ts";

const MOST_WARNINGS = 10;

/** All that helps a reader with a mistake. It changes what is shown, never what a program sees. */
export interface Hints {
  /** What the compiled code calls at its sites. */
  readonly calls: object;
  /** An error's message without internal names, and with a hint if there is one. */
  explain(error: Error): string;
  /** `output`, for a program that may print the message of an error that it caught. */
  readonly output: Output;
}

export function createHints(
  request: RunRequest,
  runtime: Runtime,
  libraryValues: LibraryValues,
  output: Output,
): Hints {
  const { names, hintData, features } = request;
  const Decimal = Reflect.get(globalThis, "Decimal");
  const { prototype: amountPrototype } = Reflect.get(globalThis, "Amount");

  function receiverOf(value: unknown): Receiver {
    if (runtime.isDecimal(value)) return "decimal";
    if (value === Decimal) return "class";
    if (value === false) return "false";
    if (libraryValues.has(value)) return "library";
    return Object.prototype.isPrototypeOf.call(amountPrototype, value as object)
      ? "amount"
      : "other";
  }

  const sites = hintData.sites.map((site) =>
    site.isAboutDivideOptions && runtime.divideTakesOptions ? { ...site, hints: {} } : site,
  );
  const warn = (hint: string): void =>
    output({ kind: "log", level: "warn", values: [hint], isHint: true });
  hintData.warnings.slice(0, MOST_WARNINGS).forEach(warn);
  const watcher = watchSites(sites, receiverOf, warn);
  const plain = internalNameRemover(names, hintData.sites, features.operators);
  const isRewritten = features.operators || hintData.sites.length > 0;

  function hintFor(error: Error, message: string): string | undefined {
    const isInLibrary = (features.decimal || features.operators) && isFromLibrary(error);
    const mistake = mistakeOf(error);
    if (mistake) return hintForMistake(mistake, receiverOf(mistake.value), isInLibrary);
    // The polyfill takes any argument for a string or for one of its own.
    if (isInLibrary && message.endsWith("is not a function")) return TO_LIBRARY;
    return watcher.hintFor(message) ?? hintForError(error, features, hintData.undeclared);
  }

  return {
    calls: watcher.calls,
    explain(error) {
      // Line breaks and tabs are part of a message's layout.
      const message = plain(String(error.message)).replace(/[^\n\r\t]+/g, escapeInvisible);
      const hint = hintFor(error, message);
      // The message would advise on operators, which the reader did not write.
      if (hint === TO_LIBRARY && mistakeOf(error)) return hint;
      return hint ? `${message.replace(/\.$/, "")}. ${hint}` : message;
    },
    output: isRewritten ? (entry) => output(mapStrings(entry, plain)) : output,
  };
}

function mapStrings<Data>(data: Data, change: (text: string) => string): Data {
  if (typeof data === "string") return change(data) as Data;
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) return data.map((item) => mapStrings(item, change)) as Data;
  const entries = Object.entries(data).map(([key, value]) => [key, mapStrings(value, change)]);
  return Object.fromEntries(entries);
}
