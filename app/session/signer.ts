import { createHmac, randomBytes, timingSafeEqual } from "node:crypto";
import type { Storage } from "../storage/storage";

const KEY = "secret";

/** `services.Signer`: proves that a text came from this shop. It does not hide the text. */
export class Signer {
  readonly #storage: Storage;
  #secret: string | undefined;

  /** @param secret The operator's own. Without it, the first instance to need one makes it. */
  constructor(storage: Storage, secret?: string) {
    this.#storage = storage;
    this.#secret = secret;
  }

  /** The text, a dot and a signature that holds for this purpose alone. */
  async sign(purpose: string, text: string): Promise<string> {
    const hmac = createHmac("sha256", this.#secret ?? (await this.#loadSecret()));
    return `${text}.${hmac.update(JSON.stringify([purpose, text])).digest("base64url")}`;
  }

  /** The text that was signed, or null. */
  async verify(purpose: string, signed: string): Promise<string | null> {
    const text = signed.slice(0, Math.max(signed.lastIndexOf("."), 0));
    const expected = Buffer.from(await this.sign(purpose, text));
    const given = Buffer.from(signed);
    return given.length === expected.length && timingSafeEqual(given, expected) ? text : null;
  }

  async #loadSecret(): Promise<string> {
    for (;;) {
      const stored = await this.#storage.get(KEY);
      if (stored) return (this.#secret = stored);
      const value = randomBytes(32).toString("base64url");
      await this.#storage.swap({ key: KEY, value, expiresAt: null }, null);
    }
  }
}
