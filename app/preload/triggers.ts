import { currentDevice, settings } from "./settings";

/** When a link preloads. Each but `none` also does on hover, focus and touch. */
export type PreloadTrigger = "intent" | "viewport" | "render" | "none";

let defaultTrigger: PreloadTrigger | undefined;

/** Calls `preload` when the shopper seems about to follow a link. It returns the way to stop. */
export function watchLink(
  link: Element,
  chosen: PreloadTrigger | undefined,
  preload: (urgent: boolean) => void,
): () => void {
  defaultTrigger ??= settings.intersectionObserverDevices.includes(currentDevice())
    ? "viewport"
    : "intent";
  const trigger = chosen ?? defaultTrigger;
  const stopped = new AbortController();
  let intent: number | undefined;
  let sight: number | undefined;
  let observer: IntersectionObserver | undefined;

  function on(events: string[], listener: () => void): void {
    for (const event of events)
      link.addEventListener(event, listener, { passive: true, signal: stopped.signal });
  }
  on(["pointerenter", "focus"], () => {
    clearTimeout(intent);
    intent = window.setTimeout(preload, settings.timeoutBeforeIntent, true);
  });
  on(["pointerleave", "blur"], () => clearTimeout(intent));
  on(["pointerdown"], () => preload(true));

  if (trigger === "render") preload(false);
  if (trigger === "viewport") {
    observer = new IntersectionObserver((entries) => {
      clearTimeout(sight);
      if (entries.at(-1)?.isIntersecting)
        sight = window.setTimeout(preload, settings.timeoutBeforePreload, false);
    }, settings.intersectionObserverOptions);
    observer.observe(link);
  }
  return () => {
    stopped.abort();
    observer?.disconnect();
    clearTimeout(intent);
    clearTimeout(sight);
  };
}

/** Runs once the page has all that it needs itself. */
export function whenIdle(work: () => void): void {
  const soon = (): unknown => (window.requestIdleCallback ?? setTimeout)(work);
  if (document.readyState === "complete") soon();
  else window.addEventListener("load", soon, { once: true });
}
