import { useState, type ReactNode } from "react";
import { Link, useLoaderData, useSearchParams } from "react-router";
import PageHeader from "../../ui/PageHeader";
import Pagination from "../../ui/Pagination";
import SearchForm from "../../ui/SearchForm";
import Time from "../../ui/Time";
import { editPathOf, KINDS } from "../kinds";
import StateBadges from "../StateBadges";
import type { ContentListData } from "./list.server";
import NewContent from "./NewContent";

function Rows({ kind, rows }: Pick<ContentListData, "kind" | "rows">): ReactNode {
  if (rows.length === 0) return <p className="admin-empty">No {kind} found.</p>;
  return (
    <div className="admin-table">
      <table>
        <thead>
          <tr>
            <th>Title</th>
            <th className="admin-if-wide">{KINDS[kind].keyLabel}</th>
            <th>Shop</th>
            <th>Status</th>
            <th className="admin-if-wide">Changed</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.id}>
              <th scope="row">
                <Link to={editPathOf(kind, row.id)}>{row.title.trim() || "Untitled"}</Link>
              </th>
              <td className="admin-muted admin-if-wide">{row.identifier}</td>
              <td>{row.scope}</td>
              <td>
                <StateBadges {...row} />
              </td>
              <td className="admin-muted admin-if-wide">
                <Time at={row.changedAt} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export default function ContentList(): ReactNode {
  const { kind, rows, shops, paging } = useLoaderData<ContentListData>();
  const shopId = useSearchParams()[0].get("shop") ?? "";
  const [isCreating, setIsCreating] = useState(false);
  return (
    <>
      <PageHeader title={KINDS[kind].plural}>
        <button className="admin-button admin-button--primary" onClick={() => setIsCreating(true)}>
          New {kind}
        </button>
      </PageHeader>
      <SearchForm label={`Search ${kind}s`}>
        <select className="admin-input" name="shop" aria-label="Shown in" defaultValue={shopId}>
          <option value="">Any shop</option>
          {shops.map(({ id, label }) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </select>
      </SearchForm>
      <Rows kind={kind} rows={rows} />
      <Pagination {...paging} />
      {isCreating && <NewContent kind={kind} shops={shops} onClose={() => setIsCreating(false)} />}
    </>
  );
}
