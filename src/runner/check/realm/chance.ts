// Gives the three ways the same random numbers and the same readings of the clock.
import { run } from "../../../runtime/check/followed.ts";
import { apply, construct } from "../../../runtime/intrinsics.ts";
import { patch, patchConstructor } from "../../../runtime/patch.ts";

const { imul } = Math;

export class Chance {
  readonly #seed: number;
  #state = 0;
  #readings: number[] = [];
  #replayed: readonly number[] | undefined;

  constructor(seed: number) {
    this.#seed = seed;
  }

  /** What the clocks have read since `start`. */
  get readings(): readonly number[] {
    return this.#readings;
  }

  /** Each statement starts afresh, so that a branch taken in one way does not shift all that follows. */
  start(statement: number, replayed: readonly number[] | undefined): void {
    this.reseed(statement, -1);
    this.#readings = [];
    this.#replayed = replayed;
  }

  reseed(statement: number, input: number): void {
    this.#state = mix(mix(this.#seed + statement) + input);
  }

  install(global: typeof globalThis): void {
    const { now } = Date;
    const date = (): number => this.#read(now());
    const next = (): number => mix((this.#state = (this.#state + GOLDEN) | 0));
    patch(global.Math, "random", () => () => {
      run.witness.doubted({ reason: "chance", site: run.site });
      return ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53;
    });
    patch(Date, "now", () => date);
    const { performance } = global;
    const elapsed = performance.now.bind(performance);
    Object.assign(performance, { now: () => this.#read(elapsed()) });
    patchConstructor(global, "Date", Date, {
      apply: (target) => `${new target(date())}`,
      construct: (target, values, newTarget) =>
        construct(target, values.length > 0 ? values : [date()], newTarget),
    });

    const byte = (): number => next() >>> 24;
    const crypto = Object.getPrototypeOf(global.crypto);
    patch(
      crypto,
      "getRandomValues",
      (native) =>
        function (array) {
          const { buffer, byteOffset, byteLength } = apply(native, this, [
            array,
          ]) as ArrayBufferView;
          const bytes = new Uint8Array(buffer, byteOffset, byteLength);
          bytes.set(bytes.map(byte));
          return array;
        },
    );
    patch(
      crypto,
      "randomUUID",
      () => () =>
        UUID.replace(/[xy]/g, (kind) =>
          (kind === "x" ? byte() & 15 : 8 + (byte() & 3)).toString(16),
        ),
    );

    for (const name of TEMPORAL_CLOCKS) {
      patch(
        Reflect.get(global, "Temporal")?.Now ?? {},
        name,
        (native) =>
          function (...values) {
            run.witness.doubted({ reason: "not-followed", site: run.site });
            return apply(native, this, values);
          },
      );
    }
  }

  #read(actual: number): number {
    if (run.isOutside) return actual;
    run.witness.doubted({ reason: "chance", site: run.site });
    const reading = this.#replayed?.[this.#readings.length] ?? actual;
    this.#readings.push(reading);
    return reading;
  }
}

const UUID = "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx";

const TEMPORAL_CLOCKS = [
  "instant",
  "plainDateISO",
  "plainDateTimeISO",
  "plainTimeISO",
  "zonedDateTimeISO",
];

/** 2^32 over the golden ratio, the usual stride of a SplitMix generator. */
const GOLDEN = 0x9e3779b9;

/** MurmurHash3's finalizer. */
export function mix(bits: number): number {
  bits = imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
