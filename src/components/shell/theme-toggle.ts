import { find } from "../dom.ts";
import { writeStored } from "../storage.ts";

class ThemeToggle extends HTMLElement {
  connectedCallback(): void {
    const button = find<HTMLButtonElement>(this, "button");
    button.disabled = false;
    button.addEventListener("click", () => {
      const { dataset } = document.documentElement;
      const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
      const theme = (dataset.theme ?? system) === "dark" ? "light" : "dark";
      dataset.theme = theme;
      // Choosing the system's theme goes back to following it.
      writeStored("theme", theme === system ? undefined : { version: 1, theme });
    });
  }
}

customElements.define("theme-toggle", ThemeToggle);
