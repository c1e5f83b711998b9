import { createElement, use, useMemo, type ReactNode } from "react";
import { useLocation } from "react-router";
import type { WysiwygElement } from "../tree";
import { documentsOf, findLead, type Content } from "./content";
import { FrameContext, type ComponentsMap, type Renderer, type WysiwygComponent } from "./contexts";
import { Document } from "./Document";

export interface WysiwygProps {
  content: Content | null | undefined;
  /** For content at the top of a page: its first image loads before the others. */
  priority?: boolean;
  /** For content that spans the page. It then keeps its own margins, which wide rows can cross. */
  fullWidth?: boolean;
  className?: string;
  /** Components by tag, over those of the content's type. */
  componentsMap?: ComponentsMap;
}

export interface WysiwygContentProps extends WysiwygProps {
  /** Asked before `componentsMap`. */
  componentFor?(element: WysiwygElement): WysiwygComponent | undefined;
  showsImage?(element: WysiwygElement): boolean;
}

const NONE: ComponentsMap = {};

export function WysiwygContent(props: WysiwygContentProps): ReactNode {
  const { content, priority, fullWidth, className, componentsMap = NONE } = props;
  const { componentFor, showsImage } = props;
  const { pathname } = useLocation();
  const frame = use(FrameContext);

  const renderer = useMemo((): Renderer => {
    const documents = documentsOf(content);
    return {
      documents,
      data: new Map(content?.data?.map((entry) => [entry?.dataId, entry])),
      componentFor: (element) => componentFor?.(element) ?? lookUp(componentsMap, element.tag),
      lead: priority ? findLead(documents, showsImage)?.element : undefined,
    };
  }, [content, priority, componentsMap, componentFor, showsImage]);
  if (renderer.documents.length === 0) return null;
  if (frame) return createElement(frame, { renderer });

  const classes = ["wysiwyg", fullWidth && "wysiwyg--full-width", className];
  return (
    // Authors' rules can style the inner element, but never this one, which confines their paint.
    // The key stops the state of one page's components from passing to those of the next.
    <div key={pathname} className={classes.filter(Boolean).join(" ")} style={{ contain: "paint" }}>
      <Document
        renderer={renderer}
        index={0}
        className={fullWidth ? "wysiwyg__content container" : "wysiwyg__content"}
      />
    </div>
  );
}

/** Content chooses the name, and `constructor` is not a component. */
export function lookUp<T>(map: Record<string, T>, name: unknown): T | undefined {
  return typeof name === "string" && Object.hasOwn(map, name) ? map[name] : undefined;
}
