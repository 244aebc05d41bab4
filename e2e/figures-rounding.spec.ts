import { expect, test } from "./support/site.ts";

async function openFigure(page, path) {
  await page.goto(path);
  const figure = page.locator("live-figure");
  await figure.scrollIntoViewIfNeeded();
  await expect(figure.getByRole("textbox").first()).toBeEnabled();
  return figure;
}

test("the rounding figure follows typing, keys and a pointer", async ({ page }) => {
  const figure = await openFigure(page, "rounding/");
  const field = figure.getByRole("textbox");
  const halfEven = figure.locator("[data-mode=halfEven] .line-result");
  await field.fill("−7,1250");
  await expect(halfEven).toHaveText("-7.12");

  const slider = figure.getByRole("slider");
  await slider.press("ArrowLeft");
  await expect(halfEven).toHaveText("-7.13");
  await expect(slider).toBeFocused();
  await expect(slider).toHaveAttribute("aria-valuenow", "-7.126");

  // The line runs from -7.14 to -7.11.
  const { x, y, width, height } = await figure.locator(".line-track").boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 6, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await expect(field).toHaveValue("-7.135");
  await expect(halfEven).toHaveText("-7.14");
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 375, height: 700 } });

  test("the arrow keys go on from where a drag ended", async ({ page }) => {
    const figure = await openFigure(page, "rounding/");
    const { x, y, width, height } = await figure.locator(".line-track").boundingBox();
    await page.mouse.move(x + width / 4, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + height / 2, { steps: 3 });
    await page.mouse.up();
    const value = async () => Number(await figure.locator("[name=value]").inputValue());
    const dragged = await value();
    await page.keyboard.press("ArrowRight");
    await expect.poll(value).toBeGreaterThan(dragged);
  });

  test("a finger drags the value sideways, and scrolls without moving it", async ({ page }) => {
    const figure = await openFigure(page, "rounding/");
    const { x, y, width, height } = await figure.locator(".line-track").boundingBox();
    const device = await page.context().newCDPSession(page);
    async function swipe(right, down) {
      for (let step = 0; step <= 5; step++) {
        const point = {
          x: x + width / 2 + (right * step) / 5,
          y: y + height / 2 + (down * step) / 5,
        };
        const type = step === 0 ? "touchStart" : "touchMove";
        await device.send("Input.dispatchTouchEvent", { type, touchPoints: [point] });
      }
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    }

    await swipe(width / 3, 0);
    await expect(figure.getByRole("textbox")).toHaveValue("2.675");
    const scrolled = await page.evaluate(() => scrollY);
    await swipe(0, -120);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(scrolled);
    await expect(figure.getByRole("textbox")).toHaveValue("2.675");
  });
});

test("the division figure starts no worker until it is moved, and never loads the editor", async ({
  page,
}) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const figure = await openFigure(page, "debates/division/");
  const explicit = figure.locator("[data-strategy=explicit] td");
  await expect(explicit).toHaveText(["6.67", "+1/300"]);
  expect(requests.filter((url) => url.includes("/sandbox/"))).toEqual([]);

  await figure.getByLabel("Divisor").fill("−7");
  await expect(explicit).toHaveText(["-2.86", "−1/350"]);
  expect(requests.filter((url) => url.includes("/sandbox/"))).toHaveLength(1);
  expect(requests.filter((url) => /compile-worker|\/editor\./.test(url))).toEqual([]);
});

test("the division figure follows an edit to a strategy, and its reset", async ({ page }) => {
  const figure = await openFigure(page, "debates/division/");
  const answer = figure.locator("[data-strategy=fixed-default] .answer");
  const example = page.locator("#divide-default");
  await example.locator(".listing").press("Enter");
  await example
    .locator(".cm-content")
    .fill("const divideByDefault = (a, b) => a.divide(b, { maximumFractionDigits: 1 });");
  await figure.scrollIntoViewIfNeeded();
  await expect(answer).toHaveText("6.7");

  await example.getByRole("button", { name: "Reset" }).click();
  await figure.scrollIntoViewIfNeeded();
  await expect(answer).toHaveText("6.66666666666666666667");
});
