// All the script that a reader needs before showing an intent, as one request.
import "../cite/cite-controls.ts";
import "../example/live-example.ts";
import "../figures/live-figure.ts";
import "../playground/decimal-playground.ts";
import "./mend-fragment.ts";
import "./page-contents.ts";
import "./site-search.ts";
import "./theme-toggle.ts";
