import { expect, test } from "./support/site.ts";

const background = (page) =>
  page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);

test("the chapter list, the contents, a permalink and the pager lead where they say", async ({
  page,
}) => {
  await page.goto("./");
  await page.getByRole("navigation", { name: "Chapters" }).getByText("Division").click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Division");

  const entry = page.getByRole("navigation", { name: "On this page" }).getByRole("link").nth(2);
  await entry.click();
  await expect(page.locator(":target")).toHaveText(await entry.textContent());
  await expect(entry).toHaveAttribute("aria-current", "location");
  await expect(page.locator(":target ~ .permalink")).toHaveAttribute(
    "href",
    new URL(page.url()).hash,
  );

  await page.locator("a[rel=next]").click();
  await expect(page).toHaveURL(/\/amount\/$/);
  await page.locator("a[rel=prev]").click();
  await expect(page).toHaveURL(/\/division\/$/);
});

test("the chapter list shows both halves on a laptop, and lists the debates only among them", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto("./");
  const chapters = page.getByRole("navigation", { name: "Chapters" });
  const debates = chapters.locator('a[href*="/debates/"]');
  await expect(chapters.getByText("The guide")).toBeInViewport();
  await expect(debates).toHaveCount(1);
  await expect(debates).toBeInViewport();

  await debates.click();
  await chapters.locator('a[href$="/debates/division/"]').click();
  await expect(chapters.locator("[aria-current=page]")).toHaveAttribute(
    "href",
    /debates\/division/,
  );
  await chapters.getByText("The guide").click();
  await chapters.getByRole("link", { name: "Start here" }).click();
  await expect(page).toHaveURL(/\/start\/$/);
});

for (const shortcut of ["/", "Control+k"]) {
  test(`${shortcut} opens search, and a result lands on its section`, async ({ page }) => {
    await page.goto("./");
    await page.keyboard.press(shortcut);
    await page.keyboard.type("three thirds");
    await page.getByRole("dialog").locator('a[href*="/division/#"]').first().click();
    await expect(page).toHaveURL(/\/division\/#/);
    await expect(page.locator(":target")).toBeInViewport();
  });
}

test("search takes the dark theme, and Enter opens its first result", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("./");
  await page.keyboard.press("/");
  await page.keyboard.type("three thirds");
  const dialog = page.getByRole("dialog");
  await expect(dialog).toHaveCSS("background-color", await background(page));
  await expect(dialog.getByRole("link").first()).toHaveAttribute("href", /division/);
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/\/division\//);
});

test("the theme follows the system until the reader chooses, and is remembered", async ({
  page,
}) => {
  await page.goto("./");
  const light = await background(page);
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await background(page)).not.toBe(light);
  await page.getByRole("button", { name: "Switch between light and dark" }).click();
  await page.reload();
  expect(await background(page)).toBe(light);
});

test("a theme saved in format 1 applies", async ({ page }) => {
  await page.addInitScript(() => {
    localStorage["decimal-explainer:theme"] = '{"version":1,"theme":"dark"}';
  });
  await page.goto("./");
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
});

test("an unknown address gets the 404 page, whose footer says that the site is unofficial", async ({
  page,
}) => {
  const response = await page.goto("no/such/page/");
  expect(response.status()).toBe(404);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("No such page");
  await expect(page.getByRole("contentinfo")).toContainText(/unofficial.*Decimal, Stage/s);
});

test("the notices carry the licences of the libraries that the site ships", async ({ request }) => {
  const notices = await (await request.get("notices.txt")).text();
  for (const name of [
    "decimal.js",
    "@codemirror/view",
    "@babel/parser",
    "cldr-core",
    "mdast-util-to-markdown",
    "Open Font",
  ]) {
    expect(notices).toContain(name);
  }
});

test("the content security policy stops an inline script", async ({ page }) => {
  await page.goto("./");
  const ran = await page.evaluate(() => {
    document.body.appendChild(document.createElement("script")).append("window.ran = true");
    return "ran" in window;
  });
  expect(ran).toBe(false);
});

test.describe("on a phone without JavaScript", () => {
  test.use({ viewport: { width: 375, height: 700 }, javaScriptEnabled: false });

  test("both lists fold away, and open on demand", async ({ page }) => {
    await page.goto("division/");
    for (const name of ["Chapters", "On this page"]) {
      await expect(page.getByRole("navigation", { name })).toBeHidden();
      await page.getByRole("button", { name }).click();
      await expect(page.getByRole("navigation", { name })).toBeVisible();
    }
  });
});
