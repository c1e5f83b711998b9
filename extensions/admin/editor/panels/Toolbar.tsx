import { use, useState, type ReactNode } from "react";
import { CanvasContext, ScreenContext } from "../contexts";
import type { Screen } from "../model/styles";
import { usePuck } from "../puck-state";
import { useHistory } from "../use-history";
import HtmlDialog from "./HtmlDialog";
import IconButton from "./IconButton";

export default function Toolbar({ onScreen }: { onScreen(screen: Screen): void }): ReactNode {
  const screen = use(ScreenContext);
  const hasPast = usePuck(({ history }) => history.hasPast);
  const hasFuture = usePuck(({ history }) => history.hasFuture);
  const { undo, redo } = useHistory(use(CanvasContext).view);
  const [showsHtml, setShowsHtml] = useState(false);
  return (
    <div className="editor-toolbar">
      <div>
        <IconButton icon="undo" label="Undo" off={!hasPast} onClick={undo} />
        <IconButton icon="redo" label="Redo" off={!hasFuture} onClick={redo} />
      </div>
      <div>
        <IconButton
          icon="desktop"
          label="Desktop width"
          pressed={screen === "desktop"}
          onClick={() => onScreen("desktop")}
        />
        <IconButton
          icon="mobile"
          label="Phone width"
          pressed={screen === "mobile"}
          onClick={() => onScreen("mobile")}
        />
      </div>
      <div>
        <button
          type="button"
          className="editor-tool editor-tool--text"
          onClick={() => setShowsHtml(true)}
        >
          Paste or export HTML
        </button>
      </div>
      {showsHtml && <HtmlDialog onClose={() => setShowsHtml(false)} />}
    </div>
  );
}
