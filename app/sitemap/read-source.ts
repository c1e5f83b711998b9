import { messageOf } from "../extension/user-error";
import type { SitemapContext, SitemapEntries, SitemapEntry } from "./entry";
import type { Source } from "./route-sources";

/** About a millisecond of work, after which other requests get their turn. */
export const BATCH_SIZE = 250;

const SILENCE_MINUTES = 5;

type Batches = AsyncGenerator<SitemapEntry[], void>;

export async function* batchesOf(entries: SitemapEntries): Batches {
  if (entries === null) return;
  if (Array.isArray(entries)) return yield entries;
  if (!(typeof entries === "object" && Symbol.asyncIterator in entries)) {
    throw new Error(`It must return a list, an async iterable or null, not ${typeof entries}.`);
  }
  let batch: SitemapEntry[] = [];
  for await (const item of entries) {
    if (Array.isArray(item)) batch = batch.concat(item);
    else batch.push(item);
    if (batch.length < BATCH_SIZE) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

async function* filtered({ name, fetch }: Source, context: SitemapContext): Batches {
  const filters = context.app.services.Sitemap.registrations.flatMap((note) =>
    note.kind === "filter" && note.name === name ? note : [],
  );
  for await (let batch of batchesOf(await fetch(context))) {
    for (const { filter } of filters) {
      batch = await filter(batch, context);
      if (!Array.isArray(batch)) throw new Error("A filter must return a list of entries.");
    }
    yield batch;
  }
}

function unlessSilent<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const silence = new Error(`It gave nothing for ${SILENCE_MINUTES} minutes.`);
    const timer = setTimeout(reject, SILENCE_MINUTES * 60_000, silence);
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export interface Reading {
  source: Source;
  /** Undefined at the end. */
  next(): Promise<SitemapEntry[] | void>;
  /** Lets a stream release what it holds. */
  close(): void;
}

/** Starts at once and stays one batch ahead, so that sources work while another is being read. */
export function startReading(source: Source, context: SitemapContext): Reading {
  const batches = filtered(source, context);
  function ask(): Promise<IteratorResult<SitemapEntry[], void>> {
    const answer = batches.next();
    // A failure is reported when its turn comes.
    answer.catch(() => {});
    return answer;
  }
  let ahead = ask();

  return {
    source,
    async next() {
      try {
        const { value } = await unlessSilent(ahead);
        ahead = ask();
        return value;
      } catch (cause) {
        throw new Error(`The sitemap source "${source.name}" failed: ${messageOf(cause)}`, {
          cause,
        });
      }
    },
    close: () => void batches.return().catch(() => {}),
  };
}
