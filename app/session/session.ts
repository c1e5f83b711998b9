import { createHash, randomBytes } from "node:crypto";
import type { SessionData } from "../public-api/types";
import { UnavailableError } from "../server/unavailable-error";
import type { Storage } from "../storage/storage";
import { readSessionCookie, writeSessionCookie } from "./cookie";

type Values = Partial<SessionData>;

interface Stored {
  id: string;
  /** As it is in the storage, to notice another request's write. */
  text: string;
  values: Values;
  savedAt: number;
}

export interface SessionSources {
  storage: Storage;
  /** In seconds since it was last used. */
  maxAge: number;
  request: Request;
  responseHeaders: Headers;
  /** Called whenever the response comes to depend on the session. */
  onUse(): void;
}

/** A session that is only read has its life extended once this share of it has passed. */
const EXTEND_AFTER = 0.1;

/** Whoever reads the storage, or a backup, learns no cookie. */
const keyOf = (id: string): string =>
  `session:${createHash("sha256").update(id).digest("base64url")}`;

/**
 * `user.session`: JSON values kept on the server, for one browser. Using it makes the response
 * private. Writes are stored at once, and the first one sets the cookie.
 */
export class Session {
  readonly #sources: SessionSources;
  #current: Promise<Stored | null> | undefined;

  constructor(sources: SessionSources) {
    this.#sources = sources;
  }

  async get<Key extends keyof SessionData>(key: Key): Promise<SessionData[Key] | undefined> {
    return (await this.#load())?.values[key];
  }

  /** Undefined removes the value. */
  set<Key extends keyof SessionData>(key: Key, value: SessionData[Key] | undefined): Promise<void> {
    return this.update(key, () => value);
  }

  /** `change` runs again if another request wrote meanwhile, so that neither's write is lost. */
  update<Key extends keyof SessionData>(
    key: Key,
    change: (value: SessionData[Key] | undefined) => SessionData[Key] | undefined,
  ): Promise<void> {
    return this.#inTurn((stored) =>
      this.#write(stored, (values) => ({ ...values, [key]: change(values[key]) })),
    );
  }

  /** Reads a value and removes it: for a message that is shown once. */
  async take<Key extends keyof SessionData>(key: Key): Promise<SessionData[Key] | undefined> {
    const value = await this.get(key);
    if (value !== undefined) await this.set(key, undefined);
    return value;
  }

  /** Moves the values to a new cookie, and ends the former. Call it before a login is stored. */
  renew(): Promise<void> {
    return this.#inTurn(async (stored) => {
      if (!stored) return null;
      const renewed = await this.#write(null, () => stored.values);
      await this.#sources.storage.delete(keyOf(stored.id));
      return renewed;
    });
  }

  destroy(): Promise<void> {
    return this.#inTurn(async (stored) => {
      const { storage, request, responseHeaders } = this.#sources;
      if (stored) await storage.delete(keyOf(stored.id));
      writeSessionCookie(request, responseHeaders, "", 0);
      return null;
    });
  }

  #load(): Promise<Stored | null> {
    return (this.#current ??= this.#open());
  }

  async #open(): Promise<Stored | null> {
    const { request, maxAge, onUse } = this.#sources;
    onUse();
    const id = readSessionCookie(request);
    const stored = id ? await this.#read(id) : null;
    if (!stored || Date.now() - stored.savedAt < maxAge * 1000 * EXTEND_AFTER) return stored;
    try {
      return (await this.#save(stored, stored.values)) ?? (await this.#read(stored.id));
    } catch (error) {
      // On a full disk, a session can still be read. A later request extends it.
      if (error instanceof UnavailableError) return stored;
      throw error;
    }
  }

  async #inTurn(step: (stored: Stored | null) => Promise<Stored | null>): Promise<void> {
    this.#current = this.#load().then(step);
    await this.#current;
  }

  async #read(id: string): Promise<Stored | null> {
    const text = await this.#sources.storage.get(keyOf(id));
    return text === null ? null : { ...JSON.parse(text), id, text };
  }

  /** A session that ended meanwhile stays ended: the change starts a new one. */
  async #write(from: Stored | null, change: (values: Values) => Values): Promise<Stored | null> {
    for (let stored = from; ; stored = stored && (await this.#read(stored.id))) {
      const values = change(stored?.values ?? {});
      if (JSON.stringify(values) === JSON.stringify(stored?.values ?? {})) return stored;
      const saved = await this.#save(stored, values);
      if (saved) return saved;
    }
  }

  /** Null if another request wrote first. */
  async #save(former: Stored | null, values: Values): Promise<Stored | null> {
    const { storage, maxAge, request, responseHeaders } = this.#sources;
    const id = former?.id ?? randomBytes(32).toString("base64url");
    const now = Date.now();
    // The cookie is sent only when its life is extended, as browsers drop their preloads on one.
    const extendsLife = !former || now - former.savedAt >= maxAge * 1000 * EXTEND_AFTER;
    const savedAt = extendsLife ? now : former.savedAt;
    const text = JSON.stringify({ values, savedAt });
    const entry = { key: keyOf(id), value: text, expiresAt: savedAt + maxAge * 1000 };
    if (!(await storage.swap(entry, former?.text ?? null))) return null;
    if (extendsLife) writeSessionCookie(request, responseHeaders, id, maxAge);
    return { id, text, values, savedAt };
  }
}
