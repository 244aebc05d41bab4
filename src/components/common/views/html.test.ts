import { expect, test } from "vitest";
import { deferred, html } from "./html.ts";

test("text is escaped, and markup made by html is not", () => {
  const text = `<a href='x'>"&`;
  expect(String(html`<p>${[html`<b>${text}</b>`, false, undefined, 0]}</p>`)).toBe(
    "<p><b>&#60;a href=&#39;x&#39;&#62;&#34;&#38;</b>0</p>",
  );
});

test("as a string, markup holds all that was deferred", () => {
  const later = (text) => deferred(html`<i data-deferred></i>`, () => html`<b>${text}</b>`);
  expect(String(html`<p>${later(later("<"))}!</p>`)).toBe("<p><b><b>&#60;</b></b>!</p>");
});

test("markup equals the same markup, unless part of it is still unknown", () => {
  const folded = () => html`a${deferred(html`<i data-deferred></i>`, () => "b")}`;
  expect(html`a${[html`b`, "c"]}`.equals(html`abc`)).toBe(true);
  expect(folded().equals(folded())).toBe(false);
});
