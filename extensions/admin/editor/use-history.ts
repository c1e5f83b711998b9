import { useGetPuck } from "@puckeditor/core";
import { useEffect, useMemo, useRef } from "react";
import { select, usePage } from "./puck-state";

/** Puck records a step only after 250 ms without a change. */
const RECORDING_MS = 300;

export interface History {
  undo(): void;
  redo(): void;
}

/** Where the browser's own undo is the one that is meant. */
const OWN_UNDO = "dialog *, [type=search]";

/** Puck's history, which here keeps the selection, and never overtakes a step that is being recorded. */
export function useHistory(canvas: Window | null | undefined): History {
  const getPuck = useGetPuck();
  const page = usePage();
  const changedAt = useRef(0);
  const reached = useRef<unknown>(undefined);
  useEffect(() => {
    if (getPuck().appState.data !== reached.current) changedAt.current = Date.now();
  }, [page, getPuck]);

  const history = useMemo(() => {
    function travel(direction: "back" | "forward"): void {
      setTimeout(
        () => {
          const selected = getPuck().selectedItem?.props.id;
          getPuck().history[direction]();
          select(getPuck(), selected);
          reached.current = getPuck().appState.data;
        },
        changedAt.current + RECORDING_MS - Date.now(),
      );
    }
    return { undo: () => travel("back"), redo: () => travel("forward") };
  }, [getPuck]);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const isPucks = event.code === "KeyZ" || event.code === "KeyY";
      const key = event.key.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
      // Puck goes by a key's place, which on a French keyboard holds another letter.
      if (isPucks || key === "z" || key === "y") event.stopPropagation();
      if (key !== "z" && key !== "y") return;
      if (event.target instanceof Element && event.target.matches(OWN_UNDO)) return;
      event.preventDefault();
      if (key === "y" || event.shiftKey) history.redo();
      else history.undo();
    }
    const listening = new AbortController();
    for (const view of [window, canvas]) {
      view?.addEventListener("keydown", onKeyDown, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, [history, canvas]);

  return history;
}
