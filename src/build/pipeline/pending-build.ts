import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { select } from "hast-util-select";
import { toHtml } from "hast-util-to-html";
import { BUILD_ID_FILE, buildFolder } from "../../formats/site.ts";
import { readSite, type BuiltSite } from "../read-dist/read-site.ts";
import type { Content, Output } from "./stage.ts";

/** The routes that pages fetch through `buildUrl`. Every other route keeps its address. */
const ROUTES_FOR_THIS_BUILD = /^\/sandbox\/index\.html$|\/examples\.json$/;

/** The "dangerous" characters are quotation marks and backticks that only old browsers misread. */
const HTML_OPTIONS = {
  allowDangerousCharacters: true,
  characterReferences: { useNamedReferences: true },
};

/** What Astro rendered, and what the stages add. Nothing reaches the disk before `seal`. */
export class PendingBuild implements Output {
  readonly site: BuiltSite;
  readonly #directory: string;
  readonly #addresses: Set<string>;
  readonly #added = new Map<string, Content>();
  readonly #forThisBuild = new Map<string, Content>();

  constructor(directory: string) {
    const rendered = readSite(directory);
    this.#directory = directory;
    this.#addresses = new Set(rendered.files);
    this.site = { ...rendered, files: this.#addresses };
  }

  add(path: string, content: Content): void {
    this.#added.set(path, content);
    this.#addresses.add(path);
  }

  addForThisBuild(path: string, content: Content): void {
    this.#forThisBuild.set(path, content);
  }

  /** Names the build by its content, ties each page to that name, and writes everything. */
  seal(): void {
    const id = this.#contentId();
    for (const path of this.#addresses) {
      if (!ROUTES_FOR_THIS_BUILD.test(path)) continue;
      this.addForThisBuild(path, this.#read(path));
      // A folder whose page is gone would still answer on some hosts.
      rmSync(join(this.#directory, path.replace(/index\.html$/, "")), { recursive: true });
    }
    for (const [path, document] of this.site.documents) {
      const root = select("html", document);
      if (root) root.properties.dataBuild = id;
      this.#write(path, toHtml(document, HTML_OPTIONS));
    }
    for (const [path, content] of this.#added) this.#write(path, content);
    for (const [path, content] of this.#forThisBuild) this.#write(buildFolder(id) + path, content);
    this.#write(BUILD_ID_FILE, id);
  }

  #contentId(): string {
    const hash = createHash("sha256");
    for (const path of [...this.#addresses, ...this.#forThisBuild.keys()].sort()) {
      hash.update(path).update(this.#read(path));
    }
    return hash.digest("hex").slice(0, 12);
  }

  #read(path: string): Content {
    const pending = this.#added.get(path) ?? this.#forThisBuild.get(path);
    return pending ?? readFileSync(join(this.#directory, path));
  }

  #write(path: string, content: Content): void {
    const file = join(this.#directory, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}
