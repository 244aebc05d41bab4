import { axeViolations } from "./support/axe.ts";
import { exampleOn } from "./support/example.ts";
import { saveData } from "./support/save-data.ts";
import { expect, test } from "./support/site.ts";

const traceButtons = (example) => example.root.getByRole("button", { name: /^Trace the steps/ });

test("the steps and their trace load only when asked for, and need no editor", async ({ page }) => {
  const loaded = [];
  page.on("request", (request) =>
    loaded.push(...(/\/(steps|trace-panel|editor)\.[^/]*js$/.exec(request.url())?.slice(1) ?? [])),
  );
  await saveData(page);
  await page.goto("./");
  const example = exampleOn(page, "tenths");
  await example.button("Compare").click();
  await example.done();
  expect(loaded).toEqual([]);

  await example.root.getByRole("combobox").selectOption("steps");
  await expect(example.root.locator(".standings")).toContainText("Draft’s steps · as written");
  await expect(example.root.locator("thead th")).toHaveCount(4);
  expect(loaded).toEqual(["steps"]);
  await traceButtons(example).first().click();
  await expect(example.root.locator(".example-trace")).toContainText("RoundToDecimalDomain");
  expect(loaded).toEqual(["steps", "trace-panel"]);
});

test("a trace opens by keyboard, links to the step that loses the sign, and follows edits @engines", async ({
  page,
}) => {
  await page.goto(
    `./playground/#code=${encodeURIComponent('new Decimal("-17").toString();')}&model=steps`,
  );
  const example = exampleOn(page);
  const trace = example.root.locator(".example-trace");
  await expect(example.results).toHaveText(['"17"']);
  await example.open();
  await example.done();
  await traceButtons(example).press("Enter");
  await expect(trace).toBeFocused();
  const slips = trace.getByRole("list", { name: "Where the steps go wrong" });
  await expect(slips).toHaveText(/^DecimalToDecimalString, step 17\.b: The minus sign is lost/);
  await expect(slips.getByRole("link")).toHaveAttribute(
    "href",
    /blob\/109b67e\w+\/spec\.emu#L278$/,
  );
  await expect(trace.locator(".passed").filter({ hasText: "do not" }).first()).toHaveText(
    /^\d+–\d+do not apply$/,
  );
  await expect(trace.getByText('prefix = "-"')).toBeVisible();
  expect(await axeViolations(page, "live-example")).toEqual([]);

  await example.run('new Decimal("<b>1</b>");');
  await expect(trace.locator("summary")).toHaveText('new Decimal("<b>1</b>") throws SyntaxError');
  await trace.press("Escape");
  await expect(trace).toHaveCount(0);
  await expect(traceButtons(example)).toBeFocused();
});

test("a spec note's published result opens its trace without running anything", async ({
  page,
}) => {
  await page.goto("./spec-notes/decimal/");
  const example = exampleOn(page, "sign-and-digits");
  await traceButtons(example).first().click();
  await expect(example.root.locator(".example-trace .slips")).toContainText("step 17.b");
  await expect(example.root).toHaveAttribute("data-state", "static");
  await example.run('new Decimal("1.5").toFixed({ digits: 2 });');
  await expect(example.root.locator(".example-trace .slips")).toContainText("toFixed, step 25");
});

test("the later steps say which text they are, and a trace follows an Amount to it", async ({
  page,
}) => {
  const code =
    "const debt = new Amount(-12.5, { fractionDigits: 2 });\nconst one = new Amount(1);\ndebt;\none;";
  await page.goto(`./playground/#code=${encodeURIComponent(code)}&model=steps-later`);
  const example = exampleOn(page);
  const trace = example.root.locator(".example-trace");
  await expect(example.results).toHaveText(['Amount("1.250e+1")', "Amount(1)"]);
  await expect(example.root).toContainText("0069735, not known to be merged");
  await traceButtons(example).first().click();
  await expect(trace.locator("> details > summary")).toHaveText([/^new Amount\(-12\.5,/]);
  await expect(trace.locator(".slips a")).toHaveText("RoundAmountValue, step 3.a.iv");
  await expect(trace.locator(".slips a")).toHaveAttribute("href", /0069735\w+\/spec\.emu#L253$/);
  await traceButtons(example).last().click();
  await expect(trace.locator("> details > summary")).toHaveText([/^new Amount\(1\)/]);
});
