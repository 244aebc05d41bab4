import type { APIRoute } from "astro";
import { siteUrl } from "../../components/common/views/site-url.ts";
import { SUITE } from "../../components/implementers/suite/suite.ts";
import { vectorsJson } from "../../components/implementers/suite/vectors.ts";

export const GET: APIRoute = ({ site }) =>
  new Response(
    vectorsJson(SUITE, (path) => new URL(siteUrl(path), site).href),
    { headers: { "Content-Type": "application/json" } },
  );
