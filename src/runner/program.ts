import type { CheckedProgram } from "./check/checked-program.ts";
import type { HintData } from "./hints/site.ts";
import type { LibraryFile } from "./libraries/registry.ts";

/** A place in the reader's source. Both count from 1, as editors do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A top-level statement. `start` and `end` are offsets into the source. */
export interface Statement {
  readonly start: number;
  readonly end: number;
  readonly position: Position;
  /** Where its result shows. */
  readonly lastLine: number;
  readonly isExpression: boolean;
}

/** A `// => VALUE` or `// throws NAME` comment. */
export interface Claim {
  readonly kind: "value" | "throws";
  readonly expected: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  /** The index of the statement that it follows; absent if it follows no top-level statement. */
  readonly statement?: number;
}

/** Which parts of the runtime a program uses. */
export interface Features {
  readonly decimal: boolean;
  readonly decimalAmount: boolean;
  readonly amount: boolean;
  readonly keepTrailingZeros: boolean;
  readonly unitProtocol: boolean;
  readonly operators: boolean;
  readonly numberCheck: boolean;
  readonly dom: boolean;
}

/** The directives that turn features on. */
export const DIRECTIVES = {
  keepTrailingZeros: "use keep trailing zeros",
  unitProtocol: "use unit protocol",
  operators: "use decimal operators",
  numberCheck: "use number check",
} as const;

/** A compiled program: plain data, the same under every model. */
export interface Program {
  readonly source: string;
  readonly statements: readonly Statement[];
  readonly claims: readonly Claim[];
  readonly features: Features;
  /** What it may import, to be fetched before it runs. */
  readonly libraryFiles: readonly LibraryFile[];
  readonly hintData: HintData;
  /** A function body whose free variables are `names`. */
  readonly code: string;
  readonly names: InjectedNames;
  /** From `code` back to `source`, as in a source map. */
  readonly mappings: string;
  /** The compiled JavaScript for people to read, if it was asked for. */
  readonly readable?: string;
  /** After "use number check", unless the program is of a kind that the check cannot follow. */
  readonly check?: CheckedProgram;
}

export interface InjectedNames {
  readonly helpers: string;
  readonly recorder: string;
  readonly guard: string;
  readonly modules: string;
  readonly hints: string;
}

export interface CompileOptions {
  readonly readable?: boolean;
  /** What a file's name says that it is. Without this, valid JavaScript is read as JavaScript. */
  readonly language?: "javascript" | "typescript";
}

export interface CompileError {
  readonly name: string;
  readonly message: string;
  readonly position?: Position;
}

export type Compilation =
  | { readonly program: Program; readonly error?: undefined }
  | { readonly program?: undefined; readonly error: CompileError };

/** The indices of the statements that have a claim. */
export function claimedStatements(claims: readonly Claim[]): Set<number> {
  return new Set(claims.flatMap((claim) => claim.statement ?? []));
}
