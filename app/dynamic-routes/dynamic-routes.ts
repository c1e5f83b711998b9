import type { DynamicRoutesCompositionList, Loaders } from "../public-api/types";

export type DynamicRouteType = keyof DynamicRoutesCompositionList & string;

export interface MatchedDynamicRouteUrl {
  /** The route whose handle claims this type serves the URL. */
  type?: DynamicRouteType;
  /** Without a `type`, the route's own path, such as `/product/MH01`. */
  path?: string;
  /** The route's params. A splat is `"*"`. */
  params?: Record<string, string>;
  /** Without `params`, the value of the route's last param. */
  identifier?: string;
  /** A path in the shop, or a whole URL. It keeps the request's query unless it has its own. */
  redirectTo?: string;
  /** 301 by default. */
  redirectType?: 301 | 302;
}

type Answer = MatchedDynamicRouteUrl | null | undefined;

interface MatchContext {
  /** Aborted when the answer is not needed any more. */
  signal: AbortSignal;
  /** The request's GraphQL loaders, which are made on first use. */
  loaders(): Promise<Loaders>;
}

export interface DynamicRouteUrlMatcher {
  /** @param path Decoded, with its leading slash, and without the shop's base path or the query. */
  matchUrl(path: string, context: MatchContext): Answer | Promise<Answer>;
}

export interface UrlMatcherOptions {
  /** Lower batches run first, and a later one only if no earlier one matched. 0 by default. */
  batchOrder?: number;
  /** Inside a batch, the lowest that matches wins. 0 by default. */
  priority?: number;
  /** In milliseconds. 5000 by default. */
  timeout?: number;
}

type Factory = () => DynamicRouteUrlMatcher | Promise<DynamicRouteUrlMatcher>;

interface Registration extends Required<UrlMatcherOptions> {
  name: string;
  factory: Factory;
}

export interface Matching {
  match?: MatchedDynamicRouteUrl & { matcher: string };
  failures: { matcher: string; error: unknown }[];
}

type Outcome = { answer: Answer } | { error: unknown };

/** Never rejects, so that a matcher that lost may fail unobserved. */
function attempt(matcher: Registration, path: string, context: MatchContext): Promise<Outcome> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      resolve({ error: new Error(`No answer within ${matcher.timeout} ms.`) });
    }, matcher.timeout).unref();
    const run = async (): Promise<Answer> => {
      const made = matcher.factory();
      return (made instanceof Promise ? await made : made).matchUrl(path, context);
    };
    void run()
      .then(
        (answer) => resolve({ answer }),
        (error: unknown) => resolve({ error }),
      )
      .finally(() => clearTimeout(timer));
  });
}

/** One request's URL matchers. */
export class DynamicRoutes {
  #matchers = new Map<string, Registration>();
  readonly #loaders: MatchContext["loaders"];

  constructor(loaders: MatchContext["loaders"]) {
    this.#loaders = loaders;
  }

  /** The factory is called only if its batch runs. Registering a name again replaces its matcher. */
  registerUrlMatcher(name: string, factory: Factory, options: UrlMatcherOptions = {}): void {
    const { batchOrder = 0, priority = 0, timeout = 5000 } = options;
    this.#matchers.set(name, { name, factory, batchOrder, priority, timeout });
  }

  async match(path: string): Promise<Matching> {
    const all = [...this.#matchers.values()].sort(
      (a, b) => a.batchOrder - b.batchOrder || a.priority - b.priority,
    );
    const failures: Matching["failures"] = [];
    const done = new AbortController();
    const context = { signal: done.signal, loaders: this.#loaders };
    try {
      for (const order of new Set(all.map(({ batchOrder }) => batchOrder))) {
        const running = all
          .filter(({ batchOrder }) => batchOrder === order)
          .map((entry) => ({ matcher: entry.name, pending: attempt(entry, path, context) }));
        for (const { matcher, pending } of running) {
          const outcome = await pending;
          if ("error" in outcome) failures.push({ matcher, error: outcome.error });
          else if (outcome.answer) return { match: { ...outcome.answer, matcher }, failures };
        }
      }
      return { failures };
    } finally {
      // With a reason of our own, no DOMException and stack are built on each request.
      done.abort("The URL is settled.");
    }
  }
}
