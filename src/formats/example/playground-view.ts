import type { ExampleState } from "./published.ts";

export const PANES = {
  editor: "Editor",
  console: "Console",
  compiled: "Compiled",
  dom: "DOM",
} as const;

export type Pane = keyof typeof PANES;

/** Which panes the playground shows, and whether side by side or one below another. */
export interface PlaygroundView {
  readonly panes: readonly Pane[];
  readonly layout: "row" | "column";
}

/** What a link or a saved program holds. */
export type PlaygroundState = ExampleState & PlaygroundView;

export const DEFAULT_VIEW: PlaygroundView = { panes: ["editor", "console"], layout: "row" };

export function isPane(candidate: unknown): candidate is Pane {
  return typeof candidate === "string" && Object.hasOwn(PANES, candidate);
}

/** A view from a link or from storage, with defaults for what is missing. */
export function readView({ panes, layout }: { panes?: unknown; layout?: unknown }): PlaygroundView {
  const known = Array.isArray(panes) ? panes.filter(isPane) : [];
  return {
    panes: known.length > 0 ? known : DEFAULT_VIEW.panes,
    layout: layout === "row" || layout === "column" ? layout : DEFAULT_VIEW.layout,
  };
}
