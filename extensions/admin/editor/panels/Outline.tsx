import type { ReactNode } from "react";
import type { Item } from "../model/item";
import { usePage } from "../puck-state";
import OutlineEntry from "./OutlineEntry";

function Branch({ items }: { items: Item[] }): ReactNode {
  return (
    <ul>
      {items.map((item) => (
        <li key={item.props.id}>
          <OutlineEntry item={item} />
          {item.props.items.length > 0 && <Branch items={item.props.items} />}
        </li>
      ))}
    </ul>
  );
}

export default function Outline(): ReactNode {
  const { items } = usePage();
  return (
    <nav className="editor-outline" aria-label="Outline">
      {items.length > 0 ? (
        <Branch items={items} />
      ) : (
        <p className="admin-muted">Nothing is here yet.</p>
      )}
    </nav>
  );
}
