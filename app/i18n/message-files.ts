import { createHash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { encodingOf, type Encoding } from "../server/compression";
import { sendText } from "../server/send-response";
import { messagesFor, type Catalog } from "./catalogs";
import type { Messages } from "./intl";
import { messagesPathOf } from "./messages-path";

/** For what only the server says, such as e-mails. */
const SERVER_ONLY = "server.";

export interface MessageFile {
  messages: Messages;
  url: string;
  bodies(): Record<Encoding, Buffer>;
}

function makeFile(locale: string, catalogs: Catalog[]): MessageFile {
  const all = Object.entries(messagesFor(locale, catalogs));
  const messages = Object.fromEntries(all.filter(([id]) => !id.startsWith(SERVER_ONLY)));
  const json = Buffer.from(JSON.stringify(messages));
  const version = createHash("sha1").update(json).digest("base64url").slice(0, 10);
  let bodies: Record<Encoding, Buffer> | undefined;
  return {
    messages,
    url: `${messagesPathOf(locale)}?v=${version}`,
    bodies: () =>
      (bodies ??= { identity: json, gzip: gzipSync(json), br: brotliCompressSync(json) }),
  };
}

/** A locale's messages are one file that browsers keep, so that no page has to carry them. */
export class MessageFiles {
  readonly #catalogs: Catalog[];
  readonly #files = new Map<string, MessageFile>();

  constructor(catalogs: Catalog[]) {
    this.#catalogs = catalogs;
  }

  /** From then on, that locale's file is served. */
  add(locale: string): MessageFile {
    const name = messagesPathOf(locale);
    const file = this.#files.get(name) ?? makeFile(locale, this.#catalogs);
    this.#files.set(name, file);
    return file;
  }

  send(req: IncomingMessage, res: ServerResponse): void {
    const file = this.#files.get(req.url?.split("?", 1)[0] ?? "");
    if (!file) return sendText(res, 404, "Not found");
    const encoding = encodingOf(req);
    const body = file.bodies()[encoding];
    res.writeHead(200, {
      "content-type": "application/json; charset=utf-8",
      "content-length": body.length,
      // During a deployment, a page of one build may ask an instance of another.
      "cache-control": req.url === file.url ? "public, max-age=31536000, immutable" : "no-store",
      vary: "Accept-Encoding",
      ...(encoding !== "identity" && { "content-encoding": encoding }),
    });
    res.end(body);
  }
}
