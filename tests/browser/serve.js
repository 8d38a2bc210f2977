// Serves dist/ for the browser tests, under a path, as a course page would.
// With the argument `gzip` it compresses, as a host would, and says when it is ready.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";

const [port, base, folder = "dist", encoding] = process.argv.slice(2);
const types = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

createServer(async (request, response) => {
  const { pathname } = new URL(request.url, "http://localhost");
  const name = pathname.slice(base.length) || "index.html";
  const known = pathname.startsWith(base) && /^([\w-]+\/)?[\w.-]+$/.test(name);
  const body = known && (await readFile(`${folder}/${name}`).catch(() => null));
  response.setHeader("content-type", types[extname(name)] ?? "text/plain");
  if (body && encoding) {
    response.setHeader("content-encoding", encoding).end(gzipSync(body));
  } else {
    response.writeHead(body ? 200 : 404).end(body || "not found");
  }
}).listen(Number(port), "127.0.0.1", () => encoding && console.log("ready"));
