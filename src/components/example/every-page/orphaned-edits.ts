// An example that was removed leaves a pointer, which offers the reader's edit of it.
import { siteUrl } from "../../common/views/site-url.ts";
import { EditStore } from "./saved-edits.ts";

for (const pointer of document.querySelectorAll<HTMLElement>("[data-pointer=removed]")) {
  const edit = new EditStore(`${pointer.dataset.page}#${pointer.id}`).load();
  if (edit?.source === undefined) continue;
  const link = document.createElement("a");
  const code = encodeURIComponent(edit.source.toWellFormed());
  link.href = siteUrl(`/playground/#code=${code}&model=${edit.model}`);
  link.textContent = "Open your edit of it in the playground.";
  pointer.append(" ", link);
}
