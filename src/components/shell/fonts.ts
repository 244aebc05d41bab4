import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import subsetFont from "subset-font";

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
const CHARACTERS = `${ASCII}\u00a0‘’“”–—…·×÷−±€£¥†é`;

interface Font {
  readonly family: string;
  readonly source: string;
  readonly characters: string;
}

const TEXT: Font = {
  family: "Site Text",
  source: "@fontsource/literata/files/literata-latin-400-normal.woff2",
  // Every page carries the fonts, and only code has these characters.
  characters: CHARACTERS.replace(/[\\^`{|}~@_#<>*]/g, ""),
};

const MONO: Font = {
  family: "Site Mono",
  source: "@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff2",
  characters: CHARACTERS,
};

interface Face {
  readonly family: string;
  readonly base64: string;
}

// No ligatures: `===` and `=>` must look like what a reader types.
async function faceOf(font: Font): Promise<Face> {
  const file = await readFile(createRequire(import.meta.url).resolve(font.source));
  const options = {
    targetFormat: "woff2" as const,
    keepFeatures: ["kern", "tnum"],
    noHinting: true,
    dropTables: ["STAT", "gasp", "vhea", "vmtx"],
  };
  const subset = await subsetFont(file, font.characters, options);
  return { family: font.family, base64: subset.toString("base64") };
}

const faces = [await faceOf(TEXT), await faceOf(MONO)];

/**
 * A face made from bytes is ready at once, so the first layout uses it. One in a style sheet, even
 * as a data URL, can arrive a frame later and shift the text.
 */
export const FONT_SCRIPT = faces
  .map(
    ({ family, base64 }) =>
      `document.fonts.add(new FontFace("${family}",Uint8Array.from(atob("${base64}"),c=>c.charCodeAt())));`,
  )
  .join("");

/** The same faces for a reader without JavaScript. */
export const FONT_STYLES = faces
  .map(
    ({ family, base64 }) =>
      `@font-face{font-family:"${family}";src:url(data:font/woff2;base64,${base64})}`,
  )
  .join("");
