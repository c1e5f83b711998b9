import { Link } from "react-router";
import type { Column } from "../../ui/Table";
import Time from "../../ui/Time";
import { editPathOf } from "../kinds";
import StateBadges from "../StateBadges";
import type { ContentRow } from "./list.server";

export const CONTENT_COLUMNS: Column<ContentRow>[] = [
  {
    heading: "Title",
    cell: ({ kind, id, title, identifier }) => (
      <>
        <Link to={editPathOf(kind, id)}>{title.trim() || "Untitled"}</Link>
        <p className="admin-detail">{identifier}</p>
      </>
    ),
  },
  { heading: "Shop", cell: ({ scope }) => scope },
  { heading: "Status", cell: (row) => <StateBadges {...row} /> },
  { heading: "Changed", isMinor: true, cell: ({ changedAt }) => <Time at={changedAt} /> },
];
