import { AMOUNT_DEPARTURES } from "./amount.ts";
import { DECIMAL_DEPARTURES } from "./decimal.ts";
import type { Departure, DepartureKind, Draft } from "./departure.ts";
import { INTL_DEPARTURES } from "./intl.ts";
import { TRAILING_ZEROS_DEPARTURES } from "./trailing-zeros.ts";
import { UNIT_PROTOCOL_DEPARTURES } from "./unit-protocol.ts";

const departures = {
  ...DECIMAL_DEPARTURES,
  ...INTL_DEPARTURES,
  ...AMOUNT_DEPARTURES,
  ...TRAILING_ZEROS_DEPARTURES,
  ...UNIT_PROTOCOL_DEPARTURES,
};

export type DepartureId = keyof typeof departures;

/** Every departure by its id. Code that a program runs imports only the type of the ids. */
export const DEPARTURES: Readonly<Record<DepartureId, Departure>> = departures;

export const DEPARTURE_IDS = Object.keys(departures) as readonly DepartureId[];

const NOTES_PAGES: Readonly<Record<Draft, string>> = {
  decimal: "/spec-notes/decimal/",
  amount: "/spec-notes/amount/",
  keepTrailingZeros: "/spec-notes/trailing-zeros/",
  unitProtocol: "/spec-notes/unit-protocol/",
};

/** The address of a note, from the site's root. */
export function notePath({ draft, note }: Pick<Departure, "draft" | "note">): string {
  return `${NOTES_PAGES[draft]}#${note}`;
}

/** A note under /spec-notes/, as it bears on one run. Its `path` starts at the site's root. */
export interface SpecNote {
  readonly title: string;
  readonly path: string;
  /** A choice, if any of the note's departures that the run met is one. */
  readonly kind: DepartureKind;
  /** The sentence of each departure that the run met. */
  readonly sentences: readonly string[];
}

/** The notes on these departures, each once, in the register's order. */
export function notesOn(met: readonly DepartureId[]): SpecNote[] {
  const entries = DEPARTURE_IDS.filter((id) => met.includes(id)).map((id) => DEPARTURES[id]);
  const titles = new Map(entries.map((entry) => [notePath(entry), entry.title]));
  return [...titles].map(([path, title]) => {
    const ofNote = entries.filter((entry) => notePath(entry) === path);
    const kind = ofNote.some((entry) => entry.kind === "choice") ? "choice" : "slip";
    return { title, path, kind, sentences: ofNote.map((entry) => entry.sentence) };
  });
}
