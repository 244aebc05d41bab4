const NOTICE_STYLE =
  "position:fixed;inset:auto 0 0;z-index:2147483647;display:flex;gap:1em;align-items:center;" +
  "justify-content:space-between;padding:.6em 1em;border-top:1px solid;background:Canvas;" +
  "font:1rem sans-serif;white-space:pre-wrap;overflow-wrap:anywhere";

/**
 * A real dialog would block the page on every key, since each edit runs the program.
 * So `alert` shows a notice and goes on, and the two that ask say what they answered.
 */
export function replaceDialogs(): void {
  let notice: HTMLElement | undefined;

  function alert(message: unknown = ""): void {
    const text = `${message}`;
    console.log("alert: %s", text);
    notice?.remove();
    const shown = (notice = document.createElement("div"));
    shown.role = "alert";
    shown.style.cssText = NOTICE_STYLE;
    const close = Object.assign(document.createElement("button"), { textContent: "OK" });
    close.addEventListener("click", () => shown.remove());
    // In a shadow, so that the program's own selectors and styles do not meet it.
    shown.attachShadow({ mode: "open" }).append(text, close);
    document.documentElement.append(shown);
  }

  function answer<Answer>(name: string, question: unknown, given: Answer): Answer {
    console.warn("%s(%o) cannot wait for an answer here, and gave %o.", name, question, given);
    return given;
  }

  Object.assign(globalThis, {
    alert,
    confirm: (question = "") => answer("confirm", question, true),
    prompt: (question = "", preset?: unknown) =>
      answer("prompt", question, preset === undefined ? null : `${preset}`),
  });
}
