import type { File, Node } from "@babel/types";
import type { Toolkit } from "../../../../transforms/toolkit.ts";
import type { Statement } from "../../program.ts";
import type { Offer } from "../checked-program.ts";

/** What a parameter's name suggests that it holds, with a value to try. The first match counts. */
const KINDS = {
  digits: [/digits|decimals|places|precision|^(dp|exp|scale)$/i, "2"],
  cents: [/(?<!per)cents?$|pence|minor/i, "1999"],
  rate: [/rate|^tax$/i, "0.0725"],
  percent: [/percent|pct|discount|^vat$/i, "15"],
  count: [
    /^([ijkn]|qty)$|quantity|(?<!ac)count|months|years|days|periods|people|parts|times/i,
    "3",
  ],
  currency: [/currency/i, '"USD"'],
  locale: [/locale/i, '"en-US"'],
  prices: [/(price|amount|value|number)s$/i, "[19.99, 4.35]"],
  items: [/items|lines|cart/i, "[{ price: 19.99, quantity: 3 }]"],
  price: [/./, "19.99"],
} as const;

type Kind = keyof typeof KINDS;

export function kindOf(name: string): Kind {
  return (Object.keys(KINDS) as Kind[]).find((kind) => KINDS[kind][0].test(name)) ?? "price";
}

const MAX_OFFERS = 3;

/** For pasted functions that nothing calls: a call of each, with sample numbers. */
export function callOffers(
  { t }: Toolkit,
  { program }: File,
  statements: readonly Statement[],
): Offer[] {
  const declared = program.body.flatMap(
    (node): [Node | null | undefined, Node | null | undefined][] => {
      if (t.isFunctionDeclaration(node)) return [[node.id, node]];
      return t.isVariableDeclaration(node)
        ? node.declarations.map(({ id, init }) => [id, init])
        : [];
    },
  );
  const called = new Set<string>();
  t.traverseFast(program, (node) => {
    const names = t.isCallExpression(node) ? [node.callee, ...node.arguments] : [];
    for (const name of names) if (t.isIdentifier(name)) called.add(name.name);
  });
  return declared
    .flatMap(([id, value]): Offer[] => {
      if (!t.isIdentifier(id) || !t.isFunction(value) || called.has(id.name)) return [];
      const needed = value.params.filter((parameter) => !t.isAssignmentPattern(parameter));
      if (needed.length === 0 || !needed.every((parameter) => t.isIdentifier(parameter))) return [];
      const samples = needed.map(({ name }) => KINDS[kindOf(name)][1]);
      const code = `${value.async ? "await " : ""}${id.name}(${samples.join(", ")});`;
      return [{ statement: statements.length - 1, name: id.name, code }];
    })
    .slice(-MAX_OFFERS);
}
