import { drawing, openPlayground } from "./support/playground.ts";
import { expect, test } from "./support/site.ts";

test("code written for a page works in the DOM pane @engines", async ({ page }) => {
  const example = await openPlayground(page);
  await example.run(`let count = 0;
const name = "kept", twice = () => (count *= 2);
window.twice = twice;
function add() { document.querySelector("output").value = ++count; }
document.addEventListener("DOMContentLoaded", () => {
  document.body.innerHTML = \`<output></output><button onclick="add()">Add</button>
    <button onclick="twice(); count += 10; add()">More</button>
    <form><input aria-label="Price" value="2"><button>Send</button></form><a href="#">Top</a>\`;
  document.forms[0].onsubmit = ({ target }) => alert("Paid <b>" + target[0].value);
});
window.onload = () => console.log("loaded", document.forms.length, window.name);`);
  await expect(example.logs).toHaveText(["loaded 1"]);

  const pane = drawing(page);
  await pane.getByRole("button", { name: "Add" }).click();
  await expect(pane.locator("output")).toHaveText("1");
  await pane.getByRole("button", { name: "More" }).click();
  await expect(pane.locator("output")).toHaveText("13");

  await pane.getByRole("button", { name: "Send" }).click();
  await expect(pane.getByRole("alert")).toContainText("Paid <b>2");
  await pane.getByRole("button", { name: "OK" }).click();
  await expect(pane.getByRole("alert")).toHaveCount(0);
  await pane.getByRole("link").click();
  await pane.getByLabel("Price").press("Enter");
  await expect(example.logs).toHaveText(["loaded 1", "alert: Paid <b>2", "alert: Paid <b>2"]);
  await pane.getByRole("button", { name: "Add" }).click();
  await expect(pane.locator("output")).toHaveText("14");
  await expect(example.errors).toHaveCount(0);
});

test("the program after an endless loop that appends draws at once", async ({ page }) => {
  const example = await openPlayground(page);
  const append =
    'document.body.append(Object.assign(document.createElement("p"), { textContent: i }));';
  await example.run(`for (let i = 0; ; i++) ${append}`);
  await expect(example.root).toContainText("3 s");
  await example.run(`for (let i = 0; i < 2; i++) ${append}`);
  await expect(drawing(page).locator("p")).toHaveText(["0", "1"]);
});
