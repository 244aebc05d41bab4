// Loaded by a link that has `?cite=`: shows the place as cited, and says whether it has changed.
import {
  readCited,
  readCitedInputs,
  readPackedEdits,
  type Cited,
} from "../../../formats/citation/citation-link.ts";
import type { Verdict } from "../../../formats/citation/verdict.ts";
import { announce } from "../../common/every-page/announce.ts";
import { askToReload } from "../../common/every-page/this-build.ts";
import { sourceView } from "../views/verdict-view.ts";
import { CitedNote, type Standing } from "./cited-note.ts";
import { CitedPlace } from "./cited-place.ts";
import { fetchRecord } from "./fetch-record.ts";
import { DAMAGED, judgeCitedPassage, judgeCitedPlace } from "./judge.ts";
import { offerCitedEdit } from "./offer-cited-edit.ts";
import { putAtPassage, putAtPlace } from "./place-note.ts";

type Parameters = ReadonlyMap<string, string>;

function failedToLoad(error: unknown): Verdict {
  console.error(error);
  void askToReload();
  return { kind: "unknown", reason: "Part of the site failed to load" };
}

/** The heading, example, figure or pointer that an id leads to, or else the page's title. */
function elementAt(id: string): HTMLElement | null {
  const element = document.getElementById(id);
  if (!element?.closest("article")) return document.getElementById("top");
  return element.dataset.renamed ? element.parentElement : element;
}

async function noteOn(verdict: Verdict, cited: Cited | undefined): Promise<CitedNote> {
  const isUnrecorded = cited && verdict.kind === "changed" && !verdict.lines;
  const record = isUnrecorded && (await fetchRecord().catch(() => undefined));
  return new CitedNote(verdict, record && sourceView(cited, record));
}

/** Puts a section, an example or a figure as it was cited, and keeps its note true from then on. */
async function openPlace(
  cited: Cited | undefined,
  element: HTMLElement,
  parameters: Parameters,
): Promise<CitedNote> {
  const place = new CitedPlace(element, parameters);
  let results: Standing["results"] = parameters.has("results") ? "pending" : "same";
  const notLoaded = (error: unknown): void => {
    failedToLoad(error);
    place.problem = "not-loaded";
  };
  let update = (): void => {};
  const [verdict] = await Promise.all([
    cited ? judgeCitedPlace(cited, element, parameters).catch(failedToLoad) : DAMAGED,
    place.open(() => update()).catch(notLoaded),
  ]);
  const note = await noteOn(verdict, cited);
  update = () => note.update({ shown: place.shown, problem: place.problem, results });

  async function compareResults(): Promise<void> {
    results = parameters.has("results") ? "pending" : "same";
    update();
    results = (await place.areResultsOther().catch(notLoaded)) ? "other" : "same";
    update();
  }

  note.element.addEventListener("click", async ({ target }) => {
    const action = (target as Element).closest("button")?.value;
    if (!action) return;
    document
      .querySelector<HTMLElement>(`[data-cite="${element.id}"]`)
      ?.focus({ preventScroll: true });
    if (action === "cited") return place.showAsCited().then(compareResults);
    await place.leave({ keeps: action === "keep" });
    history.replaceState(null, "", `${location.pathname}#${element.id}`);
    note.element.remove();
  });
  putAtPlace(note.element, element);
  // A pointer takes no room until it has a note.
  if (element.dataset.pointer) element.scrollIntoView();
  note.showFirstDifference();
  await Promise.all([compareResults(), offerCitedEdit(note.element, element, parameters)]);
  return note;
}

async function openCitation(parameter: string): Promise<void> {
  const cited = readCited(parameter);
  const element = elementAt(cited?.id ?? location.hash.slice(1));
  if (!element) return;
  const parameters = new Map(readCitedInputs(location.search));
  // A fragment that carries code names no element, and a chat program may have cut it off.
  if (readPackedEdits(location.hash) || !location.hash) element.scrollIntoView();

  const passage =
    cited &&
    (await judgeCitedPassage(cited, element, parameters.get("passage")).catch((error: unknown) => ({
      verdict: failedToLoad(error),
      range: undefined,
    })));
  if (!passage) return announce((await openPlace(cited, element, parameters)).summary);

  const note = await noteOn(passage.verdict, cited);
  // The browser's own search for the text fragment may have marked other words.
  document.documentElement.dataset.anchored = "";
  if (passage.range) putAtPassage(note.element, passage.range);
  else {
    putAtPlace(note.element, element);
    element.scrollIntoView();
  }
  note.showFirstDifference();
  announce(note.summary);
}

const parameter = new URLSearchParams(location.search).get("cite");
if (parameter !== null) void openCitation(parameter);
