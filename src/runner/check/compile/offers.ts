// Writes a sweep from a call with a number in it, so that a reader need not know its syntax.
import type { Expression, File, Node, TraversalAncestors } from "@babel/types";
import type { Toolkit } from "../../../../transforms/toolkit.ts";
import type { Statement } from "../../program.ts";
import type { Offer } from "../checked-program.ts";
import { kindOf } from "./parameters.ts";
import { spanOf, statementOf } from "./survey.ts";

const MAX_OFFERS = 4;
const INPUTS = 10_000;

export function sweepOffers(
  { t }: Toolkit,
  { program }: File,
  source: string,
  statements: readonly Statement[],
): Offer[] {
  const text = (node: Node): string => source.slice(...spanOf(node));
  const parameters = new Map<string, readonly Node[]>();
  t.traverseFast(program, (node) => {
    const [id, value] = t.isVariableDeclarator(node)
      ? [node.id, node.init]
      : [Reflect.get(node, "id") ?? Reflect.get(node, "key"), node];
    if (t.isIdentifier(id) && t.isFunction(value)) parameters.set(id.name, value.params);
  });

  /** The key or the parameter that a number is given for. */
  function nameOf(ancestors: TraversalAncestors): string {
    for (const { node, key, index = -1 } of ancestors.toReversed()) {
      if (t.isObjectProperty(node) && t.isIdentifier(node.key)) return node.key.name;
      if (key !== "arguments") continue;
      const callee: Node = Reflect.get(node, "callee");
      const named = t.isMemberExpression(callee) ? callee.property : callee;
      const parameter = t.isIdentifier(named) ? parameters.get(named.name)?.[index] : undefined;
      const id = t.isAssignmentPattern(parameter) ? parameter.left : parameter;
      return t.isIdentifier(id) ? id.name : "x";
    }
    return "x";
  }

  function offersIn(expression: Expression): Offer[] {
    const numbers: { node: Node; name: string; value: string; isArgument: boolean }[] = [];
    const names = new Set<string>();
    let isSweepable = false;
    let isRefused = false;
    t.traverse(expression, (node, ancestors) => {
      const { key, node: parent } = ancestors.at(-1) ?? {};
      if (t.isIdentifier(node) && parent && t.isReferenced(node, parent)) names.add(node.name);
      isSweepable ||= t.isCallExpression(node) || t.isNewExpression(node) || t.isBinary(node);
      isRefused ||= t.isAwaitExpression(node) || (!parent && t.isAssignmentExpression(node));
      const isNumber = t.isNumericLiteral(node) || t.isStringLiteral(node);
      if (!isNumber || key === "key" || key === "property") return;
      const value = String(node.value);
      const isNested = ancestors.some((each) => t.isFunction(each.node));
      const isDigitCount = /\.to(Fixed|Precision)$/.test(
        parent && key === "arguments" ? text(Reflect.get(parent, "callee")) : "",
      );
      if (!/^\d{1,11}(\.\d{1,10})?$/.test(value) || isNested || isDigitCount) return;
      numbers.push({ node, value, name: nameOf(ancestors), isArgument: !t.isBinary(parent) });
    });
    if (!isSweepable || isRefused || names.has("sweep")) return [];

    const [start, end] = spanOf(expression);
    const chosen = numbers.some(({ isArgument }) => isArgument)
      ? numbers.filter(({ isArgument }) => isArgument)
      : numbers.slice(0, 1);
    return chosen.map(({ node, value, name: wanted }) => {
      let name = t.isValidIdentifier(wanted) ? wanted : "x";
      while (names.has(name)) name += "2";
      const [from, to] = spanOf(node);
      const input = t.isStringLiteral(node) ? `String(${name})` : name;
      const body = source.slice(start, from) + input + source.slice(to, end);
      const isEnclosed = t.isObjectExpression(expression) || t.isSequenceExpression(expression);
      const code = `sweep((${name}) => ${isEnclosed ? `(${body})` : body}, ${rangeAround(value, wanted)});`;
      return { statement: statementOf(expression, statements), name, number: value, code };
    });
  }

  const shownBy = (statement: Node): readonly (Node | null | undefined)[] => {
    if (t.isVariableDeclaration(statement)) {
      return statement.declarations.map(({ init }) =>
        t.isCallExpression(init) ? init : undefined,
      );
    }
    const expression = t.isExpressionStatement(statement) ? statement.expression : undefined;
    const isLog = t.isCallExpression(expression) && /^console\./.test(text(expression.callee));
    return isLog ? expression.arguments : [expression];
  };

  const offers = new Map<string, Offer>();
  // A program's last lines are the likeliest to be its point.
  for (const node of program.body.flatMap(shownBy).toReversed()) {
    if (offers.size >= MAX_OFFERS) break;
    if (!t.isExpression(node) || !node.loc) continue;
    for (const offer of offersIn(node)) {
      if (!offers.has(offer.name) && !source.includes(offer.code.split(", [")[0] as string)) {
        offers.set(offer.name, offer);
      }
    }
  }
  return [...offers.values()].slice(0, MAX_OFFERS);
}

/** A range that holds `value`: in cents for a price, in its last place for a rate, in ones for a count. */
function rangeAround(value: string, name: string): string {
  const [whole = "", fraction = ""] = value.split(".");
  const isCount = ["count", "digits"].includes(kindOf(name));
  const isWhole = fraction === "" && (isCount || kindOf(name) === "cents");
  const places = isWhole ? 0 : Math.max(fraction.length, 2);
  const units = BigInt(whole + fraction.padEnd(places, "0"));
  if (isWhole && kindOf(name) === "digits") return `[0, ${units > 6n ? units : 6n}, 1]`;
  if (isWhole && isCount) return `[1, ${units > 100n ? units : 100n}, 1]`;
  const before = units > 0n ? ((units - 1n) / BigInt(INPUTS)) * BigInt(INPUTS) : 0n;
  const ends = [before + 1n, before + BigInt(INPUTS), 1n];
  return `[${ends.map((count) => Number(`${count}e-${places}`)).join(", ")}]`;
}
