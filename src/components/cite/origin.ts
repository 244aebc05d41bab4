/** Where a build without SITE_URL says that it lives: the address of `npm start`. */
export const LOCAL_SITE = "http://127.0.0.1:4321";

/** The origin for links that leave the page: SITE_URL's, or else the page's own. */
export function publicOrigin(): string {
  const site = import.meta.env.SITE;
  return site === LOCAL_SITE ? location.origin : new URL(site).origin;
}
