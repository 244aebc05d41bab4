// Builds the site, and records what is about to be published: its addresses and its wording.
import { build } from "astro";

process.env.ADD_ADDRESSES = "1";
await build({});
