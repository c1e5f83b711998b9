import { within, type GlobalServices } from "devanture/core";
import { currentMinute } from "../catalog/read/clock";
import type { ShopScope } from "../catalog/read/shop-data";
import { readState } from "../catalog/stored/revision";
import type { Database } from "../database/schema";
import { changesBetween } from "./changes";
import { loadEdition, type Edition } from "./edition";

/** How long requests wait for new data. After that they get the former, until the new is ready. */
const PATIENCE_MS = 2000;

interface Reload {
  done: Promise<void>;
  /** Resolves to false if the reload takes longer than requests wait. */
  inTime: Promise<boolean>;
}

/** Keeps what is in memory in step with the database, which any process may write to. */
export class Editions {
  readonly #db: Database;
  readonly #scopes: ShopScope[];
  readonly #services: Pick<GlobalServices, "Cache" | "logger">;
  #edition: Edition;
  #reload: Reload | undefined;

  constructor(
    db: Database,
    scopes: ShopScope[],
    first: Edition,
    services: Pick<GlobalServices, "Cache" | "logger">,
  ) {
    this.#db = db;
    this.#scopes = scopes;
    this.#edition = first;
    this.#services = services;
  }

  /** Costs one read of one row when nothing has changed. */
  async current(): Promise<Edition> {
    const { revision } = await readState(this.#db);
    // A reload that is under way may have started before this revision, hence the loop.
    while (this.#isBehind(revision)) {
      this.#reload ??= this.#startReload();
      if (!(await this.#reload.inTime)) break;
    }
    return this.#edition;
  }

  /** Resolves once nothing is being read. */
  async settled(): Promise<void> {
    await this.#reload?.done;
  }

  #isBehind(revision: number): boolean {
    const { entries } = this.#edition;
    return entries.revision < revision || entries.changesAt <= currentMinute();
  }

  #startReload(): Reload {
    const loading = loadEdition(this.#db, this.#scopes, this.#edition.entries)
      .then(async (edition) => {
        const changes = await changesBetween(this.#edition, edition);
        this.#edition = edition;
        await this.#services.Cache.invalidate(changes, { local: true });
      })
      .finally(() => {
        this.#reload = undefined;
      });
    return {
      done: loading.catch((err: unknown) =>
        this.#services.logger.error({ err }, "The catalogue could not be reloaded"),
      ),
      inTime: within(
        PATIENCE_MS,
        loading.then(() => true),
        false,
      ),
    };
  }
}
