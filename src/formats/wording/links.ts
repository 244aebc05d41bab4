/** Any origin will do: it only tells the site's own links from others. */
const ORIGIN = "https://site.invalid";

/** Reads the links of the page at `path`, so that they are the same under any base path. */
export function linksFrom(path: string, base: string): (href: string) => string {
  return (href) => {
    const url = new URL(href, ORIGIN + base + path.slice(1));
    return url.origin === ORIGIN ? url.href.slice(ORIGIN.length + base.length - 1) : href;
  };
}
