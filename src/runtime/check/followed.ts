// The numbers of a program that runs in the Decimal way or in the exact way.
import { isFinite } from "../natives.ts";
import { fromNumber } from "./digits.ts";
import type { Fraction } from "./fraction.ts";

/** The two ways that are judged against the exact one. */
export const JUDGED_WAYS = ["numbers", "decimal"] as const;
export type JudgedWay = (typeof JUDGED_WAYS)[number];
export type Way = JudgedWay | "exact";

/** A plain Number stands for the decimal that it prints as, and is that in every way. */
export type Value = number | Followed;

/** What an operation gave, in one way or another. */
export type Given = number | Fraction | string | boolean;

/** A place where one way came to something other than the exact way did. */
export interface Cause {
  readonly way: JudgedWay;
  /** Only `noise` leaves the value nearly as it should be. `use` hands it to a built-in. */
  readonly kind: "noise" | "rounding" | "branch" | "use";
  readonly site: number;
  /** An operator, or the name of a built-in. */
  readonly operation: string;
  /** The operand that was off. */
  readonly operand: Value | undefined;
  readonly gave: Given;
  readonly right: Given;
  /** The count that was passed to `toFixed` or its like. */
  readonly digits?: number | undefined;
}

/** Why what follows from a place cannot be checked. */
export interface Doubt {
  readonly reason:
    "no-exact-value" | "division-by-zero" | "too-long" | "not-followed" | "cut-text" | "chance";
  readonly site: number;
  /** For `cut-text`: what is right in each way, for a value that has more digits than they write. */
  readonly texts?: Readonly<Record<JudgedWay, string>>;
}

/** Hears of what the values themselves cannot carry, since a string or a branch holds no history. */
export interface Witness {
  changed(cause: Cause): void;
  doubted(doubt: Doubt): void;
  /** The text of a `cut-text` doubt was read back whole. */
  accounted(text: string): void;
  /** Decimal cannot hold a value, and from here on may go its own way. */
  rounded(): void;
}

/** A realm runs one program in one way, so this is all of that run's state. */
export const run = {
  way: "exact" as Way,
  /** The place in the source of the latest operator or call. */
  site: 0,
  /** Code that is not the program's is running, and must get plain JavaScript. */
  isOutside: false,
  /** A fraction has grown so long that each further operation is slow. */
  hasLongFraction: false,
  /** How many more digits of long fractions this statement or input may compute. */
  digitsLeft: Infinity,
  witness: { changed() {}, doubted() {}, accounted() {}, rounded() {} } as Witness,
};

/**
 * A number that no plain Number can stand for. In the exact way it also holds what the other two
 * would have here, which tells where they first go wrong. What is right never depends on those.
 */
export class Followed {
  readonly nearest: number;
  readonly number: number;
  doubt: Doubt | undefined = undefined;
  numbersCause: Cause | undefined = undefined;
  decimalCause: Cause | undefined = undefined;
  /** A short value makes these only when they are asked for. */
  fractions: Fractions | undefined;
  /** Only Numbers are off: `nearest` stands for the value in the other two ways. */
  readonly isShort: boolean;

  constructor(nearest: number, number: number, fractions?: Fractions) {
    this.nearest = nearest;
    this.number = number;
    this.fractions = fractions;
    this.isShort = fractions === undefined;
  }

  get exact(): Fraction | undefined {
    return (this.fractions ??= fractionsOf(this.nearest)).exact;
  }

  get decimal(): Fraction | undefined {
    return (this.fractions ??= fractionsOf(this.nearest)).decimal;
  }
}

interface Fractions {
  /** Absent if there is none, and then `doubt` says why. */
  readonly exact: Fraction | undefined;
  /** Absent if Decimal has no finite value here. */
  readonly decimal: Fraction | undefined;
}

function fractionsOf(number: number): Fractions {
  const exact = fromNumber(number);
  return { exact, decimal: exact };
}

/** The Number that stands for a value in Decimal and exactly, or NaN if none does. */
export function standInFor(value: Value): number {
  return typeof value === "number" ? value : value.isShort ? value.nearest : NaN;
}

export function isValue(value: unknown): value is Value {
  return typeof value === "number" || value instanceof Followed;
}

/** A value that cannot be checked. It goes on as the Number that it is today. */
export function unchecked(number: number, doubt: Doubt | Doubt["reason"]): Followed {
  const value = new Followed(number, number, { exact: undefined, decimal: undefined });
  value.doubt = typeof doubt === "string" ? { reason: doubt, site: run.site } : doubt;
  return value;
}

export function numberOf(value: Value): number {
  return typeof value === "number" ? value : value.number;
}

export function nearestOf(value: Value): number {
  return typeof value === "number" ? value : value.nearest;
}

/** Nothing for NaN, an infinity, or a value that cannot be checked. */
export function exactOf(value: Value): Fraction | undefined {
  if (typeof value !== "number") return value.exact;
  return isFinite(value) ? fromNumber(value) : undefined;
}

export function doubtOf(value: Value): Doubt | undefined {
  return typeof value === "number" ? undefined : value.doubt;
}

export function causeOf(value: Value | undefined, way: JudgedWay): Cause | undefined {
  if (typeof value !== "object") return undefined;
  return way === "numbers" ? value.numbersCause : value.decimalCause;
}

/** The operand to blame: one that is wrong outright, or else a little, or else is no plain Number. */
export function suspect(way: JudgedWay, left: Value, right: Value): Value {
  const guilt = (value: Value): number => {
    const kind = causeOf(value, way)?.kind;
    return kind ? (kind === "noise" ? 2 : 3) : typeof value === "number" ? 0 : 1;
  };
  return guilt(right) > guilt(left) ? right : left;
}
