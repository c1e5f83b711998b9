import type { ReactNode } from "react";
import { isHidden, setHidden } from "../model/hidden";
import { CLASSIC, edit, markupOf, type Item } from "../model/item";
import { placeOf } from "../model/tree";
import { usePage } from "../puck-state";
import { useActions } from "../use-actions";
import IconButton from "./IconButton";

export default function ItemActions({ item }: { item: Item }): ReactNode {
  const actions = useActions();
  const { items } = usePage();
  const { id } = item.props;
  const { parent, index } = placeOf(items, id);
  const isLast = index === (parent?.props.items ?? items).length - 1;
  const hidden = isHidden(markupOf(item));
  return (
    <>
      <IconButton
        icon="up"
        label="Move earlier"
        off={index === 0}
        onClick={() => actions.move(item, -1)}
      />
      <IconButton
        icon="down"
        label="Move later"
        off={isLast}
        onClick={() => actions.move(item, 1)}
      />
      {item.type !== CLASSIC && (
        <IconButton
          icon={hidden ? "show" : "hide"}
          label={hidden ? "Show" : "Hide"}
          onClick={() =>
            actions.update(id, (now) => edit(now, (markup) => setHidden(markup, !hidden)))
          }
        />
      )}
      <IconButton icon="copy" label="Duplicate" onClick={() => actions.duplicate(item)} />
      <IconButton icon="delete" label="Delete" onClick={() => actions.remove(item)} />
    </>
  );
}
