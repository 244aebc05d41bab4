import type { APIRoute } from "astro";
import { FONT_STYLES } from "../components/shell/fonts.ts";

export const GET: APIRoute = () =>
  new Response(FONT_STYLES, { headers: { "Content-Type": "text/css" } });
