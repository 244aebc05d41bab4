import type { CheckPanel } from "../../check/on-demand/check-panel.ts";
import type { Session } from "./session.ts";

const panels = new WeakMap<Session, CheckPanel>();

/** An example's panel for the number check, which follows the session by itself once it is there. */
export async function checkPanel(root: HTMLElement, session: Session): Promise<CheckPanel> {
  const { CheckPanel } = await import("../../check/on-demand/check-panel.ts");
  const panel = panels.get(session) ?? new CheckPanel(root, session);
  panels.set(session, panel);
  return panel;
}
