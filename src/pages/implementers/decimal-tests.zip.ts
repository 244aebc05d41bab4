import type { APIRoute } from "astro";
import { siteUrl } from "../../components/common/views/site-url.ts";
import { suiteArchive } from "../../components/implementers/suite/archive.ts";

export const GET: APIRoute = ({ site }) =>
  new Response(
    suiteArchive((path) => new URL(siteUrl(path), site).href),
    { headers: { "Content-Type": "application/zip" } },
  );
