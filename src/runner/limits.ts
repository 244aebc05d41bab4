const MEGABYTE = 2 ** 20;

export const MAX_SOURCE_BYTES = MEGABYTE;
export const MAX_OUTPUT_ENTRIES = 1000;
export const MAX_OUTPUT_CHARACTERS = MEGABYTE;
export const MAX_SWEEP_INPUTS = 1_000_000;
export const RUN_SECONDS = 3;
export const LONG_RUN_SECONDS = 30;

export const SOURCE_LIMIT_MESSAGE = "The program is larger than the source limit of 1 MB.";

/** What ended a run early. */
export type Limit = "time" | "entries" | "size" | "memory";

export function limitMessage(limit: Limit, seconds: number): string {
  return {
    time: `Stopped at the time limit of ${seconds} s.`,
    entries: "Stopped at the output limit of 1,000 entries.",
    size: "Stopped at the output limit of 1 MB.",
    memory: "Stopped at the memory limit.",
  }[limit];
}

export function exceedsSourceLimit(source: string): boolean {
  return new TextEncoder().encode(source).length > MAX_SOURCE_BYTES;
}
