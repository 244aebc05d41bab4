import type { Model } from "../models/model.ts";

/** A `Decimal` class, with the access to its private state that the rest of the runtime needs. */
export interface DecimalType<Value = unknown> {
  readonly model: Model<Value>;
  readonly Decimal: new (value: unknown) => object;
  isDecimal(candidate: unknown): candidate is object;
  unwrap(decimal: object): Value;
  wrap(value: Value): object;
}
