import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import compression from "@polka/compression";
import sirv from "sirv";

const HOST = "127.0.0.1";

/**
 * Serves a built site on loopback, with gzip, under the base path that it was built for.
 * @param {string} directory
 * @param {number} port 0 for any free port
 * @returns {Promise<{ server: import("node:http").Server, url: string }>}
 */
export function serve(directory, port) {
  const notFoundPage = readFileSync(join(directory, "404.html"), "utf8");
  const base = /data-base="([^"]*)"/.exec(notFoundPage)?.[1] ?? "/";
  const compress = compression();
  const files = sirv(directory, {
    dev: true,
    etag: true,
    setHeaders(response, path) {
      const isHashed = path.startsWith("/_astro/");
      response.setHeader("Cache-Control", isHashed ? "max-age=31536000, immutable" : "no-cache");
      if (path.endsWith(".md")) response.setHeader("Content-Type", "text/markdown;charset=utf-8");
      if (path.endsWith(".txt")) response.setHeader("Content-Type", "text/plain;charset=utf-8");
    },
  });

  const server = createServer((request, response) => {
    const path = request.url ?? "/";
    const notFound = () =>
      void response.writeHead(404, { "Content-Type": "text/html;charset=utf-8" }).end(notFoundPage);
    if (path === "/" && base !== "/") return void response.writeHead(302, { location: base }).end();
    if (!path.startsWith(base)) return notFound();
    if (/^(\/[\w-]+)+$/.test(path)) {
      return void response.writeHead(301, { location: `${path}/` }).end();
    }
    request.url = path.slice(base.length - 1);
    compress(request, response, () => files(request, response, notFound));
  });

  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, HOST, () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ server, url: `http://${HOST}:${address.port}${base}` });
    });
  });
}
