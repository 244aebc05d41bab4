// The pane toggles and the layout switch. CSS arranges the panes from the root's attributes.
import {
  isPane,
  readView,
  type Pane,
  type PlaygroundView,
} from "../../../formats/example/playground-view.ts";

export function withPane({ panes, layout }: PlaygroundView, pane: Pane): PlaygroundView {
  return { layout, panes: panes.includes(pane) ? panes : [...panes, pane] };
}

/** The view that a button of the bar asks for, if it is one of these. */
export function viewAfter(view: PlaygroundView, button: HTMLElement): PlaygroundView | undefined {
  const { toggles: pane, layout } = button.dataset;
  if (layout) return readView({ panes: view.panes, layout });
  if (!isPane(pane)) return undefined;
  if (!view.panes.includes(pane)) return withPane(view, pane);
  // The last pane stays.
  const others = view.panes.filter((each) => each !== pane);
  return others.length > 0 ? { layout: view.layout, panes: others } : undefined;
}

export function showView(root: HTMLElement, { panes, layout }: PlaygroundView): void {
  Object.assign(root.dataset, { layout, panes: panes.join(" ") });
  for (const button of root.querySelectorAll<HTMLElement>(".playground-bar [aria-pressed]")) {
    const { toggles: pane, layout: itsLayout } = button.dataset;
    button.ariaPressed = String(isPane(pane) ? panes.includes(pane) : itsLayout === layout);
  }
}
