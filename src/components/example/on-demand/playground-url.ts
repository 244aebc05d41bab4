import { encodeLink } from "../../../formats/share-link/share-link.ts";
import { siteUrl } from "../../common/views/site-url.ts";

/** The full address that opens a state in the playground. */
export async function playgroundUrl(state: Parameters<typeof encodeLink>[0]): Promise<string> {
  return `${location.origin}${siteUrl("/playground/")}#${await encodeLink(state)}`;
}
