// The part of Cite that every reader downloads. It waits for a click, a selection or a cited link.
import { copyCitation } from "./copy-citation.ts";
import { forwardIfMoved } from "./forward.ts";
import { pageSelection } from "../../common/every-page/page-selection.ts";
import { askToReload } from "../../common/every-page/this-build.ts";
import { publicOrigin } from "../../common/every-page/public-origin.ts";

const loadCite = (): Promise<typeof import("../on-demand/cite.ts")> =>
  import("../on-demand/cite.ts");

for (const button of document.querySelectorAll<HTMLButtonElement>("[data-cite]")) {
  const id = button.dataset.cite ?? "";
  button.disabled = false;
  button.addEventListener("click", () =>
    copyCitation(
      button,
      loadCite().then((cite) => cite.citePlace(id)),
    ),
  );
}

document.addEventListener("selectionchange", function loadQuoteControl() {
  if (!pageSelection()) return;
  document.removeEventListener("selectionchange", loadQuoteControl);
  import("../on-demand/quote-control.ts")
    .then(({ addQuoteControl }) =>
      addQuoteControl((button, passage) =>
        copyCitation(
          button,
          loadCite().then((cite) => cite.citePassage(passage)),
        ),
      ),
    )
    .catch(askToReload);
});

addEventListener("hashchange", forwardIfMoved);
if (!forwardIfMoved() && location.search.includes("cite=")) {
  import("../on-demand/open-citation.ts").catch(askToReload);
}

// print.css writes links out in full.
addEventListener("beforeprint", () =>
  document.querySelector("article")?.style.setProperty("--origin", `"${publicOrigin()}"`),
);
