import { FrameContext, InstanceContext, type Renderer } from "devanture/wysiwyg/canvas";
import { Nodes, type WysiwygComponent, type WysiwygElement } from "devanture/wysiwyg/react";
import { Suspense, useMemo, type ReactNode } from "react";
import appComponentsMap from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/appComponentsMap";
import { labelOf } from "../content-types";
import { CLASSIC, SLOT_TAG } from "../model/item";
import CanvasTabs, { PANEL_TAG, TabPanel } from "./CanvasTabs";
import { useCanvasItem } from "./contexts";
import Player from "./Player";
import SliderControls from "./SliderControls";
import { PlainSlot, Wired, WiringContext, holdsSlot, type Wiring } from "./Wired";

/** Our components for these give their props, and so a ref, to their element. */
const PASSES_REF = new Set(["row", "column-group", "column", "tab-item"]);

/**
 * Draws an item with no element around it where it can, so that the canvas has the shop's own
 * structure, and the shop's selectors and layout apply.
 */
export default function ItemFrame({ renderer }: { renderer: Renderer }): ReactNode {
  const { type, dragRef } = useCanvasItem();
  const nodes = renderer.documents[0]?.children;

  const { wiring, instance, only } = useMemo(() => {
    const [first, ...others] = nodes ?? [];
    const only = typeof first === "object" && others.length === 0 ? first : undefined;
    const isOurs = !Object.hasOwn(appComponentsMap, type);
    const isPlain = only && !only.custom && only.children && !renderer.componentFor(only);
    const takesRef = type !== CLASSIC && isOurs && (isPlain || PASSES_REF.has(type));
    const wiring: Wiring = { renderer, root: takesRef ? only : undefined, mergesSlot: isOurs };

    function componentFor(element: WysiwygElement): WysiwygComponent | undefined {
      if (element === wiring.root || (isOurs && holdsSlot(element))) return Wired;
      if (element.tag === SLOT_TAG) return PlainSlot;
      if (element.tag === PANEL_TAG) return TabPanel;
      return ["iframe", "video"].includes(element.tag) ? Player : renderer.componentFor(element);
    }
    return { wiring, only, instance: { ...renderer, componentFor, index: 0, id: "html-body" } };
  }, [renderer, nodes, type]);

  let drawn = <Nodes nodes={nodes} />;
  if (type === "tabs" && only && wiring.mergesSlot) drawn = <CanvasTabs root={only} />;
  if (type === "slider") drawn = <SliderControls>{drawn}</SliderControls>;
  if (!wiring.root) {
    drawn = (
      <div
        ref={dragRef}
        className="editor-box"
        data-label={labelOf(type)}
        // The component may drop this mark, or draw nothing.
        data-editor-hidden={only?.props["data-editor-hidden"]}
      >
        <Suspense>{drawn}</Suspense>
      </div>
    );
  }
  return (
    <FrameContext value={null}>
      <WiringContext value={wiring}>
        <InstanceContext value={instance}>{drawn}</InstanceContext>
      </WiringContext>
    </FrameContext>
  );
}
