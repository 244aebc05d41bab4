// The keys of localStorage and sessionStorage. They stand apart from the formats, which not every page loads.
// Two of them say "draft" for a program of the playground, as the releases that wrote them did.
const PREFIX = "decimal-explainer:";

/** The key of the first release's one program, and the start of every later program's. */
export const PROGRAM_KEY = `${PREFIX}draft`;
export const THEME_KEY = `${PREFIX}theme`;
/** Names the program that a tab's bare address shows. */
export const OWN_PROGRAM_KEY = `${PREFIX}own-program`;

/** The name of the program that a tab starts with. Each later one is named by a new ID. */
export const FIRST_IN_TAB = "draft";

export function newId(): string {
  return Math.random().toString(36).slice(2);
}

/** The first release's program has the empty ID. */
export function programKey(id: string): string {
  return id ? `${PROGRAM_KEY}:${id}` : PROGRAM_KEY;
}

export function tabKey(programName: string): string {
  return `${PREFIX}tab:${programName}`;
}

/** `address` is the example's page and fragment, such as `/division/#thirds`. */
export function editKey(address: string): string {
  return `${PREFIX}edit:${address}`;
}

export function unfinishedKey(sourceChecksum: string): string {
  return `${PREFIX}unfinished:${sourceChecksum}`;
}
