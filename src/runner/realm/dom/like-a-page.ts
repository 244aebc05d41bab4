// A program arrives after its document has loaded, and is no script of it. These make up for that.

const { defineProperty } = Object;

/** Fires the events of loading once the program's first task is over, and then resolves. */
export function loadAgain(): Promise<void> {
  const schedule = setTimeout.bind(globalThis);
  return new Promise((resolve) => {
    schedule(() => {
      document.dispatchEvent(new Event("DOMContentLoaded", { bubbles: true }));
      dispatchEvent(new Event("load"));
      resolve();
    });
  });
}

/** Shows a top-level name to inline handlers. Only a function replaces a global, as in a script. */
export function expose(
  name: string,
  isFunction: boolean,
  get: () => unknown,
  set?: (value: unknown) => void,
): void {
  if (name in globalThis && !isFunction) return;
  // `window.add = add` is no assignment to the constant.
  const replace = (value: unknown): unknown =>
    defineProperty(globalThis, name, { value, writable: true });
  Reflect.defineProperty(globalThis, name, { get, set: set ?? replace, configurable: true });
}

/** The sandbox refuses every navigation, and the browser would show that in place of the document. */
export function stayOnDocument(): void {
  HTMLFormElement.prototype.submit = () => {};
  const early = { capture: true };
  addEventListener(
    "submit",
    (event) => {
      const form = event.target as HTMLFormElement;
      const method = event.submitter?.getAttribute("formmethod") ?? form.getAttribute("method");
      if (method?.toLowerCase() !== "dialog") event.preventDefault();
    },
    early,
  );
  addEventListener(
    "click",
    (event) => {
      const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
      const href = link?.getAttribute("href") ?? undefined;
      if (href === undefined || link?.protocol === "javascript:") return;
      event.preventDefault();
      if (href.startsWith("#")) document.getElementById(href.slice(1))?.scrollIntoView();
    },
    early,
  );
}
