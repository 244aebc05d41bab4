import { announce } from "../announce.ts";
import { copyText } from "../clipboard.ts";

/** Copies the citation that `write` makes. Call it within the click; the rest loads only then. */
export function copyCitation(
  button: HTMLElement,
  write: (cite: typeof import("./cite.ts")) => Promise<string>,
): void {
  delete button.dataset.failed;
  copyText(button, import("./cite.ts").then(write)).catch((error: unknown) => {
    console.error(error);
    button.dataset.failed = "";
    announce("Cite failed to load. Try again, or reload the page.");
  });
}
