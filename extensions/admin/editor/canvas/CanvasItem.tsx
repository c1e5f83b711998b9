import { FrameContext } from "devanture/wysiwyg/canvas";
import { Guard } from "devanture/wysiwyg/react";
import { useMemo, type ReactNode } from "react";
import Wysiwyg from "theme/modules/Wysiwyg";
import { labelOf } from "../content-types";
import type { Item, ItemProps } from "../model/item";
import { trailTo } from "../model/tree";
import { pageOf, usePuck } from "../puck-state";
import { canvasSource } from "./canvas-source";
import { ItemContext, type CanvasItemState } from "./contexts";
import { useDrawing } from "./drawings";
import ItemFrame from "./ItemFrame";
import Rules from "./Rules";

type CanvasItemProps = CanvasItemState & Omit<ItemProps, "items" | "lead">;

const NONE: Item[] = [];

/** One item, drawn by the shop's own components from what the server made of its source. */
export default function CanvasItem(props: CanvasItemProps): ReactNode {
  const { type, id, origin, source, css, restyled, headed, slot, dragRef } = props;
  const items = usePuck(({ appState }) => {
    const tabs = type === "tabs" ? trailTo(pageOf(appState.data).items, id).at(-1) : undefined;
    return tabs?.props.items ?? NONE;
  });
  const drawing = useDrawing(
    useMemo(
      () =>
        canvasSource({
          type,
          props: { id, origin, source, css, restyled, headed, items, lead: "" },
        }),
      [type, id, origin, source, css, restyled, headed, items],
    ),
  );
  const state = useMemo(() => ({ id, type, slot, dragRef }), [id, type, slot, dragRef]);

  if (!drawing) return <div key="busy" ref={dragRef} className="editor-box" aria-busy />;
  const standIn = (problem: string | undefined): ReactNode => (
    <div ref={dragRef} className="editor-box" data-label={problem ?? labelOf(type)} />
  );
  if (!drawing.content) return standIn(drawing.problem);
  return (
    <ItemContext value={state}>
      <Rules drawing={drawing} />
      <Guard subject={drawing} fallback={standIn(undefined)}>
        <FrameContext value={ItemFrame}>
          <Wysiwyg content={drawing.content} />
        </FrameContext>
      </Guard>
    </ItemContext>
  );
}
