import { find } from "../../common/views/dom.ts";

const KEY_STEP_PX = 32;
const KEYS: Readonly<Record<string, number>> = {
  ArrowLeft: -KEY_STEP_PX,
  ArrowUp: -KEY_STEP_PX,
  ArrowRight: KEY_STEP_PX,
  ArrowDown: KEY_STEP_PX,
  Home: -Infinity,
  End: Infinity,
};

/** Panes that share one length, side by side or one below another. */
interface Stack {
  readonly panes: readonly HTMLElement[];
  readonly isAcross: boolean;
}

/** Keeps a divider between each two panes in sight, to move by pointer or by keys. */
export function addPaneDividers(root: HTMLElement): void {
  const code = find(root, ".example-code");
  const outputs = find(root, ".example-outputs");
  // The number check adds a pane later.
  const all = (): HTMLElement[] => [
    code,
    outputs,
    ...outputs.querySelectorAll<HTMLElement>(":scope > :not(.pane-divider)"),
  ];
  let arranged: string | undefined;
  let dividers: Divider[] = [];

  function stacks(): Stack[] {
    const inSight = all().filter((pane) => pane.offsetHeight > 0);
    // A column, on a phone too, gives the outputs no box of their own.
    if (!inSight.includes(outputs)) return [{ panes: inSight, isAcross: false }];
    return [
      { panes: inSight.filter((pane) => pane === code || pane === outputs), isAcross: true },
      { panes: inSight.filter((pane) => pane.parentElement === outputs), isAcross: false },
    ];
  }

  const observer = new ResizeObserver(() => {
    const now = stacks();
    const key = now.map(({ panes }) => panes.map((pane) => pane.className.split(" ")[0])).join(";");
    if (key !== arranged) {
      arranged = key;
      for (const divider of dividers) divider.element.remove();
      dividers = now.flatMap((stack) =>
        stack.panes.slice(1).map((_, index) => new Divider(stack, index)),
      );
    }
    for (const divider of dividers) divider.showValue();
  });
  for (const pane of all()) observer.observe(pane);
}

class Divider {
  readonly element = document.createElement("div");
  readonly #stack: Stack;
  readonly #pair: readonly [HTMLElement, HTMLElement];

  constructor(stack: Stack, index: number) {
    const { element } = this;
    this.#stack = stack;
    this.#pair = stack.panes.slice(index, index + 2) as [HTMLElement, HTMLElement];
    element.className = "pane-divider";
    element.role = "separator";
    element.tabIndex = 0;
    element.ariaOrientation = stack.isAcross ? "vertical" : "horizontal";
    element.ariaLabel = `Size of the ${this.#pair[0].classList[0]?.replace("example-", "")} pane`;
    this.#pair[1].before(element);

    element.addEventListener("pointerdown", (event) => {
      // Or else the drag would select text.
      event.preventDefault();
      element.setPointerCapture(event.pointerId);
      element.focus({ preventScroll: true });
    });
    element.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
      if (!element.hasPointerCapture(pointerId)) return;
      const { x, y } = element.getBoundingClientRect();
      this.#move(stack.isAcross ? clientX - x : clientY - y);
    });
    element.addEventListener("dblclick", () => this.#restore());
    element.addEventListener("keydown", (event) => {
      const distance = KEYS[event.key];
      if (distance) this.#move(distance);
      else if (event.key === "Enter") this.#restore();
      else return;
      event.preventDefault();
    });
  }

  showValue(): void {
    const [before, after] = this.#pair.map((pane) => this.#sizeOf(pane)) as [number, number];
    this.element.ariaValueNow = String(Math.round((100 * before) / (before + after)));
  }

  /** Each direction has its own property, so that a size outlasts a change of layout. */
  get #property(): string {
    return this.#stack.isAcross ? "--width-share" : "--height-share";
  }

  #sizeOf(pane: HTMLElement): number {
    return pane.getBoundingClientRect()[this.#stack.isAcross ? "width" : "height"];
  }

  /** How much a pane can give before it reaches the least size that the style sheet allows. */
  #spareOf(pane: HTMLElement): number {
    const least = getComputedStyle(pane)[this.#stack.isAcross ? "minWidth" : "minHeight"];
    return Math.max(this.#sizeOf(pane) - (parseFloat(least) || 0), 0);
  }

  #move(wanted: number): void {
    const [before, after] = this.#pair;
    const { panes } = this.#stack;
    const distance = Math.min(Math.max(wanted, -this.#spareOf(before)), this.#spareOf(after));
    const sizes = panes.map(
      (pane) => this.#sizeOf(pane) + (pane === before ? distance : pane === after ? -distance : 0),
    );
    // Shares average 1, which is what a pane that opens later has.
    const mean = sizes.reduce((sum, size) => sum + size) / sizes.length;
    for (const [index, size] of sizes.entries()) {
      panes[index]?.style.setProperty(this.#property, String(size / mean));
    }
  }

  #restore(): void {
    for (const pane of this.#stack.panes) pane.style.removeProperty(this.#property);
  }
}
