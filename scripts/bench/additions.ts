import { Decimal as DecimalJs } from "decimal.js";
import { createDecimalType } from "../../src/runtime/decimal/create-decimal.ts";
import { DEFAULT_MODEL, MODELS } from "../../src/runtime/models/registry.ts";
import { median } from "./median.ts";

const ADDITIONS = 100_000;
const ROUNDS = 15;
/** `Decimal` may take this many times as long as bare decimal.js. */
const MAX_RATIO = 2;

/** Median times for 100,000 additions, in milliseconds. */
export interface AdditionTimes {
  readonly bare: number;
  readonly runtime: number;
  readonly withinBudget: boolean;
}

function timed(run: () => string): { time: number; total: string } {
  const start = performance.now();
  const total = run();
  return { time: performance.now() - start, total };
}

/** Sums the same prices on bare decimal.js and on `Decimal`, in turns, so that both meet the same load. */
export function benchmarkAdditions(places: number): AdditionTimes {
  const Bare = DecimalJs.clone({ precision: 34, rounding: DecimalJs.ROUND_HALF_EVEN });
  const { Decimal } = createDecimalType(MODELS[DEFAULT_MODEL]);
  const prices = Array.from(
    { length: ADDITIONS },
    (_, index) => `${(index * 7919) % 100_000}e-${places}`,
  );
  const barePrices = prices.map((price) => new Bare(price));
  const decimalPrices = prices.map((price) => new Decimal(price));

  const rounds = Array.from({ length: ROUNDS }, () => {
    const bare = timed(() => barePrices.reduce((sum, price) => sum.plus(price)).toString());
    const runtime = timed(() => decimalPrices.reduce((sum, price) => sum.add(price)).toString());
    if (bare.total !== runtime.total)
      throw new Error(`Totals differ: ${bare.total} and ${runtime.total}`);
    return { bare: bare.time, runtime: runtime.time };
  });
  const bare = median(rounds.map((round) => round.bare));
  const runtime = median(rounds.map((round) => round.runtime));
  return { bare, runtime, withinBudget: runtime <= MAX_RATIO * bare };
}
