/** A refusal whose message is safe to send to whoever asked. */
export class MediaError extends Error {
  override name = "MediaError";
  readonly status: number;

  constructor(status: number, message: string, options?: ErrorOptions) {
    super(message, options);
    this.status = status;
  }
}

export function notFound(): MediaError {
  return new MediaError(404, "There is no such media file. Check its path.");
}

export function tooHeavy(maxBytes: number): MediaError {
  return new MediaError(422, `This file is over ${maxBytes / 1e6} MB. Use a lighter one.`);
}
