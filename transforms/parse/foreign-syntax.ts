import type { Failure } from "./parse-error.ts";

/** How much text before a failure is searched for its cause. */
const REACH = 200;

const NUMBER_AT_END = /(?<![\w.])(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?\d+)?$/i;
const TYPED_VARIABLE = /(?<![\w$.])(BigDecimal|Decimal128|Decimal|decimal)$/;

/** What to tell a reader whose program stops parsing at another language's syntax, if it does. */
export function explainForeignSyntax(
  { message, reasonCode }: Omit<Failure, "pos">,
  textBefore: string,
  restOfLine: string,
): string | undefined {
  const before = textBefore.slice(-REACH);
  if (reasonCode === "NumberIdentifier") return explainSuffix(before, restOfLine);
  if (/^Missing(OneOf)?Plugins?$/.test(reasonCode)) return explainExtension(message);

  if (/(?:^|[\r\n])\s*$/.test(before) && /^>+ /.test(restOfLine)) {
    return "A statement cannot start with >. If that is a prompt, delete it.";
  }
  const type = TYPED_VARIABLE.exec(before)?.[1];
  const name = /^\s+([\w$]+)\s*=/.exec(restOfLine)?.[1];
  if (type && name) {
    return `A variable's type does not go before its name. For ${type} ${name} = …, write const ${name} = new Decimal("…").`;
  }
  if (/[=:(,]\s*\/\*[^]*\*\/\s*$/.test(before) && /^[;,)}]/.test(restOfLine)) {
    return "A comment stands where a value should be. Put a value in its place.";
  }
  return undefined;
}

function explainSuffix(before: string, restOfLine: string): string | undefined {
  const suffix = /^\w+/.exec(restOfLine)?.[0] ?? "";
  if (suffix === "m") {
    return "The suffix m goes only on a number in base ten, such as 16m: not after 0x, 0o, 0b or n.";
  }
  if (suffix === "M") return "A decimal literal ends in a small m. Write m instead of M.";
  const digits = NUMBER_AT_END.exec(before)?.[0].replaceAll("_", "");
  if (!digits || !/^(d[dfl]?|d128|dec|bd)$/i.test(suffix)) return undefined;
  return `There is no suffix ${suffix}. The proposal has no literals: write new Decimal("${digits}"). The withdrawn design wrote ${digits}m, which also runs here.`;
}

/** Babel would name the parser plugin to turn on, which a reader cannot do. */
function explainExtension(message: string): string {
  if (/decorator/i.test(message)) return "Decorators and accessor fields do not run here.";
  if (/jsx/.test(message))
    return "JSX does not run here, and no JavaScript expression starts with <.";
  return "This syntax is not yet part of JavaScript, and does not run here.";
}
