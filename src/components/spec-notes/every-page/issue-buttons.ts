import { announce } from "../../common/every-page/announce.ts";
import { copyText } from "../../common/every-page/clipboard.ts";
import { askToReload } from "../../common/every-page/this-build.ts";

for (const button of document.querySelectorAll<HTMLButtonElement>("[data-issue]")) {
  button.disabled = false;
  button.addEventListener("click", () => {
    delete button.dataset.failed;
    const issue = import("../on-demand/fetch-issue.ts").then(({ fetchIssue }) =>
      fetchIssue(button.dataset.issue ?? ""),
    );
    copyText(button, issue).catch((error: unknown) => {
      console.error(error);
      button.dataset.failed = "";
      announce("The issue failed to load. Try again, or reload the page.");
      void askToReload();
    });
  });
}
