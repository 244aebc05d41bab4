import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { APIRoute } from "astro";
import subsetFont from "subset-font";

const FONTS = {
  "Site Text": "@fontsource/literata/files/literata-latin-400-normal.woff2",
  "Site Mono": "@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff2",
};

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
const CHARACTERS = `${ASCII}\u00a0‘’“”–—…·×÷−±€£¥†é`;

async function fontFace(family: string, source: string): Promise<string> {
  const file = await readFile(createRequire(import.meta.url).resolve(source));
  // No ligatures: `===` and `=>` must look like what a reader types.
  const options = {
    targetFormat: "woff2" as const,
    keepFeatures: ["kern", "tnum"],
    noHinting: true,
  };
  const font = (await subsetFont(file, CHARACTERS, options)).toString("base64");
  return `@font-face{font-family:"${family}";src:url(data:font/woff2;base64,${font})}`;
}

/** Two small faces inside one style sheet, so that they come before the first paint and shift nothing. */
export const GET: APIRoute = async () => {
  const faces = await Promise.all(Object.entries(FONTS).map((font) => fontFace(...font)));
  return new Response(faces.join("\n"), { headers: { "Content-Type": "text/css" } });
};
