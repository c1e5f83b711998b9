// Answers every request with one file's bytes: the most that Node's own HTTP server can do.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";

const [port, file] = process.argv.slice(2);
const body = readFileSync(file);
const headers = {
  "content-type": "text/html",
  "content-encoding": "br",
  "content-length": body.length,
};

createServer((_req, res) => res.writeHead(200, headers).end(body)).listen(port, "127.0.0.1", () =>
  console.log("Ready"),
);
