import type { Element } from "hast";
import { matches } from "hast-util-select";
import { isControl, textOf } from "./content.ts";
import { readableDrawing } from "./figure-text.ts";

/** A copy without controls, pointers, comments and notices about scripts, and with each drawing made fit to read. */
export function readable(element: Element): Element {
  if (matches("pre", element)) return element;
  const children = element.children.flatMap((child): Element["children"] => {
    if (child.type !== "element") return child.type === "text" ? [child] : [];
    return isControl(child) || matches("noscript, [data-pointer]", child) ? [] : [readable(child)];
  });
  const copy = { ...element, children: setApart(children) };
  if (matches("td", element)) return onOneLine(copy);
  return matches(".figure-drawing", element) ? readableDrawing(copy) : copy;
}

/** Writes out the gaps that only CSS makes: between two labels, but not between runs of digits. */
function setApart(children: Element["children"]): Element["children"] {
  return children.flatMap((child, index): Element["children"] => {
    const previous = children[index - 1];
    if (child.type !== "element" || previous?.type !== "element") return [child];
    const areLabels =
      matches("span", previous) && matches("span, a", child) && /\p{L}{3}/u.test(textOf(previous));
    return areLabels ? [{ type: "text", value: " " }, child] : [child];
  });
}

/** A cell of Markdown has one line, so semicolons stand for the breaks. */
function onOneLine(cell: Element): Element {
  const lines = cell.children.filter(
    (child) => child.type === "element" && matches("div, p", child),
  );
  const children = cell.children.flatMap((child): Element["children"] =>
    lines.indexOf(child) > 0 ? [{ type: "text", value: "; " }, child] : [child],
  );
  return {
    ...cell,
    children: children.flatMap((child) =>
      lines.includes(child) ? (child as Element).children : child,
    ),
  };
}
