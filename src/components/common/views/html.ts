import { whenSeen } from "./when-seen.ts";

interface Deferred {
  readonly standIn: string;
  draw(): HtmlPart;
}

type Piece = string | Deferred;

/** Markup that is safe to insert. Only this module makes it, so a reader's text always stays text. */
class Html {
  readonly #pieces: readonly Piece[];

  constructor(pieces: readonly Piece[]) {
    this.#pieces = pieces;
  }

  get pieces(): readonly Piece[] {
    return this.#pieces;
  }

  /** What is deferred is unknown, so it equals only itself. */
  equals({ pieces }: Html): boolean {
    return pieces.length === this.#pieces.length && pieces.every((p, at) => p === this.#pieces[at]);
  }

  /** The whole markup, with nothing deferred: a built page must work without a script. */
  toString(): string {
    return this.#pieces
      .map((piece) => (typeof piece === "string" ? piece : String(html`${piece.draw()}`)))
      .join("");
  }
}

export type { Html };

export type HtmlPart = Html | string | number | false | undefined | readonly HtmlPart[];

/** A template that escapes what it interpolates. The build and the browser draw with the same ones. */
export function html(strings: TemplateStringsArray, ...parts: HtmlPart[]): Html {
  const pieces: Piece[] = [];
  let markup = "";
  function add(part: HtmlPart): void {
    if (part === false || part === undefined) return;
    if (typeof part !== "object") markup += escaped(String(part));
    else if (!(part instanceof Html)) part.forEach(add);
    else {
      for (const piece of part.pieces) {
        if (typeof piece === "string") markup += piece;
        else {
          pieces.push(markup, piece);
          markup = "";
        }
      }
    }
  }
  strings.forEach((literal, index) => {
    markup += literal;
    add(parts[index]);
  });
  return new Html([...pieces, markup]);
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Markup that `setHtml` draws only `whenSeen`, in place of one element that has `data-deferred`. */
export function deferred(standIn: Html, draw: () => HtmlPart): Html {
  return new Html([{ standIn: String(standIn), draw }]);
}

export function setHtml(element: Element, content: HtmlPart): void {
  const { pieces } = html`${content}`;
  element.innerHTML = pieces.map((p) => (typeof p === "string" ? p : p.standIn)).join("");
  const later = pieces.filter((piece) => typeof piece !== "string");
  if (later.length === 0) return;
  const root = element instanceof HTMLTemplateElement ? element.content : element;
  root.querySelectorAll("[data-deferred]").forEach((standIn, index) =>
    whenSeen(standIn, () => {
      // Only a template parses a table's rows and cells on their own.
      const template = document.createElement("template");
      setHtml(template, later[index]?.draw());
      standIn.replaceWith(template.content);
    }),
  );
}
