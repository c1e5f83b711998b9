import { Nodes, unguarded, type WysiwygElement } from "devanture/wysiwyg/react";
import { createContext, use, useMemo, useState } from "react";
import type { ComponentProps, MouseEvent, ReactNode } from "react";
import type { Item } from "../model/item";
import { trailTo } from "../model/tree";
import { usePage, useSelectedId } from "../puck-state";
import { useActions } from "../use-actions";
import { useCanvasItem } from "./contexts";
import { PlainZone, itemsIn } from "./Wired";

export const PANEL_TAG = "editor-panel";

const RootContext = createContext<WysiwygElement | null>(null);
const PanelsContext = createContext<ReactNode[]>([]);

export const TabPanel = unguarded(function TabPanel({ index }: { index: string }): ReactNode {
  return use(PanelsContext)[Number(index)];
});

/** The shop's component reads its panels from its element, so each of Puck's gets a stand-in there. */
function withPanels(root: WysiwygElement, count: number, active: number): WysiwygElement {
  const panels = Array.from({ length: count }, (_, index) => ({
    tag: PANEL_TAG,
    props: { index: String(index) },
  }));
  const children = root.children?.map((node) =>
    typeof node === "object" && node.props["data-element"] === "content"
      ? { ...node, children: panels }
      : node,
  );
  return { ...root, props: { ...root.props, "data-active-tab": String(active) }, children };
}

/** The tab that holds the selection, or else the one that last did. */
function useOpenTab(tabs: Item[]): number {
  const selected = trailTo(tabs, useSelectedId())[0]?.props.id;
  const [last, setLast] = useState(selected);
  if (selected && selected !== last) setLast(selected);
  return Math.max(
    tabs.findIndex(({ props }) => props.id === (selected ?? last)),
    0,
  );
}

function TabsZone({ children, ...zone }: ComponentProps<"div">): ReactNode {
  const actions = useActions();
  const root = use(RootContext);
  const tabs = trailTo(usePage().items, useCanvasItem().id).at(-1)?.props.items ?? [];
  const active = useOpenTab(tabs);
  const panels = itemsIn(children);
  const count = panels.length;
  const nodes = useMemo(
    () => (root ? [withPanels(root, count, active)] : []),
    [root, count, active],
  );

  function open(event: MouseEvent<HTMLElement>): void {
    const headers = event.currentTarget.querySelectorAll(":scope > * > [role=tablist] [role=tab]");
    const tab =
      tabs[[...headers].findIndex((header) => event.nativeEvent.composedPath().includes(header))];
    if (!tab) return;
    event.stopPropagation();
    actions.select(tab.props.id);
  }

  return (
    <PlainZone {...zone} onClickCapture={open}>
      <PanelsContext value={panels}>
        <Nodes key={active} nodes={nodes} />
      </PanelsContext>
    </PlainZone>
  );
}

export default function CanvasTabs({ root }: { root: WysiwygElement }): ReactNode {
  const { slot: Slot } = useCanvasItem();
  return (
    <RootContext value={root}>
      <Slot as={TabsZone} />
    </RootContext>
  );
}
