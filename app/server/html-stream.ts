import { Writable } from "node:stream";
import type { PipeableStream } from "react-dom/server";

/**
 * React's build for Bun writes strings, which are encoded here in bulk. Its build for Node
 * encodes each of a page's thousands of pieces by itself, and slows every promise of the process
 * with an `AsyncLocalStorage`. The former needs Bun only for server functions, which we don't have.
 */
export { renderToPipeableStream } from "react-dom/server.bun";

/** One character beyond Latin-1 makes a whole string slower to encode, so strings are kept short. */
const ENCODE_EVERY = 2048;

class TextSink extends Writable {
  #text = "";
  readonly #encoded: Buffer[] = [];

  override write(piece: string): boolean {
    this.#text += piece;
    if (this.#text.length > ENCODE_EVERY) this.#encode();
    return true;
  }

  take(): Buffer<ArrayBuffer> {
    this.#encode();
    return Buffer.concat(this.#encoded.splice(0));
  }

  #encode(): void {
    this.#encoded.push(Buffer.from(this.#text));
    this.#text = "";
  }
}

/** Gathers what React writes in one go: the whole page, unless some of its data is still to come. */
export function htmlBody(
  rendering: PipeableStream,
  onEnd: () => void,
): Buffer<ArrayBuffer> | ReadableStream<Uint8Array> {
  const sink = new TextSink();
  let reader: ReadableStreamDefaultController<Uint8Array> | undefined;
  // React calls it after each batch of writes.
  function flush(): void {
    const bytes = reader && sink.take();
    if (bytes?.length) reader?.enqueue(bytes);
  }
  rendering.pipe(Object.assign(sink, { flush }));
  if (sink.writableEnded) {
    onEnd();
    return sink.take();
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
