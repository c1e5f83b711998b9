import type { OnAction, PuckApi } from "@puckeditor/core";
import { contentTypes } from "./content-types";
import { settle, showsInTurn } from "./model/nesting";
import { moveItem, trailTo } from "./model/tree";
import { pageOf, setPage } from "./puck-state";

/** Puck's own changes (a drop, the Delete key) have the same consequences as ours. */
export function settleAfter(getPuck: () => PuckApi): OnAction {
  return (action, _state, previous) => {
    if (action.type !== "insert" && action.type !== "move" && action.type !== "remove") return;
    // Puck has yet to store the new state, and to select what was dropped.
    queueMicrotask(() => {
      const puck = getPuck();
      const page = pageOf(puck.appState.data);
      const before = pageOf(previous.data).items;
      const moved =
        action.type === "move"
          ? puck.getItemBySelector({ zone: action.destinationZone, index: action.destinationIndex })
          : undefined;
      const item = trailTo(page.items, action.type === "insert" ? action.id : moved?.props.id).at(
        -1,
      );
      const after =
        item && showsInTurn(item.type) ? moveItem(page.items, item, Infinity) : page.items;
      setPage(puck, { ...page, items: settle(before, after, contentTypes) }, item?.props.id);
    });
  };
}
