import { within } from "../server/within";

const PATIENCE_MS = 2000;

/** The endpoint is public, so callers share a result for this long. */
const FRESH_MS = 1000;

/** It fails by throwing, by answering false, or by taking over two seconds. */
export type HealthCheck = () => Promise<unknown>;

async function passes(check: HealthCheck): Promise<boolean> {
  try {
    return (await within(PATIENCE_MS, Promise.resolve(check()), false)) !== false;
  } catch {
    return false;
  }
}

/** `services.Health`: whether what the shop depends on answers. */
export class Health {
  readonly #checks = new Map<string, HealthCheck>();
  #report: Promise<Record<string, boolean>> | undefined;

  addCheck(name: string, check: HealthCheck): void {
    this.#checks.set(name, check);
  }

  /** Whether each check passes, by name. */
  report(): Promise<Record<string, boolean>> {
    return (this.#report ??= this.#run());
  }

  async #run(): Promise<Record<string, boolean>> {
    const results = await Promise.all(
      [...this.#checks].map(async ([name, check]) => [name, await passes(check)]),
    );
    setTimeout(() => (this.#report = undefined), FRESH_MS).unref();
    return Object.fromEntries(results);
  }
}
