import type { APIRoute } from "astro";
import { examplesOf, pageRoutes, type Page } from "../../build/pages.ts";

export const getStaticPaths = pageRoutes;

export const GET: APIRoute<{ page: Page }> = async ({ props }) =>
  Response.json(await examplesOf(props.page));
