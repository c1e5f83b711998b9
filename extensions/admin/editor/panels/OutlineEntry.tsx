import { useMemo, type ReactNode } from "react";
import { contentTypes, labelOf } from "../content-types";
import { isHidden } from "../model/hidden";
import { CLASSIC, type Item } from "../model/item";
import { Markup } from "../model/markup";
import { useSelectedId } from "../puck-state";
import { useActions } from "../use-actions";
import Icon from "./Icon";

/** A button that selects an item. */
export default function OutlineEntry({ item: { type, props } }: { item: Item }): ReactNode {
  const actions = useActions();
  const isSelected = useSelectedId() === props.id;
  const { summary, hidden } = useMemo(() => {
    const markup = new Markup(props.source, props.css);
    const summary = contentTypes.get(type)?.summary?.(markup).trim().slice(0, 60);
    return { summary, hidden: type !== CLASSIC && isHidden(markup) };
  }, [type, props.source, props.css]);
  return (
    <button
      type="button"
      className="editor-entry"
      aria-current={isSelected}
      onClick={() => actions.select(props.id)}
    >
      <Icon name={type} />
      <span>
        {labelOf(type)} <small>{summary}</small>
      </span>
      {hidden && <em>Hidden</em>}
    </button>
  );
}
