import type { PluginItem } from "@babel/core";
import Babel from "@babel/standalone";
import type { File, Statement as StatementNode } from "@babel/types";
import { t } from "../../../transforms/babel.ts";
import { captureResults } from "../../../transforms/capture-results.ts";
import { decimalSyntax } from "../../../transforms/decimal-syntax.ts";
import { exposeBindings } from "../../../transforms/expose-bindings.ts";
import { guardLoops } from "../../../transforms/guard-loops.ts";
import { dropExports } from "../../../transforms/modules/drop-exports.ts";
import { lowerImports } from "../../../transforms/modules/lower-imports.ts";
import { ParseError, parseProgram, type Parsed } from "../../../transforms/parse.ts";
import { toolkit } from "../../../transforms/toolkit.ts";
import { eraseTypes } from "../../../transforms/typescript/erase-types.ts";
import type { CompileCheck } from "../check/compile/compile-check.ts";
import { readClaims } from "../claims/read-claims.ts";
import { exceedsSourceLimit, SOURCE_LIMIT_MESSAGE } from "../limits.ts";
import type { Compilation, CompileOptions, Program, Statement } from "../program.ts";
import { findFeatures, findSwitches } from "./find-features.ts";
import { findImports } from "./find-imports.ts";
import { findNames } from "./find-names.ts";
import { markHintSites } from "./hint-sites.ts";
import { refuseMisplacedDirectives } from "./misplaced-directives.ts";
import { findMisreadSyntax } from "./misread-syntax.ts";

/** Compiles a program, or says what is wrong with it. The build and the editor both call this. */
export function compileProgram(
  source: string,
  options: CompileOptions,
  compileCheck: CompileCheck,
): Compilation {
  if (exceedsSourceLimit(source)) {
    return { error: { name: "RangeError", message: SOURCE_LIMIT_MESSAGE } };
  }
  try {
    return { program: compileOrThrow(source, options, compileCheck) };
  } catch (error) {
    if (error instanceof ParseError) {
      const position = { line: error.line, column: error.column + 1 };
      return { error: { name: "SyntaxError", message: error.message, position } };
    }
    // Engines disagree on what a stack overflow throws: Firefox has its own InternalError.
    if (/call stack|too much recursion/i.test(String(error))) {
      const message = "The program is nested too deeply: compiling it passed the stack limit.";
      return { error: { name: "RangeError", message } };
    }
    throw error;
  }
}

function compileOrThrow(
  source: string,
  options: CompileOptions,
  compileCheck: CompileCheck,
): Program {
  const parsed = parse(source, options);
  const { ast } = parsed;
  const statements = ast.program.body.map(describeStatement);
  const claims = readClaims(ast.comments ?? [], statements);
  const switches = findSwitches(ast, parsed.hasDecimalLiterals);
  refuseMisplacedDirectives(ast, switches, source);
  const names = {
    helpers: unusedName("$decimal", source),
    recorder: unusedName("$recorder", source),
    guard: unusedName("$guard", source),
    modules: unusedName("$modules", source),
    hints: unusedName("$hints", source),
  };

  captureResults(ast.program, names.recorder);
  toJavaScript(parsed, source);
  const used = findNames(ast);
  const features = findFeatures(used, switches);
  const { libraryFiles, callsRequire } = findImports(ast, source, used);
  const warnings = findMisreadSyntax(ast, source, used);
  const sites = markHintSites(ast, { source, features, watcher: names.hints });
  lowerImports(ast.program, names.modules, callsRequire);

  const syntax = features.operators ? decimalSyntax(names.helpers) : [];
  const guards = features.dom ? [guardLoops(names.guard), exposeBindings(names.guard)] : [];
  const isChecked = features.numberCheck && !features.dom && !features.operators;
  if (isChecked) guards.push(guardLoops(names.guard));
  const { code, mappings } = generate(ast, source, [...syntax, ...guards]);
  const plainTree = (): File => toJavaScript(parse(source, options), source);
  const readable = options.readable ? generate(plainTree(), source, syntax).code : undefined;

  function generateWith(plugins: PluginItem[]): string {
    const again = parse(source, options);
    captureResults(again.ast.program, names.recorder);
    lowerImports(toJavaScript(again, source).program, names.modules, callsRequire);
    return generate(again.ast, source, [...plugins, ...guards]).code;
  }
  const check = isChecked
    ? compileCheck({ toolkit, source, statements, names, plainTree, generateWith })
    : undefined;
  return {
    source,
    statements,
    claims,
    features,
    libraryFiles,
    hintData: { sites, warnings, undeclared: used.undeclared },
    names,
    code,
    mappings,
    readable,
    check,
  };
}

function toJavaScript({ ast, language }: Parsed, source: string): File {
  dropExports(ast.program);
  if (language === "typescript") eraseTypes(ast, source);
  return ast;
}

/** A leading string such as `"1.50"` parses as a directive, but its author expects a result. */
function parse(source: string, { language }: CompileOptions): Parsed {
  const parsed = parseProgram(source, language);
  const { program } = parsed.ast;
  const strings = program.directives.filter(({ value }) => !value.value.startsWith("use "));
  program.directives = program.directives.filter((directive) => !strings.includes(directive));
  program.body.unshift(
    ...strings.map((directive) => {
      const text = t.stringLiteral(String(directive.value.extra?.expressionValue));
      return t.inherits(t.expressionStatement(text), directive);
    }),
  );
  return parsed;
}

function describeStatement({ type, start, end, loc }: StatementNode): Statement {
  if (!loc) throw new Error("A parsed statement has no location.");
  return {
    start: start ?? 0,
    end: end ?? 0,
    position: { line: loc.start.line, column: loc.start.column + 1 },
    lastLine: loc.end.line,
    isExpression: type === "ExpressionStatement",
  };
}

function unusedName(name: string, source: string): string {
  let candidate = name;
  for (let suffix = 2; source.includes(candidate); suffix++) candidate = name + suffix;
  return candidate;
}

function generate(
  ast: File,
  source: string,
  plugins: PluginItem[],
): { code: string; mappings: string } {
  ast.program.interpreter = null;
  const result = Babel.transformFromAst(ast, source, {
    plugins,
    babelrc: false,
    sourceType: "script",
    sourceMaps: true,
    inputSourceMap: false,
    cloneInputAst: false,
    compact: false,
  });
  return { code: result?.code ?? "", mappings: result?.map?.mappings ?? "" };
}
