import { run } from "../../../runtime/check/followed.ts";
import { PATIENCES, type Patience, type Plan } from "../notes.ts";

/** About half of what a second allows, so that one long calculation leaves time for the rest. */
const DIGITS_A_SECOND = 10_000_000;

/** Counts the turns of a program's loops and calls, and stops one that goes on far too long. */
export class Turns {
  readonly #plan: Plan;
  #count = 0;
  #limit = Infinity;
  /** Past this many, a way whose fractions have grown long is stopped too: it would only slow down. */
  #early = Infinity;
  #isStopped = false;

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  /** Nothing if it was stopped. */
  get taken(): number | undefined {
    return this.#isStopped ? undefined : this.#count;
  }

  /** Starts to count anew. `inNumbers` is how many turns Numbers took here, if they ended. */
  start(scope: keyof Patience, inNumbers: number | undefined): void {
    const patience = this.#plan.patience[scope];
    const allowance = (patience === Infinity ? PATIENCES[scope][0] : patience) / 10;
    const isFirst = this.#plan.way === "numbers";
    this.#limit = isFirst ? patience : 10 * (inNumbers ?? 0) + allowance;
    this.#early = isFirst || inNumbers === undefined ? this.#limit : 2 * inNumbers + 1000;
    this.#early = this.#early < this.#limit ? this.#early : this.#limit;
    run.digitsLeft = this.#plan.seconds * DIGITS_A_SECOND;
    this.#count = 0;
    this.#isStopped = run.hasLongFraction = false;
  }

  /** Does `work`, whose turns are counted apart from those of the statement around it. */
  apart<Result>(work: () => Result): Result {
    const saved = [this.#count, this.#limit, this.#early, this.#isStopped] as const;
    try {
      return work();
    } finally {
      [this.#count, this.#limit, this.#early, this.#isStopped] = saved;
    }
  }

  readonly guard = (): void => {
    if (++this.#count <= this.#early) return;
    if (this.#count <= this.#limit && !run.hasLongFraction) return;
    this.#isStopped = true;
    const count = this.#limit.toLocaleString("en");
    throw new RangeError(
      `The number check stopped this loop, which had not ended after ${count} turns.`,
    );
  };
}
