import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../bin/serve.mjs";
import { copyProject } from "../scripts/copy-project.ts";
import { exampleOn } from "./support/example.ts";
import { PAGES } from "./support/pages.ts";
import { expect, test } from "./support/site.ts";

// Each test builds a copy of the site, one at a time.
test.describe.configure({ mode: "default", timeout: 240_000 });
test.use({ permissions: ["clipboard-read", "clipboard-write"] });

let project;
test.beforeEach(() => void (project = copyProject()));
test.afterEach(() => rmSync(project, { recursive: true }));

const build = (env = {}) =>
  spawnSync("astro", ["build"], {
    cwd: project,
    encoding: "utf8",
    env: { ...process.env, ...env },
  });

test("a false claim fails the build, which names the page, line, claim and actual value", () => {
  const page = join(project, "src/content/docs/index.mdx");
  const lines = readFileSync(page, "utf8").split("\n");
  const index = lines.indexOf("0.1 + 0.2; // => 0.30000000000000004");
  writeFileSync(page, lines.with(index, "0.1 + 0.2; // => 0.3").join("\n"));
  const { status, stderr } = build();
  expect(status).not.toBe(0);
  expect(stderr).toContain(
    `index.mdx:${index + 1}: The claim \`// => 0.3\` fails: the actual value is 0.30000000000000004`,
  );
});

test("under a sub-path, workers, figures, search, the playground and citations work", async ({
  page,
}) => {
  // Running examples is most of a build. The pages that this test never opens keep only their ids.
  for (const { name, file } of PAGES) {
    if (/^(index|debates\/division|playground|spec-notes.*)$/.test(name)) continue;
    const text = readFileSync(file, "utf8");
    const anchors = text.replace(/^```\w+ live id="(.*?)"[^]*?^```$/gm, '<div id="$1" />');
    writeFileSync(join(project, file), anchors);
  }
  const settings = { SITE_URL: "https://example.org", BASE_PATH: "/docs/decimal" };
  const { status, stderr } = build(settings);
  expect(status, stderr).toBe(0);
  const { server, url } = await serve(join(project, "dist"), 0);
  const failures = [];
  page.on("response", (response) => response.status() >= 400 && failures.push(response.url()));
  try {
    expect(url).toMatch(/\/docs\/decimal\/$/);
    await page.goto(url);
    await page.keyboard.press("/");
    await page.keyboard.type("divmod");
    await page.getByRole("dialog").locator('a[href*="/division/#"]').first().click();
    await expect(page).toHaveURL(new RegExp(`^${url}debates/division/#`));

    await page.locator("live-figure").scrollIntoViewIfNeeded();
    await expect(page.locator("live-figure input").first()).toBeEnabled();
    const example = exampleOn(page);
    await example.run('new Amount(2, "foot").convertTo("inch").value');
    await expect(example.results).toHaveText(["24"]);

    await example.root.getByRole("button", { name: /^Cite/ }).click();
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toMatch(
        /example\.org\/docs\/decimal\/debates\/division\/.*\/docs\/decimal\/playground\/#v1\./s,
      );

    await example.button("Open in playground").click();
    await expect(exampleOn(page, "playground").results).toHaveText(["24"]);
    expect(failures).toEqual([]);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
