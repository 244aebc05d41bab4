import type { APIRoute } from "astro";
import { getStarters } from "../../../build/pages.ts";

/** The name and address of every example, for the playground's "More examples". */
export const GET: APIRoute = async () => Response.json(await getStarters());
