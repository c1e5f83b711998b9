import { once } from "node:events";
import { createServer, request, type IncomingMessage } from "node:http";
import type { testOn } from "./e2e";

function kindOf({ method, url = "" }: IncomingMessage, { statusCode, headers }: IncomingMessage) {
  const [path] = url.split("?");
  const type = headers["content-type"] ?? "";
  if (path.endsWith(".data")) return method === "GET" ? "data" : "action data";
  if (path.endsWith("/graphql")) return "graphql";
  if (statusCode! >= 300 && headers.location) return "redirect";
  return /html/.test(type) ? "page" : /javascript/.test(type) ? "script" : "other";
}

/** In base64, a text has three spellings, by where it starts. Their ends depend on its neighbours. */
function spellingsOf(secret: string) {
  const encoded = ["", " ", "  "].flatMap((before) =>
    (["base64", "base64url"] as const).map((encoding) =>
      Buffer.from(before + secret)
        .toString(encoding)
        .slice(4, -4),
    ),
  );
  return [secret, ...encoded].flatMap((text) => [text, encodeURIComponent(text)]);
}

/**
 * Stands between a browser and a shop, and keeps the headers and body of every response. The
 * browser's own record would lack redirects' bodies, and whatever a navigation has discarded.
 */
async function startRecorder(shopUrl: string) {
  const responses: { kind: string; url?: string; text: string }[] = [];
  const server = createServer((req, res) => {
    const headers = { ...req.headers, "accept-encoding": "identity" };
    const forwarded = request(shopUrl, { method: req.method, path: req.url, headers }, (answer) => {
      const kept = { kind: kindOf(req, answer), url: req.url, text: answer.rawHeaders.join("\n") };
      responses.push(kept);
      answer.on("data", (chunk) => (kept.text += chunk.toString("latin1")));
      answer.pipe(res.writeHead(answer.statusCode!, answer.rawHeaders));
    });
    req.pipe(forwarded.on("error", () => res.destroy()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://localhost:${Object(server.address()).port}`,
    kinds: () => [...new Set(responses.map(({ kind }) => kind))],
    /** The responses that hold one of these. */
    leaksOf(secrets: string[]) {
      const spellings = secrets.flatMap(spellingsOf);
      return responses
        .filter(({ text }) => spellings.some((spelling) => text.includes(spelling)))
        .map(({ kind, url }) => ({ kind, url }));
    },
    stop: () => server.close().closeAllConnections(),
  };
}

/** A `test` on the same shop, whose pages go through `recorder`. */
export const withRecorder = (test: ReturnType<typeof testOn>) =>
  test.extend<{ recorder: Awaited<ReturnType<typeof startRecorder>> }>({
    async recorder({ shop }, provide) {
      const recorder = await startRecorder(shop.url);
      await provide(recorder);
      recorder.stop();
    },
    baseURL: ({ recorder }, provide) => provide(recorder.url),
  });
