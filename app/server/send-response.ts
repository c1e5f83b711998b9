import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import { codeOf } from "../extension/user-error";
import { compressWhole, createCompressor, encodingOf, isCompressible } from "./compression";

/** A response whose headers may still be changed. */
export type Reply = Pick<Response, "status" | "headers" | "body">;

export function toReply({ status, headers: own, body }: Response, more?: Headers): Reply {
  const headers = new Headers(own);
  for (const [name, value] of more ?? []) {
    if (name === "vary" || name === "set-cookie") headers.append(name, value);
    else headers.set(name, value);
  }
  return { status, headers, body };
}

/** A body that says it is no longer than this is compressed in one step, which costs less than a stream. */
const WHOLE_BYTES = 2 * 1024 * 1024;

export async function readWhole(body: Reply["body"]): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of body ?? []) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** With `collect`, it gives the body as well, unless the client left before its end. */
export async function sendReply(
  req: IncomingMessage,
  res: ServerResponse,
  { status, headers, body }: Reply,
  { collect = false } = {},
): Promise<Buffer | undefined> {
  res.statusCode = status;
  for (const [name, value] of headers) res.appendHeader(name, value);
  if (!body || req.method === "HEAD") {
    res.end();
    await body?.cancel();
    return undefined;
  }

  const mayCompress =
    isCompressible(headers.get("content-type") ?? "") && !headers.has("content-encoding");
  const encoding = mayCompress ? encodingOf(req) : "identity";
  if (mayCompress) res.appendHeader("vary", "Accept-Encoding");
  if (encoding !== "identity")
    res.setHeader("content-encoding", encoding).removeHeader("content-length");

  if (Number(headers.get("content-length") ?? Infinity) <= WHOLE_BYTES) {
    const whole = await readWhole(body);
    res.end(await compressWhole(whole, encoding, "once"));
    return whole;
  }

  const collected: Uint8Array[] = [];
  async function* chunks(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of stream) {
      if (collect) collected.push(chunk);
      yield chunk;
    }
  }
  try {
    if (encoding === "identity") await pipeline(chunks(body), res);
    else await pipeline(chunks(body), createCompressor(encoding), res);
    return collect ? Buffer.concat(collected) : undefined;
  } catch (error) {
    const clientLeft = codeOf(error) === "ERR_STREAM_PREMATURE_CLOSE";
    if (clientLeft) return undefined;
    throw error;
  }
}

export function sendText(res: ServerResponse, status: number, text: string): void {
  res.writeHead(status, {
    "content-type": "text/plain; charset=utf-8",
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
  });
  res.end(`${text}\n`);
}
