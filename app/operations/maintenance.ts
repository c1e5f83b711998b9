import { textRefusal } from "../server/refusal";
import type { Settings } from "../settings/settings";
import { compileAddresses } from "../server/forwarding";
import type { Storage } from "../storage/storage";

const KEY = "maintenance";
const POLL_MS = 500;
const DEFAULT_RETRY_SECONDS = 300;

/** `services.MaintenanceMode`: closes the shop on every instance, but to the allowed addresses. */
export class MaintenanceMode {
  readonly #storage: Storage;
  readonly #isForced: boolean;
  readonly #allows: (address: string, hop: number) => boolean;
  #until = 0;
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(storage: Storage, { isForced, allowed }: Settings["maintenance"]) {
    this.#storage = storage;
    this.#isForced = isForced;
    this.#allows = compileAddresses("FRONT_COMMERCE_MAINTENANCE_MODE_AUTHORIZED_IPS", allowed);
  }

  get isEnabled(): boolean {
    return this.#isForced || (this.#until > 0 && this.#until > Date.now());
  }

  /** @param duration In milliseconds. Without one, it lasts until it is disabled. */
  async enable(duration = Infinity): Promise<void> {
    const until = Date.now() + duration;
    const entry = { key: KEY, value: String(until), expiresAt: until < Infinity ? until : null };
    while (!(await this.#storage.swap(entry, await this.#storage.get(KEY))));
    this.#until = until;
  }

  async disable(): Promise<void> {
    await this.#storage.delete(KEY);
    this.#until = 0;
  }

  /** The 503 for a visitor who must wait. */
  refusalFor(clientIp: string): Response | undefined {
    if (!this.isEnabled || this.#allows(clientIp, 0)) return undefined;
    const left = Math.ceil((this.#until - Date.now()) / 1000);
    const wait = left > 0 && left < Infinity ? left : DEFAULT_RETRY_SECONDS;
    return textRefusal(503, "The shop is closed for maintenance.", { "Retry-After": String(wait) });
  }

  /** Follows what other instances decide. While the storage is down, the last state holds. */
  async watch(): Promise<void> {
    const before = this.#until;
    const stored = await this.#storage.get(KEY).catch(() => before);
    if (this.#until === before) this.#until = Number(stored);
    if (!this.#isClosed) this.#timer = setTimeout(() => void this.watch(), POLL_MS).unref();
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
  }
}
