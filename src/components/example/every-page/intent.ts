import { isMouseDown } from "../../common/every-page/mouse-button.ts";

/** Longer than it takes to cross an example with the pointer, or to pass it with the Tab key. */
const DWELL_MS = 300;
/** Further than a hand drifts while it turns the wheel. */
const DRIFT_PX = 10;

let latest: PointerEvent | undefined;
let atLastScroll: PointerEvent | undefined;
addEventListener("pointermove", (event) => (latest = event));
addEventListener("scroll", () => (atLastScroll = latest));

function hasMovedSinceScroll({ x, y }: PointerEvent): boolean {
  return !atLastScroll || Math.hypot(x - atLastScroll.x, y - atLastScroll.y) > DRIFT_PX;
}

/**
 * Calls `prepare` once the reader seems about to edit `example`: they have moved the pointer onto
 * it, touched it or focused its code, and stayed. Scrolling never counts, nor does selecting, which
 * may be only to copy, nor anything under Save-Data. A failure is silent, since a click will try
 * again and report it.
 */
export function watchIntent(
  example: HTMLElement,
  listing: HTMLElement,
  prepare: () => Promise<unknown>,
): void {
  let isBusy = false;

  function prepareIf(hasStayed: () => boolean): void {
    if (isBusy) return;
    isBusy = true;
    setTimeout(() => {
      const { connection, onLine } = navigator as Navigator & {
        connection?: { saveData: boolean };
      };
      const isSelecting = isMouseDown() || getSelection()?.type === "Range";
      isBusy = hasStayed() && !isSelecting && onLine && !connection?.saveData;
      if (isBusy) prepare().catch(() => {});
    }, DWELL_MS);
  }

  example.addEventListener("pointermove", (event) => {
    const top = scrollY;
    if (event.pointerType === "touch" || !hasMovedSinceScroll(event)) return;
    // The controls need neither the editor nor Babel, and would wait behind them.
    prepareIf(() => scrollY === top && example.matches(":hover:not(:has(.example-bar:hover))"));
  });

  // A browser cancels the pointer of a touch that turns into a scroll.
  let isSwipe = false;
  example.addEventListener("pointercancel", () => (isSwipe = true));
  example.addEventListener("pointerdown", ({ pointerType }) => {
    isSwipe = false;
    if (pointerType === "touch") prepareIf(() => !isSwipe);
  });

  listing.addEventListener("focus", () => prepareIf(() => example.matches(":focus-within")));
}
