/** What [[AmountValue]] holds. */
export type AmountValue = number | bigint | string;

interface Slots {
  value: AmountValue;
  unit: string | undefined;
}

/** An object with an Amount's two slots. Its prototype is the draft's %Amount.prototype%. */
export class AmountObject {
  readonly #slots: Slots = { value: NaN, unit: undefined };

  static hasSlots(candidate: unknown): candidate is AmountObject {
    return typeof candidate === "object" && candidate !== null && #slots in candidate;
  }

  static slots(object: AmountObject): Slots {
    return object.#slots;
  }
}
