import type { CachingConfig } from "devanture/core";

const caching: CachingConfig = {
  // Whole responses, for the routes that opt in. 0 turns this cache off.
  pages: { maxBytes: 64 * 1024 * 1024 },
  // What `makeDataLoader` keeps between requests, such as { implementation: "Memory", supports: "*" }.
  strategies: [],
};

export default caching;
