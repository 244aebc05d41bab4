// A sweep's outcomes as one text. A million small strings would keep the collector busy, and be slow to send.
const LINES_IN_A_BATCH = 512;
const { slice: nativeSlice } = String.prototype;

export class LineWriter {
  #batches: string[] = [];
  #batch: string[] = [];

  add(line: string): void {
    if (this.#batch.length === LINES_IN_A_BATCH) {
      this.#batches.push(this.#batch.join("\n"));
      this.#batch = [];
    }
    this.#batch.push(line);
  }

  finish(): string {
    return [...this.#batches, ...this.#batch, ""].join("\n");
  }
}

/** Gives each line in turn, and nothing once there are no more. */
export function lineReader(text = ""): () => string | undefined {
  const cut = nativeSlice.bind(text);
  let start = 0;
  return () => {
    const end = text.indexOf("\n", start);
    return end < 0 ? undefined : cut(start, (start = end + 1) - 1);
  };
}
