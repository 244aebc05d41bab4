/** How long a download may take before the reader is told. */
export const PATIENCE_MS = 10_000;

const offer = { label: "Retry", action: "retry" };

export const LOAD_FAILURE = {
  text: "Part of the site failed to load, so this example cannot run.",
  offer,
};

export const OVERDUE = { text: "Part of the site is slow to load, or has stalled.", offer };
