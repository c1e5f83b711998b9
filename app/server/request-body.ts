import type { IncomingMessage, ServerResponse } from "node:http";
import { bodyTooLarge } from "../security/request-limits";

/** By request, the refusal of a body that turned out too large while it was read. */
export const overflows = new WeakMap<Request, Response>();

/** Reads no faster than the route does, so an upload that nobody wants takes no memory. */
export function bodyOf(
  req: IncomingMessage,
  res: ServerResponse,
  limit: number,
  onOverflow: (refusal: Response) => void,
): ReadableStream<Uint8Array> {
  let isOpen = true;
  let size = 0;
  // The rest is thrown away as it comes: a client reads no answer until it has sent everything.
  const discard = (): void => {
    isOpen = false;
    req.resume();
  };

  return new ReadableStream({
    start(controller) {
      const fail = (reason: unknown): void => {
        if (isOpen) controller.error(reason);
        discard();
      };
      req.pause().on("data", (chunk: Buffer) => {
        if (!isOpen) return;
        size += chunk.length;
        if (size > limit) {
          onOverflow(bodyTooLarge(limit));
          return fail(bodyTooLarge(limit));
        }
        req.pause();
        controller.enqueue(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length));
      });
      req.on("error", fail).on("end", () => {
        if (isOpen) controller.close();
        isOpen = false;
      });
      res.on("close", () => fail(new Error("The request ended before its body was read.")));
    },
    pull: () => void req.resume(),
    cancel: discard,
  });
}
