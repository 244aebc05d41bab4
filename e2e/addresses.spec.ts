import { createHash } from "node:crypto";
import { rmSync } from "node:fs";
import { serve } from "../bin/serve.mjs";
import { addressesOf, LEDGER, readLedger } from "../src/build/addresses/ledger.ts";
import { versionsOnSite } from "../src/build/archive/publish-archive.ts";
import { ARCHIVE, record, unrecorded } from "../src/build/archive/recordings.ts";
import { readSite } from "../src/build/read-dist/read-site.ts";
import { siteOf } from "../src/build/testing/built-site.ts";
import { cite } from "./support/citation.ts";
import { buildFixture } from "./support/fixture-site.ts";
import { PAGES } from "./support/pages.ts";
import { expect, test } from "./support/site.ts";

test("the ledger is sorted, and lists every address of the site", () => {
  const listed = readLedger(LEDGER);
  const unlisted = addressesOf(readSite("dist")).filter((address) => !listed.includes(address));
  const advice = `Run "npm run addresses", and commit ${LEDGER}.`;
  expect(unlisted, advice).toEqual([]);
  expect(listed, advice).toEqual([...new Set(listed)].sort());
});

test("the archive has the wording of every place and page", () => {
  const lacking = unrecorded(".", versionsOnSite(readSite("dist")));
  expect(lacking.length, `Run "npm run addresses", and commit ${ARCHIVE}/.`).toBe(0);
});

for (const [name, target] of [
  ["scale10", "/reference/decimal/#scale10"],
  ["Decimal.prototype.scale10", "/reference/decimal/#scale10"],
  ["roundingPriority", "/reference/decimal/finer-points/#priority"],
]) {
  test(`search finds ${name}, and lands on its section`, async ({ page }) => {
    await page.goto("./");
    await page.keyboard.press("/");
    await page.keyboard.type(name);
    await page.getByRole("dialog").locator(`a[href*="${target}"]`).first().click();
    const section = page.locator(".heading:has(:target)");
    await expect(section).toBeInViewport();
    await expect(
      page.locator(".heading:has(:target) ~ *", { hasText: name }).first(),
    ).toBeInViewport();
  });
}

test("every page announces a Markdown twin that has its examples, and llms.txt lists it", async ({
  request,
}) => {
  const text = async (url) => (await request.get(url, { failOnStatusCode: true })).text();
  const [list, sitemap] = [await text("llms.txt"), await text("sitemap-0.xml")];
  for (const { url, fences } of PAGES) {
    const html = await text(url);
    const [, twin] = /<link rel="alternate" type="text\/markdown" href="([^"]+)"/.exec(html);
    const [, canonical] = /<link rel="canonical" href="([^"]+)"/.exec(html);
    expect(list).toContain(`${twin}): `);
    expect(sitemap).toContain(`<loc>${canonical}</loc>`);
    const markdown = await text(twin);
    expect(markdown.match(/^ *`{3,}js$/gm) ?? [], url).toHaveLength(fences.length);
  }
});

test.describe("a later release, published under a base path", () => {
  test.describe.configure({ mode: "default" });
  const SITE_URL = "https://example.org/explainer/";
  const REPOSITORY_URL = "https://example.org/repository";
  const EARLIER = versionsOnSite(
    siteOf({
      "/": `<h2 id="cut">Cut</h2><p>Words that went.</p>
        <h2 id="left">Travelled</h2><p>Words that stayed.</p>
        <h1 id="top">A later release</h1><p>The opening, with <a href="#left">a link</a>.</p>`,
    }),
  );
  let build, served;

  test.beforeAll(async () => {
    test.setTimeout(240_000);
    build = buildFixture({
      pages: "e2e/fixtures/later-release",
      ledger: ["/", "/#cut", "/#left", "/#lost", "/#old-name", "/#old-sum"],
      env: { SITE_URL, REPOSITORY_URL },
      prepare: (root) => record(root, EARLIER, new Date("2026-12-23")),
    });
    served = await serve(`${build.root}/dist`, 0);
  });

  test.afterAll(() => {
    served?.server.closeAllConnections();
    served?.server.close();
    rmSync(build.root, { recursive: true });
  });

  /** The link of a citation from an earlier release, made as docs/addresses.md describes. */
  function citedLink(id, text) {
    const fingerprint = createHash("sha256").update(text).digest("hex").slice(0, 8);
    return `${served.url}?cite=1.${fingerprint}.0123456789.${id}#${id}`;
  }

  test("a lost address and a dead link fail the build, and new addresses still join the ledger", () => {
    expect(build.status).not.toBe(0);
    const problems = new Set(build.output.match(/\S+ is (gone|dead)/g));
    expect([...problems]).toEqual(["/#lost is gone", "/explainer/elsewhere/#nowhere is dead"]);
    expect(build.output).toContain("src/content/docs/index.mdx");
    expect(readLedger(`${build.root}/${LEDGER}`)).toEqual(
      expect.arrayContaining(["/#lost", "/elsewhere/#arrived"]),
    );
  });

  test("old ids land on a highlighted place without JavaScript", async ({ browser }) => {
    const page = await browser.newPage({
      javaScriptEnabled: false,
      viewport: { width: 800, height: 300 },
    });
    const places = {
      "old-name": "#new-name",
      "old-sum": "#sum .example-box",
      left: "#left",
      cut: "#cut",
    };
    for (const [id, selector] of Object.entries(places)) {
      await page.goto(`${served.url}#${id}`);
      await expect(page.locator(selector)).toBeInViewport();
      await expect(page.locator(selector)).not.toHaveCSS("box-shadow", "none");
    }
    await page.goto(`${served.url}#left`);
    await page.locator("#left").click();
    await expect(page.locator("#arrived:target")).toBeInViewport();
    await page.close();
  });

  test("a moved address forwards with all that it carries, and takes no room", async ({ page }) => {
    await page.goto(served.url);
    await expect(page.locator("[data-pointer]:visible")).toHaveCount(0);
    for (const [old, current] of [
      ["#left", "#arrived"],
      ["?a=1#left).", "?a=1#arrived"],
      ["?cite=1.00000000.none.left", "?cite=1.00000000.none.arrived#arrived"],
      ["?cite=1.00000000.none.sum#left", "#arrived"],
      [
        "?cite=2.00000000.none.left-example&_model=number&_edited=1#left-example/AB-c",
        "?cite=2.00000000.none.arrived-example&_model=number&_edited=1#arrived-example/AB-c",
      ],
    ]) {
      await page.goto(served.url + old, { waitUntil: "commit" });
      await expect(page).toHaveURL(`${served.url}elsewhere/${current}`);
    }
  });

  test("each earlier citation gets its verdict beside its place", async ({ page }) => {
    const citations = [
      ["old-name", "KeptThesamewords.", ".heading:has(#new-name) + .cited", "Unchanged"],
      ["old-sum", "\nAsum\n1+1;\ndecimal128\n2\n", "#sum > .cited", "Unchanged"],
      ["left", "TravelledWordsthatmoved.", ".heading:has(#arrived) + .cited", "Unchanged"],
      ["cut", "Cut", "#cut + .cited", "no longer here"],
      [
        "reworded",
        "RewordedFirstwords.",
        ".heading:has(#reworded) + .cited",
        "Changed since cited",
      ],
    ];
    for (const [id, text, selector, verdict] of citations) {
      await page.goto(citedLink(id, text), { waitUntil: "commit" });
      await expect(page.locator(selector)).toContainText(verdict);
    }
    const source = `${REPOSITORY_URL}/blob/0123456789/src/content/docs/index.mdx`;
    await expect(page.locator(".cited a")).toHaveAttribute("href", source);
  });

  test("the archive shows what was removed, or moved and changed, and follows a moved link", async ({
    page,
  }) => {
    const open = (id, opening) => {
      const [fingerprint] = [...EARLIER].find(([, [first]]) => first.runs?.[0] === opening);
      return page.goto(`${served.url}?cite=3.${fingerprint}.none.${id}#${id}`, {
        waitUntil: "commit",
      });
    };
    await open("cut", "Cut");
    await expect(page.locator(".cited")).toContainText(
      /no longer here.*23 December.*Words that went/s,
    );
    await expect(page.locator(".cited")).toBeInViewport();
    await open("left", "Travelled");
    await expect(page.locator(".cited :is(del, ins)")).toHaveText(["stayed", "moved"]);
    await open("top", "A later release");
    await expect(page.locator(".cited")).toHaveText("Unchanged since cited.");
    expect(unrecorded(build.root, versionsOnSite(readSite(`${build.root}/dist`)))).toEqual([]);
  });

  test("citations, previews, the twin and print all use the public address", async ({
    page,
    request,
  }) => {
    await page.goto(served.url);
    const { links, runUrl } = await cite(page, "sum");
    expect(links[0]).toContain(`${SITE_URL}?cite=3.`);
    expect(runUrl).toContain(`${SITE_URL}playground/#v1.`);
    await expect(page.locator("[rel=canonical]")).toHaveAttribute("href", SITE_URL);
    await expect(page.locator('[property="og:image"]')).toHaveAttribute(
      "content",
      `${SITE_URL}preview.png`,
    );
    await expect(await request.get(`${served.url}preview.png`)).toBeOK();
    const target = `${SITE_URL}elsewhere/#arrived`;
    expect(await (await request.get(`${served.url}index.md`)).text()).toContain(
      `[a link](${target})`,
    );

    await page.emulateMedia({ media: "print" });
    const printed = await page
      .getByRole("link", { name: "a link" })
      .evaluate((link) => getComputedStyle(link, "::after").content);
    expect(printed.replaceAll('" "', "")).toContain(target);
    await expect(page.locator("#sum [data-result]")).toBeVisible();
    await expect(page.locator("[data-cite]:visible")).toHaveCount(0);
  });
});
