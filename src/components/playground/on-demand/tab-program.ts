// Which saved program a tab's changes go to. No change may cost the reader a program by accident,
// and none may add a copy for nothing.
import type { PlaygroundState } from "../../../formats/example/playground-view.ts";
import type { SavedProgram, TabProgram } from "../../../formats/stored/saved-program.ts";

/** Leaves the saved program as it stands. The next change starts another. */
export function setAside(program: TabProgram): TabProgram {
  return { ...program, savedId: undefined, title: undefined, writtenSource: undefined };
}

/** Whether another tab has written to the saved program since this one read or wrote it. */
export function isTaken(program: TabProgram, saved: SavedProgram | undefined): boolean {
  const known = program.writtenSource ?? program.state.source;
  return saved !== undefined && saved.state.source !== known;
}

/** The program after a change. `saved` is what storage holds under its ID. */
export function withState(
  program: TabProgram,
  state: PlaygroundState,
  saved: SavedProgram | undefined,
): TabProgram {
  const title = saved?.title ?? program.title;
  // Who opens a program and at once types or pastes over it means to start another.
  const isReplaced =
    program.writtenSource === undefined && replacesMost(program.state.source, state.source);
  if (isReplaced) return { ...setAside(program), state };
  if (isTaken(program, saved)) {
    return { ...setAside(program), state, title: program.title && `${program.title} (copy)` };
  }
  return { ...program, state, title };
}

/** Whether there is anything of the reader's to list: a name, or code that was not given to them. */
export function isOwnWork(
  { state, title }: Pick<SavedProgram, "state" | "title">,
  givenSource: string,
): boolean {
  return title !== undefined || (state.source !== givenSource && state.source.trim() !== "");
}

function replacesMost(before: string, after: string): boolean {
  const shorter = Math.min(before.length, after.length);
  let kept = 0;
  while (kept < shorter && before[kept] === after[kept]) kept++;
  for (let end = -1; kept < shorter && before.at(end) === after.at(end); end--) kept++;
  return kept < before.length / 2;
}
