import { glob } from "astro/loaders";
import { z } from "astro/zod";
import { defineCollection } from "astro:content";

const docs = defineCollection({
  loader: glob({ pattern: "**/*.mdx", base: "src/content/docs" }),
  schema: z.strictObject({
    title: z.string(),
    description: z.string(),
    /** The name in the chapter list, where the title is too long. */
    label: z.string().optional(),
    part: z.enum(["Chapters", "In practice", "Reference", "Committee"]).default("Chapters"),
    /** The page's one example fills the window, as the playground. */
    playground: z.boolean().default(false),
    /** Each id that a section, example or figure once had, with the one that it has now. */
    renamed: z.record(z.string(), z.string()).default({}),
    order: z.number().default(Number.MAX_SAFE_INTEGER),
  }),
});

export const collections = { docs };
