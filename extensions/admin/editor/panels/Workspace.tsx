import { useGetPuck, type PuckApi } from "@puckeditor/core";
import { useEffect, useMemo, useState, type ReactNode } from "react";
import { CanvasContext, ScreenContext } from "../contexts";
import type { Screen } from "../model/styles";
import Inspector from "./Inspector";
import Outline from "./Outline";
import Palette from "./Palette";
import Stage from "./Stage";
import Toolbar from "./Toolbar";

const PANELS = ["Add", "Outline"] as const;

export default function Workspace({
  onReady,
}: {
  onReady(getPuck: () => PuckApi): void;
}): ReactNode {
  const getPuck = useGetPuck();
  const [screen, setScreen] = useState<Screen>(() => (innerWidth < 640 ? "mobile" : "desktop"));
  const [panel, setPanel] = useState<(typeof PANELS)[number]>("Add");
  const [view, setView] = useState<Window | null>();
  const canvas = useMemo(() => ({ view, setView }), [view]);
  useEffect(() => onReady(getPuck), [onReady, getPuck]);

  return (
    <ScreenContext value={screen}>
      <div className="editor">
        <section className="editor-library" aria-label="Library">
          <div className="editor-switch">
            {PANELS.map((name) => (
              <button
                key={name}
                type="button"
                aria-pressed={name === panel}
                onClick={() => setPanel(name)}
              >
                {name}
              </button>
            ))}
          </div>
          {panel === "Add" ? <Palette /> : <Outline />}
        </section>
        <Inspector />
        <CanvasContext value={canvas}>
          <Toolbar onScreen={setScreen} />
          <Stage />
        </CanvasContext>
      </div>
    </ScreenContext>
  );
}
