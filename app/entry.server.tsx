import { randomUUID } from "node:crypto";
import { isbot } from "isbot";
import {
  ServerRouter,
  isRouteErrorResponse,
  type EntryContext,
  type HandleErrorFunction,
  type RouterContextProvider,
} from "react-router";
import { HandoffProvider, withPlainData } from "./browser/handoff";
import { targetContext } from "./dynamic-routes/request-handler";
import { applyPathname } from "./dynamic-routes/target";
import { POLICY_HEADER, policyContext } from "./security/policy";
import { handoffJson, shopHandoffContext } from "./server/handoff";
import { htmlBody, renderToPipeableStream } from "./server/html-stream";
import { pageManifest } from "./server/page-manifest";
import { plainDataOf } from "./server/plain-data";

/** How long a loader's deferred data may take, in milliseconds. */
export const streamTimeout = 10_000;

/** Data that comes sooner than this is sent in its place, and so shows with JavaScript off. */
const STREAM_AFTER_MS = 50;

export const handleError: HandleErrorFunction = (err, { request, context }) => {
  if (request.signal.aborted || (isRouteErrorResponse(err) && err.status < 500)) return;
  const { pathname: path } = new URL(request.url);
  context.frontCommerce.services.logger.error({ err, path }, "Route failed");
};

export default function renderDocument(
  request: Request,
  status: number,
  headers: Headers,
  entry: EntryContext,
  context: RouterContextProvider,
): Promise<Response> {
  const shop = context.get(shopHandoffContext);
  const target = context.get(targetContext);
  const { staticHandlerContext: routed } = entry;
  if (target) applyPathname(routed.matches, entry.manifest.routes, target);
  const plainData = plainDataOf(context, routed.loaderData);
  routed.loaderData = withPlainData(routed.loaderData, plainData);
  headers.set("Content-Type", "text/html; charset=utf-8");
  const nonce = randomUUID().replaceAll("-", "");
  headers.append(POLICY_HEADER, context.get(policyContext)(nonce));

  return new Promise((resolve, reject) => {
    let started = false;
    let patience: NodeJS.Timeout | undefined;
    const start = (): void => {
      if (started) return;
      started = true;
      clearTimeout(patience);
      const body = htmlBody(stream, () => clearTimeout(timer));
      if (body instanceof Buffer) headers.set("Content-Length", String(body.length));
      resolve(new Response(body, { status, headers }));
    };
    const stream = renderToPipeableStream(
      <HandoffProvider data={shop.data} json={handoffJson(shop, target, plainData)}>
        <ServerRouter
          context={{ ...entry, manifest: pageManifest(entry) }}
          url={request.url}
          nonce={nonce}
        />
      </HandoffProvider>,
      {
        nonce,
        // A part that is ready stays in its place, where it needs no script, however large it is.
        progressiveChunkSize: Infinity,
        // Once React's current task has ended, it writes the page out in one go.
        onAllReady: () => queueMicrotask(start),
        onShellReady() {
          // Crawlers get the finished page, and browsers its slow parts as they come.
          if (!isbot(request.headers.get("User-Agent")))
            patience = setTimeout(start, STREAM_AFTER_MS);
        },
        onShellError(error) {
          clearTimeout(timer);
          reject(error);
        },
        onError(error) {
          context.frontCommerce.services.CacheControl.setPrivate();
          // Before the start, the router logs the error and renders its boundary.
          if (started) handleError(error, { request, context, params: {} });
        },
      },
    );
    const timer = setTimeout(stream.abort, streamTimeout + 1000).unref();
  });
}
