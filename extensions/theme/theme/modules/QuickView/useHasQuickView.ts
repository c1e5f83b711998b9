import { useSyncExternalStore } from "react";

const roomy = import.meta.env.SSR ? undefined : matchMedia("(hover: hover) and (width >= 48rem)");

function subscribe(onChange: () => void): () => void {
  roomy?.addEventListener("change", onChange);
  return () => roomy?.removeEventListener("change", onChange);
}

/** It needs a script and a pointer that hovers. Elsewhere the card's link is as quick. */
export default function useHasQuickView(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => !!roomy?.matches,
    () => false,
  );
}
