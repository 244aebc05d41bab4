// All the script that a reader needs before showing an intent, as one request.
import "../../cite/every-page/cite-controls.ts";
import "../../example/every-page/live-example.ts";
import "../../example/every-page/orphaned-edits.ts";
import "../../figures/every-page/live-figure.ts";
import "../../playground/every-page/decimal-playground.ts";
import "../../glossary/every-page/terms.ts";
import "../../implementers/every-page/library-benchmark.ts";
import "../../spec-notes/every-page/issue-buttons.ts";
import "./mend-fragment.ts";
import "./page-contents.ts";
import "../../search/every-page/site-search.ts";
import "./theme-toggle.ts";
