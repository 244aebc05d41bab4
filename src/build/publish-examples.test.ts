import { expect, test } from "vitest";
import { scratchFile } from "../../scripts/testing/scratch.ts";
import { publishExamples } from "./publish-examples.ts";

const fence = (options, code = "1;") => `\`\`\`${options}\n${code}\n\`\`\`\n`;
// The body starts on line 5.
const publish = (body) => publishExamples(scratchFile("page.mdx", `---\ntitle: T\n---\n\n${body}`));

test("an example is published without its claims, under its model and, if asked, all four", async () => {
  const code = "1.20m; // => 1.20m\n2m;\n// => 2m";
  const [example] = await publish(
    fence('js live id="a" model="cohorts" compare title="A b"', code),
  );
  expect(example).toMatchObject({ id: "a", title: "A b", program: { source: "1.20m;\n2m;" } });
  expect(example.results.comparison.map(({ transcript }) => transcript.entries[0].value)).toEqual([
    "1.2m",
    "1.20m",
    "1.2m",
    "1.2m",
  ]);
});

test.each([
  [fence('js live id="a"', "1;\n1 + 1; // => 3"), /page\.mdx:7: .*=> 3.*actual value is 2/],
  [fence('js live id="a"', "1;\n// => 1\nmissing;"), /page\.mdx:8:1: ReferenceError/],
  [fence('js live id="a"', "let ;"), /page\.mdx:6:\d+: SyntaxError/],
  [fence("js live"), /page\.mdx:5: The example has no id/],
  [fence('js live id="a"') + fence('js live id="a"'), /page\.mdx:8: .*"a" is repeated: line 5/],
  [`## A {#a}\n${fence('js live id="a"')}`, /page\.mdx:6: .*"a" is repeated/],
  [fence('js live id="a" wide'), /page\.mdx:5: Unknown fence option "wide".*compare/],
  [fence("js live id=a"), /page\.mdx:5: Write the fence option id=a as id="…"/],
  [fence('js live id="a" model="posit"'), /page\.mdx:5: There is no model "posit"/],
  [fence("js"), /page\.mdx:5: Every js block is live/],
  ["## Title", /page\.mdx:5: The heading has no id/],
])("%j is refused with its page and line", async (body, message) => {
  await expect(publish(body)).rejects.toThrow(message);
});
