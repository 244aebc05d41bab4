import type { Session } from "./session.ts";

/** Offers the example's `<iframe>` below it, after Share or Cite, until the next change. */
export function offerEmbed(session: Session): void {
  const offer = { label: "Copy embed code", action: "embed" };
  const text = "This example can also live in slides, or on another site.";
  session.dispatch({ type: "remarked", notice: { text, offer } });
}
