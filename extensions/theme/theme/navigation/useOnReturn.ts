import { useEffect, useEffectEvent } from "react";

/** Runs when the shopper comes back from another tab, or by Back to a page that the browser kept. */
export default function useOnReturn(onReturn: () => unknown): void {
  const listener = useEffectEvent(() => !document.hidden && navigator.onLine && onReturn());
  useEffect(() => {
    const notify = (): void => void listener();
    document.addEventListener("visibilitychange", notify);
    return () => document.removeEventListener("visibilitychange", notify);
  }, []);
}
