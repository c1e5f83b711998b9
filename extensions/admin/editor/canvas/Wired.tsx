import type { Renderer } from "devanture/wysiwyg/canvas";
import {
  Nodes,
  unguarded,
  useWysiwygElement,
  type WysiwygComponent,
  type WysiwygElement,
} from "devanture/wysiwyg/react";
import { Children, createContext, createElement, isValidElement, use, useMemo } from "react";
import type { ComponentProps, ReactNode } from "react";
import { contentTypes } from "../content-types";
import { SLOT_TAG } from "../model/item";
import { actsAs, allowedIn } from "../model/nesting";
import { trailTo } from "../model/tree";
import { pageOf, usePuck } from "../puck-state";
import { useCanvasItem } from "./contexts";

export interface Wiring {
  /** The shop's own. */
  renderer: Renderer;
  /** The element that Puck drags, when that is the item's own. */
  root: WysiwygElement | undefined;
  /** Whether the element that holds the children can be Puck's drop zone itself. */
  mergesSlot: boolean;
}

export const WiringContext = createContext<Wiring | null>(null);

type DivProps = ComponentProps<"div">;

const HostContext = createContext<DivProps>({});

const isSlot = (node: WysiwygElement | string): boolean =>
  typeof node === "object" && node.tag === SLOT_TAG;

export const holdsSlot = ({ children }: WysiwygElement): boolean => children?.some(isSlot) ?? false;

/** Puck's children without the line that marks a drop. */
export const itemsIn = (children: ReactNode): ReactNode[] =>
  Children.toArray(children).filter(
    (child) => isValidElement(child) && "componentId" in Object(child.props),
  );

function useShopComponent(): WysiwygComponent | string {
  const element = useWysiwygElement();
  return use(WiringContext)?.renderer.componentFor(element) ?? element.tag;
}

/** Puck's drop zone, as the shop's own element. Puck's class and style would change its layout. */
function Zone({ className: _class, style: _style, children, ...zone }: DivProps): ReactNode {
  const { type } = useCanvasItem();
  const others = useWysiwygElement().children?.filter(
    (node) => typeof node === "object" && !isSlot(node),
  );
  const veil = others?.length ? <Nodes nodes={others} /> : undefined;
  const held = type === "slider" ? [itemsIn(children)] : [veil, children];
  return createElement(useShopComponent(), { ...use(HostContext), ...zone }, ...held);
}

/** An element of the shop's that is also what Puck drags, or where it drops, or both. */
export const Wired = unguarded(function Wired({ children, ...props }: DivProps): ReactNode {
  const element = useWysiwygElement();
  const component = useShopComponent();
  const { id, type, slot: Slot, dragRef } = useCanvasItem();
  const role = usePuck(({ appState }) => {
    const group = type === "column-group" && trailTo(pageOf(appState.data).items, id).at(-1);
    return group ? actsAs(group) : type;
  });
  const allow = useMemo(() => allowedIn(role, contentTypes), [role]);
  const ref = use(WiringContext)?.root === element ? dragRef : undefined;
  // A plain element would show a node's data as an attribute.
  const own = typeof component === "string" ? { ...props, data: undefined } : props;
  if (!holdsSlot(element)) return createElement(component, { ...own, ref }, children);
  return (
    <HostContext value={own}>
      <Slot as={Zone} allow={allow} ref={ref} />
    </HostContext>
  );
});

export function PlainZone({ className: _class, style: _style, ...zone }: DivProps): ReactNode {
  return <div {...zone} />;
}

/** For a component that may do anything with its props. */
export const PlainSlot = unguarded(function PlainSlot(): ReactNode {
  const { slot: Slot } = useCanvasItem();
  return <Slot as={PlainZone} />;
});
