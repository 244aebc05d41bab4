import type { APIRoute } from "astro";
import { siteFonts } from "../build/fonts.ts";

/** The fonts for a reader without JavaScript. */
export const GET: APIRoute = async () => {
  const rules = (await siteFonts()).map(
    ({ family, base64 }) =>
      `@font-face{font-family:"${family}";src:url(data:font/woff2;base64,${base64})}`,
  );
  return new Response(rules.join("\n"), { headers: { "Content-Type": "text/css" } });
};
