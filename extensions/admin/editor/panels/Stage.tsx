import { Puck } from "@puckeditor/core";
import { use, useEffect, useRef, useState, type ReactNode } from "react";
import Notice from "../../ui/Notice";
import { DrawingsContext } from "../canvas/drawings";
import { ScreenContext } from "../contexts";
import { ScaleContext } from "./ItemBar";

const WIDTHS = { desktop: 1120, mobile: 390 };

/** The canvas: a window as wide as a shopper's, shrunk to fit. */
export default function Stage(): ReactNode {
  const screen = use(ScreenContext);
  const drawings = use(DrawingsContext);
  const stage = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(WIDTHS.desktop);
  const [problem, setProblem] = useState<string>();

  useEffect(() => drawings?.watch(setProblem), [drawings]);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setRoom(entry?.contentRect.width || 1));
    if (stage.current) observer.observe(stage.current);
    stage.current?.querySelector("iframe")?.setAttribute("title", "Canvas");
    return () => observer.disconnect();
  }, []);

  const width = screen === "mobile" ? WIDTHS.mobile : Math.max(WIDTHS.desktop, room);
  const scale = Math.min(room / width, 1);
  return (
    <div ref={stage} className="editor-stage">
      <div className="editor-sheet" style={{ width: width * scale }}>
        <div style={{ width, height: `${100 / scale}%`, transform: `scale(${scale})` }}>
          <ScaleContext value={scale}>
            <Puck.Preview />
          </ScaleContext>
        </div>
      </div>
      {problem && <Notice tone="warning">{problem} The canvas will catch up when it can.</Notice>}
    </div>
  );
}
