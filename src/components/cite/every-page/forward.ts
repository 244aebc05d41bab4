import { textFragment } from "../../common/every-page/text-fragment.ts";

const CITED_ID = /(?<=cite=[^&]*\.)[\w-]+(?=&|$)/;

/** Sends a moved address on to its new place, with all that it carries. False if it has not moved. */
export function forwardIfMoved(): boolean {
  const { search, hash } = location;
  const citedId = CITED_ID.exec(search)?.[0];
  // A chat program may have cut the fragment off, or added punctuation to it.
  const [, id = citedId, edits = ""] = /^#([\w-]*[a-z\d])((?:\/|%2F).*)?/i.exec(hash) ?? [];
  const pointer = document.getElementById(id ?? "");
  if (!pointer?.matches("[data-pointer=moved]")) return false;

  const target = new URL((pointer as HTMLAnchorElement).href);
  // The citation of another place on this page does not go along.
  if (id === (citedId ?? id)) target.search = search.replace(CITED_ID, target.hash.slice(1));
  location.replace(target + edits + textFragment());
  return true;
}
