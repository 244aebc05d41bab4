import type { Tracer } from "../display/trace.ts";
import type { Numeral } from "../numeral.ts";

/**
 * A model that brings a whole `Decimal` and `Amount` of its own. The script that the registry names
 * is bundled apart from the runtime, and only a run under that model loads it.
 */
export interface OnDemandModel {
  install(global: typeof globalThis, setup: ModelSetup): InstalledModel;
}

/** What the runtime offers to such a model. */
export interface ModelSetup {
  readonly operators: boolean;
  /** Call it only when a conversion needs CLDR's data. */
  conversions(): Conversions;
  /** What the engine's NumberFormat makes of these arguments. */
  localeFormat(locales: unknown, options: object): LocaleFormat;
  /** The digits of what an Amount holds. */
  toNumeral(value: number | bigint | string): Numeral;
  /**
   * Gives Intl the proposals that the program's directives ask for. In a program that uses Amount,
   * a formatter may then leave out its unit, and `refuseOpenUnit` throws when it is used.
   */
  extendIntl(refuseOpenUnit: (style: string) => unknown): void;
}

/** Two of CLDR's tables, in the shape that cldr-core has. */
export interface Conversions {
  readonly convertUnits: Readonly<
    Record<string, { _baseUnit: string; _factor?: string; _offset?: string; _special?: string }>
  >;
  readonly unitConstants: Readonly<Record<string, { _value: string }>>;
}

type Parts = readonly { readonly value: string }[];

/** A locale's data for one style and notation. It rounds nothing. */
export interface LocaleFormat {
  readonly resolved: Intl.ResolvedNumberFormatOptions;
  /** ECMA-402's ComputeExponentForMagnitude. */
  exponentFor(magnitude: number): number;
  nonFinite(value: number): Parts;
  /** Exactly these digits, such as "01.20", with the locale's signs, symbols and words. */
  around(digits: string, negative: boolean, exponent: number): Parts;
}

/** A model whose `Decimal` and `Amount` are on a global object. */
export interface InstalledModel {
  isDecimal(value: unknown): boolean;
  /** The text of one of its decimals or amounts, and nothing for any other object. */
  describe(value: object): string | undefined;
  /** Every digit of an amount or of a design's Decimal, read without a call that a draft specifies. */
  numeralOf(value: unknown): Numeral | undefined;
  readonly divideTakesOptions: boolean;
  /** What compiled literals and operators call; absent where operators are off. */
  readonly helpers?: object | undefined;
  readonly tracer?: Tracer;
  /** What the run must throw in place of starting, if the model cannot run this program. */
  readonly refusal?: Error | undefined;
}
