import { Writable } from "node:stream";
import type { PipeableStream } from "react-dom/server";

/**
 * React writes in pieces of a few kilobytes, each of which would be compressed and sent by itself.
 * This gathers what it writes in one go: the whole page, unless some of its data is still to come.
 */
export function htmlBody(
  rendering: PipeableStream,
  onEnd: () => void,
): Buffer<ArrayBuffer> | ReadableStream<Uint8Array> {
  const pieces: Uint8Array[] = [];
  const take = (): Buffer<ArrayBuffer> => Buffer.concat(pieces.splice(0));
  let reader: ReadableStreamDefaultController<Uint8Array> | undefined;

  const sink = new Writable({
    highWaterMark: 2 ** 30,
    write(piece, _encoding, done) {
      pieces.push(piece);
      done();
    },
  });
  // React calls it after each batch of writes.
  const flush = (): void => void (pieces.length > 0 && reader?.enqueue(take()));
  rendering.pipe(Object.assign(sink, { flush }));
  if (sink.writableEnded) {
    onEnd();
    return take();
  }

  return new ReadableStream({
    start(controller) {
      reader = controller;
      flush();
      sink.on("error", (error) => reader?.error(error)).on("close", onEnd);
      sink.on("finish", () => {
        flush();
        reader?.close();
      });
    },
    cancel() {
      reader = undefined;
      sink.destroy();
    },
  });
}
