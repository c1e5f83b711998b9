import type { DraftSession } from "./draft-session";
import type { DraftState } from "./draft-state";
import type { EditScreenData } from "./load.server";

/** What each part of the edit screen gets. */
export interface PanelProps {
  data: EditScreenData;
  state: DraftState;
  session: DraftSession;
}
