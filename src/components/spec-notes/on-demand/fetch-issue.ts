import { publicOrigin } from "../../common/every-page/public-origin.ts";
import { issueOf } from "./issue-text.ts";

/** The note with this id on this page, as an issue. */
export async function fetchIssue(note: string): Promise<string> {
  const response = await fetch("index.md");
  if (!response.ok) throw new Error("The page's index.md did not load. Only a build has it.");
  return issueOf(await response.text(), note, publicOrigin());
}
