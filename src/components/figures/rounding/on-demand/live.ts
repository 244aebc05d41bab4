import { toPlainString, type FiniteNumeral } from "../../../../runtime/numeral.ts";
import { find } from "../../../common/views/dom.ts";
import { InputError } from "../../views/figure.ts";
import { shownLine } from "../views/draw.ts";
import { fromUnits, GAPS, nudge, readValue, valueAt } from "../views/number-line.ts";

export { draw } from "../views/draw.ts";

/** How many tenths of a gap each key moves the value. */
const KEYS: Readonly<Record<string, number>> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};
/** How far along the line each key puts the value. */
const ENDS: Readonly<Record<string, number>> = { Home: 0, End: 1 };

/** Lets a pointer, a finger or the keyboard move the value. All three write to its text field. */
export function enhance(root: HTMLElement): void {
  const field = find<HTMLInputElement>(root, "[name=value]");
  followPointer(root, field, addSlider(root, field));
}

function enter(field: HTMLInputElement, text: string): void {
  if (field.value === text) return;
  field.value = text;
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

function followPointer(root: HTMLElement, field: HTMLInputElement, slider: HTMLElement): void {
  // Each move replaces what is inside the drawing, so the drawing itself holds the pointer.
  const drawing = find(root, ".figure-drawing");
  let before: string | undefined;

  function follow({ clientX, pointerId }: PointerEvent): void {
    if (!drawing.hasPointerCapture(pointerId)) return;
    const { left, width } = find(root, ".line-track").getBoundingClientRect();
    enter(field, toPlainString(valueAt(shownLine(root), (clientX - left) / width)));
  }

  drawing.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !(event.target as Element).closest(".line-track")) return;
    before = field.value;
    drawing.setPointerCapture(event.pointerId);
    // A touch may yet turn out to be a scroll.
    if (event.pointerType !== "touch") follow(event);
  });
  drawing.addEventListener("pointermove", follow);
  drawing.addEventListener("pointerup", (event) => {
    follow(event);
    // The arrow keys go on from where the drag ended.
    if (before !== undefined) slider.focus({ preventScroll: true });
    before = undefined;
  });
  drawing.addEventListener("pointercancel", () => {
    enter(field, before ?? field.value);
    before = undefined;
  });
}

/** The slider stands outside the drawing to keep its focus. The handle shows that focus. */
function addSlider(root: HTMLElement, field: HTMLInputElement): HTMLElement {
  const drawing = find(root, ".figure-drawing");
  const slider = Object.assign(document.createElement("div"), {
    className: "line-slider",
    role: "slider",
    ariaLabel: "Value on the number line",
    tabIndex: 0,
  });

  function current(): FiniteNumeral {
    try {
      return readValue(field.value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return valueAt(shownLine(root), 0.5);
    }
  }

  function describe(): void {
    const { first, places } = shownLine(root);
    slider.ariaValueMin = toPlainString(fromUnits(first, places));
    slider.ariaValueMax = toPlainString(fromUnits(first + GAPS, places));
    slider.ariaValueNow = slider.ariaValueText = toPlainString(current());
  }

  slider.addEventListener("keydown", (event) => {
    const line = shownLine(root);
    const [tenths, end] = [KEYS[event.key], ENDS[event.key]];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (tenths !== undefined) enter(field, toPlainString(nudge(current(), line.places, tenths)));
    else if (end !== undefined) enter(field, toPlainString(valueAt(line, end)));
    else return;
    event.preventDefault();
  });
  new MutationObserver(describe).observe(drawing, { childList: true });
  describe();
  drawing.before(slider);
  return slider;
}
