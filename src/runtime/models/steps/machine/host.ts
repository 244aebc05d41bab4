import type { ModelSetup } from "../../on-demand.ts";

/** What the steps take from outside the drafts. Each realm fills its own, as it installs the model. */
export const host = {} as Pick<ModelSetup, "conversions" | "localeFormat">;
