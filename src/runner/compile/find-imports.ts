import type { File, ImportDeclaration, Node } from "@babel/types";
import { t } from "../../../transforms/babel.ts";
import { importedName } from "../../../transforms/modules/lower-imports.ts";
import { ParseError } from "../../../transforms/parse.ts";
import { RENAMED_CLASS } from "../hints/spellings.ts";
import { LIBRARIES, libraryOf, type LibraryFile } from "../libraries/registry.ts";
import {
  exportsOf,
  resolveLibrary,
  unknownModuleMessage,
  type Loader,
} from "../libraries/resolve.ts";
import type { Names } from "./find-names.ts";

/**
 * The libraries' files that a program may load, so that they can be fetched before it runs.
 * Refuses an import declaration that cannot be linked. Calls fail only when they are reached.
 */
export function findImports(
  ast: File,
  source: string,
  names: Names,
): { libraryFiles: LibraryFile[]; callsRequire: boolean } {
  let callsRequire = false;
  const files = new Set<LibraryFile | undefined>();
  const strings: string[] = [];
  const unforeseen = new Set<Loader>();

  function noteCall(loader: Loader, argument: Node | undefined): void {
    const specifier = textOf(argument);
    if (specifier === undefined) unforeseen.add(loader);
    else files.add(resolveLibrary(specifier, loader));
  }

  t.traverse(ast, (node, ancestors) => {
    const { node: parent, key } = ancestors.at(-1) ?? {};
    const text = textOf(node);
    if (text !== undefined) strings.push(text);
    if (t.isImportDeclaration(node)) files.add(link(node, source));
    if (t.isImportExpression(node)) noteCall("import", node.source);
    if (t.isMetaProperty(node) && node.meta.name === "import") {
      const message = "A program here is no file, so it has no import.meta.";
      throw new ParseError(message, source, node.start ?? 0);
    }
    // `typeof require` is how a script asks whether it is in Node, and alone it is told no.
    const isRequire =
      t.isIdentifier(node, { name: "require" }) && parent && t.isReferenced(node, parent);
    if (isRequire && !t.isUnaryExpression(parent) && names.needsGlobal("require")) {
      callsRequire = true;
      const isCall = t.isCallExpression(parent) && key === "callee";
      noteCall("require", isCall ? parent.arguments[0] : undefined);
    }
  });

  // A name that is worked out at run time is one of the program's strings, or else could be any.
  for (const loader of unforeseen) {
    const named = strings.filter((text) => resolveLibrary(text, loader));
    for (const name of named.length > 0 ? named : Object.keys(LIBRARIES)) {
      files.add(resolveLibrary(name, loader));
    }
  }
  return { libraryFiles: [...files].filter((file) => file !== undefined), callsRequire };
}

function textOf(node: Node | undefined): string | undefined {
  if (t.isStringLiteral(node)) return node.value;
  const isPlainTemplate = t.isTemplateLiteral(node) && node.expressions.length === 0;
  return isPlainTemplate ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

function link({ source: from, specifiers }: ImportDeclaration, source: string): LibraryFile {
  const file = resolveLibrary(from.value, "import");
  if (!file) throw new ParseError(unknownModuleMessage(from.value), source, from.start ?? 0);

  const names = exportsOf(file);
  for (const specifier of specifiers) {
    const name = importedName(specifier);
    if (name === undefined || names.includes(name)) continue;
    const [first] = names;
    const clause = first === "default" ? specifier.local.name : `{ ${first} }`;
    const missing = name === "default" ? "default export" : `export named ${name}`;
    const message = `${from.value} ${LIBRARIES[libraryOf(file)]} has no ${missing}. Write import ${clause} from "${from.value}".`;
    const isRenamed = name === "Decimal128" && libraryOf(file) === "proposal-decimal";
    const explained = isRenamed ? `${message} ${RENAMED_CLASS}` : message;
    throw new ParseError(explained, source, specifier.start ?? 0);
  }
  return file;
}
