import { Fragment, createElement, useId, useMemo, type ReactNode } from "react";
import { ROOT_SELECTOR, dataIdOf, type WysiwygElement, type WysiwygNode } from "../tree";
import { ElementContext, InstanceContext, useInstance } from "./contexts";
import type { Instance, Renderer } from "./contexts";
import { Guard, needsGuard } from "./Guard";
import { Style } from "./Style";

interface DocumentProps {
  renderer: Renderer;
  index: number;
  className?: string;
}

/** One document, in an element of its own that bounds its stylesheet. */
export function Document({ renderer, index, className }: DocumentProps): ReactNode {
  const id = `wysiwyg${useId().replace(/\W/g, "_")}`;
  const instance = useMemo(() => ({ ...renderer, index, id }), [renderer, index, id]);
  const document = renderer.documents[index];
  const children = useMemo(() => draw(document?.children, instance), [document, instance]);
  // The start of a `section` shields what is open outside it, such as a list item, from what it holds.
  const Tag = index === 0 ? "div" : "section";
  return (
    <InstanceContext value={instance}>
      <Tag id={id} className={className}>
        {document?.css && <Style rootSelector={ROOT_SELECTOR}>{document.css}</Style>}
        {children}
      </Tag>
    </InstanceContext>
  );
}

/** For a component that arranges the nodes of its element itself. */
export function Nodes({ nodes }: { nodes: WysiwygNode[] | undefined }): ReactNode {
  const instance = useInstance();
  return useMemo(() => draw(nodes, instance), [nodes, instance]);
}

function draw(nodes: WysiwygNode[] | undefined, instance: Instance): ReactNode {
  if (!nodes?.length) return undefined;
  if (nodes.length === 1 && typeof nodes[0] === "string") return nodes[0];
  return nodes.map((node, key) => (typeof node === "string" ? node : drawOne(node, key, instance)));
}

function drawOne(element: WysiwygElement, key: number, instance: Instance): ReactNode {
  const { tag, props, slot, custom } = element;
  const included =
    slot === undefined ? undefined : instance.documents[instance.index]?.includes[slot];
  if (included !== undefined) {
    return <Document key={key} renderer={instance} index={included} className="wysiwyg__content" />;
  }

  const children = draw(element.children, instance);
  const component = instance.componentFor(element);
  if (!component) {
    if (custom) return <Fragment key={key}>{children}</Fragment>;
    return createElement(tag, { ...props, key }, children);
  }

  const data = slot === undefined ? undefined : instance.data.get(dataIdOf(instance.index, slot));
  const drawn = createElement(component, data ? { ...props, data } : props, children);
  return (
    <ElementContext key={key} value={element}>
      {needsGuard(component) ? (
        <Guard subject={element} fallback={children}>
          {drawn}
        </Guard>
      ) : (
        drawn
      )}
    </ElementContext>
  );
}
