import type { PlaygroundState } from "../../../formats/example/playground-view.ts";
import type { LinkedProgram } from "../../../formats/share-link/share-link.ts";
import type { Clock } from "../../example/on-demand/session.ts";

export interface Store {
  read(key: string, area?: "sessionStorage"): unknown;
  /** Undefined removes the value. False if storage is blocked or full. */
  write(key: string, value: unknown, area?: "sessionStorage"): boolean;
  keys(prefix: string): string[];
}

/** The tab's history. A fragment has no `#`, and the empty one is the bare address. */
export interface History {
  fragment(): string;
  mark(): unknown;
  replace(mark: object, fragment?: string): void;
  /** Adds an entry with the bare address. */
  push(mark: object): void;
}

/** All that a tab of the playground needs of the browser. */
export interface TabWorld {
  readonly store: Store;
  readonly history: History;
  readonly clock: Clock;
  newId(): string;
  encodeLink(state: PlaygroundState): Promise<string>;
  decodeLink(fragment: string): Promise<LinkedProgram | undefined>;
}
