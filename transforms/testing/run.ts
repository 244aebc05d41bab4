import Babel from "@babel/standalone";
import { runInNewContext } from "node:vm";
import { installConversions } from "../../src/runtime/decimal/conversions.ts";
import { createDecimalType } from "../../src/runtime/decimal/create-decimal.ts";
import { MODELS } from "../../src/runtime/models/registry.ts";
import { installOperators } from "../../src/runtime/operators/install-operators.ts";
import { decimalSyntax } from "../decimal-syntax.ts";
import { parseProgram } from "../parse.ts";

/** Babel's result for `source`, by default with literals and operators. */
export function transform(source, plugins = decimalSyntax("$decimal")) {
  const options = { plugins, sourceMaps: true, cloneInputAst: false, compact: false };
  return Babel.transformFromAst(parseProgram(source).ast, source, options);
}

/** A fresh global object with operators installed, and the helpers as `$decimal`. */
export function createRealm(model = MODELS.decimal128) {
  const global = runInNewContext("globalThis");
  const type = createDecimalType(model);
  installConversions(global, type);
  global.$decimal = installOperators(global, type);
  return global;
}

/** The value of the last statement of `source`, run with operators on in a fresh realm. */
export function run(source, model = MODELS.decimal128) {
  return createRealm(model).eval(`"use strict";${transform(source).code}`);
}
