import { forgetTexts } from "../../../runtime/check/conversions.ts";
import type { Cause, Doubt, Witness } from "../../../runtime/check/followed.ts";
import type { Sharing } from "../checked-program.ts";

/** What the exact way saw happen, and that no value carries. */
export interface Evidence {
  /** The likeliest first: since the last output, then in this statement, then in those it uses. */
  readonly causes: readonly Cause[];
  readonly doubts: readonly Doubt[];
}

interface Page {
  causes: Cause[];
  doubts: Doubt[];
}

/** Only the first causes are ever blamed. */
const MAX_CAUSES = 200;
const MAX_CUT_TEXTS = 2000;

const blank = (): Page => ({ causes: [], doubts: [] });

/**
 * Keeps the evidence by statement. A string or a branch cannot be traced to its source, so what
 * happened in one statement bears on every later one that shares a variable with it.
 */
export class Notebook implements Witness {
  readonly #sharing: readonly Sharing[];
  /** By the statement that declares what the evidence may have reached. */
  readonly #filed = new Map<number, Set<Page>>();
  readonly #shownTexts = new WeakSet<Doubt>();
  #statement = 0;
  #earlier = blank();
  #page = blank();
  #recent: Cause[] = [];

  readonly rounded: () => void;

  constructor(sharing: readonly Sharing[], onRounded: () => void) {
    this.rounded = onRounded;
    this.#sharing = sharing;
  }

  changed(cause: Cause): void {
    if (this.#page.causes.length < MAX_CAUSES) this.#page.causes.push(cause);
    if (this.#recent.length < MAX_CAUSES) this.#recent.push(cause);
  }

  doubted(doubt: Doubt): void {
    const { doubts } = this.#page;
    const isKept = doubt.texts && doubts.length < MAX_CUT_TEXTS;
    if (isKept) doubts.push(doubt);
    else if (!doubts.some(({ reason, texts }) => reason === doubt.reason && !texts)) {
      doubts.push({ reason: doubt.reason, site: doubt.site });
    }
  }

  accounted(text: string): void {
    for (const doubt of this.#page.doubts) {
      if (doubt.texts?.numbers === text) this.#shownTexts.add(doubt);
    }
  }

  begin(statement: number): void {
    const page = this.#page;
    if (page.causes.length + page.doubts.length > 0) {
      for (const index of this.#reach(this.#statement)) {
        if (index !== this.#statement && this.#sharing[index]?.isFixed) continue;
        this.#filed.set(index, (this.#filed.get(index) ?? new Set()).add(page));
      }
    }
    this.#statement = statement;
    const reached = this.#filed.size > 0 ? this.#reach(statement) : [];
    const pages = [...new Set(reached.flatMap((index) => [...(this.#filed.get(index) ?? [])]))];
    this.#earlier = {
      causes: pages.flatMap(({ causes }) => causes).slice(0, MAX_CAUSES),
      doubts: pages.flatMap(({ doubts }) => doubts),
    };
    this.#page = blank();
    this.#recent = [];
  }

  /** Does `work`, in which `startInput` separates the inputs of a sweep from each other. */
  apart<Result>(work: () => Result): Result {
    const [earlier, page] = [this.#earlier, this.#page];
    this.#earlier = {
      causes: [...page.causes, ...earlier.causes],
      doubts: [...page.doubts, ...earlier.doubts],
    };
    this.#page = blank();
    try {
      return work();
    } finally {
      [this.#earlier, this.#page] = [earlier, page];
    }
  }

  startInput(): void {
    const { causes, doubts } = this.#page;
    if (causes.length + doubts.length > 0) this.#page = blank();
    forgetTexts();
  }

  /** What bears on an output. A cut text that was shown whole casts no doubt on other outputs. */
  take(text: string): Evidence {
    const [recent, page, earlier] = [this.#recent, this.#page, this.#earlier];
    const count = page.causes.length + page.doubts.length;
    if (count + recent.length === 0 && earlier.doubts.length === 0) return earlier;
    this.#recent = [];
    const doubts = [...page.doubts, ...earlier.doubts].filter((doubt) => {
      if (!doubt.texts || !text.includes(doubt.texts.numbers)) return !this.#shownTexts.has(doubt);
      this.#shownTexts.add(doubt);
      return true;
    });
    return { causes: [...recent, ...page.causes, ...earlier.causes], doubts };
  }

  /** A statement and all that it uses, directly or not. Timers may use anything. */
  #reach(statement: number): number[] {
    if (statement >= this.#sharing.length) return [statement, ...this.#sharing.keys()];
    const reached = new Set([statement]);
    for (const index of reached)
      for (const used of this.#sharing[index]?.uses ?? []) reached.add(used);
    return [...reached];
  }
}
