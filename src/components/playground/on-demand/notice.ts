// The line above the playground that says where the program is kept.
import type { TabProgram } from "../../../formats/stored/saved-program.ts";
import { html, type Html, type HtmlPart } from "../../common/views/html.ts";

const NOT_SAVING =
  "This browser is not saving your program: its storage is blocked or full. Share gives a link to it, and My programs can save it to a file, or delete others to make room.";

const button = (command: string, label: string, value = ""): Html =>
  html` <button type="button" class="control" data-command="${command}" value="${value}">${label}</button>`;

export function noticeView(
  { news, link, isInAddress }: TabProgram,
  { isSaved, hasOwnWork }: { isSaved: boolean; hasOwnWork: boolean },
): HtmlPart {
  const choices = link && [
    hasOwnWork && button("back", "Back to my program"),
    button("keep", "Keep as my program"),
  ];
  const warning = !isSaved && `${NOT_SAVING} `;
  switch (news?.kind) {
    case "error":
      return [warning, html`<span data-error>${news.text}</span>`];
    case "replaced":
      return [
        warning,
        "This is now your program. The earlier one stays under My programs.",
        button("back", "Open the earlier one", news.earlier),
      ];
    case "saved-in-link": {
      // The time shows that a second save has happened too.
      const time = new Date(news.at).toLocaleTimeString("en");
      const text = `Saved in the link at ${time}. The address now opens this program, and Share copies it.`;
      return [warning, text, choices];
    }
    default:
      return [
        warning,
        isInAddress && "This program and your edits to it live in the address.",
        choices,
      ];
  }
}
