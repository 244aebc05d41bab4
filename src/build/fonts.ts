import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import subsetFont from "subset-font";

const FONTS = {
  "Site Text": "@fontsource/literata/files/literata-latin-400-normal.woff2",
  "Site Mono": "@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff2",
};

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
const CHARACTERS = `${ASCII}\u00a0‘’“”–—…·×÷−±€£¥†é`;

/** The site's two faces, cut down to the characters that it uses, as WOFF2 in base64. */
export function siteFonts(): Promise<{ family: string; base64: string }[]> {
  // No ligatures: `===` and `=>` must look like what a reader types.
  const options = {
    targetFormat: "woff2" as const,
    keepFeatures: ["kern", "tnum"],
    noHinting: true,
  };
  return Promise.all(
    Object.entries(FONTS).map(async ([family, source]) => {
      const file = await readFile(createRequire(import.meta.url).resolve(source));
      return { family, base64: (await subsetFont(file, CHARACTERS, options)).toString("base64") };
    }),
  );
}
