import { programKey } from "../../../formats/stored/keys.ts";
import { writeSavedProgram } from "../../../formats/stored/saved-program.ts";
import { find } from "../../common/views/dom.ts";
import { html, setHtml } from "../../common/views/html.ts";
import { BROWSER } from "./browser-world.ts";
import { showDialog } from "./dialog.ts";
import { FileError, fileOf, readProgramFile } from "./program-files.ts";
import { savedPrograms, type ListedProgram } from "./saved-programs.ts";
import { isOwnWork } from "./tab-program.ts";
import type { Tab } from "./tab.ts";

const ABOUT =
  "This browser keeps what you write in any tab. It may clear that, as Safari does after a week, so save what matters to a file.";
const TIME = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

/** Names the program shown, moves programs to and from files, and lists those of all tabs. */
export function showProgramsDialog(parent: HTMLElement, tab: Tab): void {
  const dialog = showDialog(
    parent,
    { title: "My programs", about: ABOUT },
    html`<div class="fields"><label>Name <input type="text" maxlength="80" placeholder="Untitled" value="${tab.shown.title}"></label><button type="button" class="control save">Save to a file</button><button type="button" class="control choose">Open a file…</button><input type="file" accept=".js,.mjs,.cjs,.ts,.txt" hidden></div><ul></ul>`,
  );
  const list = (): void => find(dialog, "ul").replaceChildren(...rows(tab, dialog));
  list();

  const name = find<HTMLInputElement>(dialog, "[type=text]");
  name.addEventListener("input", () => {
    tab.rename(name.value);
    list();
  });
  name.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    // Or else the key would go on to press the button that opens this dialog.
    event.preventDefault();
    dialog.close();
  });
  find(dialog, ".save").addEventListener("click", () =>
    download(fileOf(tab.session.state, tab.shown.title)),
  );
  const picker = find<HTMLInputElement>(dialog, "[type=file]");
  find(dialog, ".choose").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    const [file] = picker.files ?? [];
    if (!file) return;
    dialog.close();
    void openFile(file, tab);
  });
  dialog.addEventListener("close", () => tab.keepIfUnsaved());
}

async function openFile(file: File, tab: Tab): Promise<void> {
  try {
    const { state, title } = await readProgramFile(file);
    const saved = savedPrograms(BROWSER.store).find(
      (each) => each.state.source === state.source && each.state.model === state.model,
    );
    if (saved?.title === title) tab.openSaved(saved);
    else tab.openNew(state, title);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    tab.say(error.message);
  }
}

function download(file: File): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  // Safari reads it only after the click has been handled.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Programs that have one name and one text share a row. */
function rows(tab: Tab, dialog: HTMLDialogElement): HTMLElement[] {
  const firstSource = tab.session.published.program.source;
  const programs = savedPrograms(BROWSER.store).filter((each) => isOwnWork(each, firstSource));
  const groups = Map.groupBy(programs, ({ title = "", state }) => `${title}\n${state.source}`);
  return [...groups.values()].map((copies) => rowFor(copies, tab, dialog));
}

function rowFor(copies: ListedProgram[], tab: Tab, dialog: HTMLDialogElement): HTMLElement {
  const [newest] = copies as [ListedProgram];
  const { state, title, savedAt, isFromLink } = newest;
  const isShown = state.source === tab.session.state.source && title === tab.shown.title;
  const facts = [
    savedAt > 0 ? TIME.format(savedAt) : "Earlier",
    isFromLink && "from a link",
    isShown && "open in this tab",
  ];
  const code = excerpt(state.source, tab.session.published.program.source);
  const row = document.createElement("li");
  setHtml(
    row,
    html`<button type="button" class="control open">${title && html`<strong>${title}</strong> `}<code>${code}</code> <span>${facts.filter(Boolean).join(" · ")}</span></button><button type="button" class="control delete">Delete</button>`,
  );
  const open = find<HTMLButtonElement>(row, ".open");
  open.addEventListener("click", () => {
    dialog.close();
    if (!isShown) tab.openSaved(newest);
  });
  const remove = find(row, ".delete");
  remove.hidden = isShown;
  remove.addEventListener("click", () => {
    open.disabled = !open.disabled;
    remove.textContent = open.disabled ? "Restore" : "Delete";
    for (const copy of copies) {
      BROWSER.store.write(programKey(copy.id), open.disabled ? undefined : writeSavedProgram(copy));
    }
  });
  return row;
}

/** Many programs begin as the first one does, so the reader's own lines tell them apart. */
function excerpt(source: string, firstSource: string): string {
  const lines = source.split("\n").filter((line) => line.trim());
  const given = new Set(firstSource.split("\n"));
  const own = lines.filter((line) => !given.has(line));
  const shown = (own.length > 0 ? own : lines).slice(0, 3).map((line) => line.slice(0, 120));
  return shown.join("\n") || "(empty)";
}
