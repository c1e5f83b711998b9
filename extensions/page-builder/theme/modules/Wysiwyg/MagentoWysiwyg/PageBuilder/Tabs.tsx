import { Nodes, findElement, useWysiwygElement } from "devanture/wysiwyg/react";
import type { WysiwygElement } from "devanture/wysiwyg/react";
import { useId, useState, type KeyboardEvent, type ReactNode } from "react";
import {
  withClass,
  type ContentTypeProps,
} from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/props";

const elementsOf = (parent: WysiwygElement | undefined): WysiwygElement[] =>
  parent?.children?.filter((child) => typeof child !== "string") ?? [];

function targetOf(key: string, active: number, count: number): number | undefined {
  const targets = { ArrowLeft: active - 1, ArrowRight: active + 1, Home: 0, End: count - 1 };
  const target = new Map(Object.entries(targets)).get(key);
  return target === undefined ? undefined : (target + count) % count;
}

/** Without JavaScript, CSS shows every panel, and the tabs are links to them. */
export default function Tabs({ data: _data, children, ...props }: ContentTypeProps): ReactNode {
  const parts = elementsOf(useWysiwygElement());
  const navigation = parts.find((part) => part.props["data-element"] === "navigation");
  const content = parts.find((part) => part.props["data-element"] === "content");
  const headers = elementsOf(navigation);
  const panels = elementsOf(content);
  const id = useId();
  const [active, setActive] = useState(Number(props["data-active-tab"]) || 0);
  if (!content) return <div {...props}>{children}</div>;

  function onKeyDown(event: KeyboardEvent): void {
    const target = targetOf(event.key, active, panels.length);
    if (target === undefined) return;
    event.preventDefault();
    setActive(target);
    document.getElementById(`${id}tab${target}`)?.focus();
  }

  const tabs = panels.map((panel, index) => {
    const header = headers[index];
    const title = findElement(header?.children, ({ tag }) => tag === "a")?.children;
    return (
      <li key={index} {...header?.props} role="presentation">
        <a
          id={`${id}tab${index}`}
          href={`#${id}panel${index}`}
          className="tab-title"
          role="tab"
          aria-controls={`${id}panel${index}`}
          aria-selected={index === active}
          tabIndex={index === active ? 0 : -1}
          onKeyDown={onKeyDown}
          onClick={(event) => {
            event.preventDefault();
            setActive(index);
          }}
        >
          <Nodes nodes={title ?? [String(panel.props["data-tab-name"] ?? index + 1)]} />
        </a>
      </li>
    );
  });

  return (
    <div {...props} className={withClass("pb-tabs", props.className)}>
      <ul {...navigation?.props} role="tablist">
        {tabs}
      </ul>
      <div {...content.props}>
        {panels.map((panel, index) => (
          <div
            key={index}
            id={`${id}panel${index}`}
            className={
              index === active ? "pb-tabs__panel" : "pb-tabs__panel pb-tabs__panel--closed"
            }
            role="tabpanel"
            aria-labelledby={`${id}tab${index}`}
            data-name={panel.props["data-tab-name"]}
            tabIndex={0}
          >
            <Nodes nodes={[panel]} />
          </div>
        ))}
      </div>
    </div>
  );
}
