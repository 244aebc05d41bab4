import type { APIRoute } from "astro";
import { siteFonts } from "../build/fonts.ts";

/**
 * A face made from bytes is ready at once, so the first layout uses it. One in a style sheet, even
 * as a data URL, can arrive a frame later and shift the text.
 */
export const GET: APIRoute = async () => {
  const statements = (await siteFonts()).map(
    ({ family, base64 }) =>
      `document.fonts.add(new FontFace("${family}",Uint8Array.from(atob("${base64}"),c=>c.charCodeAt())));`,
  );
  return new Response(statements.join("\n"), { headers: { "Content-Type": "text/javascript" } });
};
