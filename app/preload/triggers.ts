import { currentDevice, settings } from "./settings";

/** When a link preloads. Each but `none` also does on hover, focus and touch. */
export type PreloadTrigger = "intent" | "viewport" | "render" | "none";

let defaultTrigger: PreloadTrigger | undefined;

/** The shopper reaches for one link at a time. */
let intent: number | undefined;

export const cancelIntent = (): void => clearTimeout(intent);

/** A pointer that only crosses a link, or a focus that only passes through it, preloads nothing. */
export function onIntent(preload: () => void): void {
  cancelIntent();
  intent = window.setTimeout(preload, settings.timeoutBeforeIntent);
}

/** Calls `preload` for a link that nobody has touched, if its trigger says so. It returns the way to stop. */
export function watchLink(
  link: Element,
  chosen: PreloadTrigger | undefined,
  preload: () => void,
): (() => void) | undefined {
  defaultTrigger ??= settings.intersectionObserverDevices.includes(currentDevice())
    ? "viewport"
    : "intent";
  const trigger = chosen ?? defaultTrigger;
  if (trigger === "render") preload();
  if (trigger !== "viewport") return undefined;

  let timer: number | undefined;
  const observer = new IntersectionObserver((entries) => {
    clearTimeout(timer);
    if (entries.at(-1)?.isIntersecting)
      timer = window.setTimeout(preload, settings.timeoutBeforePreload);
  }, settings.intersectionObserverOptions);
  observer.observe(link);
  return () => {
    observer.disconnect();
    clearTimeout(timer);
  };
}

/** Runs once the page has all that it needs itself. */
export function whenIdle(work: () => void): void {
  const soon = (): unknown => (window.requestIdleCallback ?? setTimeout)(work);
  if (document.readyState === "complete") soon();
  else window.addEventListener("load", soon, { once: true });
}
