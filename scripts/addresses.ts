// Builds the site, and adds its new addresses to the ledger before they are checked.
import { build } from "astro";

process.env.ADD_ADDRESSES = "1";
await build({});
