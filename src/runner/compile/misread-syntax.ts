import type { File, Node } from "@babel/types";
import { t } from "../../../transforms/babel.ts";
import { walk } from "../../../transforms/parse/walk.ts";
import type { Names } from "./find-names.ts";

const COMMENTS = /\/\/.*|\/\*[^]*?\*\//g;
const TYPE_ARGUMENTS = /^<([\w$.]+(?:\s*[,|&]\s*[\w$.]+)*)>\(/;
const TYPE_NAME = /^(?:[A-Z]|(?:number|string|boolean|bigint|any|unknown|object)$)/;

/** Warnings for valid JavaScript that does not mean what its author took it for. */
export function findMisreadSyntax(ast: File, source: string, names: Names): string[] {
  const warnings: string[] = [];
  for (const node of walk(ast)) {
    const warning = continuedLine(node, source) ?? genericCall(node, source, names);
    if (warning) warnings.push(warning);
  }
  return warnings;
}

/** A bracket that opens a line, and is not indented as a continuation would be. */
function continuedLine(node: Node, source: string): string | undefined {
  const head = headOf(node);
  if (!head?.loc || !node.loc || head.loc.end.line === node.loc.end.line) return undefined;
  const tail = source.slice(head.end ?? 0, node.end ?? 0).replace(COMMENTS, blankOut);
  const [gap, indent = "", bracket] = /^[\s)]*[\r\n]([ \t]*)([[(`])/.exec(tail) ?? [];
  if (!gap || indent.length > indentAt(source, node.start ?? 0)) return undefined;
  const line = head.loc.end.line + gap.split(/\r\n?|\n/).length - 1;
  return `Hint for line ${line}: a line that starts with ${bracket} continues the line before it, unless that ends with a semicolon.`;
}

function headOf(node: Node): Node | undefined {
  if (t.isMemberExpression(node)) return node.computed ? node.object : undefined;
  if (t.isCallExpression(node)) return node.callee;
  return t.isTaggedTemplateExpression(node) ? node.tag : undefined;
}

function blankOut(comment: string): string {
  return comment.replace(/[^\r\n]/g, "");
}

function indentAt(source: string, index: number): number {
  const start = Math.max(source.lastIndexOf("\n", index), source.lastIndexOf("\r", index)) + 1;
  return source.slice(start, index + 1).search(/\S/);
}

/** `f<Type>(…)`: written tight, around names that look like types. */
function genericCall(node: Node, source: string, { declared }: Names): string | undefined {
  if (!t.isBinaryExpression(node, { operator: "<" }) || !node.right.loc) return undefined;
  const start = (node.right.start ?? 0) - 1;
  const [written, types = ""] = TYPE_ARGUMENTS.exec(source.slice(start, start + 200)) ?? [];
  // A class or an import is declared too, but a constant such as MAX has no small letter.
  const isType = (name: string): boolean =>
    TYPE_NAME.test(name) && (!declared.has(name) || /^[A-Z].*[a-z]/.test(name));
  const isTypeList = types
    .split(/\s*[,|&]\s*/)
    .every((path) => /^(null|undefined)$/.test(path) || path.split(".").some(isType));
  if (!written || !isTypeList) return undefined;
  return `Hint for line ${node.right.loc.start.line}: this program is valid JavaScript, so ${written}…) is two comparisons. Leave out the <${types}>, or add a type annotation to make the program TypeScript.`;
}
