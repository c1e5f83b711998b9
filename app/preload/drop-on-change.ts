import { SESSION_HEADER } from "./headers";
import { dropPreloads } from "./memory";

function isWrite(input: RequestInfo | URL, init: RequestInit | undefined): boolean {
  const { method, url } = input instanceof Request ? input : { method: "GET", url: input };
  const reads = /^(get|head)$/i.test(init?.method ?? method);
  return !reads && new URL(url, location.href).origin === location.origin;
}

/** Drops what was preloaded whenever it may have become wrong. Requests must use what this returns. */
export function dropOnChange(network: typeof fetch): typeof fetch {
  // While this page is hidden, the shopper may log in, or change shop, on another.
  document.addEventListener("visibilitychange", dropPreloads);

  return async (input, init) => {
    const writes = isWrite(input, init);
    if (writes) dropPreloads();
    try {
      const response = await network(input, init);
      if (response.headers.has(SESSION_HEADER)) dropPreloads();
      return response;
    } finally {
      if (writes) dropPreloads();
    }
  };
}
