import { createHmac, hash } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";

const KEY_ID = "test-key";
const SECRET = "test/secret+key";
const REGION = "test-region-1";
const NAME = "shop";
/** Small, so that every listing takes several pages. */
const PAGE_SIZE = 100;

const encode = (text: string) =>
  [...Buffer.from(text)]
    .map((byte) => String.fromCharCode(byte))
    .map((char) => (/[\w.~-]/.test(char) ? char : `%${hexOf(char)}`))
    .join("");
const hexOf = (char: string) => char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0");
const escapeXml = (text: string) => text.replace(/[<>&'"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** Signature Version 4, from its specification, and with none of the client's code. */
export function signatureOf({ method, url, headers }, signed: string[], { secret, region }) {
  const [path, search = ""] = url.split("?");
  const query = [...new URLSearchParams(search)].map((pair) => pair.map(encode).join("="));
  const canonical = [
    method,
    decodeURIComponent(path).split("/").map(encode).join("/"),
    query.sort().join("&"),
    ...signed.map((name) => `${name}:${headers[name]}`),
    "",
    signed.join(";"),
    headers["x-amz-content-sha256"],
  ].join("\n");
  const time = headers["x-amz-date"];
  const scope = [time.slice(0, 8), region, "s3", "aws4_request"];
  const text = ["AWS4-HMAC-SHA256", time, scope.join("/"), hash("sha256", canonical)].join("\n");
  const sign = (key, data) => createHmac("sha256", key).update(data).digest();
  return [...scope, text].reduce(sign, `AWS4${secret}`).toString("hex");
}

function isSigned(req: IncomingMessage) {
  const parts = /Credential=([^/]+).*SignedHeaders=([^,]+), ?Signature=(\w+)/;
  const [, id, signed, signature] = parts.exec(req.headers.authorization ?? "") ?? [];
  const account = { secret: SECRET, region: REGION };
  return id === KEY_ID && signature === signatureOf(req, signed.split(";"), account);
}

function listing(objects: Map<string, { bytes: Buffer; at: Date }>, query: URLSearchParams) {
  const after = Buffer.from(query.get("continuation-token") ?? "", "base64").toString();
  const keys = [...objects.keys()].sort();
  const left = keys.filter((key) => key.startsWith(query.get("prefix") ?? "") && key > after);
  const contents = left.slice(0, PAGE_SIZE).map((key) => {
    const { bytes, at } = objects.get(key)!;
    const facts = `<LastModified>${at.toISOString()}</LastModified><Size>${bytes.length}</Size>`;
    return `<Contents><Key>${escapeXml(key)}</Key>${facts}</Contents>`;
  });
  const token = left.length > PAGE_SIZE && Buffer.from(left[PAGE_SIZE - 1]).toString("base64");
  const next = token ? `<NextContinuationToken>${token}</NextContinuationToken>` : "";
  const result = `<ListBucketResult><Delimiter/>${next}${contents.join("")}</ListBucketResult>`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${result}`;
}

/** An S3 bucket in memory, on loopback, which refuses what is not rightly signed. */
export async function startBucket() {
  const objects = new Map<string, { bytes: Buffer; at: Date }>();
  const requests: string[] = [];
  const faults = { failures: 0 };

  async function answer(req: IncomingMessage, res: ServerResponse) {
    const refuse = (status, code) =>
      res.writeHead(status).end(`<Error><Code>${code}</Code></Error>`);
    const bytes = await buffer(req);
    const [path, search] = req.url!.split("?");
    const [, name, ...parts] = decodeURIComponent(path).split("/");
    const key = parts.join("/");
    requests.push(`${req.method} ${key}`);
    if (!isSigned(req)) return refuse(403, "SignatureDoesNotMatch");
    if (faults.failures-- > 0) return refuse(503, "SlowDown");
    if (name !== NAME) return refuse(404, "NoSuchBucket");
    if (!key) return res.end(listing(objects, new URLSearchParams(search)));
    if (req.method === "PUT") {
      if (!req.headers["content-length"]) return refuse(411, "MissingContentLength");
      objects.set(key, { bytes, at: new Date() });
      return res.end();
    }
    if (req.method === "DELETE") {
      objects.delete(key);
      return res.writeHead(204).end();
    }
    const object = objects.get(key);
    if (!object) return refuse(404, "NoSuchKey");
    const [, start = 0, end = Infinity] = /(\d+)-(\d+)/.exec(req.headers.range ?? "") ?? [];
    const body = object.bytes.subarray(Number(start), Number(end) + 1);
    res.writeHead(req.headers.range ? 206 : 200, {
      "content-length": body.length,
      "last-modified": object.at.toUTCString(),
      etag: `"${hash("md5", object.bytes)}"`,
    });
    res.end(body);
  }

  const server = createServer(answer).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = Object(server.address());
  return {
    objects,
    requests,
    faults,
    env: {
      FRONT_COMMERCE_S3_URL: `http://127.0.0.1:${port}/${NAME}`,
      FRONT_COMMERCE_S3_REGION: REGION,
      FRONT_COMMERCE_S3_ACCESS_KEY_ID: KEY_ID,
      FRONT_COMMERCE_S3_SECRET_ACCESS_KEY: SECRET,
    },
    stop: () => server.close().closeAllConnections(),
    restart: () => once(server.listen(port, "127.0.0.1"), "listening"),
  };
}
