import { useEffect, useEffectEvent } from "react";
import { useBlocker } from "react-router";

/** While something is unsaved, the browser asks before the tab closes or reloads. */
export function useUnloadWarning(isUnsaved: () => boolean): void {
  const warn = useEffectEvent((event: Event) => {
    if (isUnsaved()) event.preventDefault();
  });
  useEffect(() => {
    const listener = (event: Event): void => warn(event);
    addEventListener("beforeunload", listener);
    return () => removeEventListener("beforeunload", listener);
  }, []);
}

/** While something is unsaved, a link waits for `mayLeave`, and the browser asks before the tab closes. */
export function useLeaveGuard(isUnsaved: () => boolean, mayLeave: () => Promise<boolean>): void {
  const blocker = useBlocker(isUnsaved);
  const ask = useEffectEvent(mayLeave);
  useUnloadWarning(isUnsaved);

  useEffect(() => {
    if (blocker.state !== "blocked") return undefined;
    let isCurrent = true;
    void ask().then((yes) => isCurrent && (yes ? blocker.proceed() : blocker.reset()));
    return () => {
      isCurrent = false;
    };
  }, [blocker]);
}
