import type { ComponentConfig, Config, DefaultComponentProps, Slot } from "@puckeditor/core";
import CanvasItem from "./canvas/CanvasItem";
import CanvasPage from "./canvas/CanvasPage";
import { contentTypes } from "./content-types";
import type { Item } from "./model/item";
import { allowedIn, createItem, showsInTurn } from "./model/nesting";
import type { TypeDefinition } from "./types/definition";

/** Puck gives an id to each new item that has none. */
function withoutIds(items: Item[]): Slot {
  return items.map(({ type, props: { id: _id, ...props } }) => ({
    type,
    props: { ...props, items: withoutIds(props.items) },
  }));
}

function componentOf({ name, label, template }: TypeDefinition): ComponentConfig {
  return {
    label,
    inline: true,
    fields: { items: { type: "slot", allow: allowedIn(name, contentTypes) } },
    defaultProps: template ? withoutIds([createItem(name, contentTypes)])[0]?.props : undefined,
    // Dragging a slide or a tab takes its whole slider or set of tabs.
    permissions: { drag: !showsInTurn(name) },
    render: ({ id, origin, source, css, restyled, headed, items, puck }) => (
      <CanvasItem
        type={name}
        {...{ id, origin, source, css, restyled, headed }}
        slot={items}
        dragRef={puck.dragRef}
      />
    ),
  };
}

export const config: Config = {
  components: Object.fromEntries(
    [...contentTypes].map(([name, type]) => [name, componentOf(type)]),
  ),
  root: {
    fields: { items: { type: "slot", allow: allowedIn(undefined, contentTypes) } },
    render: (props: DefaultComponentProps) => <CanvasPage slot={props.items} />,
  },
};
