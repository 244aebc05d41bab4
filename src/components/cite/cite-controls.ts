// The part of Cite that every reader downloads. It waits for a click, a selection or a cited link.
import { copyCitation } from "./copy-citation.ts";
import { publicOrigin } from "./origin.ts";

for (const button of document.querySelectorAll<HTMLButtonElement>("[data-cite]")) {
  const id = button.dataset.cite ?? "";
  button.disabled = false;
  button.addEventListener("click", () => copyCitation(button, (cite) => cite.citePlace(id)));
}

document.addEventListener("selectionchange", function loadQuoteControl() {
  if (getSelection()?.isCollapsed) return;
  document.removeEventListener("selectionchange", loadQuoteControl);
  import("./passage/quote-control.ts").catch(console.error);
});

if (location.search.includes("cite=")) import("./show-verdict.ts").catch(console.error);

// print.css writes links out in full.
addEventListener("beforeprint", () =>
  document.querySelector("article")?.style.setProperty("--origin", `"${publicOrigin()}"`),
);
