import { globSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import ts from "typescript";

/** A top-level declaration of the runtime, or a class's member. */
export interface RuntimeFunction {
  /** A member's is its path, as the drafts write it: `Decimal.prototype.add`. */
  readonly name: string;
  readonly file: string;
  readonly line: number;
  /** The text of a draft whose steps its file carries out, if any. */
  readonly stepsOf: string | undefined;
  /** Its source and comments, without those of the members that are listed by themselves. */
  readonly text: string;
}

/** Every function of the runtime under `root`, but for the register of departures. */
export function runtimeFunctions(root: string): RuntimeFunction[] {
  return globSync("src/runtime/**/*.ts", { cwd: root })
    .map((file) => file.replaceAll(sep, "/"))
    .filter((file) => !/\.test\.ts$|\/testing\//.test(file))
    .sort()
    .flatMap((file) => functionsIn(file, readFileSync(join(root, file), "utf8")));
}

function functionsIn(file: string, source: string): RuntimeFunction[] {
  const tree = ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true);
  const describe = (node: ts.Node, name: string, text = node.getFullText()): RuntimeFunction => ({
    name,
    file,
    stepsOf: /clauseOf\("(\w+)"\)/.exec(source)?.[1],
    line: tree.getLineAndCharacterOfPosition(node.getStart()).line + 1,
    text,
  });

  return tree.statements.flatMap((statement) => {
    const name = declaredName(statement);
    if (!name) return [];
    const members = membersIn(statement).map(([node, path]) => describe(node, path));
    const rest = members.reduce((own, { text }) => own.replace(text, ""), statement.getFullText());
    return [describe(statement, name, rest), ...members];
  });
}

/** Only what holds code: a type or a table of data rests on no steps. */
function declaredName(statement: ts.Statement): string | undefined {
  if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) {
    return statement.name?.text;
  }
  if (!ts.isVariableStatement(statement) || !statement.getText().includes("=>")) return undefined;
  return statement.declarationList.declarations[0]?.name.getText();
}

function membersIn(node: ts.Node): [ts.Node, string][] {
  if (!ts.isClassDeclaration(node)) return node.getChildren().flatMap(membersIn);
  const owner = node.name?.text ?? "";
  return node.members.flatMap((member): [ts.Node, string][] => {
    if (ts.isConstructorDeclaration(member)) return [[member, owner]];
    const isCode = ts.isMethodDeclaration(member) || ts.isAccessor(member);
    return isCode ? [[member, `${owner}.prototype.${member.name.getText()}`]] : [];
  });
}
