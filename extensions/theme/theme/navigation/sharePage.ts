import type { FrontCommerceApp } from "devanture/core";

/** Lets the page cache keep this page. A change to what it shows renews it before these times end. */
export default function sharePage({ services }: FrontCommerceApp): void {
  services.CacheControl.setCacheable({ sMaxAge: 300, staleWhileRevalidate: 3600 });
}
