import { useEffect, useState, useSyncExternalStore } from "react";
import { useLeaveGuard } from "../../ui/use-leave-guard";
import { DraftSession } from "./draft-session";
import { firstState, type DraftState } from "./draft-state";
import type { EditScreenData } from "./load.server";

async function saveOrAsk(session: DraftSession): Promise<boolean> {
  if (await session.save()) return true;
  const fate = session.getState().isBackedUp ? "stay in this browser" : "will be lost";
  return confirm(`Your latest changes are not saved, and ${fate}. Leave?`);
}

export function useDraft({ place, fields, status }: EditScreenData): [DraftState, DraftSession] {
  const [session] = useState(() => new DraftSession(place, firstState(fields, status)));
  useLeaveGuard(
    () => session.getState().isUnsaved,
    () => saveOrAsk(session),
  );

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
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
