import type { Html } from "../../common/views/html.ts";

/** The values of a figure's controls, by their `name`. An unchecked box is absent. */
export type FigureInputs = Readonly<Record<string, string | undefined>>;

/** What `figures/NAME/on-demand/live.ts` exports, for the browser to redraw the figure. */
export interface FigureModule {
  /** Throws an InputError for input that it cannot draw. `root` is absent at build time. */
  draw(inputs: FigureInputs, root?: HTMLElement): Html | Promise<Html>;
  /** Adds what form controls cannot do, such as dragging. It redraws by firing "input". */
  enhance?(root: HTMLElement): void;
}

/** What the reader entered cannot be drawn. The message says why; the last drawing stays. */
export class InputError extends Error {}
