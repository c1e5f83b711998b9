import { useEffect, useState, useSyncExternalStore } from "react";
import { useBlocker } from "react-router";
import { DraftSession } from "./draft-session";
import { firstState, type DraftState } from "./draft-state";
import type { EditScreenData } from "./load.server";

/** Saves before the merchant leaves, and asks them if that fails. */
function useSaveBeforeLeaving(session: DraftSession): void {
  const blocker = useBlocker(() => session.getState().isUnsaved);
  useEffect(() => {
    if (blocker.state !== "blocked") return undefined;
    let isCurrent = true;
    void session.save().then((isSaved) => {
      if (!isCurrent) return;
      const fate = session.getState().isBackedUp ? "stay in this browser" : "will be lost";
      if (isSaved || confirm(`Your latest changes are not saved, and ${fate}. Leave?`))
        blocker.proceed();
      else blocker.reset();
    });
    return () => {
      isCurrent = false;
    };
  }, [blocker, session]);
}

export function useDraft({ place, fields, status }: EditScreenData): [DraftState, DraftSession] {
  const [session] = useState(() => new DraftSession(place, firstState(fields, status)));
  useSaveBeforeLeaving(session);

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    function warn(event: BeforeUnloadEvent): void {
      if (session.getState().isUnsaved) event.preventDefault();
    }
    addEventListener("beforeunload", warn, { signal });
    addEventListener("online", session.save, { signal });
    // The merchant is leaving the tab, or is back from logging in on another.
    document.addEventListener("visibilitychange", session.save, { signal });
    session.open();
    return () => {
      listening.abort();
      session.close();
    };
  }, [session]);

  return [useSyncExternalStore(session.subscribe, session.getState, session.getState), session];
}
