import type { Paged } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { useSearchParams } from "react-router";
import { counted } from "./counted";
import Pagination from "./Pagination";
import Table, { type Column } from "./Table";

interface ResultsProps<Row> {
  /** In the singular. */
  noun: string;
  columns: Column<Row>[];
  found: Paged<Row>;
}

/** One page of a list: its count, its table and the links to the others. */
export default function Results<Row extends { id: string | number }>(
  props: ResultsProps<Row>,
): ReactNode {
  const { noun, columns, found } = props;
  const { items, ...paging } = found;
  const [query] = useSearchParams();
  if (paging.total === 0) {
    const isSearch = [...query].some(([name, value]) => name !== "page" && value);
    return <p className="admin-empty">{isSearch ? `No ${noun} matches.` : `No ${noun}s yet.`}</p>;
  }
  return (
    <>
      <output className="admin-muted">{counted(paging.total, noun)}</output>
      <Table columns={columns} rows={items} />
      <Pagination {...paging} />
    </>
  );
}
